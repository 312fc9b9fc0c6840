/**
 * A client for GeckoTerminal: on-chain pools, tokens and candles. It needs no key, and allows about 10 calls a minute.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as PromiseClient from "@tidegate/http-client/PromiseClient"
import * as Provider from "@tidegate/http-client/Provider"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import type { Client, Overrides, TestOptions } from "./Client.ts"
import { type Extras, extend } from "./internal/extras.ts"
import { readFailure } from "./internal/failures.ts"
import { routes } from "./internal/routes.ts"

/** The client: a method for each route, and `lookup` for any number of addresses. */
export type Service = Client<typeof routes> & Extras

/** The GeckoTerminal client as a service. */
export class GeckoTerminal extends Context.Tag("@tidegate/geckoterminal/GeckoTerminal")<GeckoTerminal, Service>() {}

/** What the client takes. */
export interface Options extends Provider.Options {}

/** The declaration, for tools that work with any provider. */
export const provider: Provider.Provider<typeof routes, unknown, Extras> = Provider.declare({
  name: "geckoterminal",
  routes,
  settings: ({ rateLimit }) => ({
    baseUrl: "https://api.geckoterminal.com/api/v2",
    headers: { accept: "application/json;version=20230302" },
    limits: {
      windows: [{ limit: 10, per: "1 minute" }],
      // A 429 names no usable wait, and the pauses of one call must outlast the minute.
      defaultPause: rateLimit === undefined ? "20 seconds" : undefined
    }
  }),
  readFailure,
  extend
})

/** A client that lives as long as the scope. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Provider.make(provider, options)

/** A client with these options. */
export const layer = (options?: Options): Layer.Layer<GeckoTerminal, ConfigError, HttpClient.HttpClient> =>
  Provider.layer(GeckoTerminal, provider, options)

/** A client set up by `GECKOTERMINAL_BASE_URL`, `GECKOTERMINAL_RATE_LIMIT` and the other settings. `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<GeckoTerminal, ConfigError, HttpClient.HttpClient> =>
  Provider.layerConfig(GeckoTerminal, provider, overrides)

/** A client for tests, made of the methods given. Any other dies with its name. */
export const layerTest = (overrides?: Overrides<Service>, options?: TestOptions): Layer.Layer<GeckoTerminal> =>
  Provider.layerTest(GeckoTerminal, provider, overrides, options)

/** A client with promises and async iterables, for code that does not use Effect. */
export const makePromise = (options?: PromiseClient.Options<Options>): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
