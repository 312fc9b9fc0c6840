/** Tags, currencies, search, and figures of the whole market. */
import { currencies } from "../coingecko/figures.ts"
import { range, unit } from "../random.ts"
import { titled } from "../world/names.ts"
import { day, floorTo, seconds } from "../world/time.ts"
import { amount, choice, filter, periodIn, type Route, searcher, success, uuidOf } from "./access.ts"
import { capOf, identity, intervalIn, sumOf, tagOf, tagSlugs, totals, volumeOf } from "./coins.ts"
import { page } from "./paging.ts"
import { exchanges, marketCount } from "./venues.ts"

export const tags: Route = (context) => {
  periodIn(context)
  const wanted = context.query.has("type") ? choice(context.query, "type", ["category", "ecosystem"]) : undefined
  const all = tagSlugs.map((slug, index) => {
    const coins = [...context.coins.values()].filter((coin) => tagOf(coin) === slug)
    return {
      slug,
      name: titled(slug),
      type: index < 5 ? "category" : "ecosystem",
      numberOfCoins: coins.length,
      marketCap: amount(context, sumOf(context, coins, capOf)),
      "24hVolume": amount(context, sumOf(context, coins, volumeOf))
    }
  })
  const items = all.filter(({ type }) => type === (wanted ?? type))
  return page(context, { items, data: (tags, total) => ({ stats: { total }, tags }) })
}

const types: Readonly<Record<string, string>> = { crypto: "coin", commodity: "asset" }

const referenceCurrencies = [...currencies].map(([code, { name, unit: sign, type }]) => ({
  uuid: uuidOf("currency", code),
  type: types[type] ?? type,
  symbol: code.toUpperCase(),
  name,
  iconUrl: null,
  sign: type === "fiat" ? sign : null
}))

export const listCurrencies: Route = (context) => {
  const found = searcher(context.query)
  const isWanted = filter(context.query, "types")
  return page(context, {
    items: referenceCurrencies.filter(({ name, symbol, type }) => found(name, symbol) && isWanted(type)),
    defaultLimit: 20,
    data: (currencies, total) => ({ stats: { total }, currencies })
  })
}

export const stats: Route = (context) => {
  const coins = [...context.coins.values()]
  return success({
    ...totals(context),
    totalMarkets: marketCount,
    totalExchanges: exchanges.length,
    btcDominance: (100 * sumOf(context, coins.slice(0, 1), capOf)) / sumOf(context, coins, capOf),
    bestCoins: coins.slice(0, 3).map(identity),
    newestCoins: coins.slice(-3).map(identity)
  })
}

export const volumes: Route = (context) => {
  const step = intervalIn(context, ["day", "week", "month"])
  const usual = (sumOf(context, context.coins.values(), volumeOf) * step) / day
  const at = (back: number) => ({
    timestamp: seconds(floorTo(context.world.origin, step) - back * step),
    intervalVolume: amount(context, usual * (0.5 + unit(step, back)))
  })
  return page(context, {
    items: range(Math.floor((1_500 * day) / step)),
    boundTo: String(step),
    mostItems: 1_000,
    takes: "cursor",
    data: (items) => ({ volumes: items.map(at) })
  })
}

export const suggestions: Route = ({ query, coins }) => {
  const found = searcher(query, "query")
  return success({
    coins: [...coins.values()]
      .filter(({ name, symbol }) => found(name, symbol))
      .slice(0, 5)
      .map(identity),
    exchanges: exchanges
      .filter(({ name }) => found(name))
      .slice(0, 5)
      .map(({ uuid, name }) => ({ uuid, name })),
    markets: [],
    fiat: referenceCurrencies.filter(({ type, name, symbol }) => type === "fiat" && found(name, symbol)),
    categories: tagSlugs.filter((slug) => found(slug)).map((slug) => ({ slug }))
  })
}
