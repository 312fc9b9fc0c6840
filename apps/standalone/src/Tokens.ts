/**
 * From what a person wrote to one coin, or to its candidates.
 */
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"
import type { Methods } from "@tidegate/tokens/Tokens"

export type { Candidate, Coin, Resolution } from "@tidegate/tokens/Resolution"
export type { Token } from "@tidegate/tokens/Token"
export type { Answer, Calls, LookupOptions, PromiseOptions as Options } from "@tidegate/tokens/Tokens"
export { makePromise } from "@tidegate/tokens/Tokens"

/** What `makePromise` gives. */
export type Client = PromiseClient<Methods>
