/**
 * All-time highs for any list of tokens.
 */
import type { Methods } from "@tidegate/ath/Ath"
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"

export type { Answer, Estimate, LookupOptions, NewHigh, PromiseOptions as Options } from "@tidegate/ath/Ath"
export { makePromise } from "@tidegate/ath/Ath"
export type { Row } from "@tidegate/ath/Row"
export type { Token } from "@tidegate/ath/Token"

/** What `makePromise` gives. */
export type Client = PromiseClient<Methods>
