/**
 * Quotes at a day or a time.
 */
import * as CallQueue from "@tidegate/queue/CallQueue"
import type { Resolution } from "@tidegate/tokens/Resolution"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import type { Query } from "../../Price.ts"
import type { Quote } from "../../Quote.ts"
import { assetOf, type Finder, inQueue, resolveInQueue, stopped } from "../assets.ts"
import type { JobOptions, Service } from "../contract.ts"
import { reader } from "../storage/piece.ts"
import type { Sources } from "./live.ts"
import { type Asked, quoteOf } from "./rows.ts"

export interface Past extends Sources, Finder {
  readonly prices: Service["prices"]
}

const Name = Schema.NullOr(Schema.String)
const readRanking = reader(Schema.Array(Schema.Struct({ id: Schema.String, symbol: Name, name: Name })))

const rankingId = (count: number): string => `1 top ${count}`

/** Ranks move, so a job keeps its first ranking. */
export const savedRanking = (count: number, { job }: JobOptions) =>
  Effect.map(job?.run.get(rankingId(count)) ?? Effect.succeed(undefined), readRanking)

const rank = Effect.fnUntraced(function* (past: Past, count: number, options: JobOptions) {
  let coins = yield* savedRanking(count, options)
  if (coins === undefined) {
    const names = Stream.map(past.tokens.top(count), ({ id, symbol, name }) => ({ id, symbol, name }))
    coins = yield* yield* inQueue(past, options, CallQueue.collect(names))
    if (options.job) yield* options.job.run.save(rankingId(count), JSON.stringify(coins))
  }
  return coins.map((coin): Resolution => ({ ...coin, kind: "coin", market: undefined, notes: [] }))
}, Effect.mapError(stopped))

/** One for each token, and then the ranking. */
export const pastQuotes = (
  past: Past,
  { tokens, top, at, currency }: Asked & { readonly at: Query["at"] },
  options: JobOptions
): Effect.Effect<ReadonlyArray<Quote>, CallQueue.JobStopped> =>
  Effect.gen(function* () {
    const resolutions = [
      ...(tokens.length === 0 ? [] : yield* resolveInQueue(past, tokens, options)),
      ...(top === 0 ? [] : yield* rank(past, top, options))
    ]
    const queries = resolutions.flatMap((one) => assetOf(one) ?? []).map((asset) => ({ asset, at }))
    const prices = (yield* past.prices(queries, { ...options, currency })).values()
    return resolutions.map((one) => quoteOf(one, assetOf(one) === undefined ? undefined : prices.next().value))
  })
