/**
 * What Coinranking answers. Only the fields that identify a record are required. Amounts stay the decimal strings that
 * were sent, some with an exponent. Times are Unix seconds unless a field says otherwise.
 */
import * as Schema from "effect/Schema"

const maybe = <S extends Schema.Schema.Any>(schema: S) => Schema.optional(Schema.NullOr(schema))
const text = maybe(Schema.String)
const number = maybe(Schema.Number)
const flag = maybe(Schema.Boolean)
const texts = maybe(Schema.Array(Schema.String))
const struct = <F extends Schema.Struct.Fields>(fields: F) => maybe(Schema.Struct(fields))
const list = <F extends Schema.Struct.Fields>(fields: F) => maybe(Schema.Array(Schema.Struct(fields)))

/** Where a page stands in its list. */
export const Pagination = Schema.Struct({
  limit: number,
  hasNextPage: flag,
  hasPreviousPage: flag,
  nextCursor: text,
  previousCursor: text
})
export type Pagination = typeof Pagination.Type

const answer = <F extends Schema.Struct.Fields>(data: F) => Schema.Struct({ status: text, data: Schema.Struct(data) })
const page = <F extends Schema.Struct.Fields>(data: F) =>
  Schema.Struct({ ...answer(data).fields, pagination: maybe(Pagination) })

const named = { uuid: Schema.String, name: text, iconUrl: text, coinrankingUrl: text }
const coin = { ...named, symbol: text }
const traded = { price: text, btcPrice: text, "24hVolume": text }
const described = {
  description: text,
  websiteUrl: text,
  links: list({ name: text, url: text, type: text }),
  notices: list({ type: text, value: text }),
  tags: texts
}
const totals = {
  totalCoins: number,
  totalMarkets: number,
  totalExchanges: number,
  totalMarketCap: text,
  total24hVolume: text
}
const stats = struct({ total: number, "24hVolume": text })

/** A coin in a list. */
export const Coin = Schema.Struct({
  ...coin,
  ...traded,
  color: text,
  marketCap: text,
  change: text,
  rank: number,
  tier: number,
  listedAt: number,
  lowVolume: flag,
  sparkline: maybe(Schema.Array(Schema.NullOr(Schema.String))),
  /** Each reads `<blockchain>/<address>`. */
  contractAddresses: texts,
  allTimeHigh: struct({ price: text, timestamp: number }),
  isWrappedTrustless: flag,
  wrappedTo: text
})
export type Coin = typeof Coin.Type

/** A coin by itself. */
export const CoinDetail = Schema.Struct({
  ...Coin.fields,
  ...described,
  fullyDilutedMarketCap: text,
  priceAt: number,
  numberOfMarkets: number,
  numberOfExchanges: number,
  supply: struct({ confirmed: flag, supplyAt: number, circulating: text, total: text, max: text })
})
export type CoinDetail = typeof CoinDetail.Type

const exchange = { ...named, "24hVolume": text, numberOfMarkets: number, verified: flag, recommended: flag }

/** An exchange in a list. */
export const Exchange = Schema.Struct({ ...exchange, rank: number, marketShare: text, numberOfCoins: number })
export type Exchange = typeof Exchange.Type

/** An exchange with the price there of one coin. */
export const CoinExchange = Schema.Struct({ ...exchange, ...traded, exchangeType: text })
export type CoinExchange = typeof CoinExchange.Type

/** An exchange by itself. */
export const ExchangeDetail = Schema.Struct({
  ...Exchange.fields,
  ...described,
  delistedAt: maybe(Schema.Union(Schema.String, Schema.Number)),
  /** Unix milliseconds. */
  lastTickerCreatedAt: number,
  supportedCountries: texts,
  supportedFiatCurrencies: struct({ total: number, fiats: list({ uuid: text, name: text, symbol: text }) }),
  /** `foundingDate` is in Unix milliseconds. */
  trustDetails: struct({ foundingCountry: text, foundingDate: number })
})
export type ExchangeDetail = typeof ExchangeDetail.Type

/** A coin with its figures on one exchange. */
export const ExchangeCoin = Schema.Struct({
  ...coin,
  ...traded,
  numberOfMarkets: number,
  /** The vendor documents it both as a number and as a string. */
  rank: maybe(Schema.Union(Schema.Number, Schema.String))
})
export type ExchangeCoin = typeof ExchangeCoin.Type

const side = struct({ uuid: text, symbol: text, name: text, type: text })

/** A pair on an exchange. `latestTicker`, and the sides' `name` and `type`, come only with a market by itself. */
export const Market = Schema.Struct({
  uuid: Schema.String,
  ...traded,
  marketShare: text,
  rank: number,
  recommended: flag,
  filters: texts,
  base: side,
  quote: side,
  exchange: struct({ uuid: text, name: text, iconUrl: text, websiteUrl: text }),
  active: number,
  latestTicker: struct({ createdAt: number, close: text, base24hVolume: text, quote24hVolume: text })
})
export type Market = typeof Market.Type

/** A blockchain on which a coin is issued. */
export const IssuanceBlockchain = Schema.Struct({
  name: Schema.String,
  referenceName: text,
  reference: text,
  blockExplorerUrl: text,
  migratedToReference: text,
  migrationDate: number
})
export type IssuanceBlockchain = typeof IssuanceBlockchain.Type

