/**
 * Checked by `tsc`, and never run.
 */
import { Ath } from "@tidegate/ath"
import type { Params, Schemas } from "@tidegate/coingecko"
import { Service } from "@tidegate/effect4"
import type { ApiError } from "@tidegate/http-client/ApiError"
import { PriceFetch } from "@tidegate/pricefetch"
import { Ticksupply } from "@tidegate/ticksupply"
import {
  Config,
  DateTime,
  Duration,
  Effect,
  Layer,
  Option,
  Redacted,
  type Result,
  Schedule,
  Schema,
  Stream
} from "effect"
import { expectTypeOf } from "vitest"
import { Gecko, type Shop } from "./fixtures.ts"

const Highs = Service.make("test/Highs", Ath)
const Ticks = Service.make("test/Ticks", Ticksupply)
const Pages = Service.make("test/Pages", PriceFetch)
declare const gecko: typeof Gecko.Service
declare const highs: typeof Highs.Service
declare const ticks: typeof Ticks.Service
declare const pages: typeof Pages.Service
declare const shop: typeof Shop.Service
declare const tagsOf: <E extends { readonly _tag: string }>(
  output: Effect.Effect<unknown, E> | Stream.Stream<unknown, E>
) => E["_tag"]
declare const valueIn: <A>(effect: Effect.Effect<A, unknown>) => A
const usd = { vs_currency: "usd" }

// Parameters and answers are the provider's own types.
const markets = gecko.coins.markets(usd)
expectTypeOf(gecko.coins.markets).parameter(0).toEqualTypeOf<Params.CoinsMarkets>()
expectTypeOf(valueIn(markets)).toEqualTypeOf<ReadonlyArray<Schemas.Market>>()
expectTypeOf(valueIn(Stream.runCollect(gecko.coins.markets.items(usd)))).toEqualTypeOf<Array<Schemas.Market>>()
expectTypeOf(valueIn(gecko.lookup.price({ ...usd, id: "a" }))).toEqualTypeOf<Option.Option<number>>()
expectTypeOf(valueIn(pages.price.readMany({ urls: [] }))[0]?.result).toExtend<
  Result.Result<unknown, Error> | undefined
>()
expectTypeOf(valueIn(highs.forgetAll)).toEqualTypeOf<number>()
expectTypeOf([gecko.api.info.baseUrl, shop.currency]).toEqualTypeOf<Array<string>>()
expectTypeOf(shop.double(1)).toEqualTypeOf<number>()
expectTypeOf(shop.half(1)).toEqualTypeOf<Effect.Effect<number, "odd">>()
// @ts-expect-error: vs_currency is required.
gecko.coins.markets({})
// @ts-expect-error: this route has no pages.
gecko.coins.get.items

// Each method has its own errors.
expectTypeOf(tagsOf(markets)).toEqualTypeOf<ApiError["_tag"]>()
expectTypeOf(tagsOf(highs.top(1))).toEqualTypeOf<ApiError["_tag"]>()
expectTypeOf(tagsOf(highs.rows([]))).toBeNever()
expectTypeOf(tagsOf(highs.forgetAll)).toEqualTypeOf<"RecordStoreError" | "CacheStoreError">()
expectTypeOf(tagsOf(ticks.exports.wait({ id: "a" }))).toEqualTypeOf<ApiError["_tag"] | "ExportFailed">()
const caught = Effect.catchTag(markets, "RateLimited", ({ resetAt }) => {
  expectTypeOf(resetAt).toEqualTypeOf<Date | undefined>()
  return Effect.void
})
expectTypeOf(tagsOf(caught)).toEqualTypeOf<Exclude<ApiError["_tag"], "RateLimited">>()
// @ts-expect-error: only an export fails so.
Effect.catchTag(markets, "ExportFailed", () => Effect.void)
declare const notFound: Extract<Service.Failure<ApiError>, { _tag: "NotFound" }>
const raised = Effect.gen(function* () {
  return yield* notFound
})
expectTypeOf(tagsOf(raised)).toEqualTypeOf<"NotFound">()

// A service is required until its own layer is provided.
// @ts-expect-error: this is another service's layer.
Effect.runPromise(Effect.provide(Gecko, Highs.layer()))
expectTypeOf(Gecko.layer()).toEqualTypeOf<Layer.Layer<Service.Id<"test/Gecko">, Service.SetupError>>()
expectTypeOf(Gecko.layerTest()).toEqualTypeOf<Layer.Layer<Service.Id<"test/Gecko">>>()

// Effect 4's values work, or are refused.
Gecko.layer({
  apiKey: Redacted.make("a"),
  timeout: Duration.seconds(1),
  retry: { breaker: { cooldown: Duration.zero } }
})
Gecko.layerConfig({ apiKey: Config.Redacted("A"), plan: "demo", retry: { attempts: Config.Int("B") } })
Gecko.layerConfig()
Gecko.layerConfig({ apiKey: Config.option(Config.Redacted("A")) })
Gecko.layerConfig(Config.all({ apiKey: Config.Redacted("A") }))
Gecko.layer({ onEvent: (event) => console.log(event) })
Gecko.layer({ onEvent: async (event) => [event].length })
// @ts-expect-error: there is no such plan.
Gecko.layer({ plan: "gold" })
// @ts-expect-error: a Config belongs in layerConfig.
Gecko.layer({ apiKey: Config.Redacted("A") })
// @ts-expect-error: the Config gives the wrong type.
Gecko.layerConfig({ concurrency: Config.String("A") })
// @ts-expect-error: nothing would run the effect.
Gecko.layer({ onEvent: (event) => Effect.log(event) })
// @ts-expect-error: nothing would run the effect.
highs.rows([], { onNewHigh: () => Effect.void })
// @ts-expect-error: a Layer of Effect 4.
Gecko.layer({ layer: Layer.empty })
// @ts-expect-error: a Schedule of Effect 4.
gecko.ping({}, { retry: { schedule: Schedule.recurs(1) } })
// @ts-expect-error: a Schema of Effect 4.
pages.price.read({ url: "a", schema: Schema.String })
// @ts-expect-error: a DateTime.
ticks.exports.create({ datastream_id: 1, start_time: DateTime.nowUnsafe(), end_time: "2024-01-02" })
// @ts-expect-error: a Stream.
highs.rows(Stream.make("btc"))
// @ts-expect-error: an Option.
gecko.coins.markets({ ...usd, category: Option.some("a") })
// @ts-expect-error: calls end by interruption.
gecko.ping({}, { signal: AbortSignal.abort() })

// Mocks are typed.
Gecko.layerTest({
  coins: { markets: (params) => Effect.succeed([{ id: params.vs_currency, symbol: "a", name: "A" }]) }
})
// @ts-expect-error: a row needs an id.
Gecko.layerTest({ coins: { markets: () => Effect.succeed([{ ath: 1 }]) } })
// @ts-expect-error: there is no such method.
Gecko.layerTest({ coins: { market: () => Effect.succeed([]) } })
// @ts-expect-error: the method cannot fail so.
Gecko.layerTest({ ping: () => Effect.fail(new Error("a")) })
// @ts-expect-error: the method cannot fail at all.
Highs.layerTest({ rows: () => Effect.fail(notFound) })
