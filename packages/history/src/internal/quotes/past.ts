/**
 * Quotes at a day or a time. Finding the coins is a part of the job, so it too waits out an outage.
 */
import * as CallQueue from "@tidegate/queue/CallQueue"
import type { Resolution } from "@tidegate/tokens/Resolution"
import type { Token } from "@tidegate/tokens/Token"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import type { Query } from "../../Price.ts"
import type { Quote } from "../../Quote.ts"
import type { JobOptions, Service } from "../contract.ts"
import { reader } from "../storage/piece.ts"
import type { Sources } from "./live.ts"
import { type Asked, assetOf, quoteOf } from "./rows.ts"

export interface Past extends Sources {
  readonly prices: Service["prices"]
  readonly queue: CallQueue.Service
}

const Name = Schema.NullOr(Schema.String)
const readRanking = reader(Schema.Array(Schema.Struct({ id: Schema.String, symbol: Name, name: Name })))

const rankingId = (count: number): string => `1 top ${count}`

/** Ranks move, so a job keeps its first ranking. */
export const savedRanking = (count: number, { job }: JobOptions) =>
  Effect.map(job?.run.get(rankingId(count)) ?? Effect.succeed(undefined), readRanking)

const stopped = (cause: unknown): CallQueue.JobStopped =>
  cause instanceof CallQueue.JobStopped ? cause : new CallQueue.JobStopped({ cause })

const inQueue = <A, E>({ queue }: Past, { job, maxHold }: JobOptions, work: Effect.Effect<A, E>) =>
  Effect.map((job?.queue ?? queue).execute({ work }, { maxHold }), (results) => results.work)

const rank = Effect.fnUntraced(function* (past: Past, count: number, options: JobOptions) {
  let coins = yield* savedRanking(count, options)
  if (coins === undefined) {
    const names = Stream.map(past.tokens.top(count), ({ id, symbol, name }) => ({ id, symbol, name }))
    coins = yield* yield* inQueue(past, options, CallQueue.collect(names))
    if (options.job) yield* options.job.run.save(rankingId(count), JSON.stringify(coins))
  }
  return coins.map((coin): Resolution => ({ ...coin, kind: "coin", market: undefined, notes: [] }))
}, Effect.mapError(stopped))

/** An error that does not stop the job concerns only its own tokens. */
const resolve = Effect.fnUntraced(function* (past: Past, tokens: ReadonlyArray<Token>, options: JobOptions) {
  let resolutions: ReadonlyArray<Resolution> = []
  const attempt = Effect.flatMap(past.tokens.resolve(tokens, { onChain: true }), (found) => {
    resolutions = found
    const [error] = found.flatMap(
      (one) => (one.kind === "error" && one.error?.provider === "coingecko" && one.error) || []
    )
    return error === undefined ? Effect.void : Effect.fail(error)
  })
  const outcome = yield* inQueue(past, options, attempt)
  const isStopped = Either.isLeft(outcome) && (outcome.left._tag === "JobStopped" || resolutions.length === 0)
  return isStopped ? yield* stopped(outcome.left) : resolutions
})

/** One for each token, and then the ranking. */
export const pastQuotes = (
  past: Past,
  { tokens, top, at, currency }: Asked & { readonly at: Query["at"] },
  options: JobOptions
): Effect.Effect<ReadonlyArray<Quote>, CallQueue.JobStopped> =>
  Effect.gen(function* () {
    const resolutions = [
      ...(tokens.length === 0 ? [] : yield* resolve(past, tokens, options)),
      ...(top === 0 ? [] : yield* rank(past, top, options))
    ]
    const queries = resolutions.flatMap((one) => assetOf(one) ?? []).map((asset) => ({ asset, at }))
    const prices = (yield* past.prices(queries, { ...options, currency })).values()
    return resolutions.map((one) => quoteOf(one, assetOf(one) === undefined ? undefined : prices.next().value))
  })
