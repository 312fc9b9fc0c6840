/**
 * A feed is one kind of row for one asset in one currency: where it comes from, and what one call can hold.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type * as Effect from "effect/Effect"
import type { Source } from "../../Series.ts"
import type { Span } from "../time.ts"

/** A time, and then the price, market cap and volume, or the open, high, low and close. */
export type Row = readonly [number, ...Array<number | null>]

export interface Answer {
  /** Oldest first, and none of them live or unfinished. */
  readonly rows: ReadonlyArray<Row>
  /** Where the route counts back from now, and so may cover less than the window. */
  readonly start?: number
  /** A caution about every price in it. */
  readonly note?: string | undefined
}

export interface Feed {
  /** Names the rows in the cache and in a job. */
  readonly key: string
  readonly source: Source
  readonly step: number
  /** The rows' times lie at, or a little after, multiples of this. */
  readonly grid: number
  /** A row may be published this long after its time, and surely has been after `sureAfter`. */
  readonly dueAfter: number
  readonly sureAfter: number
  /** How long a row may still be revised. */
  readonly finalAfter: number
  /** The lengths of a window that comes in this step. */
  readonly shortest: number
  readonly longest: number
  readonly oldest: (now: number) => number
  readonly reachProblem: (from: number, now: number) => string | undefined
  readonly fetch: (window: Span) => Effect.Effect<Answer, ApiError>
}
