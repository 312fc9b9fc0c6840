/**
 * Prices over time in the fewest calls: series, candles, quotes, and the price at a time.
 */
import type { PromiseOptions, Service } from "@tidegate/history/History"
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"

export type { Bounds, Estimate, JobOptions, Work } from "@tidegate/history/History"
export type { Options as PriceOptions, Price, Query as PriceQuery } from "@tidegate/history/Price"
export type { Quote, Request as QuoteRequest } from "@tidegate/history/Quote"
export type { Asset, Candle, Interval, Outcome, Point, Request, Series } from "@tidegate/history/Series"
export { JobStopped } from "@tidegate/queue/CallQueue"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseOptions

/** What `makePromise` gives. */
export type Client = PromiseClient<Service>

/** The service with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/history/History")).makePromise(options)
