import * as Route from "@tidegate/http-client/Route"
import * as Schema from "effect/Schema"
import * as Schemas from "../Schemas.ts"
import { byCursor, byOffset, byUuid, cursor, largestPage, limit, offset, withPlace } from "./paging.ts"

const live = "30 seconds"
const history = "5 minutes"
const catalogue = "1 hour"
const professional = ["professional"]

const oneOf = <const Values extends readonly [string, ...Array<string>]>(...values: Values) =>
  Schema.optional(Schema.Literal(...values))

const uuid = Schema.NonEmptyString
const search = Schema.optional(Schema.String)
const texts = Schema.optional(Schema.Array(Schema.NonEmptyString))
const periods = ["1h", "3h", "12h", "24h", "7d", "30d", "3m", "1y", "3y", "5y"] as const
const timePeriod = oneOf(...periods)
const priced = { referenceCurrencyUuid: Schema.optional(uuid) }
const ordered = { ...priced, limit: limit(largestPage), orderDirection: oneOf("desc", "asc") }
const marketList = { ...ordered, search, orderBy: oneOf("24hVolume", "price") }
const coinsOfExchange = { ...marketList, uuid, orderBy: oneOf("24hVolume", "price", "numberOfMarkets") }

const lacks = (series: string) => Schema.is(Schema.Struct({ data: Schema.Struct({ [series]: Schema.Tuple() }) }))

