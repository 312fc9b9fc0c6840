/**
 * From what a provider gave to a quote.
 */
import type { Schemas } from "@tidegate/coingecko"
import type { Coin, MarketRow, Resolution, Unlisted } from "@tidegate/tokens/Resolution"
import { figure, isFarAboveListedHigh } from "@tidegate/tokens/unstable/Prices"
import { make, type Quote, type Request } from "../../Quote.ts"
import type { Answer } from "../feeds/feed.ts"
import { type Doubt, doubtAbout, leftOut } from "../spikes.ts"
import { ceilTo, day, hour, show } from "../time.ts"

/** A request with its defaults. */
export type Asked = Pick<Request, "at"> & {
  readonly [Key in Exclude<keyof Request, "at">]-?: NonNullable<Request[Key]>
}

/** What a look-up adds to a token's identity. */
export type Pricing = Pick<Quote, "status" | "notes"> & Partial<Quote>

const identityOf = (resolution: Resolution): Partial<Quote> => {
  if (resolution.kind === "coin") {
    const { id, symbol, name, place } = resolution
    return { input: id, id, symbol, name, chain: place?.chain ?? null, address: place?.address ?? null }
  }
  const { symbol = null, name = null, chain = null, address = null } = resolution as Partial<Unlisted>
  return { symbol, name, chain, address }
}

/** Without a pricing, the resolution itself says why there is no price. */
export const quoteOf = (resolution: Resolution, pricing?: Pricing): Quote => {
  const { kind } = resolution
  return make({
    input: "",
    status: kind === "coin" || kind === "unlisted" ? "no_data" : kind,
    ...identityOf(resolution),
    ...pricing,
    // The token was found, whatever a chart's route says.
    ...(pricing?.status === "not_found" && { status: "no_data" }),
    notes: [...resolution.notes, ...(pricing?.notes ?? [])]
  })
}

const positive = (value: number | null | undefined): number | null => (value && value > 0 ? value : null)

/** CoinGecko's low lags its price too, and falls are steeper than rises. */
const beyondRecord = (price: number, { ath, atl }: Schemas.Market): Doubt | undefined => {
  if (ath && isFarAboveListedHigh(price, ath))
    return leftOut(price, `far above CoinGecko's recorded high of ${figure(ath)}`)
  return atl && price < atl / 10 ? leftOut(price, `far below CoinGecko's recorded low of ${figure(atl)}`) : undefined
}

const fromRow = ({ row, receivedAt }: MarketRow): Pricing => {
  const price = positive(row.current_price)
  const rank = positive(row.market_cap_rank)
  if (price === null) return { status: "no_data", rank, notes: ["CoinGecko has no price for this coin."] }
  const doubt = beyondRecord(price, row)
  // The rank, the cap and the change are all made from the price.
  if (doubt !== undefined) return { status: "no_data", notes: [doubt.note] }
  const time = Date.parse(row.last_updated ?? "") || receivedAt
  return {
    status: "ok",
    price,
    time: new Date(time),
    isFinal: false,
    source: "coingecko",
    notes: receivedAt - time > hour ? [`CoinGecko last updated the price at ${show(time, hour)}Z.`] : [],
    rank,
    marketCap: positive(row.market_cap),
    change24hPercent: row.price_change_percentage_24h ?? null,
    week: row.sparkline_in_7d?.price?.map(positive) ?? []
  }
}

export const fromMarket = ({ market }: Coin): Pricing => {
  if (market === undefined) return { status: "no_data", notes: ["CoinGecko has no price for this coin."] }
  return market.kind === "row" ? fromRow(market) : { status: "error", notes: [market.note] }
}

const hoursInWeek = 168

/** In USD, from hourly closes of which the last may be unfinished. */
export const fromCloses = ({ rows, note }: Answer, now: number): Pricing => {
  const [time, price] = rows.at(-1) ?? []
  if (time === undefined || !price) {
    return { status: "no_data", notes: ["GeckoTerminal shows no recent trade in its pools."] }
  }
  const lastTrade = `Its pool was last traded in the hour before ${show(time, hour)}Z.`
  if (now - time > day) return { status: "no_data", notes: [lastTrade] }
  const doubt = doubtAbout(price, rows.at(-2)?.[1] ?? undefined, undefined)
  if (doubt?.isLeftOut) return { status: "no_data", notes: [doubt.note] }
  const closes = new Map(rows.map(([at, close = null]) => [ceilTo(at, hour), close]))
  const closeAt = (hoursAgo: number) => closes.get(ceilTo(now, hour) - hoursAgo * hour) ?? null
  const dayBefore = closeAt(24)
  return {
    status: "ok",
    price,
    time: new Date(time),
    isFinal: false,
    source: "geckoterminal",
    notes: [now - time > hour ? lastTrade : undefined, doubt?.note, note].filter((text) => text !== undefined),
    change24hPercent: dayBefore && (price / dayBefore - 1) * 100,
    week: Array.from({ length: hoursInWeek }, (_, index) => closeAt(hoursInWeek - 1 - index))
  }
}
