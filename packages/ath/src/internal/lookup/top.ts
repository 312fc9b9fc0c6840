/**
 * The largest coins. The pages of the ranking hold their highs, so nothing is fetched twice.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import { failureNote } from "@tidegate/tokens/unstable/Notes"
import { requestForId } from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Entry, RowCache, Run } from "../storage/rowCache.ts"
import type { Answer, LookupOptions } from "../types.ts"
import { emitListed, emitWithoutHigh, type ResolvedCoin } from "./lookup.ts"
import type { Parts } from "./parts.ts"
import { type Give, toStream, withRun } from "./run.ts"

const rankingKey = (count: number): string => `top/${count}`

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
      ids.map((id, index) => requestForId(id, index).key),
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

export const top = (parts: Parts, count: number, options: LookupOptions): Stream.Stream<Answer, ApiError> =>
  toStream((give) => {
    const ids: Array<string> = []
    return withRun<ApiError>(
      parts,
      options,
      (index) => ids[index] ?? "",
      inOrder(give),
      Effect.fnUntraced(function* ({ run, emit, giveCached }) {
        if (count === 0) return
        const next = (id: string) => requestForId(id, ids.push(id) - 1)
        const { rankings } = parts.lastGood
        const lastKey = `${run.currency}/${count}`

        const read = Effect.gen(function* () {
          const cached = yield* cachedTop(parts.rowCache, count, run)
          if (cached !== undefined) return giveCached(cached.ids.map(next), cached.entries)
          const pricedAt = parts.now()
          yield* Stream.runForEachChunk(parts.tokens.top(count, { currency: run.currency }), (page) => {
            const coins = [...page].map((coin): ResolvedCoin => [next(coin.id), coin])
            return Effect.flatMap(emitListed(coins, emit), (left) => emitWithoutHigh(parts, left, run.currency, emit))
          })
          yield* parts.rowCache.set([[rankingKey(count), { ids, pricedAt }]], run)
        })

        /** Fills the ranking from the last one with failed rows, for which the last good rows then stand in. */
        const orLastRanking = (error: ApiError) => {
          const last = rankings.get(lastKey)
          if (last === undefined) return Effect.fail(error)
          const given = new Set(ids)
          const failed = { status: "error", notes: [failureNote("coingecko", error)], error } as const
          const rest = last.filter((id) => !given.has(id)).slice(0, count - ids.length)
          return emit(rest.map((id) => [next(id), { ...failed, identity: { id } }]))
        }

        if (!options.staleOnError) return yield* read
        yield* Effect.catchAll(read, orLastRanking)
        rankings.set(lastKey, ids)
      })
    )
  })
