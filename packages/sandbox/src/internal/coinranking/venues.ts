/** Exchanges and their markets. Each exchange trades a number of the leading coins against the dollar. */
import { range, unit } from "../random.ts"
import { titled, word } from "../world/names.ts"
import { seconds } from "../world/time.ts"
import type { Token } from "../world/token.ts"
import { amount, filter, notFound, type Route, searcher, success, uuidOf, type Visit } from "./access.ts"
import { coinIn, identity, priceOf, prices, volumeOf } from "./coins.ts"
import { page } from "./paging.ts"

interface Exchange {
  readonly index: number
  readonly uuid: string
  readonly name: string
  readonly coinCount: number
}

interface Market {
  readonly exchange: Exchange
  readonly coin: Token
}

const venues = (kind: string, count: number, firstWord: number): ReadonlyArray<Exchange> =>
  range(count).map((index) => ({
    index,
    uuid: kind === "dex" ? `dex${index}` : uuidOf(kind, index),
    name: index + firstWord === 0 ? "Binance" : `${titled(word(firstWord + index))} Exchange`,
    coinCount: Math.ceil(300 / (index + 1)) + 5
  }))

export const exchanges: ReadonlyArray<Exchange> = venues("exchange", 120, 0)
const dexes = venues("dex", 10, 200)

export const marketCount: number = exchanges.reduce((sum, { coinCount }) => sum + coinCount, 0)

const marketsOn = ({ coins }: Visit, among: ReadonlyArray<Exchange>): Array<Market> => {
  const leading = [...coins.values()]
  return among.flatMap((exchange) => leading.slice(0, exchange.coinCount).map((coin) => ({ exchange, coin })))
}

const marketId = ({ exchange, coin }: Market): string => `${exchange.uuid}M${coin.index}`
const quoted = (visit: Visit, { exchange, coin }: Market): number =>
  priceOf(visit, coin) * (0.999 + unit(exchange.index, coin.index) / 500)
const traded = (visit: Visit, { exchange, coin }: Market): number => volumeOf(visit, coin) / (6 * (exchange.index + 1))
const turnoverOn = (visit: Visit, exchange: Exchange): number =>
  marketsOn(visit, [exchange]).reduce((sum, market) => sum + traded(visit, market), 0)

const figures = (visit: Visit, market: Market) => ({
  ...prices(visit, quoted(visit, market)),
  "24hVolume": amount(visit, traded(visit, market))
})

const brief = ({ uuid, name }: Exchange) => ({ uuid, name, iconUrl: `https://images.example/exchanges/${uuid}.svg` })

const exchangeRow = (visit: Visit, exchange: Exchange) => ({
  ...brief(exchange),
  "24hVolume": amount(visit, turnoverOn(visit, exchange)),
  rank: exchange.index + 1,
  numberOfMarkets: exchange.coinCount,
  numberOfCoins: exchange.coinCount,
  recommended: exchange.index < 30
})

const marketRow = (visit: Visit, market: Market) => ({
  uuid: marketId(market),
  ...figures(visit, market),
  recommended: market.exchange.index < 30,
  filters: [],
  base: { uuid: uuidOf("coin", market.coin.index), symbol: market.coin.symbol.toUpperCase() },
  quote: { uuid: uuidOf("currency", "usd"), symbol: "USD" },
  exchange: brief(market.exchange)
})

/** The same markets, shown as themselves, as their coins or as their exchanges. */
const views = {
  markets: marketRow,
  coins: (visit: Visit, market: Market) => ({
    ...identity(market.coin),
    ...figures(visit, market),
    numberOfMarkets: 1
  }),
  exchanges: (visit: Visit, market: Market) => ({
    ...brief(market.exchange),
    ...figures(visit, market),
    numberOfMarkets: 1
  })
}

const listOf =
  (view: keyof typeof views, select: (visit: Visit) => Array<Market>, takes?: "offset"): Route =>
  (visit) => {
    const found = searcher(visit.query)
    return page(visit, {
      items: select(visit).filter(({ exchange, coin }) => found(exchange.name, coin.name, coin.symbol)),
      orders: {
        "24hVolume": (market) => traded(visit, market),
        price: (market) => quoted(visit, market),
        ...(view === "coins" && { numberOfMarkets: () => 1 })
      },
      ...(takes && { takes }),
      data: (markets, total) => ({ stats: { total }, [view]: markets.map((market) => views[view](visit, market)) })
    })
  }

const venueIn = ({ params }: Visit, among: ReadonlyArray<Exchange>): Exchange =>
  among.find(({ uuid }) => uuid === params[0]) ?? notFound("Exchange")

const ofCoin = (visit: Visit): Array<Market> => {
  const coin = coinIn(visit)
  return exchanges.filter(({ coinCount }) => coin.index < coinCount).map((exchange) => ({ exchange, coin }))
}
const ofExchange = (visit: Visit): Array<Market> => marketsOn(visit, [venueIn(visit, exchanges)])
const ofDex = (visit: Visit): Array<Market> => marketsOn(visit, [venueIn(visit, dexes)])

const listExchanges: Route = (visit) => {
  const found = searcher(visit.query)
  const isWanted = filter(visit.query, "uuids")
  const takesDollars = filter(visit.query, "fiatCurrencyUuids")(uuidOf("currency", "usd"))
  return page(visit, {
    items: exchanges.filter(({ name, uuid }) => takesDollars && found(name) && isWanted(uuid)),
    orders: {
      "24hVolume": (exchange) => turnoverOn(visit, exchange),
      numberOfMarkets: ({ coinCount }) => coinCount,
      lastTickerCreatedAt: ({ index }) => -index
    },
    data: (items, total) => ({ stats: { total }, exchanges: items.map((exchange) => exchangeRow(visit, exchange)) })
  })
}

const oneExchange: Route = (visit) => {
  const exchange = venueIn(visit, exchanges)
  const lastTickerCreatedAt = visit.world.origin - exchange.index * 1_000
  return success({ exchange: { ...exchangeRow(visit, exchange), description: null, links: [], lastTickerCreatedAt } })
}

const oneMarket: Route = (visit) => {
  const market = marketsOn(visit, exchanges).find((each) => marketId(each) === visit.params[0]) ?? notFound("Market")
  const latestTicker = { createdAt: seconds(visit.world.origin), close: String(quoted(visit, market)) }
  return success({ market: { ...marketRow(visit, market), latestTicker } })
}

/** All of these need the Professional plan. */
export const venueRoutes: Readonly<Record<string, Route>> = {
  "/coin/*/markets": listOf("markets", ofCoin),
  "/coin/*/exchanges": listOf("exchanges", ofCoin),
  "/exchanges": listExchanges,
  "/exchange/*": oneExchange,
  "/exchange/*/coins": listOf("coins", ofExchange),
  "/exchange/*/markets": listOf("markets", ofExchange),
  "/dex/*/coins": listOf("coins", ofDex, "offset"),
  "/dex/*/markets": listOf("markets", ofDex, "offset"),
  "/markets": listOf("markets", (visit) => marketsOn(visit, exchanges)),
  "/market/*": oneMarket
}
