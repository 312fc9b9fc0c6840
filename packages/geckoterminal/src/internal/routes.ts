import * as Route from "@tidegate/http-client/Route"
import * as Schema from "effect/Schema"
import * as Schemas from "../Schemas.ts"

export const mostAddresses = 30

// The server's own cache holds an answer for a minute.
const ttl = "1 minute"

const id = Schema.NonEmptyString
const network = id
const flag = Schema.optional(Schema.Boolean)
const page = Schema.optional(Schema.Int.pipe(Schema.positive()))
const addresses = Schema.Array(id).pipe(Schema.maxItems(mostAddresses))

const oneOf = <const Values extends readonly [string, ...Array<string>]>(...values: Values) =>
  Schema.optional(Schema.Literal(...values))

const someOf = <const Values extends readonly [string, ...Array<string>]>(...values: Values) =>
  Schema.optional(Schema.Array(Schema.Literal(...values)))

const poolParts = someOf("base_token", "quote_token", "dex")
const poolDetail = { network, include: poolParts, include_volume_breakdown: flag, include_composition: flag }
/** For a token with no active pool, uses those that were active within a year. */
const inactive = { include_inactive_source: flag }
const tokenDetail = { network, include: someOf("top_pools"), include_composition: flag, ...inactive }
const onNetwork = { network, include: poolParts, page }
const anyNetwork = { include: someOf("base_token", "quote_token", "dex", "network"), page }
const sort = oneOf("h24_tx_count_desc", "h24_volume_usd_desc")
const duration = oneOf("5m", "1h", "6h", "24h")

const rows = ["data"] as const
const byPage = { by: "page", param: "page", key: (resource: Schemas.Reference) => resource.id } as const

const poolList = <P, I>(path: string, params: Schema.Schema<P, I>) =>
  Route.paged(path, { params, response: Schemas.PoolsResponse, rows, ttl, paging: { ...byPage, maxPage: 10 } })

const hasNoRows = Schema.is(Schema.Struct({ data: Schema.Tuple() }))

const catalogue = {
  rows,
  ttl: "24 hours",
  isEmpty: (body: unknown, { page = "1" }: Route.WireParams) => page === "1" && hasNoRows(body),
  paging: {
    ...byPage,
    position: ({ links }: Pick<Schemas.NetworksResponse, "links">) => ({ isLast: links?.next === null })
  }
} as const

const aggregates = { day: [1], hour: [1, 4, 12], minute: [1, 5, 15] }

const CandleParams = Schema.Struct({
  network,
  pool_address: id,
  timeframe: Schema.Literal("day", "hour", "minute"),
  aggregate: Schema.optional(Schema.Literal(1, 4, 5, 12, 15)),
  /** Unix seconds, inclusive. */
  before_timestamp: Schema.optional(
    Schema.Int.pipe(Schema.lessThan(10_000_000_000, { message: () => "expected Unix seconds, not milliseconds" }))
  ),
  limit: Schema.optional(Schema.Int.pipe(Schema.between(1, 1000))),
  currency: oneOf("usd", "token"),
  /** `base` (the default), `quote` or an address. Give the address: a token can be on either side. */
  token: Schema.optional(id),
  include_empty_intervals: flag
}).pipe(
  Schema.filter(
    ({ timeframe, aggregate = 1 }) =>
      aggregates[timeframe].includes(aggregate) ||
      `with the timeframe ${timeframe}, aggregate is ${aggregates[timeframe].join(" or ")}`
  )
)

