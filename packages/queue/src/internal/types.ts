import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import type * as LogLevel from "effect/LogLevel"
import type * as Schema from "effect/Schema"
import type { Decision } from "./decisions.ts"
import type { CallCrashed, JobStopped } from "./errors.ts"

/** An effect under an id. In a named job, the same id must always mean the same call. */
export interface Call<A, E = never, R = never> {
  readonly id: string
  readonly run: Effect.Effect<A, E, R>
  /** The server that it calls, where a job has several: one's answers then say nothing about another's outage. */
  readonly key?: string | undefined
  /** What its result is saved under, in this job's store. Default: the id. */
  readonly savedAs?: string | undefined
}

/** How one call ended. */
export interface Outcome<A, E> {
  readonly id: string
  readonly result: Either.Either<A, E | CallCrashed>
  /** The result comes from the job's store, and no call was made. */
  readonly isResumed: boolean
}

/** A call's value or error. `JobStopped` marks one that the job did not get to. */
export type Result<A, E> = Either.Either<A, E | CallCrashed | JobStopped>

/** How far a job is. `done` includes the failed and the resumed calls. */
export interface Progress {
  readonly done: number
  readonly failed: number
  readonly resumed: number
  readonly total: number | undefined
}

/** Makes calls durable: each success is saved, and is not repeated until the job has finished. */
export interface Job<A> {
  /** Runs with the same name are the same job. Put in it whatever changes the results. */
  readonly name: string
  /** Turns a result into text and back: `Schema.String`, or `Schema.parseJson` of any schema. */
  readonly schema: Schema.Schema<A, string>
  /** Recognises a result that must not be stored. A resumed job makes its call again. Default: none is. */
  readonly isSecret?: ((value: A) => boolean) | undefined
}

/** What can be set for the whole queue, and again for each run. */
export interface Settings {
  /** Calls in flight at once. Default: 20. */
  readonly concurrency?: number | undefined
  /** Progress is logged each time that it passes this many percent; without a total, every 1,000 calls. Default: 10. */
  readonly progressStep?: number | undefined
  /** The level at which progress is logged. `LogLevel.None` logs none. Default: `LogLevel.Info`. */
  readonly logLevel?: LogLevel.LogLevel | undefined
  /** Told after each call. */
  readonly onProgress?: ((progress: Progress) => Effect.Effect<void>) | undefined
  /** How long an outage is waited out. After that the job stops. Default: 5 minutes. */
  readonly maxHold?: Duration.DurationInput | undefined
}

/** How one run goes. */
export interface Options<A, E> extends Settings {
  /** Default: none, and nothing is saved. */
  readonly job?: Job<A> | undefined
  /** What an error means for the job. `now` is in Unix milliseconds. Default: `CallQueue.classify`. */
  readonly classify?: ((error: E, now: number) => Decision) | undefined
  /** Recognises a result that a cache gave, which does not show that its server is up. Default: none is. */
  readonly isCached?: ((value: A) => boolean) | undefined
}

/** How a streamed run goes. */
export interface StreamOptions<A, E> extends Options<A, E> {
  /** Outcomes come in the order of the calls, not as they end. Default: false. */
  readonly ordered?: boolean | undefined
  /** How many outcomes may wait for the consumer, or for an earlier call. Default: 10 times the concurrency. */
  readonly buffer?: number | undefined
  /** The number of calls, for progress in percent. Default: unknown. */
  readonly total?: number | undefined
}
