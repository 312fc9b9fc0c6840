/**
 * What `batch` and `history` share: a job that the same command takes up again, and the forecast of its cost.
 */
import { setFlagsFromString } from "node:v8"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Info } from "@tidegate/http-client/Client"
import * as CallQueue from "@tidegate/queue/CallQueue"
import { JobStore, type JobStoreError, type Run } from "@tidegate/queue/JobStore"
import type { CreditStoreError } from "@tidegate/rate-limiter/CreditStore"
import * as Credits from "@tidegate/rate-limiter/Credits"
import * as Limits from "@tidegate/rate-limiter/Limits"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import { type CliError, failure, messageOf } from "../errors.ts"
import { describeCounts, type Tally, totals } from "../session/activity.ts"
import { count, plural } from "../terminal/text.ts"
import type { Figure } from "./dryRun.ts"

export interface Job {
  readonly name: string
  /** The saved results, for what the command keeps besides those of its calls. */
  readonly run: Run
  readonly queue: CallQueue.Service
}

export interface Flags {
  readonly concurrency: number
  readonly restart: boolean
  readonly dryRun: boolean
}

/** The unfinished job with this `identity`: everything that changes its results. */
export const open = (identity: ReadonlyArray<unknown>, flags: Flags): Effect.Effect<Job, JobStoreError, JobStore> =>
  Effect.gen(function* () {
    const name = JSON.stringify(identity)
    const store = yield* JobStore
    let run = yield* store.open(name)
    if (flags.restart && flags.dryRun) run = { ...run, get: () => Effect.succeed(undefined) }
    else if (flags.restart) run = yield* Effect.zipRight(run.finish, store.open(name))
    const queue = yield* Effect.provideService(
      CallQueue.make({ concurrency: flags.concurrency, logLevel: LogLevel.None }),
      JobStore,
      { open: () => Effect.succeed(run) }
    )
    return { name, run, queue }
  })

/** A job seldom asks twice, and the stored cache answers when it does. */
export const maxMemoryBytes = 1_000_000

export const tuneEngine: Effect.Effect<void> = Effect.sync(() => {
  // Left alone, V8 lets the heap reach four times what is in use, so a long job would seem to grow.
  setFlagsFromString("--heap-growing-percent=50")
  // A limited job runs in short bursts, too few to make its code hot, and a burst's delay is carried to its end.
  setFlagsFromString("--always-sparkplug")
})

/** Whether the provider would answer the same again. Such a failure is saved like a result, and not repeated. */
export const isFinal = (error: ApiError): boolean =>
  error.status !== undefined &&
  (error._tag === "NotFound" || error._tag === "InvalidRequest" || (error._tag === "BadResponse" && !!error.path))

const resumeHint = "What has been fetched is saved. Run the same command to go on."

/** Says how to go on where a job is stopped or interrupted. */
export const explainStops = <A, E, R>(work: Effect.Effect<A, E, R>): Effect.Effect<A, E | CliError, R> =>
  work.pipe(
    Effect.mapError((error) =>
      error instanceof CallQueue.JobStopped ? failure(messageOf(error), [resumeHint]) : error
    ),
    Effect.onInterrupt(() => Effect.logInfo(`Interrupted. ${resumeHint}`))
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
