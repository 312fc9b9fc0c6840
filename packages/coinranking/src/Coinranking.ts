/**
 * A client for Coinranking: coins, exchanges and markets, with lists that can be walked by cursor in both directions.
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
import { isFailure, readFailure } from "./internal/failures.ts"
import { type Plan, plans, settings } from "./internal/plans.ts"
import { routes } from "./internal/routes.ts"

/** The client: a method for each route. */
export type Service = Client<typeof routes>

/** The Coinranking client as a service. */
export class Coinranking extends Context.Tag("@tidegate/coinranking/Coinranking")<Coinranking, Service>() {}

export type { Plan }

/** What the client takes. */
export interface Options extends Provider.Options {
  /** Sets the size of pages in a walk. It stops no call: the server says what a key may do. Default: `free`. */
  readonly plan?: Plan | undefined
}

/** The declaration, for tools that work with any provider. */
export const provider: Provider.Provider<typeof routes, Pick<Options, "plan">> = Provider.declare({
  name: "coinranking",
  routes,
  plans,
  settings,
  readFailure,
  isFailure,
  listStyle: "brackets",
  keyParams: ["x-access-token"]
})

/** A client that lives as long as the scope. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Provider.make(provider, options)

/** A client with these options. */
export const layer = (options?: Options): Layer.Layer<Coinranking, ConfigError, HttpClient.HttpClient> =>
  Provider.layer(Coinranking, provider, options)

/** A client set up by `COINRANKING_API_KEY`, `COINRANKING_PLAN` and the other settings. `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<Coinranking, ConfigError, HttpClient.HttpClient> =>
  Provider.layerConfig(Coinranking, provider, overrides)

/** A client for tests, made of the methods given. Any other dies with its name. */
export const layerTest = (overrides?: Overrides<Service>, options?: TestOptions): Layer.Layer<Coinranking> =>
  Provider.layerTest(Coinranking, provider, overrides, options)

/** A client with promises and async iterables, for code that does not use Effect. */
export const makePromise = (options?: PromiseClient.Options<Options>): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
