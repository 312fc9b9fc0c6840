/** Current prices: the simple routes, the coin list and the markets table. */
import { cycle, range } from "../random.ts"
import { json, refuse } from "../reply.ts"
import { commaList } from "../router.ts"
import { rounded } from "../world/curve.ts"
import { day, hour, iso, seconds } from "../world/time.ts"
import { isPriced, type Token } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { needTier, plainError, type Route, type RouteContext, required, tiers, topLevelError } from "./access.ts"
import * as figures from "./figures.ts"
import { paged } from "./paging.ts"

export const categories: ReadonlyArray<string> = [
  "layer-1",
  "smart-contract-platform",
  "stablecoins",
  "meme-token",
  "gaming"
]

export const categoryOf = (index: number): string =>
  index === 2 || index === 6 ? "stablecoins" : cycle(categories.toSpliced(2, 1), index)

export const periods: ReadonlyMap<string, number> = new Map([
  ["1h", hour],
  ["24h", day],
  ...[7, 14, 30, 60, 200].map((days) => [`${days}d`, days * day] as const),
  ["1y", 365 * day]
])

/** The coins asked for by `ids`, `names` or `symbols`, each under the name it was asked by. Unknown ones are left out. */
const selected = ({ query, world }: RouteContext): Array<readonly [string, number]> | undefined => {
  const ids = commaList(query.get("ids")?.toLowerCase())
  if (ids.length > 0) {
    return ids.flatMap((id) => {
      const token = world.byId(id)
      return token === undefined ? [] : [[id, token.index] as const]
    })
  }
  const { nameOf, symbolOf } = world
  const labelOf = query.get("names") ? nameOf : symbolOf
  const wanted = new Set(commaList((query.get("names") || query.get("symbols"))?.toLowerCase()))
  if (wanted.size === 0) return undefined
  const all = labelOf === symbolOf && query.get("include_tokens") === "all"
  if (all && wanted.size > 50) plainError(400, "At most 50 symbols are allowed with include_tokens=all")
  return world
    .listed()
    .filter((index) => (all ? wanted.has(symbolOf(index).toLowerCase()) : wanted.delete(labelOf(index).toLowerCase())))
    .map((index) => [labelOf(index), index])
}

const quotes = ({ query, world }: RouteContext, tokens: ReadonlyArray<readonly [string, Token]>): unknown => {
  const codes = commaList(required(query, "vs_currencies").toLowerCase())
  const quote = (token: Token): Record<string, number | null> => {
    if (!isPriced(token)) return {}
    const round = figures.rounding(query, figures.usualRounding(token))
    const { price, at } = world.current(token)
    const fields: Record<string, number | null> = {}
    for (const code of codes) {
      const rate = figures.currencies.get(code)?.perUsd
      if (rate === undefined) continue
      fields[code] = round(price * rate)
      if (figures.isOn(query, "include_market_cap"))
        fields[`${code}_market_cap`] = figures.marketCapOf(world, token, rate)
      if (figures.isOn(query, "include_24hr_vol")) fields[`${code}_24h_vol`] = figures.volumeOf(world, token, rate)
      if (figures.isOn(query, "include_24hr_change")) {
        fields[`${code}_24h_change`] = figures.percent(figures.priceBefore(world, token, day), price)
      }
    }
    if (figures.isOn(query, "include_last_updated_at")) fields.last_updated_at = seconds(at)
    return fields
  }
  return Object.fromEntries(tokens.map(([name, token]) => [name, quote(token)]))
}

export const simplePrice: Route = (context) => {
  const coins = selected(context) ?? plainError(422, "Missing parameter ids")
  if (commaList(context.query.get("ids")).length > 515) plainError(400, "At most 515 ids are allowed")
  const tokens = coins.map(([name, index]) => [name, context.world.token(index)] as const)
  return json(quotes(context, tokens))
}

export const tokenPrice: Route = (context) => {
  const addresses = commaList(required(context.query, "contract_addresses"))
  const most = context.plan.tier === tiers.keyless ? 1 : 515
  if (addresses.length > most) {
    refuse(topLevelError(context.call, 10012, `Number of contract addresses exceeds the allowed limit of ${most}.`))
  }
  const tokens = addresses.flatMap((address) => {
    const token = figures.byContract(context.world, context.params[0] ?? "", address)
    return token === undefined ? [] : [[address.startsWith("0x") ? address.toLowerCase() : address, token] as const]
  })
  return json(quotes(context, tokens))
}

export const coinList: Route = ({ query, plan, world }) => {
  if (query.get("status") === "inactive") {
    needTier(plan, tiers.basic)
    return json([])
  }
  const withPlatforms = figures.isOn(query, "include_platform")
  // Row by row, so that 20,000 objects never exist at once. Each row starts with its id, so they sort by id.
  const rows = world.listed().map((index) =>
    JSON.stringify({
      id: world.idOf(index),
      symbol: world.symbolOf(index),
      name: world.nameOf(index),
      platforms: withPlatforms ? world.platformsOf(index) : undefined
    })
  )
  return { ...json(null), body: `[${rows.sort().join(",")}]` }
}

