/**
 * The price of an asset at one time.
 */
import type { Asset, Source } from "./Series.ts"
import type { When } from "./unstable/When.ts"

/** What is asked. A day means its close, the point at the next 00:00 UTC; a time means the nearest hourly point. */
export interface Query {
  readonly asset: Asset
  /** A `Date` is a time. Text is a day or a time, such as `2026-03-01` or `3 days ago`. */
  readonly at: When | Date | string
}

/** How prices are looked up. */
export interface Options {
  /** Default: `usd`. */
  readonly currency?: string | undefined
  /** Under `daily`, a time means the close of its day in UTC, and a coin costs one call. Default: `hourly`. */
  readonly interval?: "daily" | "hourly" | undefined
}

/** A point that was close enough. */
export interface Found {
  readonly status: "ok"
  readonly price: number
  /** Of the point that was used. */
  readonly time: Date
  readonly isFinal: boolean
  readonly source: Source
  readonly notes: ReadonlyArray<string>
}

/** No price. `error` may pass, so it is worth asking again. */
export interface Absent {
  readonly status: "no_data" | "not_found" | "error"
  readonly price: null
  readonly time: null
  readonly isFinal: null
  readonly source: null
  /** Says why, and which plan would serve. */
  readonly notes: ReadonlyArray<string>
}

/** The answer to a query. */
export type Price = Found | Absent
