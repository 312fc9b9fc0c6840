/**
 * The CoinGecko client: every route of API v3, on-chain included, kept within the limits of the plan.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import type { Client, Overrides } from "@tidegate/http-client/Client"
import * as PromiseClient from "@tidegate/http-client/PromiseClient"
import * as Provider from "@tidegate/http-client/Provider"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { isFailure, readFailure } from "./internal/failures.ts"
import { routes } from "./internal/generated/routes.ts"
import { type Lookups, makeLookups } from "./internal/lookup.ts"
import { type PlanOption, settings } from "./internal/settings.ts"
import * as Plans from "./Plans.ts"

/** The client: a method for each route, `lookup` for many ids, and `api` for calls by path. */
export interface Service extends Client<typeof routes> {
  readonly lookup: Lookups
}

/** The client as a service. */
export class CoinGecko extends Context.Tag("@tidegate/coingecko/CoinGecko")<CoinGecko, Service>() {}

/** What the client takes. With the plan `keyless`, a key is not sent. */
export interface Options extends Provider.Options, PlanOption {}

/** The declaration, for tools that work with any provider. */
export const provider: Provider.Provider<typeof routes, PlanOption, Pick<Service, "lookup">> = Provider.declare({
  name: "coingecko",
  routes,
  settings,
  plans: Plans.names,
  readFailure,
  isFailure,
  keyParams: ["x_cg_demo_api_key", "x_cg_pro_api_key"],
  extend: (client) => Effect.sync(() => ({ lookup: makeLookups(client) }))
})

/** A client that lives as long as the scope. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Provider.make(provider, options)

/** The client, from plain options. */
export const layer = (options?: Options): Layer.Layer<CoinGecko, ConfigError, HttpClient.HttpClient> =>
  Provider.layer(CoinGecko, provider, options)

/** The client, from `COINGECKO_API_KEY`, `COINGECKO_PLAN` and the other settings. Those in `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<CoinGecko, ConfigError, HttpClient.HttpClient> =>
  Provider.layerConfig(CoinGecko, provider, overrides)

/** A client for tests, with only the methods given. `lookup` runs on top of them. */
export const layerTest = (overrides?: Overrides<Service>): Layer.Layer<CoinGecko> =>
  Provider.layerTest(CoinGecko, provider, overrides)

/** The client with promises and async iterators, for programs that do not use Effect. */
export const makePromise = (options?: Options & PromiseClient.Options): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