export const sparkline = (world: World, token: Token): { readonly price: Array<number> } => ({
  price: range(168).map((i) => figures.priceBefore(world, token, (167 - i) * hour))
})

const pricedRow = ({ world, query }: RouteContext, token: Token, rate: number) => {
  const round = figures.rounding(query, figures.usualRounding(token))
  const { price, at } = world.current(token)
  const { curve, supply } = token
  const before = figures.priceBefore(world, token, day)
  const high = figures.hasHigh(token) ? world.high(token) : undefined
  const lowest = { price: rounded(Math.min(curve.firstPrice, curve.level) * 0.65, 6), at: curve.bornAt }
  const low = high && world.moves(token).reduce((least, move) => (move.price < least.price ? move : least), lowest)
  const marketCap = price * supply * rate
  return {
    current_price: round(price * rate),
    market_cap: rounded(marketCap, 10),
    market_cap_rank: world.rankOf(token),
    fully_diluted_valuation: rounded(marketCap * 1.25, 10),
    total_volume: rounded(marketCap * figures.turnover(token), 8),
    high_24h: round(Math.max(price, before) * rate),
    low_24h: round(Math.min(price, before) * rate),
    price_change_24h: (price - before) * rate,
    price_change_percentage_24h: figures.percent(before, price),
    market_cap_change_24h: (price - before) * supply * rate,
    market_cap_change_percentage_24h: figures.percent(before, price),
    circulating_supply: supply,
    total_supply: supply * 1.25,
    max_supply: token.index % 3 === 0 ? supply * 1.25 : null,
    ath: high ? high.price * rate : null,
    ath_change_percentage: high ? figures.percent(high.price, price) : null,
    ath_date: high ? iso(high.at) : null,
    atl: low ? low.price * rate : null,
    atl_change_percentage: low ? figures.percent(low.price, price) : null,
    atl_date: low ? iso(low.at) : null,
    roi: null,
    last_updated: iso(at)
  }
}

export type MarketRow = Readonly<Record<keyof ReturnType<typeof pricedRow>, number | string | null>>

/** A supplied coin's own figures stand as they were given. Without a price, it has no others. */
export const marketRow = (context: RouteContext, token: Token, rate: number): MarketRow => {
  const row = pricedRow(context, token, rate)
  if (token.coin === undefined) return row
  const blank = Object.fromEntries(Object.keys(row).map((field) => [field, null])) as MarketRow
  return {
    ...(isPriced(token) ? row : blank),
    market_cap: figures.marketCapOf(context.world, token, rate),
    market_cap_rank: row.market_cap_rank,
    total_volume: figures.volumeOf(context.world, token, rate),
    ath: row.ath,
    ath_date: row.ath_date
  }
}

const ordered = (world: World, indexes: ReadonlyArray<number>, order: string): Array<number> => {
  const sortBy = <Key>(keyOf: (index: number) => Key): Array<number> =>
    indexes
      .map((index) => ({ index, key: keyOf(index) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ index }) => index)
  const volume = (token: Token): number =>
    token.coin ? (token.coin.total_volume ?? 0) : token.price * token.supply * figures.turnover(token)
  const ascending = order.startsWith("id_")
    ? sortBy(world.idOf)
    : order.startsWith("volume_")
      ? sortBy((index) => volume(world.token(index)))
      : indexes.toSorted((a, b) => world.positionOf(b) - world.positionOf(a))
  return order.endsWith("_asc") ? ascending : ascending.reverse()
}

export const markets: Route = (context) => {
  const { query, world } = context
  const rate = figures.rateOf(query)
  const category = query.get("category")
  if (category && !categories.includes(category)) plainError(404, "category not found")
  if (commaList(query.get("ids")).length > 250) plainError(400, "At most 250 ids are allowed")
  const asked = selected(context)?.map(([, index]) => index) ?? world.listed()
  const indexes = category ? asked.filter((index) => categoryOf(index) === category) : asked
  const changes = [...periods].filter(([name]) => commaList(query.get("price_change_percentage")).includes(name))
  const row = (token: Token): unknown => ({
    id: token.id,
    symbol: token.symbol,
    name: token.name,
    image: figures.imageOf(token, "large"),
    ...marketRow(context, token, rate),
    ...(figures.isOn(query, "sparkline") && { sparkline_in_7d: sparkline(world, token) }),
    ...Object.fromEntries(
      changes.map(([name, millis]) => [
        `price_change_percentage_${name}_in_currency`,
        isPriced(token) ? figures.percent(figures.priceBefore(world, token, millis), world.current(token).price) : null
      ])
    )
  })
  return paged(context.call, ordered(world, indexes, query.get("order") ?? "market_cap_desc"), {
    headers: "totals",
    body: (page) => page.map((index) => row(world.token(index)))
  })
}
