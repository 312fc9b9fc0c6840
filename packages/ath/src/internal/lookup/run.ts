/**
 * One look-up from its start to its end: results meet the stored highs, are cached, and leave as answers.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Request } from "@tidegate/tokens/unstable/Query"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Mailbox from "effect/Mailbox"
import * as Stream from "effect/Stream"
import type { PricedRow } from "../storage/lastGood.ts"
import { type Entry, type Run, withPriceAge } from "../storage/rowCache.ts"
import type { Answer, LookupOptions } from "../types.ts"
import type { Parts } from "./parts.ts"
import { currencyOf, type Emit, toRow } from "./result.ts"

export interface RunContext {
  readonly run: Run
  readonly emit: Emit
  /** Answers the requests that the cache can, and gives the others. */
  readonly answerFromCache: (requests: ReadonlyArray<Request>) => Effect.Effect<ReadonlyArray<Request>>
  readonly giveCached: (requests: ReadonlyArray<Request>, entries: ReadonlyMap<string, Entry>) => void
}

export const runOf = ({ currency = "usd", maxPriceAge }: LookupOptions): Run => ({
  id: crypto.randomUUID(),
  currency: currency.trim().toLowerCase(),
  maxPriceAge: maxPriceAge === undefined ? undefined : Duration.toMillis(maxPriceAge)
})

/** The rows of a shorter look-up are young enough as they are. */
const longRun = 2000

/** Takes answers as they become known. */
export type Give = (answers: ReadonlyArray<Answer>) => void

/** Runs a look-up for as long as its stream is read. */
export const toStream = <E>(lookUp: (give: Give) => Effect.Effect<void, E>): Stream.Stream<Answer, E> =>
  Effect.gen(function* () {
    const out = yield* Mailbox.make<Answer, E>()
    yield* lookUp((answers) => out.unsafeOfferAll(answers)).pipe(Mailbox.into(out), Effect.forkScoped)
    return Mailbox.toStream(out)
  }).pipe(Stream.unwrapScoped)

/** `inputAt` is the token at an index, as it was given. */
export const withRun = <E>(
  { rowCache, highStore, lastGood, now }: Parts,
  options: LookupOptions,
  inputAt: (index: number) => string,
  give: Give,
  work: (context: RunContext) => Effect.Effect<void, E>
): Effect.Effect<void, E> =>
  Effect.suspend(() => {
    const run = runOf(options)
    const startedAt = now()
    const answersFor = (
      { key, indexes }: Request,
      latest: PricedRow,
      isCached: boolean,
      error?: ApiError
    ): Array<Answer> => {
      const stale = options.staleOnError ? lastGood.standIn(`${run.currency}/${key}`, latest) : undefined
      const row = stale?.row ?? withPriceAge(latest.row, latest.pricedAt, now())
      const marks = { isCached, ...(stale && { staleSince: stale.pricedAt }), ...(error && { error }) }
      return indexes.map((index) => ({ index, row: { ...row, input: inputAt(index) }, ...marks }))
    }

    const emit: Emit = Effect.fnUntraced(function* (found) {
      if (found.length === 0) return
      const merged = yield* highStore.merge(found, run.currency)
      const rows = found.map(([request, original], at) => {
        const { result = original, passed } = merged[at] ?? {}
        const [row, pricedAt] = [toRow(result, run.currency), result.pricedAt ?? now()]
        return {
          request,
          result,
          passed,
          row,
          pricedAt,
          given: answersFor(request, { row, pricedAt }, false, result.error)
        }
      })
      const complete = rows.filter(({ result, row }) => !result.isDegraded && row.status !== "error")
      yield* rowCache.set(
        complete.map(({ request, row, pricedAt }) => [request.key, { row, pricedAt }]),
        run
      )
      for (const { request, result, passed, row: bare } of rows) {
        if (passed === undefined || currencyOf(result, run.currency) !== run.currency) continue
        const row = { ...bare, input: inputAt(request.indexes[0] ?? 0) }
        options.onNewHigh?.({ row, currency: run.currency, previousAth: passed.price, previousAthDate: passed.date })
      }
      give(rows.flatMap(({ given }) => given))
    })

    const giveCached: RunContext["giveCached"] = (requests, entries) =>
      give(
        requests.flatMap((request) => {
          const entry = entries.get(request.key)
          return entry?.row === undefined ? [] : answersFor(request, { ...entry, row: entry.row }, true)
        })
      )

    const answerFromCache = Effect.fnUntraced(function* (requests: ReadonlyArray<Request>) {
      const entries = yield* rowCache.get(
        requests.map(({ key }) => key),
        run
      )
      giveCached(requests, entries)
      return requests.filter(({ key }) => entries.get(key)?.row === undefined)
    })

    const finish = Effect.suspend(() => (now() - startedAt > longRun ? rowCache.finish(run) : Effect.void))
    return Effect.ensuring(work({ run, emit, answerFromCache, giveCached }), finish)
  })
