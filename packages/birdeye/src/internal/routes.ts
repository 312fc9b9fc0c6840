import * as Route from "@tidegate/http-client/Route"
import type * as Duration from "effect/Duration"
import * as Schema from "effect/Schema"
import * as Schemas from "../Schemas.ts"
import {
  assumedUnits,
  candleUnits,
  intervals,
  latestTime,
  mostCandles,
  olderSeriesUnits,
  priceUnits,
  secondsOf
} from "./units.ts"

export const mostAddresses = 100

const text = Schema.optional(Schema.String)
const flag = Schema.optional(Schema.Boolean)
const time = Schema.Int.pipe(
  Schema.between(0, latestTime, { message: () => "expected Unix seconds, not milliseconds" })
)
const window = {
  offset: Schema.optional(Schema.NonNegativeInt),
  limit: Schema.optional(Schema.Int.pipe(Schema.positive()))
}
const ui_amount_mode = Schema.optional(Schema.Literal("raw", "scaled", "both"))

// Required, because without it Birdeye looks any address up on Solana.
const chain = Schema.NonEmptyString
const target = { chain, address: Schema.NonEmptyString }
const range = { ...target, type: Schema.Literal(...intervals), time_from: time, time_to: time }
const v3Range = { ...range, type: Schema.Literal("1s", "15s", "30s", ...intervals) }

const candleOptions = {
  currency: Schema.optional(Schema.Literal("usd", "native")),
  padding: flag,
  outlier: flag,
  chart_type: Schema.optional(Schema.Literal("price", "mcap")),
  ui_amount_mode
}

export const CandleRange = Schema.Struct({ ...v3Range, ...candleOptions })

const CandleParams = Schema.Struct({
  ...CandleRange.fields,
  time_from: Schema.optional(time),
  time_to: Schema.optional(time),
  mode: Schema.optional(Schema.Literal("range", "count")),
  count_limit: Schema.optional(Schema.Int.pipe(Schema.between(1, mostCandles)))
}).pipe(
  Schema.filter(({ mode, time_from, time_to }) => {
    const times = [time_from, time_to].filter((value) => value !== undefined).length
    return times === (mode === "count" ? 1 : 2) || "give time_from and time_to, or just one of them with mode count"
  })
)

const hasNoData = Schema.is(
  Schema.Struct({ data: Schema.NullOr(Schema.Struct({ items: Schema.NullOr(Schema.Tuple()) })) })
)

/** The last candle is still forming, so a series stays fresh for one interval, and an hour at most. */
const seriesTtl = ({ type = "" }: Route.WireParams): Duration.DurationInput =>
  Math.min(secondsOf(type) || 60, 3600) * 1000

const common = { headerParams: { chain: "x-chain" } }
const live = { ...common, ttl: "15 seconds" } as const
const lasting = { ...common, isMiss: hasNoData }
const rows = ["data", "items"] as const
const series = { ...common, rows, ttl: seriesTtl, isEmpty: hasNoData, credits: olderSeriesUnits }
const candles = { ...series, credits: candleUnits, response: Schemas.CandlesResponse }
const legacyCandles = { ...series, params: Schema.Struct(range), response: Schemas.LegacyCandlesResponse }

export const routes = {
  price: {
    /** The price of one token. */
    get: Route.get("/defi/price", {
      ...live,
      params: Schema.Struct({ ...target, include_liquidity: flag }),
      response: Schemas.PriceResponse,
      credits: priceUnits(1)
    }),
    /** The prices of up to 100 tokens. Not on the free plan. */
    getMany: Route.get("/defi/multi_price", {
      ...live,
      params: Schema.Struct({
        chain,
        list_address: Schema.Array(Schema.NonEmptyString).pipe(Schema.maxItems(mostAddresses)),
        include_liquidity: flag,
        check_liquidity: Schema.optional(Schema.Number)
      }),
      response: Schemas.PricesResponse,
      credits: ({ list_address = "" }) => priceUnits(list_address.split(",").length)
    }),
    /** The price of a Solana token at one moment. */
    at: Route.get("/defi/historical_price_unix", {
      ...lasting,
      params: Schema.Struct({ ...target, unixtime: Schema.optional(time) }),
      response: Schemas.PriceResponse,
      credits: 5,
      ttl: ({ unixtime }) => (unixtime === undefined ? live.ttl : "1 hour")
    }),
    /** Closing prices of a token or a pair. For highs, use candles. */
    history: Route.get("/defi/history_price", {
      ...series,
      params: Schema.Struct({ ...range, address_type: Schema.Literal("token", "pair") }),
      response: Schemas.HistoryResponse
    })
  },
  ohlcv: {
    /** Up to 5,000 candles of a token, over all its pools. A longer range is cut without notice: use `series`. */
    token: Route.get("/defi/v3/ohlcv", { ...candles, params: CandleParams }),
    /** Candles of one pool. */
    pair: Route.get("/defi/v3/ohlcv/pair", { ...candles, params: Schema.Struct({ ...v3Range, inversion: flag }) }),
    /** Up to 1,000 candles of a token, from the older route. */
    legacyToken: Route.get("/defi/ohlcv", legacyCandles),
    /** Up to 1,000 candles of one pool, from the older route. */
    legacyPair: Route.get("/defi/ohlcv/pair", legacyCandles)
  },
  tokens: {
    /** A token's name, price, liquidity and trading counters. */
    overview: Route.get("/defi/token_overview", {
      ...live,
      params: Schema.Struct({ ...target, frames: Schema.optional(Schema.Array(Schema.String)), ui_amount_mode }),
      response: Schemas.OverviewResponse,
      credits: 15
    }),
    /** The pools in which a token trades, deepest first: 10 a call, or up to 20 by `limit`. */
    markets: Route.paged("/defi/v2/markets", {
      ...live,
      params: Schema.Struct({
        ...target,
        ...window,
        time_frame: text,
        sort_by: text,
        sort_type: Schema.optional(Schema.Literal("asc", "desc"))
      }),
      response: Schemas.MarketsResponse,
      credits: 20,
      rows,
      paging: {
        by: "offset",
        param: "offset",
        size: { param: "limit", max: 20 },
        position: ({ data }) => ({ total: data?.total ?? undefined }),
        key: ({ address }) => address
      }
    }),
    /** When and by whom a Solana token was made. Not on the free plan. */
    creation: Route.get("/defi/token_creation_info", {
      ...lasting,
      params: Schema.Struct(target),
      response: Schemas.CreationResponse,
      credits: assumedUnits,
      ttl: "24 hours"
    })
  },
  /** Tokens and markets by keyword. Here `chain` goes in the query, and may be `all`. */
  search: Route.get("/defi/v3/search", {
    ttl: live.ttl,
    credits: 20,
    params: Schema.Struct({
      chain,
      ...window,
      keyword: Schema.NonEmptyString,
      search_by: text,
      target: text,
      search_mode: text,
      sort_by: text
    }),
    response: Schemas.SearchResponse
  })
}
