/**
 * From what a person wrote to one coin, or to its candidates. Ids, symbols and names compete by market cap, and where no
 * coin stands out, none is picked.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as DexScreener from "@tidegate/dexscreener/DexScreener"
import * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"
import * as Provider from "@tidegate/http-client/Provider"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Mailbox from "effect/Mailbox"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { type Calls, estimate, idsFor } from "./internal/estimate.ts"
import type { LookupOptions } from "./internal/options.ts"
import { fixedSources, type TestCoin } from "./internal/providers/fixed.ts"
import { liveSources, type Options } from "./internal/providers/live.ts"
import type { MarketOptions, Sources } from "./internal/providers/sources.ts"
import { lookUp } from "./internal/resolve.ts"
import { type Catalogue, placesOf } from "./internal/rule/catalogue.ts"
import { search } from "./internal/search.ts"
import type { Candidate, Coin, Resolution } from "./Resolution.ts"
import type { Token } from "./Token.ts"
import { type CoinList, type Lookups, lookups } from "./unstable/Lookups.ts"
import * as Promises from "./unstable/Promises.ts"
import * as Query from "./unstable/Query.ts"

export type { Calls, LookupOptions, Options, TestCoin }

/** What a look-up of a list takes. */
export interface ResolveOptions extends LookupOptions, Query.Options {}

/** A resolution, as soon as it is known. */
export interface Answer {
  /** The token's place in the list that was given, from 0. */
  readonly index: number
  readonly resolution: Resolution
}

/** What the service does. A token that cannot be resolved gets an answer that says why, so lists never fail. */
export interface Methods {
  /** One resolution for each token, in their order. A token that is named twice costs once. */
  readonly resolve: (tokens: Iterable<Token>, options?: ResolveOptions) => Effect.Effect<ReadonlyArray<Resolution>>
  /** The same resolutions, each as soon as it is known. Every index comes exactly once. */
  readonly stream: (tokens: Iterable<Token>, options?: ResolveOptions) => Stream.Stream<Answer>
  /** The largest coins by market cap, in order, with their market rows. It takes a call for 250. */
  readonly top: (count: number, options?: LookupOptions) => Stream.Stream<Coin, ApiError>
  /** The coins that go by a text or begin with it, or else by a near miss; largest first. Default `limit`: 25. */
  readonly search: (
    text: string,
    options?: { readonly limit?: number | undefined }
  ) => Effect.Effect<ReadonlyArray<Candidate>, ApiError>
  /** The CoinGecko calls that `resolve` would make. Sends nothing. */
  readonly estimate: (tokens: Iterable<Token>, options?: ResolveOptions) => Effect.Effect<Calls>
}

/** The service. Only the layers of this module build one. */
export interface Service extends Methods {
  /** For Tidegate's own packages. */
  readonly [lookups]: Lookups
}

/** The service of token identity. */
export class Tokens extends Context.Tag("@tidegate/tokens/Tokens")<Tokens, Service>() {}

const marketOptions = ({
  currency = "usd",
  withMarket = false,
  sparkline = false
}: LookupOptions = {}): MarketOptions => ({
  currency: currency.trim().toLowerCase(),
  withMarket,
  sparkline
})

const settingsOf = (options?: LookupOptions) => ({ ...marketOptions(options), onChain: options?.onChain ?? false })

const coinList = (list: Catalogue): CoinList => ({
  byId: list.byId,
  placesOf: (id) => {
    const listing = list.byId(id)
    return listing === undefined ? [] : placesOf(listing)
  },
  idsFor: (query) => idsFor(query, list),
  isStale: list.isStale
})

const lookupsOf = (sources: Sources): Lookups => ({
  stream: (requests, options) =>
    Effect.gen(function* () {
      const out = yield* Mailbox.make<readonly [Query.Request, Resolution]>()
      yield* lookUp(sources, requests, settingsOf(options), (found) => out.unsafeOfferAll(found)).pipe(
        Mailbox.into(out),
        Effect.forkScoped
      )
      return Mailbox.toStream(out)
    }).pipe(Stream.unwrapScoped),
  estimate: (requests, options) =>
    estimate(
      sources,
      requests.map(({ query }) => query),
      marketOptions(options)
    ),
  list: Effect.map(sources.list, coinList),
  cachedList: Effect.map(sources.cachedList, (list) => list && coinList(list)),
  chains: sources.chains
})

const serviceOf = (sources: Sources): Service => {
  const byRequest = lookupsOf(sources)
  return {
    resolve: (given, options) => {
      const tokens = Query.listOf(given)
      return Effect.suspend(() => {
        const all = new Array<Resolution>(tokens.length)
        const done = lookUp(sources, Query.requestsOf(tokens, options), settingsOf(options), (found) => {
          for (const [{ indexes }, resolution] of found) for (const index of indexes) all[index] = resolution
        })
        return Effect.as(done, all)
      })
    },
    stream: (tokens, options) =>
      Stream.mapConcat(
        byRequest.stream(Query.requestsOf(Query.listOf(tokens), options), options),
        ([{ indexes }, resolution]) => indexes.map((index) => ({ index, resolution }))
      ),
    top: (count, options) => (count >= 1 ? sources.top(Math.floor(count), marketOptions(options)) : Stream.empty),
    search: (text, { limit = 25 } = {}) => search(sources, text, limit),
    estimate: (tokens, options) => byRequest.estimate(Query.requestsOf(Query.listOf(tokens), options), options),
    [lookups]: byRequest
  }
}

/** The service. It takes each provider's client from the context where it is there, and otherwise makes its own. */
export const make = (options: Options = {}): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Effect.map(liveSources(options), serviceOf)

/** {@link make} as a layer. */
export const layer = (options?: Options): Layer.Layer<Tokens, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(Tokens, make(options))

/** A layer with each provider's settings, such as `COINGECKO_API_KEY`, from `Config`. Those in `overrides` win. */
export const layerConfig = (overrides: Options = {}): Layer.Layer<Tokens, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(
    Tokens,
    Effect.flatMap(
      Config.all({
        coingecko: Provider.config(CoinGecko.provider, overrides.coingecko),
        geckoterminal: Provider.config(GeckoTerminal.provider, overrides.geckoterminal),
        dexscreener: Provider.config(DexScreener.provider, overrides.dexscreener)
      }),
      make
    )
  )

/** A layer for tests that applies the real rule to these coins, without a call. */
export const layerTest = (coins: Iterable<TestCoin> = [], overrides: Partial<Methods> = {}): Layer.Layer<Tokens> =>
  Layer.succeed(Tokens, { ...serviceOf(fixedSources(coins)), ...overrides })

/** The options of CoinGecko's Promise client, and those of each provider's client under its name. */
export type PromiseOptions = Promises.PromiseOptions<Options>

/** The service with promises and async iterables. Settings that are left out are read from the environment. */
export const makePromise = (options?: PromiseOptions): Promise<PromiseClient<Methods>> =>
  Promises.makePromise(
    { tag: Tokens, layerConfig, providers: ["geckoterminal", "dexscreener"], plain: (service): Methods => service },
    options
  )
