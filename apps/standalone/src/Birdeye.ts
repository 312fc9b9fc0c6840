/**
 * The Birdeye client, with promises and async iterables.
 */
import type * as Birdeye from "@tidegate/birdeye/Birdeye"
import type * as PromiseClient from "@tidegate/http-client/PromiseClient"

export type { Plan } from "@tidegate/birdeye/Birdeye"
export type * as Schemas from "@tidegate/birdeye/Schemas"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseClient.Options<Birdeye.Options>

/** What `makePromise` gives. */
export type Client = PromiseClient.PromiseClient<Birdeye.Service>

/** A client with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/birdeye/Birdeye")).makePromise(options)
