/**
 * A series of points or candles, and how to ask for one.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { CallCrashed } from "@tidegate/queue/CallQueue"
import type { JobStoreError } from "@tidegate/queue/JobStore"

/** A CoinGecko id, or a token that CoinGecko does not list. */
export type Asset = string | { readonly chain: string; readonly address: string }

/** The time between points. */
export type Interval = "daily" | "hourly" | "5m"

/** Who saw a price. */
export type Source = "coingecko" | "geckoterminal"

/** The last `days` days, all that the plan has, or two times, both inclusive. `to` is now by default. */
export type Range = { readonly days: number | "max" } | { readonly from: Date; readonly to?: Date | undefined }

/** One coin over one range. */
export type Request = Range & {
  /** A CoinGecko id. */
  readonly id: string
  /** Default: `usd`. */
  readonly currency?: string | undefined
  /** Default: `daily`. Candles come in another size where the plan lacks this one. */
  readonly interval?: Interval | undefined
  /** The length of the candles in milliseconds, in place of `interval`, where the plan has that size. */
  readonly candleStep?: number | undefined
}

/** What points and candles share. */
export interface Observation {
  /** The provider's own. A daily point at 00:00 UTC is the close of the day before. A candle bears its close. */
  readonly time: Date
  readonly source: Source
  /** False where it was fetched within two days of its time, when CoinGecko may still revise it. */
  readonly isFinal: boolean
}

/** The figures at one instant. One that the provider lacks is null. */
export interface Point extends Observation {
  readonly price: number | null
  readonly marketCap: number | null
  /** Of the 24 hours before. */
  readonly volume: number | null
}

/** A finished candle. */
export interface Candle extends Observation {
  readonly open: number | null
  readonly high: number | null
  readonly low: number | null
  readonly close: number | null
}

/** The first and the last time of a run of absent points. */
export interface Gap {
  readonly from: Date
  readonly to: Date
}

/** What there is of a range. Nothing is filled in. */
export interface Series<A extends Observation = Point> {
  /** Oldest first. */
  readonly items: ReadonlyArray<A>
  /** The time between items, in milliseconds. */
  readonly step: number
  /** Where the provider has no price, the time before a coin's first and after its last included. */
  readonly holes: ReadonlyArray<Gap>
  /** The times of items whose price is in doubt, as those beside it are over ten times as high or as low. */
  readonly spikes: ReadonlyArray<Date>
  /** Where an answer was empty for no visible reason. It is not remembered, so the next request asks again. */
  readonly doubts: ReadonlyArray<Gap>
  /** Why the start of the range is left out, and which plan has it. */
  readonly outOfReach: string | undefined
  /** The answers that it is made of: new ones, and those that a job had saved. The rest came from the cache. */
  readonly answers: { readonly fetched: number; readonly resumed: number }
}

/** How one request of many ended: with its `series`, or with an `error`. */
export type Outcome<A extends Observation = Point> = {
  readonly request: Request
  /** Whether the same request may soon give more: it failed for a cause that may pass, or has doubts. */
  readonly isRetryable: boolean
} & (
  | { readonly series: Series<A>; readonly error?: undefined }
  | { readonly series?: undefined; readonly error: ApiError | JobStoreError | CallCrashed }
)
