/** Exchanges and their markets. Each exchange trades a number of the leading coins against the dollar. */
import { range, unit } from "../random.ts"
import { titled, word } from "../world/names.ts"
import { seconds } from "../world/time.ts"
import type { Token } from "../world/token.ts"
import { amount, filter, notFound, type Route, type RouteContext, searcher, success, uuidOf } from "./access.ts"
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

const marketsOn = ({ coins }: RouteContext, among: ReadonlyArray<Exchange>): Array<Market> => {
  const leading = [...coins.values()]
  return among.flatMap((exchange) => leading.slice(0, exchange.coinCount).map((coin) => ({ exchange, coin })))
}

const marketId = ({ exchange, coin }: Market): string => `${exchange.uuid}M${coin.index}`
const quoted = (context: RouteContext, { exchange, coin }: Market): number =>
  priceOf(context, coin) * (0.999 + unit(exchange.index, coin.index) / 500)
const traded = (context: RouteContext, { exchange, coin }: Market): number =>
  volumeOf(context, coin) / (6 * (exchange.index + 1))
const turnoverOn = (context: RouteContext, exchange: Exchange): number =>
  marketsOn(context, [exchange]).reduce((sum, market) => sum + traded(context, market), 0)

const figures = (context: RouteContext, market: Market) => ({
  ...prices(context, quoted(context, market)),
  "24hVolume": amount(context, traded(context, market))
})

const brief = ({ uuid, name }: Exchange) => ({ uuid, name, iconUrl: `https://images.example/exchanges/${uuid}.svg` })

const exchangeRow = (context: RouteContext, exchange: Exchange) => ({
  ...brief(exchange),
  "24hVolume": amount(context, turnoverOn(context, exchange)),
  rank: exchange.index + 1,
  numberOfMarkets: exchange.coinCount,
  numberOfCoins: exchange.coinCount,
  recommended: exchange.index < 30
})

const marketRow = (context: RouteContext, market: Market) => ({
  uuid: marketId(market),
  ...figures(context, market),
  recommended: market.exchange.index < 30,
  filters: [],
  base: { uuid: uuidOf("coin", market.coin.index), symbol: market.coin.symbol.toUpperCase() },
  quote: { uuid: uuidOf("currency", "usd"), symbol: "USD" },
  exchange: brief(market.exchange)
})

/** The same markets, shown as themselves, as their coins or as their exchanges. */
const views = {
  markets: marketRow,
  coins: (context: RouteContext, market: Market) => ({
    ...identity(market.coin),
    ...figures(context, market),
    numberOfMarkets: 1
  }),
  exchanges: (context: RouteContext, market: Market) => ({
    ...brief(market.exchange),
    ...figures(context, market),
    numberOfMarkets: 1
  })
}

const listOf =
  (view: keyof typeof views, select: (context: RouteContext) => Array<Market>, takes?: "offset"): Route =>
  (context) => {
    const found = searcher(context.query)
    return page(context, {
      items: select(context).filter(({ exchange, coin }) => found(exchange.name, coin.name, coin.symbol)),
      orders: {
        "24hVolume": (market) => traded(context, market),
        price: (market) => quoted(context, market),
        ...(view === "coins" && { numberOfMarkets: () => 1 })
      },
      ...(takes && { takes }),
      data: (markets, total) => ({ stats: { total }, [view]: markets.map((market) => views[view](context, market)) })
    })
  }

const venueIn = ({ params }: RouteContext, among: ReadonlyArray<Exchange>): Exchange =>
  among.find(({ uuid }) => uuid === params[0]) ?? notFound("Exchange")

const ofCoin = (context: RouteContext): Array<Market> => {
  const coin = coinIn(context)
  return exchanges.filter(({ coinCount }) => coin.index < coinCount).map((exchange) => ({ exchange, coin }))
}
const ofExchange = (context: RouteContext): Array<Market> => marketsOn(context, [venueIn(context, exchanges)])
const ofDex = (context: RouteContext): Array<Market> => marketsOn(context, [venueIn(context, dexes)])

const listExchanges: Route = (context) => {
  const found = searcher(context.query)
  const isWanted = filter(context.query, "uuids")
  const takesDollars = filter(context.query, "fiatCurrencyUuids")(uuidOf("currency", "usd"))
  return page(context, {
    items: exchanges.filter(({ name, uuid }) => takesDollars && found(name) && isWanted(uuid)),
    orders: {
      "24hVolume": (exchange) => turnoverOn(context, exchange),
      numberOfMarkets: ({ coinCount }) => coinCount,
      lastTickerCreatedAt: ({ index }) => -index
    },
    data: (items, total) => ({ stats: { total }, exchanges: items.map((exchange) => exchangeRow(context, exchange)) })
  })
}

const oneExchange: Route = (context) => {
  const exchange = venueIn(context, exchanges)
  const lastTickerCreatedAt = context.world.origin - exchange.index * 1_000
  return success({ exchange: { ...exchangeRow(context, exchange), description: null, links: [], lastTickerCreatedAt } })
}

const oneMarket: Route = (context) => {
  const market =
    marketsOn(context, exchanges).find((each) => marketId(each) === context.params[0]) ?? notFound("Market")
  const latestTicker = { createdAt: seconds(context.world.origin), close: String(quoted(context, market)) }
  return success({ market: { ...marketRow(context, market), latestTicker } })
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
  "/markets": listOf("markets", (context) => marketsOn(context, exchanges)),
  "/market/*": oneMarket
}
