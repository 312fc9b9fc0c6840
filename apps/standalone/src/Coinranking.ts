/**
 * The Coinranking client, with promises and async iterables.
 */
import type * as Coinranking from "@tidegate/coinranking/Coinranking"
import type * as PromiseClient from "@tidegate/http-client/PromiseClient"

export type { Plan } from "@tidegate/coinranking/Coinranking"
export type * as Schemas from "@tidegate/coinranking/Schemas"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseClient.Options<Coinranking.Options>

/** What `makePromise` gives. */
export type Client = PromiseClient.PromiseClient<Coinranking.Service>

/** A client with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/coinranking/Coinranking")).makePromise(options)
