/**
 * The Ticksupply client: the catalogue, subscriptions, exports, export schemas and billing.
 */
import type { HttpClient } from "@effect/platform/HttpClient"
import type { Client, Overrides } from "@tidegate/http-client/Client"
import * as PromiseClient from "@tidegate/http-client/PromiseClient"
import * as Provider from "@tidegate/http-client/Provider"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import type * as Exports from "./Exports.ts"
import { exportMethods } from "./internal/exporting.ts"
import { readFailure } from "./internal/failures.ts"
import { routes } from "./internal/routes.ts"

type Extras = { readonly exports: Exports.Methods }

/** A method for each route, and `exports.run` and `exports.wait`. */
export type Service = Client<typeof routes> & Extras

/** The Ticksupply client. */
export class Ticksupply extends Context.Tag("@tidegate/ticksupply/Ticksupply")<Ticksupply, Service>() {}

/** Ticksupply counts calls by account, so give keys of one account the same `account`. */
export interface Options extends Provider.Options {}

/** The declaration that clients are made from. */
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
  extend: (client, { transport }) => Effect.succeed({ exports: exportMethods(client, transport) })
})

/** A client. */
export const make = (options?: Options): Effect.Effect<Service, ConfigError, HttpClient | Scope> =>
  Provider.make(provider, options)

/** {@link make} as a layer. */
export const layer = (options?: Options): Layer.Layer<Ticksupply, ConfigError, HttpClient> =>
  Provider.layer(Ticksupply, provider, options)

/** A layer that reads `TICKSUPPLY_API_KEY` and the other settings. Those in `overrides` win. */
export const layerConfig = (overrides?: Options): Layer.Layer<Ticksupply, ConfigError, HttpClient> =>
  Provider.layerConfig(Ticksupply, provider, overrides)

/** A layer for tests, with only the methods that the test needs. */
export const layerTest = (overrides?: Overrides<Service>): Layer.Layer<Ticksupply> =>
  Provider.layerTest(Ticksupply, provider, overrides)

/** A client with promises and async iterables. `exports.run` needs a `layer` with a FileSystem and a Path. */
export const makePromise = (options?: PromiseClient.Options<Options>): Promise<PromiseClient.PromiseClient<Service>> =>
  PromiseClient.make(provider, options)
