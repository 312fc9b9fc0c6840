/**
 * All-time highs for any list of tokens: from CoinGecko where it has them, and otherwise from the candles and prices of
 * GeckoTerminal, Birdeye and DexScreener. Every row says who saw the high and how much history it covers.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import type { PromiseClient } from "@tidegate/http-client/PromiseClient"
import * as Promises from "@tidegate/tokens/unstable/Promises"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { makeClients, readOptions } from "./internal/clients.ts"
import { makeService } from "./internal/service.ts"
import type { Estimate, Options, Range, Service } from "./internal/types.ts"
import * as Row from "./Row.ts"
import { Sources } from "./Source.ts"
import * as Token from "./Token.ts"

export type { Answer, Estimate, LookupOptions, NewHigh, Options, Range, Service } from "./internal/types.ts"

/** The service of all-time highs. */
export class Ath extends Context.Tag("@tidegate/ath/Ath")<Ath, Service>() {}

/**
 * The service. It takes each provider's client, `Tokens`, the `ApiClient`, the `Cache`, the `RecordStore` and further
 * `Sources` from the context where they are there, and otherwise makes its own, in memory.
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

/** The options of CoinGecko's Promise client, and those of each provider's client under its name. */
export type PromiseOptions = Promises.PromiseOptions<Options>

/** What `makePromise` gives with promises: the service, with plain `seconds` for the `time` of an estimate. */
export interface Methods extends Omit<Service, "estimate"> {
  /** What `rows` would cost for these tokens, plus `top` for that many. Sends nothing. */
  readonly estimate: (
    request: Parameters<Service["estimate"]>[0],
    options?: Parameters<Service["estimate"]>[1]
  ) => Effect.Effect<Omit<Estimate, "time"> & { readonly seconds: Range<number> }>
}

const plain = (service: Service): Methods => ({
  ...service,
  estimate: (request, options) =>
    Effect.map(service.estimate(request, options), ({ time, ...rest }) => ({
      ...rest,
      seconds: { least: Duration.toSeconds(time.least), most: Duration.toSeconds(time.most) }
    }))
})

/** The service with promises and async iterables. Settings that are left out are read from the environment. */
export const makePromise = (options?: PromiseOptions): Promise<PromiseClient<Methods>> =>
  Promises.makePromise(
    { tag: Ath, layerConfig, providers: ["geckoterminal", "dexscreener", "birdeye"], settings: ["namespace"], plain },
    options
  )
