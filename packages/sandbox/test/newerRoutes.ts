/** CoinGecko's newer routes, and older ones with newer parameters: one call of each, as a path and as two libraries make it. */

import * as Effect from "effect/Effect"
import { cursorPages, numberedRows } from "./support.ts"

const address = `0x${"Ab".repeat(20)}`
const token_address = "0x6982508145454ce325ddbe47a25d4ec3d2311933"
/** The deepest pool of that token. */
const pool_address = "0xd3f53b60d31a000991aa9f3df42b5e1504a89a6a"
const network = "eth"
const eth = "/onchain/networks/eth"
const tokens = `eth:${token_address},solana:So11111111111111111111111111111111111111112`
const range = { from: "2026-11-01T18:00", to: "2026-11-02" }
const large = { trade_volume_in_usd_greater_than: 9000 }
const all = (...flags) => Object.fromEntries(flags.map((flag) => [flag, true]))

const byCursor = (path) => Effect.map(cursorPages(path), (pages) => pages.flatMap(({ data }) => data))
const byPage = (rowsOf?) => (path) => numberedRows(path, rowsOf)

/** `sdk` is the official SDK's method, and `rows` reads a paged route to its end without our client. */
const routes = [
  { method: "rwas.list", path: "/rwas/list", query: { asset_type: "etf" }, sdk: "rwas.getList", isDemo: true },
  {
    method: "rwas.markets",
    path: "/rwas/markets",
    query: { include_non_tokenized: true, order: "id_asc", price_change_percentage: "1h,1y" },
    sdk: "rwas.getMarkets",
    rows: byPage(),
    isDemo: true
  },
  {
    method: "rwas.get",
    path: "/rwas/gold",
    at: { id: "gold" },
    query: all("tokenized_market_data", "perps_market_data", "tokens", "sparkline"),
    sdk: "rwas.getID",
    isDemo: true
  },
  {
    method: "rwas.tickers",
    path: "/rwas/gold/tickers",
    at: { id: "gold" },
    query: { depth: true },
    sdk: "rwas.tickers.get",
    rows: byPage((page) => page.tickers)
  },
  {
    method: "rwas.marketChart",
    path: "/rwas/gold/market_chart",
    at: { id: "gold" },
    query: { days: "max" },
    sdk: "rwas.marketChart.get"
  },
  { method: "rwas.issuers.list", path: "/rwas/issuers/list", sdk: "rwas.issuers.getList", isDemo: true },
  {
    method: "rwas.issuers.get",
    path: "/rwas/issuers/goqiw-assets",
    at: { id: "goqiw-assets" },
    sdk: "rwas.issuers.getID",
    isDemo: true
  },
  {
    method: "onchain.wallets.balances",
    path: `/onchain/wallets/${address}/balances`,
    at: { address },
    query: { networks: "eth,base", sort: "value_usd_asc" },
    sdk: "onchain.wallets.balances.get",
    rows: byPage((page) => page.data.attributes.balances)
  },
  {
    method: "onchain.wallets.pnl",
    path: `/onchain/wallets/${address}/pnl`,
    at: { address },
    query: { networks: "eth,base,bsc" },
    sdk: "onchain.wallets.pnl.get",
    rows: byPage((page) => page.data.attributes.token_stats)
  },
  {
    method: "onchain.wallets.trades",
    path: `${eth}/wallets/${address}/trades`,
    at: { address, network },
    sdk: "onchain.networks.wallets.trades.get",
    rows: byCursor
  },
  {
    method: "onchain.wallets.transfers",
    path: `${eth}/wallets/${address}/transfers`,
    at: { address, network },
    query: { direction: "in", from: "2025-01-01", to: "2027-01-01" },
    sdk: "onchain.networks.wallets.transfers.get",
    rows: byCursor
  },
  {
    method: "onchain.pools.tradesRange",
    path: `${eth}/pools/${pool_address}/trades/range`,
    at: { pool_address, network },
    query: { ...range, token: "quote", include_anomalous: true },
    sdk: "onchain.networks.pools.trades.getRange",
    rows: byCursor
  },
  {
    method: "onchain.tokens.tradesRange",
    path: `${eth}/tokens/${token_address}/trades/range`,
    at: { token_address, network },
    query: range,
    sdk: "onchain.networks.tokens.trades.getRange",
    rows: byCursor
  },
  {
    method: "onchain.tokens.getAcrossNetworks",
    path: "/onchain/tokens/multi",
    query: { tokens, include: "top_pools", ...all("include_composition", "include_inactive_source") },
    sdk: "onchain.tokens.getMulti"
  },
  {
    method: "onchain.tokens.pricesAcrossNetworks",
    path: "/onchain/simple/token_price/multi",
    query: {
      tokens,
      ...all("include_market_cap", "include_24hr_vol", "include_24hr_price_change", "include_inactive_source")
    },
    sdk: "onchain.simple.tokenPrice.getMulti"
  },
  { method: "derivatives.underlyings.list", path: "/derivatives/underlyings/list", isDemo: true },
  {
    method: "derivatives.underlyings.markets",
    path: "/derivatives/underlyings",
    query: { order: "volume_asc" },
    rows: byPage()
  },
  { method: "global.fearAndGreedChart", path: "/global/fear_and_greed_chart", query: { days: 30 } },
  {
    method: "onchain.pools.liquidityEvents",
    path: `${eth}/pools/${pool_address}/liquidity_events`,
    at: { pool_address, network },
    query: { kind: "add" },
    rows: byCursor
  },

  {
    method: "onchain.pools.trades",
    path: `${eth}/pools/${pool_address}/trades`,
    at: { pool_address, network },
    query: { trading_period: "7d", ...large },
    rows: byCursor,
    isDemo: true
  },
  {
    method: "onchain.tokens.trades",
    path: `${eth}/tokens/${token_address}/trades`,
    at: { token_address, network },
    query: { trading_period: "7d", ...large },
    rows: byCursor
  },
  { method: "derivatives.tickers", path: "/derivatives", rows: byPage(), isDemo: true }
]

/** Our client takes lists as arrays, and times as dates. */
const typed = ([name, value]) => {
  if (["from", "to"].includes(name)) return [name, new Date(`${value}Z`)]
  return [name, typeof value === "string" && (value.includes(",") || name === "include") ? value.split(",") : value]
}

export const newerRoutes = routes.map(({ path, query = {}, at = {}, ...rest }) => ({
  ...rest,
  at,
  query,
  params: { ...at, ...Object.fromEntries(Object.entries(query).map(typed)) },
  path: `${path}?${new URLSearchParams(query)}`.replace(/\?$/, "")
}))

export const methodOf = (client, name: string) => name.split(".").reduce((inner, part) => inner[part], client)
