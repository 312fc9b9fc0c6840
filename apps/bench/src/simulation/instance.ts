/**
 * One process of a user: the real clients and a queue, over core services of its own and the shared stores.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Birdeye from "@tidegate/birdeye/Birdeye"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Coinranking from "@tidegate/coinranking/Coinranking"
import * as DexScreener from "@tidegate/dexscreener/DexScreener"
import * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import * as ApiClient from "@tidegate/http-client/ApiClient"
import type * as Provider from "@tidegate/http-client/Provider"
import * as PriceFetch from "@tidegate/pricefetch/PriceFetch"
import * as CallQueue from "@tidegate/queue/CallQueue"
import type * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Ticksupply from "@tidegate/ticksupply/Ticksupply"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type { Scenario } from "./scenario.ts"

export interface Instance {
  readonly coingecko: CoinGecko.Service
  readonly ticksupply: Ticksupply.Service
  readonly coinranking: Coinranking.Service
  readonly pricefetch: PriceFetch.Service
  readonly geckoterminal: GeckoTerminal.Service
  readonly dexscreener: DexScreener.Service
  readonly birdeye: Birdeye.Service
  readonly queue: CallQueue.Service
}

/** Swaps parts of the product through its public extension points, to show that a broken part is caught. */
export interface Mutation {
  /** Core services that replace the default ones. It can read the shared stores. */
  readonly layer?: Layer.Layer<never> | undefined
  readonly transformClient?: Provider.Options["transformClient"]
}

type Needs = HttpClient.HttpClient | Scope.Scope

/** The instance has a client only for the providers in use. */
export const startInstance = (
  scenario: Scenario,
  key: string,
  http: HttpClient.HttpClient,
  { layer = Layer.empty, transformClient }: Mutation
): Effect.Effect<Instance, never, Scope.Scope> => {
  const options = (provider: Sandbox.Provider): Provider.Options => {
    const { limit, span, concurrency } = scenario.limits[provider]
    return {
      apiKey: Redacted.make(key),
      rateLimit: [{ limit, per: span }],
      concurrency,
      timeout: "1 second",
      maxResponseBytes: 200_000,
      retry: { breaker: { threshold: scenario.breakerThreshold } },
      transformClient
    }
  }
  const makers: { readonly [Name in keyof Instance]: () => Effect.Effect<Instance[Name], unknown, Needs> } = {
    coingecko: () => CoinGecko.make(options("coingecko")),
    ticksupply: () => Ticksupply.make(options("ticksupply")),
    coinranking: () => Coinranking.make(options("coinranking")),
    pricefetch: () => PriceFetch.make(options("pricefetch")),
    geckoterminal: () => GeckoTerminal.make(options("geckoterminal")),
    dexscreener: () => DexScreener.make(options("dexscreener")),
    birdeye: () => Birdeye.make(options("birdeye")),
    queue: () => CallQueue.make()
  }
  // A run uses one or two of the clients, and making the rest would take a good part of its time.
  const parts = [...scenario.inUse, "queue" as const].map((name) =>
    Effect.map<unknown, unknown, Needs, [string, unknown]>(makers[name](), (part) => [name, part])
  )
  return Layer.build(Layer.provide(ApiClient.layer, layer)).pipe(
    Effect.flatMap((services) => Effect.provide(Effect.all(parts), services)),
    Effect.map((entries) => Object.fromEntries(entries) as unknown as Instance),
    Effect.provideService(HttpClient.HttpClient, http),
    Effect.orDie
  )
}
