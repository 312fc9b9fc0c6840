/**
 * The PriceFetch client, with promises and async iterables.
 */

import type * as PromiseClient from "@tidegate/http-client/PromiseClient"
import type * as PriceFetch from "@tidegate/pricefetch/PriceFetch"

export type { Outcome } from "@tidegate/pricefetch/PriceFetch"
export type * as Schemas from "@tidegate/pricefetch/Schemas"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseClient.Options<PriceFetch.Options>

/** What `makePromise` gives. */
export type Client = PromiseClient.PromiseClient<PriceFetch.Service>

/** A client with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/pricefetch/PriceFetch")).makePromise(options)
