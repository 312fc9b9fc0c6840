/** The numbers that several CoinGecko routes report about a coin. */
import { unit } from "../random.ts"
import { integer } from "../router.ts"
import { priceAt, rounded } from "../world/curve.ts"
import { isIn } from "../world/names.ts"
import { day, floorTo } from "../world/time.ts"
import type { Token } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { plainError, type RouteContext, required } from "./access.ts"

export interface Currency {
  readonly name: string
  readonly unit: string
  readonly perUsd: number
  readonly type: string
}

/** Made-up rates that never move, so that a high has the same date in every currency. */
export const currencies: ReadonlyMap<string, Currency> = new Map([
  ["btc", { name: "Bitcoin", unit: "BTC", perUsd: 1 / 84_000, type: "crypto" }],
  ["eth", { name: "Ether", unit: "ETH", perUsd: 1 / 3_100, type: "crypto" }],
  ["usd", { name: "US Dollar", unit: "$", perUsd: 1, type: "fiat" }],
  ["eur", { name: "Euro", unit: "€", perUsd: 0.9, type: "fiat" }],
  ["gbp", { name: "British Pound Sterling", unit: "£", perUsd: 0.78, type: "fiat" }],
  ["jpy", { name: "Japanese Yen", unit: "¥", perUsd: 150, type: "fiat" }],
  ["chf", { name: "Swiss Franc", unit: "Fr.", perUsd: 0.85, type: "fiat" }],
  ["cad", { name: "Canadian Dollar", unit: "CA$", perUsd: 1.38, type: "fiat" }],
  ["aud", { name: "Australian Dollar", unit: "A$", perUsd: 1.52, type: "fiat" }],
  ["inr", { name: "Indian Rupee", unit: "₹", perUsd: 86, type: "fiat" }],
  ["krw", { name: "South Korean Won", unit: "₩", perUsd: 1_400, type: "fiat" }],
  ["xau", { name: "Gold - Troy Ounce", unit: "XAU", perUsd: 1 / 3_000, type: "commodity" }]
])

export const perCurrency = <A>(value: (rate: number) => A): Record<string, A> =>
  Object.fromEntries([...currencies].map(([code, { perUsd }]) => [code, value(perUsd)]))

export const rateOf = (query: URLSearchParams): number =>
  currencies.get(required(query, "vs_currency").toLowerCase())?.perUsd ?? plainError(400, "invalid vs_currency")

export const isOn = (query: URLSearchParams, name: string, byDefault = false): boolean =>
  (query.get(name)?.toLowerCase() ?? String(byDefault)) === "true"

export const unrounded = (price: number): number => price

/** A supplied price has been rounded by its source already. */
export const usualRounding = ({ coin }: Token): ((price: number) => number) =>
  coin ? unrounded : (price) => rounded(price, price < 0.0001 ? 3 : 6)

export const rounding = (query: URLSearchParams, otherwise: (price: number) => number): ((price: number) => number) => {
  const precision = query.get("precision")
  if (precision === "full") return unrounded
  const places = integer(precision)
  return places === undefined || places < 0 || places > 18 ? otherwise : (price) => Number(price.toFixed(places))
}

/** The coin that a path names, by id or by platform and contract address. */
export const coinIn = ({ world, params: [id = "", address] }: RouteContext): Token =>
  (address === undefined ? world.byId(id) : byContract(world, id, address)) ?? plainError(404, "coin not found")

export const byContract = (world: World, platform: string, address: string): Token | undefined => {
  const chain = world.chains.find(({ coingecko }) => coingecko === platform)
  const token = chain && world.byAddress(chain, address)
  return token?.id === undefined ? undefined : token
}

export const hasHigh = ({ index, coin }: Token): boolean =>
  coin ? typeof coin.ath === "number" : !isIn("listedWithoutHigh", index) && !isIn("listedWithoutPools", index)

/** Null where a supplied coin has none. */
export const marketCapOf = (world: World, token: Token, rate: number): number | null => {
  const { price } = world.current(token)
  if (token.coin === undefined) return price * token.supply * rate
  const cap = token.coin.market_cap ?? null
  return cap && cap * rate * (token.price > 0 ? price / token.price : 1)
}

export const volumeOf = (world: World, token: Token, rate: number): number | null => {
  if (token.coin === undefined) return world.current(token).price * token.supply * rate * turnover(token)
  const volume = token.coin.total_volume ?? null
  return volume && volume * rate
}

export const imageOf = ({ index }: Token, size: string): string =>
  `https://images.example/coins/${index + 1}/${size}.png`

/** The share of its market cap that a coin trades in a day. */
export const turnover = (token: Token): number => 0.01 + 0.1 * unit(token.curve.seed, -1)

/** The price some time before the moment that current prices refer to. */
export const priceBefore = (world: World, token: Token, millis: number): number =>
  priceAt(token.curve, floorTo(world.origin, day) - millis)

export const percent = (from: number, to: number): number => Math.round((to / from - 1) * 1e7) / 1e5
