/**
 * The largest coins. The pages of the ranking hold their highs, so nothing is fetched twice.
 */
import type { CoinGecko } from "@tidegate/coingecko"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { textIn } from "../identity/catalogue.ts"
import { keyOf, type Query, type Request } from "../identity/query.ts"
import { batchSize, type Market, toCoin, toFailed } from "../sources/coingecko.ts"
import type { Entry, RowCache, Run } from "../storage/rowCache.ts"
import type { Answer, LookupOptions } from "../types.ts"
import { lookUp, type Parts } from "./lookup.ts"
import { withNotes } from "./result.ts"
import { type Give, toStream, withRun } from "./run.ts"

const rankingKey = (count: number): string => `top/${count}`

const movedNote = "The ranking moved while it was read, so a coin of about this size may be missing."

const requestFor = (id: string, index: number): Request => {
  const query: Query = { kind: "name", id, symbol: undefined, isIdFirst: true, chain: undefined }
  return { key: keyOf(query), query, indexes: [index] }
}

export const wholeCount = (count: number): number => Math.min(Math.max(0, Math.floor(count) || 0), 1_000_000)

/** The ranking with its rows, if the cache has all of them. */
export const cachedTop = (
  rowCache: RowCache,
  count: number,
  run: Run
): Effect.Effect<{ readonly ids: ReadonlyArray<string>; readonly entries: ReadonlyMap<string, Entry> } | undefined> =>
  Effect.gen(function* () {
    const ids = (yield* rowCache.get([rankingKey(count)], run)).get(rankingKey(count))?.ids
    if (ids === undefined) return undefined
    const entries = yield* rowCache.get(
      ids.map((id, index) => requestFor(id, index).key),
      run
    )
    return entries.size === ids.length ? { ids, entries } : undefined
  })

const inOrder = (give: Give): Give => {
  const early = new Map<number, Answer>()
  let next = 0
  return (answers) => {
    const due: Array<Answer> = []
    for (const answer of answers) early.set(answer.index, answer)
    for (let one = early.get(next); one !== undefined; one = early.get(next)) {
      due.push(one)
      early.delete(next++)
    }
    give(due)
  }
}

export const top = (
  parts: Parts,
  client: CoinGecko.Service,
  count: number,
  options: LookupOptions
): Stream.Stream<Answer, ApiError> =>
  toStream((give) => {
    const ids: Array<string> = []
    return withRun<ApiError>(
      parts,
      options,
      (index) => ids[index] ?? "",
      inOrder(give),
      Effect.fnUntraced(function* ({ run, emit, giveCached }) {
        if (count === 0) return
        const cached = yield* cachedTop(parts.rowCache, count, run)
        if (cached !== undefined) {
          for (const id of cached.ids) ids.push(id)
          return giveCached(ids.map(requestFor), cached.entries)
        }

        const per_page = Math.min(count, batchSize)
        const last = Math.ceil(count / per_page)
        const pages = (start: number, end: number) =>
          client.coins.markets.pages(
            { vs_currency: run.currency, order: "market_cap_desc", per_page, precision: "full" },
            { ttl: 0, onBadRows: () => {}, start, end, concurrency: 8 }
          )
        const seen = new Set<string>()
        const pricedAt = parts.now()
        let hasMoved = false
        const spare = Stream.suspend(() => (hasMoved && ids.length < count ? pages(last + 1, last + 1) : Stream.empty))

        yield* Stream.runForEach(Stream.concat(pages(1, last), spare), ({ items, badRows, overlap, receivedAt }) => {
          const rows: Array<readonly [string, Market]> = items.map((row, at) => {
            const coin = toCoin(row, receivedAt.getTime())
            return [row.id, overlap > 0 && at === 0 ? withNotes(coin, movedNote) : coin]
          })
          for (const bad of badRows) {
            rows.splice(bad.index, 0, [textIn(bad.row, "id") ?? `#${ids.length + bad.index + 1}`, toFailed(bad)])
          }
          hasMoved ||= overlap > 0
          const fresh = rows.filter(([id]) => !seen.has(id) && seen.add(id)).slice(0, count - ids.length)
          const requests = fresh.map(([id]) => requestFor(id, ids.push(id) - 1))
          return lookUp(parts, requests, run.currency, emit, new Map(fresh))
        })
        yield* parts.rowCache.set([[rankingKey(count), { ids, pricedAt }]], run)
      })
    )
  })
