/**
 * A client for Birdeye: prices and candles of on-chain tokens. It needs a key, and counts compute units as credits.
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
import { isFailure, readFailure } from "./internal/failures.ts"
import { type Plan, plans, settings } from "./internal/plans.ts"
import { routes } from "./internal/routes.ts"

/** The client: a method for each route, `lookup` for any number of prices, and `ohlcv.series` for any range. */
export type Service = Client<typeof routes> & Extras

/** The Birdeye client as a service. */
export class Birdeye extends Context.Tag("@tidegate/birdeye/Birdeye")<Birdeye, Service>() {}

export type { Plan }

/** What the client takes. */
export interface Options extends Provider.Options {
  /** Sets the rate limit and the compute units a month. Default: `standard`, the free plan. */
  readonly plan?: Plan | undefined
}

/** The declaration, for tools that work with any provider. */
export const provider: Provider.Provider<typeof routes, Pick<Options, "plan">, Extras> = Provider.declare({
  name: "birdeye",
  routes,
  plans,
  settings,
  readFailure,
  isFailure,
  keyParams: ["x-api-key"],
  extend
})

/** A client that lives as long as the scope. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Provider.make(provider, options)

/** A client with these options. */
export const layer = (options?: Options): Layer.Layer<Birdeye, ConfigError, HttpClient.HttpClient> =>
  Provider.layer(Birdeye, provider, options)

/** A client set up by `BIRDEYE_API_KEY`, `BIRDEYE_PLAN` and the other settings. `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<Birdeye, ConfigError, HttpClient.HttpClient> =>
  Provider.layerConfig(Birdeye, provider, overrides)

/** A client for tests, made of the methods given. Any other dies with its name. */
export const layerTest = (overrides?: Overrides<Service>, options?: TestOptions): Layer.Layer<Birdeye> =>
  Provider.layerTest(Birdeye, provider, overrides, options)

/** A client with promises and async iterables, for code that does not use Effect. */
export const makePromise = (options?: PromiseClient.Options<Options>): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
