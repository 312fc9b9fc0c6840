/**
 * The routes and parameters that CoinGecko has added since its specification stopped moving. `spec:check` holds them
 * against the official SDK. Their answers are in newerAnswers.ts.
 */
import * as Answers from "./newerAnswers.ts"
import { matches } from "./shape.ts"
import { InputError, type Operation, type Parameter } from "./spec.ts"

/** Parameters by name. A name that ends in `!` is required. */
type Query = Readonly<Record<string, Partial<Parameter>>>

const text = {}
const texts = { isList: true }
const flag = { type: "boolean" }
const number = { type: "number" }
const oneOf = (...values: ReadonlyArray<string>) => ({ values })
const someOf = (...values: ReadonlyArray<string>) => ({ values, isList: true })
const orderBy = (...fields: ReadonlyArray<string>) => oneOf(...fields.flatMap((by) => [`${by}_asc`, `${by}_desc`]))

const parametersOf = (query: Query): ReadonlyArray<Parameter> =>
  Object.entries(query).map(([name, given]) => ({
    name: name.replace("!", ""),
    type: "string",
    isRequired: name.endsWith("!"),
    isList: false,
    values: undefined,
    ...given
  }))

const answers = { ...Answers }

const get = (path: string, component: keyof typeof answers, query: Query = {}): Operation => {
  const inPath = Object.fromEntries([...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => [`${name}!`, text]))
  const parameters = parametersOf({ ...inPath, ...query })
  return { method: "GET", path, parameters, component, response: answers[component] }
}

const network = "/onchain/networks/{network}"
const byPage = { page: number, per_page: number }
const byCursor = { cursor: text, per_page: number }
const asset_type = oneOf("stock", "commodity", "etf")
const underlying_type = oneOf("coin", "rwa")
const precision = oneOf("full", ...Array.from({ length: 19 }, (_, places) => String(places)))
const tradesInRange = {
  "from!": text,
  "to!": text,
  trade_volume_in_usd_greater_than: number,
  include_anomalous: flag,
  ...byCursor
}

const routes: ReadonlyArray<Operation> = [
  get("/rwas/list", "RwasList", { asset_type }),
  get("/rwas/markets", "RwasMarkets", {
    ids: texts,
    names: texts,
    symbols: texts,
    asset_type,
    issuer: text,
    order: orderBy("market_cap", "volume", "id"),
    ...byPage,
    sparkline: flag,
    price_change_percentage: someOf("1h", "24h", "7d", "14d", "30d", "200d", "1y"),
    precision,
    include_non_tokenized: flag
  }),
  get("/rwas/{id}", "RwasId", { tokenized_market_data: flag, perps_market_data: flag, tokens: flag, sparkline: flag }),
  get("/rwas/{id}/tickers", "RwasTickers", {
    exchange_ids: texts,
    issuer_ids: texts,
    order: orderBy("last_traded_at", "volume"),
    depth: flag,
    dex_pair_format: oneOf("contract_address", "symbol"),
    page: number
  }),
  get("/rwas/{id}/market_chart", "RwasChart", { days: text, interval: oneOf("5m", "hourly", "daily"), precision }),
  get("/rwas/issuers/list", "IssuersList"),
  get("/rwas/issuers/{id}", "IssuersId"),

  get("/derivatives/underlyings/list", "UnderlyingsList", { underlying_type }),
  get("/derivatives/underlyings", "Underlyings", {
    coin_ids: texts,
    rwa_ids: texts,
    underlying_type,
    order: orderBy("open_interest", "volume"),
    ...byPage
  }),
  get("/global/fear_and_greed_chart", "FearAndGreed", { "days!": text }),

  get("/onchain/wallets/{address}/balances", "WalletBalances", {
    "networks!": texts,
    token_type: oneOf("native", "non_native"),
    value_usd_min: number,
    reserve_in_usd_min: number,
    sort: orderBy("value_usd"),
    ...byPage
  }),
  get("/onchain/wallets/{address}/pnl", "WalletPnl", {
    "networks!": texts,
    sort: oneOf("realized_pnl_usd_desc", "unrealized_pnl_usd_desc", "total_buy_usd_desc", "total_sell_usd_desc"),
    ...byPage
  }),
  get(`${network}/wallets/{address}/trades`, "MoreTrades", {
    token: text,
    from: text,
    to: text,
    include_anomalous: flag,
    ...byCursor
  }),
  get(`${network}/wallets/{address}/transfers`, "WalletTransfers", {
    token: text,
    direction: oneOf("in", "out"),
    from: text,
    to: text,
    ...byCursor
  }),

  get(`${network}/pools/{pool_address}/trades/range`, "MoreTrades", { ...tradesInRange, token: text }),
  get(`${network}/tokens/{token_address}/trades/range`, "MoreTrades", tradesInRange),
  get(`${network}/pools/{pool_address}/liquidity_events`, "LiquidityEvents", {
    kind: oneOf("add", "remove"),
    volume_in_usd_greater_than: number,
    ...byCursor
  }),
  get("/onchain/tokens/multi", "TokensAcrossNetworks", {
    "tokens!": texts,
    include: oneOf("top_pools"),
    include_composition: flag,
    include_inactive_source: flag
  }),
  get("/onchain/simple/token_price/multi", "PricesAcrossNetworks", {
    "tokens!": texts,
    include_market_cap: flag,
    mcap_fdv_fallback: flag,
    include_24hr_vol: flag,
    include_24hr_price_change: flag,
    include_total_reserve_in_usd: flag,
    include_inactive_source: flag
  })
]

/** By a pattern of paths. Values join those that a parameter has, so that no released call is refused. */
const furtherParameters: Readonly<Record<string, Query>> = {
  "/onchain/**/trades": { trading_period: oneOf("1d", "7d", "30d"), include_anomalous: flag, ...byCursor },
  "/coins/**/market_chart(/range)?": { interval: oneOf("1m") },
  "/news": { language: oneOf("pt") },
  "/derivatives": byPage
}

const withFurtherParameters = (operation: Operation): Operation => {
  const parameters = new Map(operation.parameters.map((parameter) => [parameter.name, parameter]))
  for (const [at, query] of Object.entries(furtherParameters)) {
    for (const added of matches(at, operation.path) ? parametersOf(query) : []) {
      const known = parameters.get(added.name)
      const values = known?.values && [...new Set([...known.values, ...(added.values ?? [])])]
      parameters.set(added.name, known === undefined ? added : { ...known, values })
    }
  }
  return { ...operation, parameters: [...parameters.values()] }
}

/** The operations of a specification, and all that is newer. */
export const withNewer = (specified: ReadonlyArray<Operation>): ReadonlyArray<Operation> => {
  const caughtUp = routes.find((route) => specified.some(({ path }) => path === route.path))
  if (caughtUp) throw new InputError(`${caughtUp.path} is in the specification. Remove it from newer.ts.`)
  return [...specified.map(withFurtherParameters), ...routes]
}
