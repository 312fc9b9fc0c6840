/**
 * The CoinGecko client, with promises and async iterables.
 */
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import type * as PromiseClient from "@tidegate/http-client/PromiseClient"

export type { Plan } from "@tidegate/coingecko/CoinGecko"
export { makePromise } from "@tidegate/coingecko/CoinGecko"
export type * as OnchainSchemas from "@tidegate/coingecko/OnchainSchemas"
export type * as Params from "@tidegate/coingecko/Params"
export type * as Schemas from "@tidegate/coingecko/Schemas"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseClient.Options<CoinGecko.Options>

/** What `makePromise` gives. */
export type Client = PromiseClient.PromiseClient<CoinGecko.Service>
