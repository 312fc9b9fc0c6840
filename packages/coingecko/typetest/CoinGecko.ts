/**
 * The public types. This file is only compiled: a wrong type is an error of the compiler.
 */
import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type * as Stream from "effect/Stream"
import { expectTypeOf } from "vitest"
import type { ApiError, CoinGecko, OnchainSchemas, Params, Schemas } from "../src/index.ts"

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

expectTypeOf(client.coins.markets).parameter(0).toEqualTypeOf<Params.CoinsMarkets>()
expectTypeOf<Params.CoinsMarkets>().toExtend<Record<string, unknown>>()
expectTypeOf<keyof Params.LookupMarkets>().toEqualTypeOf<
  "ids" | "vs_currency" | "sparkline" | "price_change_percentage" | "locale"
>()
expectTypeOf<keyof Params.LookupPrices>().toEqualTypeOf<
  "ids" | "vs_currencies" | `include_${"market_cap" | "24hr_vol" | "24hr_change" | "last_updated_at"}`
>()
expectTypeOf<"pt" | "pt-br">().toExtend<Params.NewsList["language"]>()
expectTypeOf<Params.OnchainWalletsBalances["networks"]>().toEqualTypeOf<ReadonlyArray<string>>()
expectTypeOf(client.onchain.wallets.balances.items).returns.toEqualTypeOf<Items<OnchainSchemas.Balance>>()

// A method that has gained pages gives what it gave, and a plain function still stands in for it.
type Trades = (params: { network: string; pool_address: string }) => Call<{ data: ReadonlyArray<OnchainSchemas.Trade> }>
expectTypeOf(client.derivatives.tickers()).toEqualTypeOf<Call<ReadonlyArray<Schemas.DerivativeTicker>>>()
expectTypeOf(client.onchain.pools.trades).toExtend<Trades>()
expectTypeOf<{ onchain: { pools: { trades: Trades } } }>().toExtend<Parameters<typeof CoinGecko.layerTest>[0]>()

// A mock that spells out a parameter's choices outlives the route's gaining one.
type News = (params?: { language?: "en" | "pt-br" | undefined }) => ReturnType<typeof client.news.list>
expectTypeOf<{ news: { list: News } }>().toExtend<Parameters<typeof CoinGecko.layerTest>[0]>()
