/** Exchanges, and the tickers of an exchange or a coin. */
import { range, unit } from "../random.ts"
import { json } from "../reply.ts"
import { commaList } from "../router.ts"
import { rounded } from "../world/curve.ts"
import { titled, word } from "../world/names.ts"
import { isoSeconds } from "../world/time.ts"
import type { Token } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { plainError, type Route, type RouteContext } from "./access.ts"
import { coinIn, currencies, turnover } from "./figures.ts"
import { paged } from "./paging.ts"

export const exchangeCount = 640
const wellKnown = ["binance", "gdax", "kraken", "okex", "bybit_spot"]

export const exchangeId = (index: number): string => wellKnown[index] ?? `${word(index + 30_000)}-exchange`

/** Exchange number n lists the leading coins, fewer the smaller it is. */
const coinsOn = (exchange: number): number => Math.ceil(1_250 / (exchange + 1))

export const exchangesOf = (world: World, token: Token): Array<number> => {
  const rank = world.rankOf(token) ?? Number.POSITIVE_INFINITY
  return range(exchangeCount).filter((exchange) => rank <= coinsOn(exchange))
}

const exchangeIn = ({ params }: RouteContext): number =>
  range(exchangeCount).find((index) => exchangeId(index) === params[0]) ?? plainError(404, "exchange not found")

export const converted = (usd: number): Record<string, number> =>
  Object.fromEntries(["btc", "eth", "usd"].map((code) => [code, rounded(usd * (currencies.get(code)?.perUsd ?? 1), 8)]))

export const ticker = (world: World, token: Token, exchange: number): unknown => {
  const { price, at } = world.current(token)
  const last = rounded(price * (0.999 + 0.002 * unit(token.index, exchange)), 8)
  const volume = (token.supply * turnover(token)) / (exchange + 8)
  const time = `${isoSeconds(at)}+00:00`
  const isTether = token.id === "tether"
  return {
    base: token.symbol.toUpperCase(),
    target: isTether ? "USDC" : "USDT",
    market: { name: titled(exchangeId(exchange)), identifier: exchangeId(exchange), has_trading_incentive: false },
    last,
    volume,
    converted_last: converted(last),
    converted_volume: converted(last * volume),
    trust_score: null,
    bid_ask_spread_percentage: rounded(0.01 + unit(exchange, token.index) / 2, 5),
    timestamp: time,
    last_traded_at: time,
    last_fetch_at: time,
    is_anomaly: false,
    is_stale: false,
    trade_url: null,
    token_info_url: null,
    coin_id: token.id,
    target_coin_id: isTether ? "usd-coin" : "tether",
    coin_mcap_usd: price * token.supply
  }
}

const profile = (index: number) => ({
  name: titled(exchangeId(index)),
  year_established: 2012 + (index % 12),
  country: index % 4 === 3 ? null : "Seychelles",
  description: index % 7 === 6 ? null : "",
  url: `https://exchanges.example/${exchangeId(index)}`,
  image: `https://images.example/markets/${index + 1}/small.png`,
  has_trading_incentive: false,
  trust_score: 10 - Math.floor((index * 10) / exchangeCount),
  trust_score_rank: index + 1,
  trade_volume_24h_btc: 180_000 / (index + 1)
})

export const exchanges: Route = ({ call }) =>
  paged(call, range(exchangeCount), {
    body: (page) => page.map((index) => ({ id: exchangeId(index), ...profile(index) }))
  })

export const exchangeList: Route = () =>
  json(range(exchangeCount).map((index) => ({ id: exchangeId(index), name: titled(exchangeId(index)) })))

export const exchange: Route = (context) => {
  const index = exchangeIn(context)
  const coins = coinsOn(index)
  const tickers = context.world
    .listed()
    .slice(0, Math.min(100, coins))
    .map((coin) => ticker(context.world, context.world.token(coin), index))
  return json({ ...profile(index), centralized: true, coins, pairs: coins, tickers, status_updates: [] })
}

export const exchangeTickers: Route = (context) => {
  const { world } = context
  const index = exchangeIn(context)
  const wanted = commaList(context.query.get("coin_ids")).map((id) => world.byId(id)?.index)
  const coins = world
    .listed()
    .slice(0, coinsOn(index))
    .filter((coin) => wanted.length === 0 || wanted.includes(coin))
  return paged(context.call, coins, {
    fixedSize: 100,
    body: (page) => ({
      name: profile(index).name,
      tickers: page.map((coin) => ticker(world, world.token(coin), index))
    })
  })
}

export const coinTickers: Route = (context) => {
  const token = coinIn(context)
  const wanted = commaList(context.query.get("exchange_ids"))
  const venues = exchangesOf(context.world, token).filter(
    (index) => wanted.length === 0 || wanted.includes(exchangeId(index))
  )
  return paged(context.call, venues, {
    fixedSize: 100,
    body: (page) => ({ name: token.name, tickers: page.map((index) => ticker(context.world, token, index)) })
  })
}
