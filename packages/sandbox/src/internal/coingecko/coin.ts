/** One coin in full, by id or by contract. */
import { json } from "../reply.ts"
import { titled } from "../world/names.ts"
import { iso } from "../world/time.ts"
import { isPriced, type Token } from "../world/token.ts"
import type { Route, RouteContext } from "./access.ts"
import { exchangesOf, ticker } from "./exchanges.ts"
import * as figures from "./figures.ts"
import { categoryOf, marketRow, periods, sparkline } from "./markets.ts"

const mappedFields = [
  "current_price",
  "ath",
  "ath_change_percentage",
  "ath_date",
  "atl",
  "atl_change_percentage",
  "atl_date",
  "market_cap",
  "fully_diluted_valuation",
  "total_volume",
  "high_24h",
  "low_24h"
] as const

const marketData = (context: RouteContext, token: Token): unknown => {
  const { world, query } = context
  const rows = Object.entries(figures.perCurrency((rate) => marketRow(context, token, rate)))
  const usd = marketRow(context, token, 1)
  const mapOf = (field: keyof typeof usd): unknown =>
    Object.fromEntries(rows.filter(([, row]) => row[field] !== null).map(([code, row]) => [code, row[field]]))
  const changes = [...periods].flatMap(([name, millis]) => {
    const change = figures.percent(figures.priceBefore(world, token, millis), world.current(token).price)
    const inCurrency = [`price_change_percentage_${name}_in_currency`, figures.perCurrency(() => change)]
    return name === "1h" ? [inCurrency] : [[`price_change_percentage_${name}`, change], inCurrency]
  })
  return {
    ...usd,
    ...Object.fromEntries(mappedFields.map((field) => [field, mapOf(field)])),
    ...(isPriced(token) && Object.fromEntries(changes)),
    price_change_24h_in_currency: mapOf("price_change_24h"),
    market_cap_change_24h_in_currency: mapOf("market_cap_change_24h"),
    market_cap_change_percentage_24h_in_currency: mapOf("market_cap_change_percentage_24h"),
    total_value_locked: null,
    mcap_to_tvl_ratio: null,
    fdv_to_tvl_ratio: null,
    market_cap_fdv_ratio: 0.8,
    ...(figures.isOn(query, "sparkline") && { sparkline_7d: sparkline(world, token) })
  }
}

export const coin: Route = (context) => {
  const { query, world } = context
  const token = figures.coinIn(context)
  const deployed = Object.entries(world.platformsOf(token.index))
  const [home] = deployed
  // A native coin has one entry, whose key and value are both empty.
  const platforms = home === undefined ? [["", ""] as const] : deployed
  const decimals = (platform: string): number | null => (platform === "" ? null : platform === "solana" ? 6 : 18)
  return json({
    id: token.id,
    symbol: token.symbol,
    name: token.name,
    web_slug: token.id,
    asset_platform_id: home?.[0] ?? null,
    platforms: Object.fromEntries(platforms),
    detail_platforms: Object.fromEntries(
      platforms.map(([platform, address]) => [
        platform,
        { decimal_place: decimals(platform), contract_address: address }
      ])
    ),
    block_time_in_minutes: 0,
    hashing_algorithm: null,
    categories: [titled(categoryOf(token.index))],
    preview_listing: false,
    public_notice: null,
    additional_notices: [],
    ...(figures.isOn(query, "localization", true) && { localization: { en: token.name } }),
    description: { en: "Simulated data. Every number here is made up." },
    links: { homepage: [`https://coins.example/${token.id}`], whitepaper: null, subreddit_url: null },
    image: Object.fromEntries(["thumb", "small", "large"].map((size) => [size, figures.imageOf(token, size)])),
    country_origin: null,
    genesis_date: iso(token.curve.bornAt).slice(0, 10),
    contract_address: home?.[1],
    market_cap_rank: world.rankOf(token),
    ...(figures.isOn(query, "market_data", true) && { market_data: marketData(context, token) }),
    status_updates: [],
    last_updated: iso(world.current(token).at),
    ...(figures.isOn(query, "tickers", true) && {
      tickers: exchangesOf(world, token)
        .slice(0, 100)
        .map((exchange) => ticker(world, token, exchange))
    })
  })
}
