/**
 * The DexScreener client, with promises and async iterables.
 */
import type * as DexScreener from "@tidegate/dexscreener/DexScreener"
import type * as PromiseClient from "@tidegate/http-client/PromiseClient"

export type * as Schemas from "@tidegate/dexscreener/Schemas"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseClient.Options<DexScreener.Options>

/** What `makePromise` gives. */
export type Client = PromiseClient.PromiseClient<DexScreener.Service>

/** A client with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/dexscreener/DexScreener")).makePromise(options)
