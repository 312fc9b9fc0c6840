/**
 * What Birdeye answers. Only the fields that identify a record are required. Times are Unix seconds.
 */
import * as Schema from "effect/Schema"

const maybe = <S extends Schema.Schema.Any>(schema: S) => Schema.optional(Schema.NullOr(schema))
const text = maybe(Schema.String)
const number = maybe(Schema.Number)
const flag = maybe(Schema.Boolean)

const answer = <S extends Schema.Schema.Any>(data: S) =>
  Schema.Struct({ success: Schema.Boolean, data: Schema.NullOr(data) })

const items = <S extends Schema.Schema.Any>(item: S) => ({ items: maybe(Schema.Array(item)) })

/** A token's price in US dollars. For a scaled Solana token, wallets show `scaledValue`. */
export const Price = Schema.Struct({
  value: number,
  updateUnixTime: number,
  /** Has no time zone. */
  updateHumanTime: text,
  priceChange24h: number,
  priceInNative: number,
  liquidity: number,
  isScaledUiToken: flag,
  scaledValue: number,
  multiplier: number
})
export type Price = typeof Price.Type

/** `data` is null for an unknown token. */
export const PriceResponse = answer(Price)
export type PriceResponse = typeof PriceResponse.Type

/** Prices by address. EVM addresses come back in checksum case, and an unknown token has null. */
export const PricesResponse = answer(Schema.Record({ key: Schema.String, value: Schema.NullOr(Price) }))
export type PricesResponse = typeof PricesResponse.Type

/** The close of an interval, repeated while nothing trades. It is not the interval's high. */
export const PricePoint = Schema.Struct({ unixTime: Schema.Number, value: number, address: text, scaledValue: number })
export type PricePoint = typeof PricePoint.Type

/** Prices over time, oldest first. */
export const HistoryResponse = answer(Schema.Struct(items(PricePoint)))
export type HistoryResponse = typeof HistoryResponse.Type

const candle = { o: number, h: number, l: number, c: number, v: number, address: text, type: text, currency: text }

/** A candle that starts at `unix_time`. `v` is in tokens. */
export const Candle = Schema.Struct({
  ...candle,
  unix_time: Schema.Number,
  v_usd: number,
  scaled_o: number,
  scaled_h: number,
  scaled_l: number,
  scaled_c: number,
  scaled_v: number
})
export type Candle = typeof Candle.Type

/** Candles, oldest first. */
export const CandlesResponse = answer(Schema.Struct({ ...items(Candle), is_scaled_ui_token: flag, multiplier: number }))
export type CandlesResponse = typeof CandlesResponse.Type

/** A candle of the older routes. */
export const LegacyCandle = Schema.Struct({
  ...candle,
  unixTime: Schema.Number,
  scaledO: number,
  scaledH: number,
  scaledL: number,
  scaledC: number,
  scaledV: number
})
export type LegacyCandle = typeof LegacyCandle.Type

/** Candles of the older routes, oldest first. */
export const LegacyCandlesResponse = answer(
  Schema.Struct({ ...items(LegacyCandle), isScaledUiToken: flag, multiplier: number })
)
export type LegacyCandlesResponse = typeof LegacyCandlesResponse.Type

/** A token's figures. The price can outlive its pools, so read `liquidity` with it. */
export const Overview = Schema.Struct({
  address: text,
  name: text,
  symbol: text,
  decimals: number,
  logoURI: text,
  extensions: maybe(Schema.Record({ key: Schema.String, value: Schema.Unknown })),
  price: number,
  liquidity: number,
  marketCap: number,
  fdv: number,
  totalSupply: number,
  circulatingSupply: number,
  holder: number,
  numberMarkets: number,
  lastTradeUnixTime: number,
  lastTradeHumanTime: text
})
export type Overview = typeof Overview.Type

/** The counters of each frame, such as `v1hUSD`, are kept but not typed. */
export const OverviewResponse = answer(Overview)
export type OverviewResponse = typeof OverviewResponse.Type

const side = maybe(Schema.Struct({ address: text, symbol: text, decimals: number, icon: text }))

/** A pool in which a token trades. */
export const Market = Schema.Struct({
  address: Schema.String,
  name: text,
  source: text,
  base: side,
  quote: side,
  /** An ISO time. */
  createdAt: text,
  liquidity: number,
  price: number,
  volume24h: number,
  trade24h: number,
  uniqueWallet24h: number
})
export type Market = typeof Market.Type

/** One page of a token's pools. */
export const MarketsResponse = answer(Schema.Struct({ ...items(Market), total: number }))
export type MarketsResponse = typeof MarketsResponse.Type

/** The transaction that made a Solana token. */
export const Creation = Schema.Struct({
  tokenAddress: text,
  txHash: text,
  slot: number,
  decimals: number,
  owner: text,
  blockUnixTime: number,
  blockHumanTime: text
})
export type Creation = typeof Creation.Type

/** `data` is null for an unknown token. */
export const CreationResponse = answer(Creation)
export type CreationResponse = typeof CreationResponse.Type

/** A token or a market that a search found. */
export const Match = Schema.Struct({
  address: text,
  network: text,
  name: text,
  symbol: text,
  decimals: number,
  verified: flag,
  price: number,
  liquidity: number,
  fdv: number,
  market_cap: number,
  volume_24h_usd: number
})
export type Match = typeof Match.Type

/** Matches, grouped by `type`. */
export const SearchResponse = answer(
  Schema.Struct(items(Schema.Struct({ type: text, result: maybe(Schema.Array(Match)) })))
)
export type SearchResponse = typeof SearchResponse.Type
