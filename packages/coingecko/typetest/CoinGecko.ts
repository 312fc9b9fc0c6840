/**
 * The public types. This file is only compiled: a wrong type is an error of the compiler.
 */
import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type * as Stream from "effect/Stream"
import { expectTypeOf } from "vitest"
import type { ApiError, CoinGecko, OnchainSchemas, Schemas } from "../src/index.ts"

declare const client: CoinGecko.Service

type Call<A> = Effect.Effect<A, ApiError.ApiError>
type Items<A> = Stream.Stream<A, ApiError.ApiError>

expectTypeOf(client.coins.markets({ vs_currency: "usd" })).toEqualTypeOf<Call<ReadonlyArray<Schemas.Market>>>()
expectTypeOf(client.coins.list()).toEqualTypeOf<Call<ReadonlyArray<Schemas.CoinListing>>>()
expectTypeOf(client.lookup.price({ id: "a", vs_currency: "usd" })).toEqualTypeOf<Call<Option.Option<number>>>()

expectTypeOf(client.exchanges.tickers.items({ id: "a" })).toEqualTypeOf<Items<Schemas.Ticker>>()
expectTypeOf(client.treasuries.governments.items({ coin_id: "a" })).toEqualTypeOf<Items<Schemas.TreasuryHolder>>()
expectTypeOf(client.onchain.pools.ohlcv.items).returns.toEqualTypeOf<Items<OnchainSchemas.Candle>>()
expectTypeOf(client.coins.get).not.toHaveProperty("items")

expectTypeOf<Schemas.Market["id"]>().toEqualTypeOf<string>()
expectTypeOf<Schemas.Market["ath"]>().toEqualTypeOf<number | null | undefined>()
expectTypeOf<Schemas.MarketChart["prices"][number]>().toEqualTypeOf<readonly [number, number | null]>()

expectTypeOf<Parameters<typeof client.coins.ohlc>[0]["days"]>().toEqualTypeOf<
  1 | 7 | 14 | 30 | 90 | 180 | 365 | "max"
>()
expectTypeOf<Parameters<typeof client.coins.marketChartRange>[0]["from"]>().toEqualTypeOf<number | Date>()
expectTypeOf<Parameters<typeof client.simple.price>[0]["vs_currencies"]>().toEqualTypeOf<ReadonlyArray<string>>()
expectTypeOf<string>().not.toExtend<Parameters<typeof client.lookup.markets>[0]["ids"]>()
