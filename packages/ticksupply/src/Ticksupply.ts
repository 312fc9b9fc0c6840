/**
 * The Ticksupply client: the catalogue, subscriptions, exports, export schemas and billing.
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

/** The client: a method for each route, and `exports.run` and `exports.wait`. */
export type Service = Client<typeof routes> & Extras

/** The Ticksupply client as a service. */
export class Ticksupply extends Context.Tag("@tidegate/ticksupply/Ticksupply")<Ticksupply, Service>() {}

/** What the client takes. Ticksupply counts calls by account, so give keys of one account the same `account`. */
export interface Options extends Provider.Options {}

/** The declaration, for tools that work with any provider. */
export const provider: Provider.Provider<typeof routes, unknown, Extras> = Provider.declare({
  name: "ticksupply",
  routes,
  settings: () => ({
    baseUrl: "https://api.ticksupply.com/v1",
    keyHeader: "X-Api-Key",
    needsKey: true,
    limits: {
      windows: [
        { limit: 200, per: "1 minute" },
        { limit: 10_000, per: "1 hour" }
      ],
      // Support can raise an account's limits, and the headers then say so.
      allowRaise: true,
      defaultPause: "30 seconds"
    }
  }),
  readFailure,
  bigIntegers: true,
  idempotencyHeader: "Idempotency-Key",
  extend
})

/** A client that lives as long as the scope. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Provider.make(provider, options)

/** A client with these options. */
export const layer = (options?: Options): Layer.Layer<Ticksupply, ConfigError, HttpClient.HttpClient> =>
  Provider.layer(Ticksupply, provider, options)

/** A client set up by `TICKSUPPLY_API_KEY` and the other settings. `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<Ticksupply, ConfigError, HttpClient.HttpClient> =>
  Provider.layerConfig(Ticksupply, provider, overrides)

/** A client for tests, made of the methods given. Any other dies with its name. */
export const layerTest = (overrides?: Overrides<Service>, options?: TestOptions): Layer.Layer<Ticksupply> =>
  Provider.layerTest(Ticksupply, provider, overrides, options)

/** A client with promises and async iterables. `exports.run` needs a `layer` with a FileSystem and a Path. */
export const makePromise = (options?: PromiseClient.Options<Options>): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
