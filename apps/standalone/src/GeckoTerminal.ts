/**
 * The GeckoTerminal client, with promises and async iterables.
 */
import type * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import type * as PromiseClient from "@tidegate/http-client/PromiseClient"

export type * as Schemas from "@tidegate/geckoterminal/Schemas"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseClient.Options<GeckoTerminal.Options>

/** What `makePromise` gives. */
export type Client = PromiseClient.PromiseClient<GeckoTerminal.Service>

/** A client with promises and async iterables. Rejects where an option or a setting is wrong. */
export const makePromise = async (options?: Options): Promise<Client> =>
  (await import("@tidegate/geckoterminal/GeckoTerminal")).makePromise(options)
