/**
 * The largest coins. The pages of the ranking hold their highs, so nothing is fetched twice.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import { failureNote } from "@tidegate/tokens/Notes"
import { requestForId } from "@tidegate/tokens/Query"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Entry, RowCache, Run } from "../storage/rowCache.ts"
import type { Answer, LookupOptions } from "../types.ts"
import { emitListed, emitWithoutHigh, type ResolvedCoin } from "./lookup.ts"
import type { Parts } from "./parts.ts"
import type { Result } from "./result.ts"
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
        const lastKey = `${run.currency}/${count}`
        const cached = yield* cachedTop(parts.rowCache, count, run)
        const next = (id: string) => requestForId(id, ids.push(id) - 1)
        const pricedAt = parts.now()
        const read = Stream.runForEachChunk(parts.tokens.top(count, { currency: run.currency }), (page) =>
          Effect.flatMap(
            emitListed(
              [...page].map((coin): ResolvedCoin => [next(coin.id), coin]),
              emit
            ),
            (left) => emitWithoutHigh(parts, left, run.currency, emit)
          )
        )
        if (cached !== undefined) giveCached(cached.ids.map(next), cached.entries)
        else {
          const error = yield* Effect.match(read, { onFailure: (error) => error, onSuccess: () => undefined })
          if (error !== undefined) {
            const last = options.staleOnError ? parts.lastGood.rankings.get(lastKey) : undefined
            if (last === undefined) return yield* Effect.fail(error)
            const notes = [failureNote("coingecko", error)]
            const given = new Set(ids)
            const rest = last.filter((id) => !given.has(id)).slice(0, count - ids.length)
            return yield* emit(
              rest.map((id) => [next(id), { status: "error", identity: { id }, notes, error } satisfies Result])
            )
          }
          yield* parts.rowCache.set([[rankingKey(count), { ids, pricedAt }]], run)
        }
        if (options.staleOnError) parts.lastGood.rankings.set(lastKey, ids)
      })
    )
  })
