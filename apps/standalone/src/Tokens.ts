/**
 * From what a person wrote to one coin, or to its candidates.
 */
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"
import type { Methods, PromiseOptions } from "@tidegate/tokens/Tokens"

export type { Candidate, Coin, Resolution } from "@tidegate/tokens/Resolution"
export type { Token } from "@tidegate/tokens/Token"
export type { Answer, Calls, LookupOptions, ResolveOptions } from "@tidegate/tokens/Tokens"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseOptions

/** What `makePromise` gives. */
export type Client = PromiseClient<Methods>

/** The service with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/tokens/Tokens")).makePromise(options)
