/**
 * All-time highs for any list of tokens.
 */
import type { Methods, PromiseOptions } from "@tidegate/ath/Ath"
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"

export type { Answer, LookupOptions, NewHigh } from "@tidegate/ath/Ath"
export type { Row } from "@tidegate/ath/Row"
export type { Token } from "@tidegate/ath/Token"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseOptions

/** What `makePromise` gives. */
export type Client = PromiseClient<Methods>

/** What a look-up would cost if every token exists and no call fails. */
export type Estimate = Awaited<ReturnType<Client["estimate"]>>

/** The service with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/ath/Ath")).makePromise(options)
