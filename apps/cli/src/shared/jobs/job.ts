/**
 * What the commands that run jobs share: a job that the same command takes up again, and the forecast of its cost.
 */
import { setFlagsFromString } from "node:v8"
import { DurableTier } from "@tidegate/cache/CacheStore"
import type { Info } from "@tidegate/http-client/Client"
import * as CallQueue from "@tidegate/queue/CallQueue"
import type { JobStore, JobStoreError } from "@tidegate/queue/JobStore"
import * as NamedJob from "@tidegate/queue/NamedJob"
import type { CreditStoreError } from "@tidegate/rate-limiter/CreditStore"
import * as Credits from "@tidegate/rate-limiter/Credits"
import * as Limits from "@tidegate/rate-limiter/Limits"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import { type CliError, failure, messageOf } from "../errors.ts"
import { describeCounts, type Tally, totals } from "../session/activity.ts"
import { count, plural } from "../terminal/text.ts"
import type { Figure } from "./dryRun.ts"
import { parseMaxWait } from "./maxWait.ts"

export type Job = NamedJob.NamedJob

export interface Flags {
  readonly concurrency: number
  readonly restart: boolean
  readonly dryRun: boolean
  readonly maxWait?: string | undefined
}

/** The unfinished job with this `identity`: everything that changes its results. One process runs it at a time. */
export const open = (
  identity: ReadonlyArray<unknown> | string,
  { concurrency, restart, dryRun, maxWait }: Flags
): Effect.Effect<Job, JobStoreError | CliError, JobStore | DurableTier | Scope.Scope> =>
  Effect.gen(function* () {
    const maxHold = yield* parseMaxWait(maxWait)
    const { lock } = yield* DurableTier
    const name = Predicate.isString(identity) ? identity : JSON.stringify(identity)
    return yield* NamedJob.open(name, { concurrency, restart, dryRun, maxHold, lock, logLevel: LogLevel.None })
  })

/** A job seldom asks twice, and the stored cache answers when it does. */
export const maxMemoryBytes = 1_000_000

export const tuneEngine: Effect.Effect<void> = Effect.sync(() => {
  // Left alone, V8 lets the heap reach four times what is in use, so a long job would seem to grow.
  setFlagsFromString("--heap-growing-percent=50")
  // A limited job runs in short bursts, too few to make its code hot, and a burst's delay is carried to its end.
  setFlagsFromString("--always-sparkplug")
})

const saved = "What has been fetched is saved."

/** The cause's own message has the remedy. Running again is advised only with what will make it work. */
const howToGoOn = ({ cause, isOutage }: CallQueue.JobStopped): string => {
  if (isOutage) return `${saved} Run the same command when the provider is back; --max-wait sets how long a job waits.`
  if (Predicate.isTagged(cause, "RateLimited")) return `${saved} Run the same command when the wait has ended.`
  if (!Predicate.isTagged(cause, "QuotaSpent")) return "No call can succeed until that is put right."
  const isBudget = Predicate.hasProperty(cause, "code") && cause.code === "budget"
  return `${saved} Run the same command ${isBudget ? "with a higher budget" : "when there are credits again"}.`
}

/** Says how to go on where a job is stopped or interrupted. */
export const explainStops = <A, E, R>(work: Effect.Effect<A, E, R>): Effect.Effect<A, E | CliError, R> =>
  work.pipe(
    Effect.mapError((error) =>
      error instanceof CallQueue.JobStopped ? failure(messageOf(error), [howToGoOn(error)]) : error
    ),
    Effect.onInterrupt(() => Effect.logInfo(`Interrupted. ${saved} Run the same command to go on.`))
  )

/** The last line on stderr: `result`, and what this run cost. */
export const logSummary = (result: string, resumed: number): Effect.Effect<void, never, Tally> =>
  Effect.flatMap(totals, (counts) => {
    const earlier = resumed === 0 ? "" : `; ${plural(resumed, "result")} resumed from an earlier run`
    return Effect.logInfo(`${result}. This run: ${describeCounts(counts)}${earlier}.`)
  })

/** In milliseconds, with every window free at the start. */
export const leastTime = (info: Info, calls: number): number => Duration.toMillis(Limits.leastTime(info.limits, calls))

/** A sentence where the job needs more credits than the month has left. */
export const shortfall = (info: Info, needed: Figure): Effect.Effect<ReadonlyArray<string>, CreditStoreError> =>
  Effect.gen(function* () {
    const { cap = Number.POSITIVE_INFINITY, budget = Number.POSITIVE_INFINITY } = info.credits ?? {}
    const spent = yield* (yield* Credits.make).spent(info.account)
    const left = Math.max(0, Math.min(cap, budget) - spent)
    if ((typeof needed === "number" ? needed : needed.least) <= left) return []
    return [
      `${info.provider}: only ${count(left)} credits are left of this month's ${budget < cap ? "budget" : "plan"}.`
    ]
  })
