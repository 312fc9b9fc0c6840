import type { ApiError } from "@tidegate/http-client/ApiError"
import type * as CallQueue from "@tidegate/queue/CallQueue"
import type { JobStoreError } from "@tidegate/queue/JobStore"
import type { NamedJob } from "@tidegate/queue/NamedJob"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type * as Price from "../Price.ts"
import type * as Quote from "../Quote.ts"
import type { Asset, Candle, Outcome, Request, Series, Source } from "../Series.ts"

/** How many requests are run. Progress counts series, not calls. */
export interface JobOptions extends Pick<CallQueue.Settings, "concurrency" | "maxHold"> {
  /** Told after each series. */
  readonly onProgress?: ((progress: CallQueue.Progress) => void) | undefined
  /**
   * From `NamedJob.open`. Each answer is saved in it, and serves a later run whatever its age. Call its `finish` once
   * the results are safe. Default: none, and only the cache keeps answers.
   */
  readonly job?: NamedJob | undefined
}

/** What is to be estimated. */
export interface Work {
  readonly series?: Iterable<Request> | undefined
  readonly candles?: Iterable<Request> | undefined
  readonly prices?: Iterable<Price.Query> | undefined
}

/** What work would cost if no call fails. */
export interface Estimate {
  /** Only those that would be called. A token whose deepest pool is young takes up to two more calls a window. */
  readonly providers: ReadonlyArray<{ readonly provider: Source; readonly calls: number; readonly credits: number }>
  /** Answers that the job or the cache already holds. */
  readonly held: number
  /** Under the rate limits, starting with all of them free. */
  readonly seconds: number
}

/** What work would cost where that depends on the answers. Both list the same providers. */
export interface Bounds {
  readonly least: Estimate
  readonly most: Estimate
}

/**
 * What the service does. The methods for many wait out an outage, and stop with `JobStopped` at an error that every call
 * would meet. Any other failure concerns only its own asset.
 */
export interface Service {
  /** A range that starts beyond the plan's reach gives the rest, and says so in `outOfReach`. */
  readonly series: (request: Request) => Effect.Effect<Series, ApiError>
  readonly candles: (request: Request) => Effect.Effect<Series<Candle>, ApiError>
  /** In the order of the requests, in bounded memory. */
  readonly streamSeries: (
    requests: Iterable<Request>,
    options?: JobOptions
  ) => Stream.Stream<Outcome, CallQueue.JobStopped>
  readonly streamCandles: (
    requests: Iterable<Request>,
    options?: JobOptions
  ) => Stream.Stream<Outcome<Candle>, CallQueue.JobStopped>
  readonly price: (
    asset: Asset,
    at: Price.Query["at"],
    options?: Price.Options
  ) => Effect.Effect<Price.Price, CallQueue.JobStopped>
  /** One price for each query, in their order. The queries are read once, and need not be in memory together. */
  readonly prices: (
    queries: Iterable<Price.Query>,
    options?: Price.Options & JobOptions
  ) => Effect.Effect<ReadonlyArray<Price.Price>, CallQueue.JobStopped>
  /**
   * One quote for each token, in their order, and then the ranking. Live quotes are cached for a minute and are no job:
   * a failure gives `error` rows. It stops the run only where a ranking is all that was asked for, or where a refusal
   * such as a bad key leaves no token with an answer.
   */
  readonly quotes: (
    request: Quote.Request,
    options?: JobOptions
  ) => Effect.Effect<ReadonlyArray<Quote.Quote>, CallQueue.JobStopped>
  /** Sends nothing. */
  readonly estimateQuotes: (
    request: Quote.Request,
    options?: Pick<JobOptions, "job">
  ) => Effect.Effect<Bounds, JobStoreError>
  /** Sends nothing. */
  readonly estimate: (
    work: Work,
    options?: Price.Options & Pick<JobOptions, "job">
  ) => Effect.Effect<Estimate, JobStoreError>
}
