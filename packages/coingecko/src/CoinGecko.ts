/**
 * The CoinGecko client: every route of API v3, on-chain included, kept within the limits of the plan.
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
import { routes } from "./internal/generated/routes.ts"
import { type Plan, plans, settings } from "./internal/plans.ts"

/** The client: a method for each route, `lookup` for many ids, and `api` for calls by path. */
export type Service = Client<typeof routes> & Extras

/** The CoinGecko client as a service. */
export class CoinGecko extends Context.Tag("@tidegate/coingecko/CoinGecko")<CoinGecko, Service>() {}

export type { Plan }

/** What the client takes. With the plan `keyless`, a key is not sent. */
export interface Options extends Provider.Options {
  /** The key's plan, which the key itself does not reveal. Default: `demo` with a key, else `keyless`. */
  readonly plan?: Plan | undefined
}

/** The declaration, for tools that work with any provider. */
export const provider: Provider.Provider<typeof routes, Pick<Options, "plan">, Extras> = Provider.declare({
  name: "coingecko",
  routes,
  settings,
  plans,
  readFailure,
  isFailure,
  keyParams: ["x_cg_demo_api_key", "x_cg_pro_api_key"],
  extend
})

/** A client that lives as long as the scope. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Provider.make(provider, options)

/** A client with these options. */
export const layer = (options?: Options): Layer.Layer<CoinGecko, ConfigError, HttpClient.HttpClient> =>
  Provider.layer(CoinGecko, provider, options)

/** A client set up by `COINGECKO_API_KEY`, `COINGECKO_PLAN` and the other settings. `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<CoinGecko, ConfigError, HttpClient.HttpClient> =>
  Provider.layerConfig(CoinGecko, provider, overrides)

/** A client for tests, made of the methods given. Any other dies with its name. */
export const layerTest = (overrides?: Overrides<Service>, options?: TestOptions): Layer.Layer<CoinGecko> =>
  Provider.layerTest(CoinGecko, provider, overrides, options)

/** A client with promises and async iterables, for code that does not use Effect. */
export const makePromise = (options?: PromiseClient.Options<Options>): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