/** A category or an ecosystem of coins. */
export const Tag = Schema.Struct({
  slug: Schema.String,
  shortname: text,
  name: text,
  type: text,
  description: text,
  iconUrl: text,
  coinrankingUrl: text,
  "24hVolume": text,
  volumeShare: text,
  marketCap: text,
  marketCapChange: text,
  marketCapShare: text,
  topCurrencySymbol: text,
  topCurrencyMarketCap: text,
  topCurrencyDominance: text,
  numberOfCoins: number,
  hasContent: flag
})
export type Tag = typeof Tag.Type

/** A currency in which prices can be given. */
export const Currency = Schema.Struct({
  uuid: Schema.String,
  type: text,
  symbol: text,
  name: text,
  iconUrl: text,
  sign: text
})
export type Currency = typeof Currency.Type

/** The volume of the whole market in one interval. */
export const Volume = Schema.Struct({ timestamp: Schema.Number, intervalVolume: text })
export type Volume = typeof Volume.Type

/** A price at one moment. */
export const PricePoint = Schema.Struct({ timestamp: Schema.Number, price: text })
export type PricePoint = typeof PricePoint.Type

/** A candle. */
export const Candle = Schema.Struct({
  startingAt: Schema.Number,
  endingAt: number,
  open: text,
  high: text,
  low: text,
  close: text,
  avg: text,
  "24hVolume": text,
  intervalVolume: text
})
export type Candle = typeof Candle.Type

/** A page of coins. */
export const CoinsResponse = page({ stats: struct({ total: number, ...totals }), coins: Schema.Array(Coin) })
export type CoinsResponse = typeof CoinsResponse.Type

/** A page of markets. */
export const MarketsResponse = page({ stats, markets: Schema.Array(Market) })
export type MarketsResponse = typeof MarketsResponse.Type

/** A page of exchanges. */
export const ExchangesResponse = page({ stats, exchanges: Schema.Array(Exchange) })
export type ExchangesResponse = typeof ExchangesResponse.Type

/** A page of the exchanges that list a coin. */
export const CoinExchangesResponse = page({ stats, exchanges: Schema.Array(CoinExchange) })
export type CoinExchangesResponse = typeof CoinExchangesResponse.Type

/** A page of the coins of an exchange. */
export const ExchangeCoinsResponse = page({ stats, coins: Schema.Array(ExchangeCoin) })
export type ExchangeCoinsResponse = typeof ExchangeCoinsResponse.Type

/** A page of a coin's blockchains. */
export const IssuanceBlockchainsResponse = page({
  total: number,
  issuanceBlockchains: Schema.Array(IssuanceBlockchain)
})
export type IssuanceBlockchainsResponse = typeof IssuanceBlockchainsResponse.Type

/** A page of tags. */
export const TagsResponse = page({ stats, tags: Schema.Array(Tag) })
export type TagsResponse = typeof TagsResponse.Type

/** A page of reference currencies. */
export const CurrenciesResponse = page({ stats, currencies: Schema.Array(Currency) })
export type CurrenciesResponse = typeof CurrenciesResponse.Type

/** A page of global volumes. */
export const VolumesResponse = page({ volumes: Schema.Array(Volume) })
export type VolumesResponse = typeof VolumesResponse.Type

/** One coin. */
export const CoinResponse = answer({ coin: CoinDetail })
export type CoinResponse = typeof CoinResponse.Type

/** The coin at a contract address. */
export const ContractResponse = answer({ coin: Schema.Struct({ ...coin, contractAddresses: texts }) })
export type ContractResponse = typeof ContractResponse.Type

/** One price. */
export const PriceResponse = answer({ price: Schema.NullOr(Schema.String), timestamp: number })
export type PriceResponse = typeof PriceResponse.Type

/** Prices over a period, with the change in percent. */
export const HistoryResponse = answer({ change: text, history: Schema.Array(PricePoint) })
export type HistoryResponse = typeof HistoryResponse.Type

/** A coin's candles. */
export const CandlesResponse = answer({ ohlc: Schema.Array(Candle) })
export type CandlesResponse = typeof CandlesResponse.Type

/** One exchange. */
export const ExchangeResponse = answer({ exchange: ExchangeDetail })
export type ExchangeResponse = typeof ExchangeResponse.Type

/** One market. */
export const MarketResponse = answer({ market: Market })
export type MarketResponse = typeof MarketResponse.Type

/** Figures of the whole market. */
export const StatsResponse = answer({ ...totals, btcDominance: number, bestCoins: list(coin), newestCoins: list(coin) })
export type StatsResponse = typeof StatsResponse.Type

const suggestions = maybe(Schema.Array(Schema.Record({ key: Schema.String, value: Schema.Unknown })))

/** What a search suggests. The fields of the entries are not known. */
export const SuggestionsResponse = answer({
  coins: suggestions,
  exchanges: suggestions,
  markets: suggestions,
  fiat: suggestions,
  categories: suggestions
})
export type SuggestionsResponse = typeof SuggestionsResponse.Type
