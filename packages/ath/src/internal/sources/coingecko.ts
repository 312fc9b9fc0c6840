/**
 * CoinGecko's market rows: the price, the high and the size of each coin.
 */
import type { CoinGecko, Schemas } from "@tidegate/coingecko"
import type { BadRow } from "@tidegate/http-client/Client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { textIn } from "../identity/catalogue.ts"
import type { MarketFigures } from "../lookup/result.ts"
import { doubtNote, farFactor } from "../prices/combine.ts"
import type { High } from "../prices/high.ts"
import { day, failureNote, figure, finite, hour, iso, moment, positive, timeOf } from "../values.ts"
import { type Fetch, makeSharing } from "./batches.ts"
import { type Caller, fullRetries } from "./calls.ts"

export interface Coin {
  readonly kind: "coin"
  readonly id: string
  readonly symbol: string | null
  readonly name: string | null
  readonly marketCap: number | undefined
  readonly rank: number | undefined
  readonly price: number | undefined
  readonly pricedAt: number
  readonly figures: MarketFigures
  readonly high: High | undefined
  readonly notes: ReadonlyArray<string>
}

export interface Failed {
  readonly kind: "failed"
  readonly note: string
  /** Where a malformed row still shows it. */
  readonly marketCap?: number | undefined
}

/** Undefined where CoinGecko has no row for the id. */
export type Market = Coin | Failed | undefined

export const batchSize = 250

export const toCoin = (row: Schemas.Market, pricedAt: number): Coin => {
  const [quoted, ath] = [positive(row.current_price), positive(row.ath)]
  // CoinGecko's high lags its price by minutes. Of 17,000 real coins, none stood at twice its high.
  const isGlitch = quoted !== undefined && ath !== undefined && quoted > ath * farFactor
  const price = isGlitch ? undefined : quoted
  const read = (value: unknown, parse: typeof finite) =>
    isGlitch ? null : value === undefined ? value : (parse(value) ?? null)
  const updatedAt = timeOf(row.last_updated) ?? pricedAt
  const isAbove = price !== undefined && ath !== undefined && price > ath
  const isOld = price !== undefined && pricedAt - updatedAt > day
  // To the hour, so that a stored high that has not changed is seldom written again.
  const until = Math.floor(pricedAt / hour) * hour
  const shared = { source: "coingecko", confidence: 1, coverage: "all_time", since: 0, until } as const
  const own =
    ath === undefined
      ? undefined
      : ({ ...shared, price: ath, date: timeOf(row.ath_date) === undefined ? null : (row.ath_date ?? null) } as const)
  return {
    kind: "coin",
    id: row.id,
    symbol: row.symbol ?? null,
    name: row.name ?? null,
    marketCap: positive(row.market_cap),
    rank: positive(row.market_cap_rank),
    price,
    pricedAt,
    figures: {
      rank: read(row.market_cap_rank, positive),
      marketCap: read(row.market_cap, positive),
      change24hPercent: read(row.price_change_percentage_24h, finite)
    },
    high: isAbove
      ? { ...shared, price, date: iso(isOld ? updatedAt : pricedAt), basis: "price" }
      : own && { ...own, basis: "listed" },
    notes: [
      ...(isAbove ? [`The price is above CoinGecko's recorded high of ${figure(ath)}, so it is the high.`] : []),
      ...(isGlitch ? [doubtNote(figure(quoted), "coingecko", `its recorded high of ${figure(ath)}`)] : []),
      ...(isOld ? [`CoinGecko last updated the price at ${moment(updatedAt)}.`] : [])
    ]
  }
}

export const toFailed = ({ path, message, row }: BadRow): Failed => ({
  kind: "failed",
  note: failureNote("coingecko", { message: `its market row is malformed at ${path}: ${message}.` }),
  marketCap: Predicate.hasProperty(row, "market_cap") ? positive(row.market_cap) : undefined
})

/** One batch of ids. A failure belongs to the ids that it concerns. */
export type Markets = (currency: string, hasFallback: boolean) => Fetch<Coin | Failed>

export const makeMarkets = (client: CoinGecko.Service, fewRetries: Caller): Markets => {
  const share = makeSharing<Coin | Failed>(batchSize)
  const query = { per_page: batchSize, precision: "full", include_rehypothecated: true } as const
  return (currency, hasFallback) =>
    share(`${currency} ${hasFallback}`, (ids) =>
      Effect.match(
        (hasFallback ? fewRetries : fullRetries)((options) =>
          client.coins.markets.reply({ ...query, vs_currency: currency, ids }, { ...options, onBadRows: () => {} })
        ),
        {
          onFailure: (error) => {
            const failed: Failed = { kind: "failed", note: failureNote("coingecko", error) }
            return new Map(ids.map((id) => [id, failed]))
          },
          onSuccess: ({ body, badRows, receivedAt }) => {
            const answers = new Map<string, Coin | Failed>()
            for (const bad of badRows) {
              const id = textIn(bad.row, "id")
              // A row without an id may be the answer to any id that has no other.
              if (id !== undefined) answers.set(id, toFailed(bad))
              else for (const each of ids) answers.set(each, { ...toFailed(bad), marketCap: undefined })
            }
            for (const row of body) answers.set(row.id, toCoin(row, receivedAt.getTime()))
            return answers
          }
        }
      )
    )
}