export const routes = {
  networks: {
    /** All chains, each with its id at CoinGecko. */
    list: Route.paged("/networks", {
      ...catalogue,
      params: Schema.Struct({ page }),
      response: Schemas.NetworksResponse
    })
  },
  dexes: {
    /** The exchanges of a chain. */
    list: Route.paged("/networks/{network}/dexes", {
      ...catalogue,
      params: Schema.Struct({ network, page }),
      response: Schemas.DexesResponse
    }),
    /** The top pools of an exchange. */
    pools: poolList("/networks/{network}/dexes/{dex}/pools", Schema.Struct({ ...onNetwork, dex: id, sort }))
  },
  pools: {
    /** The top pools of a chain. */
    list: poolList("/networks/{network}/pools", Schema.Struct({ ...onNetwork, sort })),
    /** One pool. */
    get: Route.get("/networks/{network}/pools/{address}", {
      params: Schema.Struct({ ...poolDetail, address: id }),
      response: Schemas.PoolResponse,
      ttl
    }),
    /** Up to 30 pools. Unknown addresses are left out. */
    getMany: Route.get("/networks/{network}/pools/multi/{addresses}", {
      params: Schema.Struct({ ...poolDetail, addresses }),
      response: Schemas.PoolsResponse,
      rows,
      ttl
    }),
    /** Links and descriptions of a pool's tokens. */
    info: Route.get("/networks/{network}/pools/{pool_address}/info", {
      params: Schema.Struct({ network, pool_address: id, include: someOf("pool") }),
      response: Schemas.PoolInfoResponse,
      rows,
      ttl: "1 hour"
    }),
    /** The newest pools of all chains. */
    new: poolList("/networks/new_pools", Schema.Struct(anyNetwork)),
    /** The newest pools of one chain. */
    newOnNetwork: poolList("/networks/{network}/new_pools", Schema.Struct(onNetwork)),
    /** Trending pools of all chains. */
    trending: poolList("/networks/trending_pools", Schema.Struct({ ...anyNetwork, duration })),
    /** Trending pools of one chain. */
    trendingOnNetwork: poolList("/networks/{network}/trending_pools", Schema.Struct({ ...onNetwork, duration })),
    /** Pools by symbol or address. */
    search: poolList("/search/pools", Schema.Struct({ ...onNetwork, network: Schema.optional(network), query: id })),
    /** Candles, newest first. History ends about six months back, also where the pool is older. */
    ohlcv: Route.paged("/networks/{network}/pools/{pool_address}/ohlcv/{timeframe}", {
      params: CandleParams,
      response: Schemas.OhlcvResponse,
      rows: ["data", "attributes", "ohlcv_list"],
      isEmpty: (body) => Schema.is(Schemas.OhlcvResponse)(body) && body.data.attributes.ohlcv_list.length === 0,
      ttl: ({ timeframe }) => (timeframe === "minute" ? ttl : "10 minutes"),
      paging: {
        by: "time",
        param: "before_timestamp",
        direction: "backward",
        size: { param: "limit", max: 1000 },
        // The bound is inclusive, so the next page starts one second before the oldest candle.
        timeOf: ([start]) => start - 1,
        endsOn: ({ _tag }) => _tag === "PlanLimit"
      }
    }),
    /** A pool's latest trades. */
    trades: Route.get("/networks/{network}/pools/{pool_address}/trades", {
      params: Schema.Struct({
        network,
        pool_address: id,
        trade_volume_in_usd_greater_than: Schema.optional(Schema.NonNegative),
        token: Schema.optional(id)
      }),
      response: Schemas.TradesResponse,
      rows,
      ttl
    })
  },
  tokens: {
    /** One token. */
    get: Route.get("/networks/{network}/tokens/{address}", {
      params: Schema.Struct({ ...tokenDetail, address: id }),
      response: Schemas.TokenResponse,
      ttl
    }),
    /** Up to 30 tokens. Unknown addresses are left out. */
    getMany: Route.get("/networks/{network}/tokens/multi/{addresses}", {
      params: Schema.Struct({ ...tokenDetail, addresses }),
      response: Schemas.TokensResponse,
      rows,
      ttl
    }),
    /** The prices of up to 30 tokens. */
    prices: Route.get("/simple/networks/{network}/token_price/{addresses}", {
      params: Schema.Struct({
        network,
        addresses,
        include_market_cap: flag,
        mcap_fdv_fallback: flag,
        include_24hr_vol: flag,
        include_24hr_price_change: flag,
        include_total_reserve_in_usd: flag,
        ...inactive
      }),
      response: Schemas.TokenPricesResponse,
      ttl
    }),
    /** The pools that hold a token, on either side. */
    pools: poolList(
      "/networks/{network}/tokens/{token_address}/pools",
      Schema.Struct({
        ...onNetwork,
        ...inactive,
        token_address: id,
        sort: oneOf("h24_volume_usd_liquidity_desc", "h24_tx_count_desc", "h24_volume_usd_desc")
      })
    ),
    /** A token's links and description. */
    info: Route.get("/networks/{network}/tokens/{address}/info", {
      params: Schema.Struct({ network, address: id }),
      response: Schemas.TokenInfoResponse,
      ttl: "1 hour"
    }),
    /** The tokens whose details changed last. */
    recentlyUpdated: Route.get("/tokens/info_recently_updated", {
      params: Schema.Struct({ network: Schema.optional(network), include: someOf("network") }),
      response: Schemas.TokenInfosResponse,
      rows,
      ttl
    })
  }
}
