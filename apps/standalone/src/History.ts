/**
 * Prices over time in the fewest calls: series, candles, quotes, and the price at a time.
 */
import type { Service } from "@tidegate/history/History"
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"

export type { Bounds, Estimate, JobOptions, PromiseOptions as Options, Work } from "@tidegate/history/History"
export { makePromise } from "@tidegate/history/History"
export type { Options as PriceOptions, Price, Query as PriceQuery } from "@tidegate/history/Price"
export type { Quote, Request as QuoteRequest } from "@tidegate/history/Quote"
export type { Asset, Candle, Interval, Outcome, Point, Request, Series } from "@tidegate/history/Series"
export { JobStopped } from "@tidegate/queue/CallQueue"

/** What `makePromise` gives. */
export type Client = PromiseClient<Service>
