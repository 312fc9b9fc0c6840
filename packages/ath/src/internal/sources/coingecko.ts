/**
 * CoinGecko as a source: the price, the high and the size in a coin's market row.
 */
import type { Coin, MarketRow, Resolution } from "@tidegate/tokens/Resolution"
import { isFarAboveListedHigh } from "@tidegate/tokens/unstable/Prices"
import { coinRecordId, type Result, withNotes } from "../lookup/result.ts"
import { doubtNote } from "../prices/combine.ts"
import type { High } from "../prices/high.ts"
import { day, figure, finite, hour, iso, moment, positive, timeOf } from "../values.ts"

type Reading = Pick<Result, "price" | "pricedAt" | "figures" | "high" | "notes">

const readRow = ({ row, receivedAt: pricedAt }: MarketRow): Reading => {
  const [price, ath] = [positive(row.current_price), positive(row.ath)]
  // To the hour, so that a stored high that has not changed is seldom written again.
  const until = Math.floor(pricedAt / hour) * hour
  const shared = { source: "coingecko", confidence: 1, coverage: "all_time", since: 0, until } as const
  const date = timeOf(row.ath_date) === undefined ? null : (row.ath_date ?? null)
  const listed: High | undefined = ath === undefined ? undefined : { ...shared, price: ath, date, basis: "listed" }
  if (price !== undefined && ath !== undefined && isFarAboveListedHigh(price, ath)) {
    const note = doubtNote(figure(price), "coingecko", `its recorded high of ${figure(ath)}`)
    return { pricedAt, high: listed, notes: [note] }
  }

  const read = (value: unknown, parse: typeof finite) => (value === undefined ? value : (parse(value) ?? null))
  const updatedAt = timeOf(row.last_updated) ?? pricedAt
  const isAbove = price !== undefined && ath !== undefined && price > ath
  const isOld = price !== undefined && pricedAt - updatedAt > day
  return {
    price,
    pricedAt,
    figures: {
      rank: read(row.market_cap_rank, positive),
      marketCap: read(row.market_cap, positive),
      change24hPercent: read(row.price_change_percentage_24h, finite)
    },
    high: isAbove ? { ...shared, price, date: iso(isOld ? updatedAt : pricedAt), basis: "price" } : listed,
    notes: [
      ...(isAbove ? [`The price is above CoinGecko's recorded high of ${figure(ath)}, so it is the high.`] : []),
      ...(isOld ? [`CoinGecko last updated the price at ${moment(updatedAt)}.`] : [])
    ]
  }
}

const resultOfCoin = ({ id, symbol, name, place, market, notes, isDegraded }: Coin): Result => {
  const known = { identity: { id, symbol, name, ...place }, recordId: coinRecordId(id), notes, isDegraded }
  if (market?.kind === "failed") {
    return { ...withNotes(known, market.note), status: "error", isDegraded: true, error: market.error }
  }
  const reading = market && readRow(market)
  const result = { ...reading, ...withNotes(known, ...(reading?.notes ?? [])) }
  return reading?.high === undefined
    ? { ...withNotes(result, "CoinGecko has no high for this coin."), status: "no_data" }
    : { ...result, status: "ok" }
}

/** What CoinGecko alone says of a token. */
export const resultOf = (resolution: Resolution): Result => {
  const { kind, notes } = resolution
  if (kind === "coin") return resultOfCoin(resolution)
  if (kind === "error") return { status: kind, identity: {}, notes, isDegraded: true, error: resolution.error }
  if (kind === "not_found") return { status: kind, identity: {}, notes }
  const identity = { address: resolution.address ?? null, chain: resolution.chain ?? null }
  if (kind === "ambiguous") return { status: kind, identity, notes }
  const { isDegraded, error } = resolution
  return { status: isDegraded ? "error" : "not_found", identity, notes, isDegraded, error }
}
