/**
 * All-time highs for any list of tokens: from CoinGecko where it has them, and otherwise from the candles and prices of
 * GeckoTerminal, Birdeye and DexScreener. Every row says who saw the high and how much history it covers.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as Birdeye from "@tidegate/birdeye/Birdeye"
import type { CacheStoreError } from "@tidegate/cache/CacheStore"
import type { RecordStoreError } from "@tidegate/cache/RecordStore"
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import type * as DexScreener from "@tidegate/dexscreener/DexScreener"
import type * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { makeClients, readOptions } from "./internal/clients.ts"
import { makeService } from "./internal/service.ts"
import * as Row from "./Row.ts"
import { Sources } from "./Source.ts"
import * as Token from "./Token.ts"

/** A token has passed the high that was stored for it. */
export interface NewHigh {
  /** The first row of the token; its `ath` is the new high. */
  readonly row: Row.Row
  readonly currency: string
  readonly previousAth: number
  readonly previousAthDate: string | null
}

/** What any look-up takes. */
export interface LookupOptions {
  /** One of CoinGecko's `vs_currencies`. Default: `usd`. */
  readonly currency?: string | undefined
  /**
   * How old a price may be. Give 0 to refresh every price, as a watch does: that goes through the batch routes, and
   * keeps the highs from candles. Default: a minute, counted from the end of the look-up that got the price.
   */
  readonly maxPriceAge?: Duration.DurationInput | undefined
  /** Told once for each token that has passed its stored high, before its row is given. */
  readonly onNewHigh?: ((event: NewHigh) => void) | undefined
}

/** A row, as soon as it is known. */
export interface Answer {
  /** The token's place in the list that was given, or in the ranking, from 0. */
  readonly index: number
  readonly row: Row.Row
  /** No call was needed for it. */
  readonly isCached: boolean
}

/** A figure that depends on what the providers will answer. */
export interface Range<A> {
  readonly least: A
  readonly most: A
}

/** What a look-up would cost if every token exists and no call fails. */
export interface Estimate {
  /** Distinct tokens. */
  readonly tokens: number
  /** Those of them that the cache answers. */
  readonly cached: number
  /** Only the providers that may be called. */
  readonly providers: ReadonlyArray<{
    readonly provider: string
    readonly calls: Range<number>
    readonly credits: Range<number>
  }>
  /** Under the providers' rate limits, starting with all of them free. */
  readonly time: Range<Duration.Duration>
}

/** What the service does. A token that cannot be answered gets a row that says why, so lists never fail. */
export interface Service {
  /** One row for each token, in their order. A token that is named twice costs once. */
  readonly rows: (tokens: Iterable<Token.Token>, options?: LookupOptions) => Effect.Effect<ReadonlyArray<Row.Row>>
  /** The same rows, each as soon as it is known. Every index comes exactly once. */
  readonly stream: (tokens: Iterable<Token.Token>, options?: LookupOptions) => Stream.Stream<Answer>
  /** The largest coins by market cap, in order. A row's `input` is its id. Only CoinGecko ranks, so this can fail. */
  readonly top: (count: number, options?: LookupOptions) => Stream.Stream<Answer, ApiError>
  /** What `rows` would cost for these tokens, plus `top` for that many. Sends nothing. */
  readonly estimate: (
    request: { readonly tokens?: Iterable<Token.Token> | undefined; readonly top?: number | undefined },
    options?: LookupOptions
  ) => Effect.Effect<Estimate>
  /** Forgets the stored highs of these tokens in every currency, and says how many there were. Sends nothing. */
  readonly forget: (tokens: Iterable<Token.Token>) => Effect.Effect<number, RecordStoreError | CacheStoreError>
  /** Forgets every stored high, and says how many there were. */
  readonly forgetAll: Effect.Effect<number, RecordStoreError | CacheStoreError>
}

/** The service of all-time highs. */
export class Ath extends Context.Tag("@tidegate/ath/Ath")<Ath, Service>() {}

/** The options of each provider's client. */
export interface Options {
  readonly coingecko?: CoinGecko.Options | undefined
  readonly geckoterminal?: GeckoTerminal.Options | undefined
  readonly dexscreener?: DexScreener.Options | undefined
  /** Birdeye is used only with a key. */
  readonly birdeye?: Birdeye.Options | undefined
  /**
   * Keeps stored highs and cached rows apart from those under any other name. Other base URLs are kept apart anyway;
   * this is for a stand-in transport that answers at the real ones. Default: none.
   */
  readonly namespace?: string | undefined
}

/**
 * The service. It takes each provider's client, the `ApiClient`, the `Cache`, the `RecordStore` and further `Sources`
 * from the context where they are there, and otherwise makes its own, in memory.
 */
export const make = (options: Options = {}): Effect.Effect<Service, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const extra = Option.getOrElse(yield* Effect.serviceOption(Sources), () => [])
    return makeService(yield* makeClients(options), extra, options, () => clock.unsafeCurrentTimeMillis())
  })

/** {@link make} as a layer. */
export const layer = (options?: Options): Layer.Layer<Ath, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(Ath, make(options))

/** A layer with each provider's settings, such as `COINGECKO_API_KEY`, from `Config`. Those in `overrides` win. */
export const layerConfig = (overrides: Options = {}): Layer.Layer<Ath, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(Ath, Effect.flatMap(readOptions(overrides), make))

/** A layer for tests that answers from `rows`, by their `input`. Any other token is `not_found`. */
export const layerTest = (rows: Iterable<Row.Row> = [], overrides: Partial<Service> = {}): Layer.Layer<Ath> => {
  const known = new Map([...rows].map((row) => [row.input, row]))
  const find = (tokens: Iterable<Token.Token>) =>
    [...tokens].map(Token.label).map((input) => known.get(input) ?? Row.make({ input, status: "not_found" }))
  const answers = (found: ReadonlyArray<Row.Row>) =>
    Stream.fromIterable(found.map((row, index) => ({ index, row, isCached: false })))
  const missing = (name: string) => Effect.dieMessage(`Ath.${name} was called. Add it to the overrides of layerTest.`)
  return Layer.succeed(Ath, {
    rows: (tokens) => Effect.sync(() => find(tokens)),
    stream: (tokens) => answers(find(tokens)),
    top: (count) => answers([...known.values()].slice(0, count)),
    estimate: () => missing("estimate"),
    forget: () => missing("forget"),
    forgetAll: missing("forgetAll"),
    ...overrides
  })
}
