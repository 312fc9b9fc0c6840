/** The routes about coins. They describe the leading coins of the same world as the other stand-ins. */
import { turnover } from "../coingecko/figures.ts"
import { cycle, range } from "../random.ts"
import { integer } from "../router.ts"
import { type Chain, chains } from "../world/chains.ts"
import { priceAt, spanOf } from "../world/curve.ts"
import { day, floorTo, hour, minute, seconds } from "../world/time.ts"
import { chainsOf, type Token, tokenAddress } from "../world/token.ts"
import {
  amount,
  choice,
  filter,
  invalid,
  notFound,
  periodIn,
  type Route,
  type RouteContext,
  searcher,
  success,
  uuidOf
} from "./access.ts"
import { page } from "./paging.ts"

export const tagSlugs: ReadonlyArray<string> = ["layer-1", "defi", "meme", "gaming", "stablecoin", "solana", "base"]

export const tagOf = ({ index }: Token): string => cycle(tagSlugs, index)
export const priceOf = ({ world }: RouteContext, coin: Token): number => world.current(coin).price
export const capOf = (context: RouteContext, coin: Token): number => priceOf(context, coin) * coin.supply
export const volumeOf = (context: RouteContext, coin: Token): number => capOf(context, coin) * turnover(coin)
export const coinIn = ({ coins, params: [uuid = ""] }: RouteContext): Token => coins.get(uuid) ?? notFound("Coin")

const chainName = (chain: Chain): string => (chain.dexscreener === "bsc" ? "bnb-smart-chain" : chain.dexscreener)
const contractsOf = ({ index }: Token): Array<string> =>
  chainsOf(index).map((chain) => `${chainName(chain)}/${tokenAddress(index, chain)}`)
const tierOf = ({ index }: Token): number => (index < 1_000 ? 1 : index < 3_000 ? 2 : 3)

const changeOf = (context: RouteContext, coin: Token, period: number): number =>
  (priceOf(context, coin) / priceAt(coin.curve, Math.max(coin.curve.bornAt, context.world.origin - period)) - 1) * 100

export const identity = ({ index, symbol, name }: Token) => ({
  uuid: uuidOf("coin", index),
  symbol: symbol.toUpperCase(),
  name,
  iconUrl: `https://images.example/coins/${index + 1}.svg`,
  coinrankingUrl: `https://coinranking.example/coin/${uuidOf("coin", index)}`
})

export const prices = (context: RouteContext, usd: number) => ({
  price: amount(context, usd),
  btcPrice: String(usd / priceOf(context, context.coins.get(uuidOf("coin", 0)) ?? context.world.token(0)))
})

const row = (context: RouteContext, coin: Token, period: number) => {
  const high = context.world.high(coin)
  return {
    ...identity(coin),
    ...prices(context, priceOf(context, coin)),
    color: null,
    marketCap: amount(context, capOf(context, coin)),
    "24hVolume": amount(context, volumeOf(context, coin)),
    change: changeOf(context, coin, period).toFixed(2),
    rank: coin.index + 1,
    tier: tierOf(coin),
    listedAt: seconds(coin.curve.bornAt),
    lowVolume: tierOf(coin) === 3,
    sparkline: [
      ...[3, 2, 1].map((back) => amount(context, priceAt(coin.curve, context.world.origin - back * hour))),
      null
    ],
    contractAddresses: contractsOf(coin),
    allTimeHigh: { price: amount(context, high.price), timestamp: seconds(high.at) }
  }
}

export const sumOf = (context: RouteContext, coins: Iterable<Token>, figure: typeof capOf): number =>
  [...coins].reduce((sum, coin) => sum + figure(context, coin), 0)

export const totals = (context: RouteContext) => ({
  totalCoins: context.coins.size,
  totalMarketCap: amount(context, sumOf(context, context.coins.values(), capOf)),
  total24hVolume: amount(context, sumOf(context, context.coins.values(), volumeOf))
})

const matching = ({ query, coins }: RouteContext): Array<Token> => {
  const values: Record<string, (coin: Token) => Array<unknown>> = {
    symbols: (coin) => [coin.symbol],
    uuids: (coin) => [uuidOf("coin", coin.index)],
    tiers: (coin) => [tierOf(coin)],
    tags: (coin) => [tagOf(coin)],
    blockchains: (coin) => chainsOf(coin.index).map(chainName),
    contractAddresses: ({ index }) => chainsOf(index).map((chain) => tokenAddress(index, chain))
  }
  const found = searcher(query)
  return Object.entries(values).reduce(
    (left, [name, valuesOf]) => {
      const wanted = filter(query, name)
      return query.has(`${name}[]`) ? left.filter((coin) => wanted(...valuesOf(coin))) : left
    },
    [...coins.values()].filter((coin) => found(coin.name, coin.symbol))
  )
}

