/**
 * Prices over time in the fewest calls: series, candles, and the price at a time. A call fetches all that its credit
 * buys, and the cache answers any range inside that for a day.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Cache from "@tidegate/cache/Cache"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import * as ApiClient from "@tidegate/http-client/ApiClient"
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"
import * as Provider from "@tidegate/http-client/Provider"
import { providedOr } from "@tidegate/http-client/unstable/Services"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Promises from "@tidegate/tokens/unstable/Promises"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as LogLevel from "effect/LogLevel"
import type * as Scope from "effect/Scope"
import type { Service } from "./internal/contract.ts"
import type { Row } from "./internal/feeds/feed.ts"
import { fromClients, fromRows } from "./internal/feeds/providers.ts"
import type { Sources } from "./internal/quotes/live.ts"
import { makeQuotes } from "./internal/quotes/quotes.ts"
import { makeService } from "./internal/service.ts"
import { cachedPieces } from "./internal/storage/stores.ts"
import { hour } from "./internal/time.ts"
import type { Candle, Point } from "./Series.ts"

export type { Bounds, Estimate, JobOptions, Service, Work } from "./internal/contract.ts"

/** The service of prices over time. */
export class History extends Context.Tag("@tidegate/history/History")<History, Service>() {}

/** The options of each provider's client. */
export interface Options {
  readonly coingecko?: CoinGecko.Options | undefined
  /** Used only for tokens that CoinGecko does not list. */
  readonly geckoterminal?: GeckoTerminal.Options | undefined
}

const quietQueue = CallQueue.make({ logLevel: LogLevel.None })

const serviceOf = (sources: Sources, queue: CallQueue.Service): Service => {
  const { providers, cache, origin, now } = sources
  const service = makeService(providers, cachedPieces(cache, origin, now), queue, now)
  return { ...service, ...makeQuotes({ ...sources, ...service, queue }) }
}

/**
 * The service. It takes the two clients, the `ApiClient`, the `Cache`, the `CallQueue` and `Tokens` from the context
 * where they are there, and otherwise makes its own, in memory.
 */
export const make = (options: Options = {}): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const now = () => clock.unsafeCurrentTimeMillis()
    const cache = yield* providedOr(Cache.Cache, Cache.make())
    const api = yield* providedOr(ApiClient.ApiClient, Effect.provideService(ApiClient.make, Cache.Cache, cache))
    const shared = Context.make(ApiClient.ApiClient, api).pipe(Context.add(Cache.Cache, cache))
    const [coingecko, geckoterminal] = yield* Effect.all([
      providedOr(CoinGecko.CoinGecko, CoinGecko.make(options.coingecko)),
      providedOr(GeckoTerminal.GeckoTerminal, GeckoTerminal.make(options.geckoterminal))
    ]).pipe(Effect.provide(shared))
    const tokens = yield* providedOr(Tokens.Tokens, Tokens.make()).pipe(
      Effect.provideService(CoinGecko.CoinGecko, coingecko),
      Effect.provideService(GeckoTerminal.GeckoTerminal, geckoterminal),
      Effect.provide(shared)
    )
    const providers = fromClients(coingecko, geckoterminal, tokens)
    const queue = yield* providedOr(CallQueue.CallQueue, quietQueue)
    return serviceOf({ providers, tokens, cache, origin: coingecko.api.info.baseUrl, now }, queue)
  })

/** {@link make} as a layer. */
export const layer = (options?: Options): Layer.Layer<History, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(History, make(options))

/** A layer with each provider's settings, such as `COINGECKO_API_KEY`, from `Config`. Those in `overrides` win. */
export const layerConfig = (overrides: Options = {}): Layer.Layer<History, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(
    History,
    Effect.flatMap(
      Config.all({
        coingecko: Provider.config(CoinGecko.provider, overrides.coingecko),
        geckoterminal: Provider.config(GeckoTerminal.provider, overrides.geckoterminal)
      }),
      make
    )
  )

type Given<A, Figure extends keyof A> = { readonly time: Date | string } & Partial<Pick<A, Figure>>

/** By CoinGecko id, or by `chain:address`. They serve for every currency and interval. */
export interface TestData {
  readonly points?: Readonly<Record<string, ReadonlyArray<Given<Point, "price" | "marketCap" | "volume">>>>
  readonly candles?: Readonly<Record<string, ReadonlyArray<Given<Candle, "open" | "high" | "low" | "close">>>>
}

const rowsById = <A extends { readonly time: Date | string }>(
  given: Readonly<Record<string, ReadonlyArray<A>>> = {},
  figuresOf: (item: A) => ReadonlyArray<number | null | undefined>
): Map<string, Array<Row>> => {
  const rowOf = (item: A): Row => [new Date(item.time).getTime(), ...figuresOf(item).map((figure) => figure ?? null)]
  return new Map(Object.entries(given).map(([id, items]) => [id, items.map(rowOf).sort((a, b) => a[0] - b[0])]))
}

/**
 * A layer for tests that applies the real rules to `data`, on a plan without limits. Any other asset is not found. Where
 * the clock is behind the data, as a `TestClock` is, the present is an hour after the newest item. Quotes take their
 * coins from the `Tokens` of the context, or else from `data`, each at its last price.
 */
export const layerTest = (data: TestData = {}, overrides: Partial<Service> = {}): Layer.Layer<History> =>
  Layer.effect(
    History,
    Effect.gen(function* () {
      const points = rowsById(data.points, ({ price, marketCap, volume }) => [price, marketCap, volume])
      const candles = rowsById(data.candles, ({ open, high, low, close }) => [open, high, low, close])
      const newest = Math.max(0, ...[...points.values(), ...candles.values()].map((rows) => rows.at(-1)?.[0] ?? 0))
      const clock = yield* Effect.clock
      const now = () => Math.max(clock.unsafeCurrentTimeMillis(), newest + hour)
      const coins = [...points].map(([id, rows]) => ({ id, symbol: id, name: id, current_price: rows.at(-1)?.[1] }))
      const tokens = yield* providedOr(Tokens.Tokens, Effect.provide(Tokens.Tokens, Tokens.layerTest(coins)))
      const cache = yield* Cache.make({ enabled: false })
      const sources = { providers: fromRows(points, candles), tokens, cache, origin: "test", now }
      return { ...serviceOf(sources, yield* quietQueue), ...overrides }
    })
  )

/** The options of CoinGecko's Promise client, and those of each provider's client under its name. */
export type PromiseOptions = Promises.PromiseOptions<Options>

/** The service with promises and async iterables. Settings that are left out are read from the environment. */
export const makePromise = (options?: PromiseOptions): Promise<PromiseClient<Service>> =>
  Promises.makePromise(
    { tag: History, layerConfig, providers: ["geckoterminal"], plain: (service) => service },
    options
  )
