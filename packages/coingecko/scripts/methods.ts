/**
 * The client's methods: a name for each operation, and what the specification does not say about it.
 */
export interface Method {
  readonly path: string
  readonly doc: string
  /** An export of src/internal/lifetimes.ts. Without one, the answer is not kept. */
  readonly keep: string | undefined
  /** `paid` where Demo lacks the route; `key` where it needs a key of a plan that is not known. */
  readonly needs?: "paid" | "key"
  /** The plan is our own conclusion, from the number of routes that Demo is said to have. */
  readonly isPlanInferred?: boolean
  /** Neither the specification nor the official SDK has the route. */
  readonly hasOneSource?: boolean
  /** `from` and `to` are optional, but only together. */
  readonly needsBothEnds?: boolean
  /** The path to the list, where it is neither the answer itself nor its `data`. */
  readonly rows?: string
  /** An expression over src/internal/paging.ts. */
  readonly paging?: string
  /** Path parameters that the method's name settles. */
  readonly fixed?: Readonly<Record<string, string>>
}

type More = Omit<Method, "path" | "doc" | "keep">

const get = (path: string, keep: string | undefined, doc: string, more: More = {}): Method => ({
  path,
  keep,
  doc,
  ...more
})
const paid = (...args: Parameters<typeof get>): Method => ({ ...get(...args), needs: "paid" })
const likelyPaid = (...args: Parameters<typeof get>): Method => ({ ...paid(...args), isPlanInferred: true })

const contract = "/coins/{id}/contract/{contract_address}"
const nftContract = "/nfts/{asset_platform_id}/contract/{contract_address}"
const network = "/onchain/networks/{network}"

const byId = { paging: "byId(250)" }
const tickers = { rows: "tickers", paging: "tickers" }
const articles = { paging: "articles" }
const resources = { paging: "resources" }
const pools = { paging: "pools" }
const candles = { rows: "data.attributes.ohlcv_list", paging: "candles" }
const byCursor = { paging: "byCursor(300)" }
// The list sits under the entity's own name, so each entity is a route of its own.
const holders = (entity: string) =>
  get("/{entity}/public_treasury/{coin_id}", "slow", `The ${entity} that hold a coin.`, {
    fixed: { entity },
    rows: entity,
    paging: "holders"
  })

