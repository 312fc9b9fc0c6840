/**
 * Where the specification is wrong or too narrow. Each correction covers a kind of mismatch, and one that no longer
 * matches anything stops the generator. Null and absent fields need none: see `requires` in names.ts.
 */
import { list, map, merge, named, number, object, type Printed, type Shape, text } from "./shape.ts"
import * as Value from "./values.ts"

export interface Correction {
  readonly why: string
  /** A pattern of paths that start at one of our names; the on-chain ones begin with `Onchain`. */
  readonly at: string
  readonly change: (shape: Shape) => Shape
}

const numeric = merge(number, text)

const numberOrText = (shape: Shape): Shape => (shape.kind === "number" || shape.kind === "string" ? numeric : shape)
const numberAlsoText = (shape: Shape): Shape => (shape.kind === "number" ? numeric : shape)
const adding = (fields: Record<string, Shape>) => (shape: Shape) => merge(shape, object(fields))
const point = (elements: Record<string, Shape>) => (): Shape => ({ kind: "point", elements })
const prices = { open: number, high: number, low: number, close: number }

export const corrections: ReadonlyArray<Correction> = [
  {
    why: "The keys are whichever currencies apply, not only those of the example.",
    at: "Price|**.converted_(last|volume)",
    change: (shape) => (shape.kind === "object" ? map(Object.values(shape.fields).reduce(merge)) : shape)
  },
  {
    why: "The keys begin with the currency asked for, and only `usd` is specified.",
    at: "Mover",
    change: (shape) => (shape.kind === "object" ? { ...shape, isOpen: true } : shape)
  },
  { why: "A point has fixed places.", at: "ChartPoint", change: point({ time: number, value: number }) },
  { why: "A point has fixed places.", at: "DecimalPoint", change: point({ time: number, value: numeric }) },
  { why: "A candle has fixed places.", at: "Candle", change: point({ time: number, ...prices }) },
  {
    why: "A candle has fixed places.",
    at: "OnchainCandle",
    change: point({ time: number, ...prices, volume: number })
  },
  {
    why: "A point has fixed places.",
    at: "**.token_holders_list[]",
    change: point({ time: numeric, holders: numeric })
  },
  {
    why: "Figures that projects or other sites supply come as numbers or as decimal text.",
    at: "(Coin.ico_data|CommunityData|DeveloperData|CoinSnapshot.public_interest_stats).**|Coin.links.*",
    change: numberAlsoText
  },
  { why: "A ratio without a value is `-`.", at: "CoinMarketData.*_ratio", change: numberAlsoText },
  {
    why: "The value locked comes by currency.",
    at: "CoinMarketData.total_value_locked",
    change: (shape) => merge(map(number), shape)
  },
  {
    why: "The prices are wrapped in an object, as in a market row.",
    at: "CoinMarketData.sparkline_7d",
    change: (shape) => merge(named("Sparkline"), shape)
  },
  {
    why: "Trending figures have changed between numbers and display text.",
    at: "Trending.**.(*price*|market_cap|market_cap_btc|*volume*|coins_count)",
    change: numberOrText
  },
  {
    why: "A category's id has been both a number and a slug.",
    at: "(SearchResults|Trending).categories[].id",
    change: numberOrText
  },
  {
    why: "Derivatives and DeFi totals mix numbers and decimal text, from field to field.",
    at: "Derivative**.(price|trade_volume_24h_btc|expired_at|converted_*{})|GlobalDefi.data.*(_cap|_ratio|_24h|_dominance)",
    change: numberOrText
  },
  {
    why: "On-chain times and shares are text in some fields and numbers in others.",
    at: "Onchain**.(last_trade_timestamp({})?|*_percentage|distribution_percentage{})",
    change: numberOrText
  },
  {
    why: "Real answers have these fields.",
    at: "Ticker.market",
    change: adding({ has_referral_params: { kind: "boolean" } })
  },
  {
    why: "Real answers link to their other pages.",
    at: "Onchain(Networks|Dexes)Response",
    change: adding({ links: object({ first: text, prev: text, next: text, last: text }) })
  },
  {
    why: "Trades have gained a cursor.",
    at: "OnchainTradesResponse",
    change: adding({ meta: object({ next_cursor: text }) })
  },
  {
    why: "The examples of CoinGecko.Net have this mark.",
    at: "OnchainTrade.attributes",
    change: adding({ is_anomalous: { kind: "boolean" } })
  },
  {
    why: "A token names its network where one call spans several.",
    at: "OnchainToken.attributes",
    change: adding({ network: text })
  },
  {
    why: "CoinGecko's changelog of 2026-11-20 adds these ids.",
    at: "DerivativeTicker",
    change: adding({ coin_id: text, rwa_id: text, exchange_id: text })
  },
  {
    why: "The changelog of 2026-11-18 adds this id.",
    at: "DerivativesExchangeDetail.tickers[]",
    change: adding({ rwa_id: text })
  },
  {
    why: "The changelog of 2026-11-18 adds this section, and does not name its fields.",
    at: "SearchResults",
    change: adding({ rwas: list(object()) })
  }
]

/**
 * Parameters that the specification types as any text or any number.
 * A key is a pattern over `path?name`. They apply where the specification lists no values.
 */
export const parameterCorrections: Readonly<Record<string, Printed>> = {
  // The server quietly cuts a larger page, and answers page 0 as page 1.
  "/(news|insights)?per_page": Value.count(20),
  "(/derivatives**|**/liquidity_events)?per_page": Value.count(),
  "**/balances?per_page": Value.count(100),
  "/onchain/**?per_page": Value.count(300),
  "**?per_page": Value.count(250),
  "**?page": Value.count(),
  "**/ohlcv/**?limit": Value.count(1000),
  "**/trending_search?pools": Value.count(10),
  // These are numbers, typed as text.
  "**/ohlcv/**?aggregate": Value.oneOf(1, 4, 5, 12, 15, 30),
  "**/holding_chart?days": Value.oneOf(7, 14, 30, 90, 180, 365, 730, "max"),
  "**?(days|traders|holders)": Value.countOrMax,
  // Unix seconds are the one form of time that every plan takes.
  "/(coins|exchanges|onchain)/**?(from|to)": Value.time,
  "**?before_timestamp": Value.time,
  "**/history?date": Value.day,
  "/onchain/**/multi?tokens": Value.tokens,
  // These are lists, though not described as such.
  "**/tickers?exchange_ids": Value.texts,
  "/search/trending?show_max": Value.someOf("coins", "nfts", "categories")
}
