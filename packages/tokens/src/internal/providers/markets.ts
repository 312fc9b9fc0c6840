/**
 * CoinGecko's market rows, by id and by rank.
 */
import type { CoinGecko } from "@tidegate/coingecko"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { BadRow } from "@tidegate/http-client/Client"
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Stream from "effect/Stream"
import type { Coin, Market, MarketFailure } from "../../Resolution.ts"
import { type Caller, makeSharing } from "../../unstable/Calls.ts"
import { failureNote } from "../../unstable/Notes.ts"
import { emptyAnswer, textIn } from "./list.ts"
import type { MarketOptions, Sources } from "./sources.ts"

export const batchSize = 250

/** With the client's own number of attempts. */
const withAllAttempts: Caller = (call) => Effect.suspend(() => call({ ttl: 0 }))

const movedNote = "The ranking moved while it was read, so a coin of about this size may be missing."

export const failed = (error: ApiError): MarketFailure => ({
  kind: "failed",
  note: failureNote("coingecko", error),
  error
})

const malformed = ({ path, message, row }: BadRow): MarketFailure => ({
  kind: "failed",
  note: failureNote("coingecko", { message: `its market row is malformed at ${path}: ${message}.` }),
  marketCap: Predicate.hasProperty(row, "market_cap") && Predicate.isNumber(row.market_cap) ? row.market_cap : undefined
})

export const rankedCoin = (id: string, market: Market, notes: ReadonlyArray<string> = []): Coin => {
  const { symbol = null, name = null } = market.kind === "row" ? market.row : {}
  return { kind: "coin", id, symbol, name, market, notes }
}

const queryOf = ({ currency, sparkline }: MarketOptions) =>
  ({ vs_currency: currency, precision: "full", ...(sparkline && { sparkline }) }) as const

export const makeMarkets = (
  client: CoinGecko.Service,
  withFewAttempts: Caller
): Pick<Sources, "batches" | "markets" | "top"> => {
  const share = makeSharing<Market | "empty">(batchSize)

  const fetch = (options: MarketOptions, call: Caller) => (ids: ReadonlyArray<string>) => {
    const query = { ...queryOf(options), ids, per_page: batchSize, include_rehypothecated: true }
    return Effect.map(
      call((given) => client.coins.markets.reply(query, { ...given, onBadRows: () => {} })),
      ({ body, badRows, receivedAt }) => {
        const answers = new Map<string, Market | "empty">()
        if (body.length + badRows.length === 0) for (const id of ids) answers.set(id, "empty")
        for (const bad of badRows) {
          const id = textIn(bad.row, "id")
          // A row without an id may be the answer to any id that has no other.
          if (id !== undefined) answers.set(id, malformed(bad))
          else for (const each of ids) answers.set(each, { ...malformed(bad), marketCap: undefined })
        }
        for (const row of body) answers.set(row.id, { kind: "row", row, receivedAt: receivedAt.getTime() })
        return answers
      }
    )
  }

  const top: Sources["top"] = (count, options) =>
    Stream.suspend(() => {
      const per_page = Math.min(count, batchSize)
      const last = Math.ceil(count / per_page)
      const pages = (start: number, end: number) =>
        client.coins.markets.pages(
          { ...queryOf(options), order: "market_cap_desc", per_page },
          { ttl: 0, onBadRows: () => {}, start, end, concurrency: 8 }
        )
      const seen = new Set<string>()
      let hasMoved = false
      const spare = Stream.suspend(() => (hasMoved && seen.size < count ? pages(last + 1, last + 1) : Stream.empty))
      const ranking = Stream.mapConcat(
        Stream.concat(pages(1, last), spare),
        ({ items, badRows, overlap, receivedAt }) => {
          const coins = items.map((row, at) =>
            rankedCoin(
              row.id,
              { kind: "row", row, receivedAt: receivedAt.getTime() },
              overlap > 0 && at === 0 ? [movedNote] : []
            )
          )
          for (const bad of badRows) {
            coins.splice(
              bad.index,
              0,
              rankedCoin(textIn(bad.row, "id") ?? `#${seen.size + bad.index + 1}`, malformed(bad))
            )
          }
          hasMoved ||= overlap > 0
          return coins.filter(({ id }) => seen.size < count && !seen.has(id) && seen.add(id))
        }
      )
      return Stream.concat(
        ranking,
        Stream.suspend(() => (seen.size === 0 ? Stream.fail(emptyAnswer("GET /coins/markets")) : Stream.empty))
      )
    })

  return {
    batches: (ids) => Lookup.split(ids, { maxCount: batchSize, client: client.api.info }),
    markets: (wanted, options, isHurried) =>
      share(JSON.stringify([options, isHurried]), (ids) =>
        Effect.match(
          Lookup.many(
            ids,
            Lookup.byId(client.api.info, batchSize, fetch(options, isHurried ? withFewAttempts : withAllAttempts))
          ),
          {
            onFailure: (error) => new Map(ids.map((id) => [id, failed(error)])),
            onSuccess: ({ found }) => found
          }
        )
      )(wanted),
    top
  }
}