export const routes = {
  coins: {
    /** All coins, or those that match the filters. */
    list: Route.paged("/coins", {
      params: withPlace({
        ...ordered,
        orderBy: oneOf("marketCap", "price", "24hVolume", "change", "listedAt"),
        timePeriod,
        symbols: texts,
        uuids: texts,
        contractAddresses: texts,
        blockchains: texts,
        tiers: Schema.optional(Schema.Array(Schema.Literal(1, 2, 3))),
        tags: texts,
        search
      }),
      response: Schemas.CoinsResponse,
      rows: ["data", "coins"],
      paging: byCursor(byUuid),
      ttl: live
    }),
    /** One coin, with its supply, links and all-time high. */
    get: Route.get("/coin/{uuid}", {
      params: Schema.Struct({ ...priced, uuid, timePeriod }),
      response: Schemas.CoinResponse,
      ttl: live
    }),
    /** The coin at a contract address. */
    byAddress: Route.get("/blockchain/{blockchain}/{address}", {
      params: Schema.Struct({ blockchain: Schema.NonEmptyString, address: Schema.NonEmptyString }),
      response: Schemas.ContractResponse,
      ttl: catalogue
    }),
    /** The price now, or nearest to a time in Unix seconds. */
    price: Route.get("/coin/{uuid}/price", {
      params: Schema.Struct({ ...priced, uuid, timestamp: Schema.optional(Schema.NonNegativeInt) }),
      response: Schemas.PriceResponse,
      ttl: ({ timestamp }) => (timestamp === undefined ? live : catalogue)
    }),
    /** Prices over a period: a year at most on the free plan. */
    priceHistory: Route.get("/coin/{uuid}/price-history", {
      params: Schema.Struct({ ...priced, uuid, timePeriod: oneOf(...periods, "all") }),
      response: Schemas.HistoryResponse,
      rows: ["data", "history"],
      isEmpty: lacks("history"),
      ttl: history
    }),
    /** Candles. Professional plan. */
    ohlcv: Route.get("/coin/{uuid}/ohlcv", {
      tags: professional,
      params: Schema.Struct({
        ...priced,
        uuid,
        interval: oneOf("minute", "5minutes", "hour", "8hours", "day", "week", "month"),
        limit: Schema.optional(Schema.Int.pipe(Schema.positive()))
      }),
      response: Schemas.CandlesResponse,
      rows: ["data", "ohlc"],
      isEmpty: lacks("ohlc"),
      ttl: ({ interval }) => (interval?.includes("minute") ? live : history)
    }),
    /** The markets of a coin. Professional plan. */
    markets: Route.paged("/coin/{uuid}/markets", {
      tags: professional,
      params: withPlace({ ...marketList, uuid }),
      response: Schemas.MarketsResponse,
      rows: ["data", "markets"],
      paging: byCursor(byUuid),
      ttl: live
    }),
    /** The exchanges that list a coin. Professional plan. */
    exchanges: Route.paged("/coin/{uuid}/exchanges", {
      tags: professional,
      params: withPlace({ ...marketList, uuid }),
      response: Schemas.CoinExchangesResponse,
      rows: ["data", "exchanges"],
      paging: byCursor(byUuid),
      ttl: live
    }),
    /** The blockchains on which a coin is issued. Professional plan; the vendor has deprecated it. */
    issuanceBlockchains: Route.paged("/coin/{uuid}/issuance-blockchains", {
      tags: professional,
      params: withPlace({ uuid, limit: limit(100) }),
      response: Schemas.IssuanceBlockchainsResponse,
      rows: ["data", "issuanceBlockchains"],
      paging: byCursor(({ name, reference }: Schemas.IssuanceBlockchain) => `${name}/${reference}`, 100),
      ttl: catalogue
    })
  },
  exchanges: {
    /** Centralised exchanges. Professional plan. */
    list: Route.paged("/exchanges", {
      tags: professional,
      params: withPlace({
        ...ordered,
        orderBy: oneOf("24hVolume", "numberOfMarkets", "lastTickerCreatedAt"),
        search,
        uuids: texts,
        fiatCurrencyUuids: texts
      }),
      response: Schemas.ExchangesResponse,
      rows: ["data", "exchanges"],
      paging: byCursor(byUuid),
      ttl: live
    }),
    /** One exchange. Professional plan. */
    get: Route.get("/exchange/{uuid}", {
      tags: professional,
      params: Schema.Struct({ ...priced, uuid }),
      response: Schemas.ExchangeResponse,
      ttl: live
    }),
    /** The coins of an exchange. Professional plan. */
    coins: Route.paged("/exchange/{uuid}/coins", {
      tags: professional,
      params: withPlace(coinsOfExchange),
      response: Schemas.ExchangeCoinsResponse,
      rows: ["data", "coins"],
      paging: byCursor(byUuid),
      ttl: live
    }),
    /** The markets of an exchange. Professional plan. */
    markets: Route.paged("/exchange/{uuid}/markets", {
      tags: professional,
      params: withPlace({ ...marketList, uuid }),
      response: Schemas.MarketsResponse,
      rows: ["data", "markets"],
      paging: byCursor(byUuid),
      ttl: live
    })
  },
  dexes: {
    /** The coins of a decentralised exchange, by offset. The shape is inferred from `exchanges.coins`. */
    coins: Route.paged("/dex/{uuid}/coins", {
      tags: professional,
      params: Schema.Struct({ ...priced, uuid, limit: limit(largestPage), offset }),
      response: Schemas.ExchangeCoinsResponse,
      rows: ["data", "coins"],
      paging: byOffset,
      ttl: live
    }),
    /** The markets of a decentralised exchange, by offset. The shape is inferred from `exchanges.markets`. */
    markets: Route.paged("/dex/{uuid}/markets", {
      tags: professional,
      params: Schema.Struct({ ...priced, uuid, limit: limit(largestPage), offset }),
      response: Schemas.MarketsResponse,
      rows: ["data", "markets"],
      paging: byOffset,
      ttl: live
    })
  },
  markets: {
    /** All markets. Professional plan. */
    list: Route.paged("/markets", {
      tags: professional,
      params: withPlace(marketList),
      response: Schemas.MarketsResponse,
      rows: ["data", "markets"],
      paging: byCursor(byUuid),
      ttl: live
    }),
    /** One market, with its latest ticker. Professional plan. */
    get: Route.get("/market/{uuid}", {
      tags: professional,
      params: Schema.Struct({ ...priced, uuid }),
      response: Schemas.MarketResponse,
      ttl: live
    })
  },
  tags: {
    /** Categories and ecosystems, with their figures. */
    list: Route.paged("/tags", {
      params: withPlace({ ...priced, limit: limit(largestPage), timePeriod, type: oneOf("category", "ecosystem") }),
      response: Schemas.TagsResponse,
      rows: ["data", "tags"],
      paging: byCursor(({ slug }: Schemas.Tag) => slug),
      ttl: history
    })
  },
  referenceCurrencies: {
    /** The currencies that `referenceCurrencyUuid` can name. */
    list: Route.paged("/reference-currencies", {
      params: withPlace({
        limit: limit(largestPage),
        search,
        types: Schema.optional(Schema.Array(Schema.Literal("coin", "fiat", "denominator", "asset")))
      }),
      response: Schemas.CurrenciesResponse,
      rows: ["data", "currencies"],
      paging: byCursor(byUuid),
      ttl: catalogue
    })
  },
  stats: {
    /** Figures of the whole market. */
    get: Route.get("/stats", {
      params: Schema.Struct(priced),
      response: Schemas.StatsResponse,
      ttl: live
    }),
    /** Global volume over time, by cursor only. Professional plan. */
    tradingVolumes: Route.paged("/stats/global-trading-volumes", {
      tags: professional,
      params: Schema.Struct({ ...priced, interval: oneOf("day", "week", "month"), limit: limit(1000), cursor }),
      response: Schemas.VolumesResponse,
      rows: ["data", "volumes"],
      paging: { ...byCursor(({ timestamp }: Schemas.Volume) => timestamp, 1000), by: "cursor", offsetParam: undefined },
      ttl: history
    })
  },
  /** Coins, exchanges, markets and more that match a few letters. */
  search: Route.get("/search-suggestions", {
    params: Schema.Struct({ ...priced, query: search }),
    response: Schemas.SuggestionsResponse,
    ttl: history
  })
}
