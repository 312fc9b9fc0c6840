/**
 * A client for PriceFetch, which reads the price from a retailer's product page. The body of its successful answer is
 * not public, so it is given as JSON, or checked against a schema of yours.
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
import { type Extras, extend, type Outcome } from "./internal/extras.ts"
import { isFailure, readFailure } from "./internal/failures.ts"
import { routes } from "./internal/routes.ts"

/** The client: `price.get` for the route, `price.read` for your own schema, and `price.readMany` for many URLs. */
export type Service = Client<typeof routes> & Extras

/** The PriceFetch client as a service. */
export class PriceFetch extends Context.Tag("@tidegate/pricefetch/PriceFetch")<PriceFetch, Service>() {}

export type { Outcome }

/** What the client takes. */
export interface Options extends Provider.Options {}

/** The declaration, for tools that work with any provider. */
export const provider: Provider.Provider<typeof routes, unknown, Extras> = Provider.declare({
  name: "pricefetch",
  routes,
  settings: () => ({
    baseUrl: "https://api.pricefetch.dev/v1",
    keyHeader: "x-api-key",
    needsKey: true,
    // Five is the default for a key. Its headers tell of another rate.
    limits: { windows: [{ limit: 5, per: "1 second" }], evenSpacing: true, allowRaise: true },
    retry: { attempts: 4, base: "1 second", maxDelay: "30 seconds" },
    credits: {}
  }),
  readFailure,
  isFailure,
  keyParams: ["x-api-key"],
  extend
})

/** A client that lives as long as the scope. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Provider.make(provider, options)

/** A client with these options. */
export const layer = (options?: Options): Layer.Layer<PriceFetch, ConfigError, HttpClient.HttpClient> =>
  Provider.layer(PriceFetch, provider, options)

/** A client set up by `PRICEFETCH_API_KEY` and the other settings. `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<PriceFetch, ConfigError, HttpClient.HttpClient> =>
  Provider.layerConfig(PriceFetch, provider, overrides)

/** A client for tests, made of the methods given. Any other dies with its name. */
export const layerTest = (overrides?: Overrides<Service>, options?: TestOptions): Layer.Layer<PriceFetch> =>
  Provider.layerTest(PriceFetch, provider, overrides, options)

/** A client with promises and async iterables, for code that does not use Effect. */
export const makePromise = (options?: PromiseClient.Options<Options>): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