export const list: Route = (context) => {
  const period = periodIn(context)
  return page(context, {
    items: matching(context),
    orders: {
      marketCap: (coin) => capOf(context, coin),
      price: (coin) => priceOf(context, coin),
      "24hVolume": (coin) => volumeOf(context, coin),
      change: (coin) => changeOf(context, coin, period),
      listedAt: (coin) => coin.curve.bornAt
    },
    data: (coins, total) => ({
      stats: { total, ...totals(context) },
      coins: coins.map((coin) => row(context, coin, period))
    })
  })
}

export const detail: Route = (context) => {
  const coin = coinIn(context)
  const supply = {
    confirmed: true,
    supplyAt: null,
    circulating: String(coin.supply),
    total: String(coin.supply),
    max: null
  }
  const more = { description: null, links: [], notices: null, tags: [tagOf(coin)], supply }
  return success({
    coin: { ...row(context, coin, periodIn(context)), ...more, priceAt: seconds(context.world.origin) }
  })
}

export const byAddress: Route = ({ world, coins, params: [name, address = ""] }) => {
  const chain = chains.find((each) => chainName(each) === name) ?? notFound("Blockchain")
  const wanted = `${name}/${address}`.toLowerCase()
  const coin =
    world.byAddress(chain, address) ??
    [...coins.values()].find((each) => contractsOf(each).some((contract) => contract.toLowerCase() === wanted))
  if (coin === undefined || coin.index >= coins.size) return notFound("Coin")
  return success({ coin: { ...identity(coin), contractAddresses: contractsOf(coin) } })
}

const stepFor = (age: number): number => (age <= day ? minute : age <= 30 * day ? hour : day)

export const price: Route = (context) => {
  const coin = coinIn(context)
  const { origin } = context.world
  const asked = context.query.get("timestamp")
  if (asked === null) return success({ price: amount(context, priceOf(context, coin)), timestamp: seconds(origin) })
  const time = Math.min(origin, (integer(asked) ?? invalid("timestamp must be a number")) * 1_000)
  const at = floorTo(time, stepFor(origin - time))
  if (at < coin.curve.bornAt) notFound("Price")
  return success({ price: amount(context, priceAt(coin.curve, at)), timestamp: seconds(at) })
}

/** The starts of the last `count` steps, newest first, as far back as the coin goes. */
const stepsBack = ({ world }: RouteContext, coin: Token, step: number, count: number): Array<number> => {
  const newest = floorTo(world.origin, step)
  return range(Math.min(count, Math.floor((newest - coin.curve.bornAt) / step) + 1)).map((back) => newest - back * step)
}

export const history: Route = (context) => {
  const coin = coinIn(context)
  const period = periodIn(context, true)
  const step = Math.max(5 * minute, stepFor(period))
  return success({
    change: changeOf(context, coin, period).toFixed(2),
    history: stepsBack(context, coin, step, period / step).map((at) => ({
      price: amount(context, priceAt(coin.curve, at)),
      timestamp: seconds(at)
    }))
  })
}

const intervals = new Map([
  ["day", day],
  ["minute", minute],
  ["5minutes", 5 * minute],
  ["hour", hour],
  ["8hours", 8 * hour],
  ["week", 7 * day],
  ["month", 30 * day]
])

export const intervalIn = ({ query }: RouteContext, names = [...intervals.keys()]): number =>
  intervals.get(choice(query, "interval", names)) ?? day

export const candles: Route = (context) => {
  const coin = coinIn(context)
  const step = intervalIn(context)
  const limit = integer(context.query.get("limit") ?? "50") ?? 0
  if (limit < 1 || limit > 5_000) invalid("limit must be between 1 and 5000")
  const ohlc = stepsBack(context, coin, step, limit).map((start) => {
    const span = spanOf(coin.curve, start, Math.min(start + step, context.world.origin))
    const volume = volumeOf(context, coin)
    const usd = {
      ...span,
      avg: (span.open + span.close) / 2,
      "24hVolume": volume,
      intervalVolume: (volume * step) / day
    }
    const amounts = Object.entries(usd).map(([name, value]) => [name, amount(context, value)])
    return { startingAt: seconds(start), endingAt: seconds(start + step), ...Object.fromEntries(amounts) }
  })
  return success({ ohlc })
}

export const issuance: Route = (context) => {
  const { index } = coinIn(context)
  return page(context, {
    items: chainsOf(index).map((chain) => ({
      name: chain.name,
      referenceName: "Contract address",
      reference: tokenAddress(index, chain),
      blockExplorerUrl: null
    })),
    mostItems: 100,
    data: (issuanceBlockchains, total) => ({ total, issuanceBlockchains })
  })
}