export const methods: Readonly<Record<string, Method>> = {
  ping: get("/ping", undefined, "Checks that the server answers and takes the key."),
  key: paid("/key", undefined, "The key's plan, limits and credits, as CoinGecko counts them."),

  "simple.price": get("/simple/price", "live", "Prices of up to 515 coins. `lookup.prices` takes any number."),
  "simple.tokenPrice": get(
    "/simple/token_price/{id}",
    "live",
    "Prices by contract address. `id` is the asset platform."
  ),
  "simple.supportedCurrencies": get(
    "/simple/supported_vs_currencies",
    "catalogue",
    "The currencies that prices come in."
  ),

  "search.query": get("/search", "search", "Finds coins, exchanges, categories and NFTs by name or symbol."),
  "search.trending": get("/search/trending", "totals", "What people search for most."),

  "coins.list": get("/coins/list", "catalogue", "Every coin's id, symbol and name."),
  "coins.listNew": paid("/coins/list/new", "recent", "The coins listed last."),
  "coins.markets": get(
    "/coins/markets",
    "markets",
    "Market rows. `ids` does not widen the page: see `lookup.markets`.",
    byId
  ),
  "coins.topGainersLosers": paid("/coins/top_gainers_losers", "recent", "The largest rises and falls."),
  "coins.get": get("/coins/{id}", "recent", "One coin in full."),
  "coins.tickers": get("/coins/{id}/tickers", "tickers", "A coin's pairs on all exchanges, 100 a page.", tickers),
  "coins.history": get("/coins/{id}/history", "snapshot", "A coin at the start of one day, in UTC."),
  "coins.marketChart": get("/coins/{id}/market_chart", "chart", "Price, market cap and volume over the last days."),
  "coins.marketChartRange": get(
    "/coins/{id}/market_chart/range",
    "chartRange",
    "Price, market cap and volume between two times."
  ),
  "coins.ohlc": get("/coins/{id}/ohlc", "ohlc", "Candles over the last days."),
  "coins.ohlcRange": paid("/coins/{id}/ohlc/range", "chart", "Candles between two times."),
  "coins.circulatingSupplyChart": paid(
    "/coins/{id}/circulating_supply_chart",
    "chart",
    "Supply in circulation over the last days."
  ),
  "coins.circulatingSupplyChartRange": paid(
    "/coins/{id}/circulating_supply_chart/range",
    "chart",
    "Supply in circulation between two times."
  ),
  "coins.totalSupplyChart": paid("/coins/{id}/total_supply_chart", "chart", "The whole supply over the last days."),
  "coins.totalSupplyChartRange": paid(
    "/coins/{id}/total_supply_chart/range",
    "chart",
    "The whole supply between two times."
  ),
  "coins.supplyBreakdown": paid("/coins/{id}/supply_breakdown", "slow", "Where a coin's supply sits."),

  "contracts.get": get(contract, "recent", "One coin in full, by address. `id` is the asset platform."),
  "contracts.marketChart": get(`${contract}/market_chart`, "chart", "A token's history over the last days."),
  "contracts.marketChartRange": get(
    `${contract}/market_chart/range`,
    "chartRange",
    "A token's history between two times."
  ),

  "assetPlatforms.list": get("/asset_platforms", "catalogue", "Every chain."),
  "assetPlatforms.tokens": get("/token_lists/{asset_platform_id}/all.json", "catalogue", "A chain's token list.", {
    rows: "tokens"
  }),

  "categories.list": get("/coins/categories/list", "catalogue", "Every category's id and name."),
  "categories.markets": get("/coins/categories", "slow", "Every category, with market figures."),

  "exchanges.list": get("/exchanges/list", "catalogue", "Every exchange's id and name."),
  "exchanges.markets": get("/exchanges", "recent", "Exchanges with volume and rank.", byId),
  "exchanges.get": get("/exchanges/{id}", "recent", "One exchange."),
  "exchanges.tickers": get("/exchanges/{id}/tickers", "recent", "An exchange's pairs, 100 a page.", tickers),
  "exchanges.volumeChart": get("/exchanges/{id}/volume_chart", "volumeChart", "Volume in bitcoin over the last days."),
  "exchanges.volumeChartRange": paid(
    "/exchanges/{id}/volume_chart/range",
    "volumeChart",
    "Daily volume in bitcoin, 31 days a call."
  ),

  "derivatives.tickers": get(
    "/derivatives",
    "brief",
    "Every contract on every exchange. Its pages are known from one third-party client only.",
    { paging: "contracts" }
  ),
  "derivatives.underlyings.list": get(
    "/derivatives/underlyings/list",
    "catalogue",
    "The coins and real-world assets that contracts are written on.",
    { needs: "key", hasOneSource: true }
  ),
  "derivatives.underlyings.markets": paid(
    "/derivatives/underlyings",
    "brief",
    "Open interest, funding and volume by underlying asset.",
    { paging: "underlyings", hasOneSource: true }
  ),
  "derivatives.exchanges.list": get(
    "/derivatives/exchanges/list",
    "catalogue",
    "Every derivatives exchange's id and name."
  ),
  "derivatives.exchanges.markets": get("/derivatives/exchanges", "recent", "Exchanges with open interest.", {
    paging: "byId()"
  }),
  "derivatives.exchanges.get": get("/derivatives/exchanges/{id}", "brief", "One derivatives exchange."),

  "rwas.list": get("/rwas/list", "catalogue", "Every real-world asset: stocks, commodities and ETFs."),
  "rwas.markets": get("/rwas/markets", "markets", "Real-world assets with the market figures of their tokens.", byId),
  "rwas.get": get("/rwas/{id}", "recent", "One real-world asset. Its figures and tokens come only if asked for."),
  "rwas.tickers": paid("/rwas/{id}/tickers", "tickers", "The pairs in which an asset's tokens trade.", tickers),
  "rwas.marketChart": paid("/rwas/{id}/market_chart", "chart", "The history of an asset's tokens over the last days."),
  "rwas.issuers.list": get("/rwas/issuers/list", "catalogue", "Every issuer of tokens for real-world assets."),
  "rwas.issuers.get": get("/rwas/issuers/{id}", "recent", "One issuer, with its totals and tokens."),

  "treasuries.list": get("/entities/list", "catalogue", "The companies and governments that hold coins.", byId),
  "treasuries.companies": holders("companies"),
  "treasuries.governments": holders("governments"),
  "treasuries.get": get("/public_treasury/{entity_id}", "slow", "All holdings of one company or government."),
  "treasuries.holdingChart": get(
    "/public_treasury/{entity_id}/{coin_id}/holding_chart",
    "chart",
    "One holding over the last days."
  ),
  "treasuries.transactions": get("/public_treasury/{entity_id}/transaction_history", "slow", "Purchases and sales.", {
    rows: "transactions",
    paging: "transactions"
  }),

  "nfts.list": get("/nfts/list", "catalogue", "Collections with id, name and address.", byId),
  "nfts.markets": paid("/nfts/markets", "recent", "Collections with market figures.", byId),
  "nfts.get": get("/nfts/{id}", "recent", "One collection."),
  "nfts.marketChart": paid("/nfts/{id}/market_chart", "chart", "A collection's history over the last days."),
  "nfts.tickers": paid("/nfts/{id}/tickers", "live", "A collection on each marketplace.", { rows: "tickers" }),
  "nfts.contracts.get": get(nftContract, "recent", "One collection, by address."),
  "nfts.contracts.marketChart": paid(`${nftContract}/market_chart`, "chart", "A collection's history, by address."),

  "exchangeRates.get": get("/exchange_rates", "slow", "Bitcoin's price in each currency."),
  "news.list": paid("/news", "recent", "News and guides, at most 20 pages.", articles),
  "insights.list": paid("/insights", "recent", "Notes on the market, at most 20 pages.", articles),

  "global.get": get("/global", "totals", "Totals of the whole market."),
  "global.defi": get("/global/decentralized_finance_defi", "hourly", "Totals of decentralised finance."),
  "global.marketCapChart": paid("/global/market_cap_chart", "chart", "The whole market over the last days."),
  "global.fearAndGreedChart": paid("/global/fear_and_greed_chart", "chart", "The market's mood, day by day.", {
    hasOneSource: true
  }),

  "onchain.networks.list": get(
    "/onchain/networks",
    "catalogue",
    "The chains. Their ids are not asset platform ids.",
    resources
  ),
  "onchain.dexes.list": get(`${network}/dexes`, "catalogue", "A chain's exchanges.", resources),
  "onchain.dexes.pools": get(`${network}/dexes/{dex}/pools`, "live", "An exchange's top pools.", pools),
  "onchain.categories.list": paid("/onchain/categories", "recent", "Categories, with volume and liquidity.", resources),
  "onchain.categories.pools": paid("/onchain/categories/{category_id}/pools", "live", "A category's pools.", pools),

  "onchain.pools.list": get(`${network}/pools`, "live", "A chain's top pools.", pools),
  "onchain.pools.get": get(`${network}/pools/{address}`, "live", "One pool."),
  "onchain.pools.getMany": get(`${network}/pools/multi/{addresses}`, "live", "Up to 30 pools, or 50 from Analyst."),
  "onchain.pools.info": get(`${network}/pools/{pool_address}/info`, "slow", "The details of a pool's tokens."),
  "onchain.pools.new": get("/onchain/networks/new_pools", "live", "The newest pools of all chains.", pools),
  "onchain.pools.newOnNetwork": get(`${network}/new_pools`, "live", "A chain's newest pools.", pools),
  "onchain.pools.trending": get("/onchain/networks/trending_pools", "live", "Trending pools of all chains.", pools),
  "onchain.pools.trendingOnNetwork": get(`${network}/trending_pools`, "live", "A chain's trending pools.", pools),
  "onchain.pools.search": get("/onchain/search/pools", "live", "Finds pools by name, symbol or address.", pools),
  "onchain.pools.trendingSearch": paid(
    "/onchain/pools/trending_search",
    "live",
    "The pools that people search for most."
  ),
  "onchain.pools.megafilter": paid(
    "/onchain/pools/megafilter",
    "live",
    "Pools of all chains that pass the filters.",
    pools
  ),
  "onchain.pools.ohlcv": get(
    `${network}/pools/{pool_address}/ohlcv/{timeframe}`,
    "candles",
    "A pool's candles. They price its base token unless `token` names the other.",
    candles
  ),
  "onchain.pools.trades": get(`${network}/pools/{pool_address}/trades`, "live", "A pool's latest swaps.", byCursor),
  "onchain.pools.tradesRange": likelyPaid(
    `${network}/pools/{pool_address}/trades/range`,
    "live",
    "A pool's swaps between two times.",
    byCursor
  ),
  "onchain.pools.liquidityEvents": likelyPaid(
    `${network}/pools/{pool_address}/liquidity_events`,
    "live",
    "Deposits into a pool, and withdrawals from it.",
    { paging: "byCursor()", hasOneSource: true }
  ),

  "onchain.tokens.get": get(`${network}/tokens/{address}`, "live", "One token."),
  "onchain.tokens.getMany": get(`${network}/tokens/multi/{addresses}`, "live", "Up to 30 tokens, or 50 from Analyst."),
  "onchain.tokens.prices": get(
    "/onchain/simple/networks/{network}/token_price/{addresses}",
    "live",
    "Prices of up to 30 tokens, or 100 from Analyst."
  ),
  "onchain.tokens.getAcrossNetworks": likelyPaid("/onchain/tokens/multi", "live", "Up to 50 tokens on any chains."),
  "onchain.tokens.pricesAcrossNetworks": likelyPaid(
    "/onchain/simple/token_price/multi",
    "live",
    "Prices of up to 50 tokens on any chains, keyed by `network:address`."
  ),
  "onchain.tokens.info": get(`${network}/tokens/{address}/info`, "slow", "A token's links, scores and holders."),
  "onchain.tokens.recentlyUpdated": get(
    "/onchain/tokens/info_recently_updated",
    "recent",
    "Tokens whose details changed last."
  ),
  "onchain.tokens.pools": get(
    `${network}/tokens/{token_address}/pools`,
    "live",
    "A token's pools, on either side of the pair.",
    pools
  ),
  "onchain.tokens.ohlcv": paid(
    `${network}/tokens/{token_address}/ohlcv/{timeframe}`,
    "candles",
    "A token's candles.",
    candles
  ),
  "onchain.tokens.trades": paid(
    `${network}/tokens/{token_address}/trades`,
    "live",
    "A token's latest swaps in all pools.",
    byCursor
  ),
  "onchain.tokens.tradesRange": likelyPaid(
    `${network}/tokens/{token_address}/trades/range`,
    "live",
    "A token's swaps in all pools between two times.",
    byCursor
  ),
  "onchain.tokens.topHolders": paid(
    `${network}/tokens/{address}/top_holders`,
    "recent",
    "A token's largest holders. Not every chain has them.",
    {
      rows: "data.attributes.holders"
    }
  ),
  "onchain.tokens.topTraders": paid(
    "/onchain/networks/{network_id}/tokens/{token_address}/top_traders",
    "recent",
    "A token's leading traders.",
    { rows: "data.attributes.traders" }
  ),
  "onchain.tokens.holdersChart": paid(
    `${network}/tokens/{token_address}/holders_chart`,
    "slow",
    "The number of holders over time. Not every chain has it.",
    {
      rows: "data.attributes.token_holders_list"
    }
  ),

  "onchain.wallets.balances": likelyPaid(
    "/onchain/wallets/{address}/balances",
    "live",
    "What a wallet holds, and its worth.",
    { rows: "data.attributes.balances", paging: "balances" }
  ),
  "onchain.wallets.pnl": paid(
    "/onchain/wallets/{address}/pnl",
    "live",
    "A wallet's profit and loss by token, over all time.",
    { rows: "data.attributes.token_stats", paging: "pnl" }
  ),
  "onchain.wallets.trades": likelyPaid(`${network}/wallets/{address}/trades`, "live", "A wallet's swaps.", {
    ...byCursor,
    needsBothEnds: true
  }),
  "onchain.wallets.transfers": likelyPaid(
    `${network}/wallets/{address}/transfers`,
    "live",
    "The tokens that a wallet sent and received.",
    { ...byCursor, needsBothEnds: true }
  )
}

/** The method's doc comment. */
export const docOf = ({ doc, needs, isPlanInferred, hasOneSource }: Method): string =>
  [
    doc,
    needs === "paid" && `Needs a paid plan${isPlanInferred ? " (inferred)" : ""}.`,
    needs === "key" && "Needs a key; of which plan is not known.",
    hasOneSource && "Known from one third-party client only."
  ]
    .filter(Boolean)
    .join(" ")

const checksByLifetime: Readonly<Record<string, string>> = {
  chart: "series",
  chartRange: "series",
  volumeChart: "series",
  ohlc: "series",
  candles: "series",
  snapshot: "snapshot",
  catalogue: "firstPage",
  markets: "firstPage"
}

/** The export of src/internal/emptiness.ts that tells a doubtful answer. Series and catalogues always have one. */
export const emptinessOf = ({ path, keep = "" }: Method): string | undefined => {
  if (path === "/simple/price" || path === "/simple/token_price/{id}") return "prices"
  return checksByLifetime[keep]
}
