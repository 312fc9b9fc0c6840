/** Perpetuals, by contract, by exchange and by what they track. The three add up to the same figures. */
import { range, unit } from "../random.ts"
import { json } from "../reply.ts"
import { commaList } from "../router.ts"
import { assetsOf } from "../world/assets.ts"
import { rounded } from "../world/curve.ts"
import { titled, word } from "../world/names.ts"
import { decimal } from "../world/pools.ts"
import { day, floorTo, hour, seconds } from "../world/time.ts"
import { isPriced } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { choice, needTier, plainError, type Route, type RouteContext, tiers } from "./access.ts"
import { converted } from "./exchanges.ts"
import { percent, priceBefore, volumeOf } from "./figures.ts"
import { paged, sorted } from "./paging.ts"

const exchangeIds = ["binance_futures", "bybit", "okex_swap", ...range(9, 58_000).map((at) => `${word(at)}_futures`)]

const underlyingsOf = (world: World) => {
  const coins = world
    .listed()
    .slice(0, 300)
    .map(world.token)
    .filter(isPriced)
    .map((token) => {
      const volume = 2 * (volumeOf(world, token, 1) ?? 0)
      const figures = { price: world.current(token).price, priceYesterday: priceBefore(world, token, day) }
      return { ...token, ...figures, type: "coin", volume, openInterest: volume * (0.2 + unit(token.curve.seed, -5)) }
    })
  const assets = assetsOf(world).flatMap((asset) =>
    asset.perpetuals ? [{ ...asset, ...asset.perpetuals, type: "rwa" }] : []
  )
  return [...coins, ...assets].map(({ id, symbol, name, type, price, priceYesterday, curve, ...rest }) => ({
    id,
    symbol,
    name,
    underlying_type: type,
    current_price: price,
    price_change_percentage_24h: percent(priceYesterday, price),
    open_interest: rest.openInterest,
    open_interest_change_percentage_1h: rounded(2 * unit(curve.seed, -6) - 1, 4),
    open_interest_change_percentage_24h: rounded(20 * unit(curve.seed, -7) - 10, 4),
    funding_rate: rounded(0.03 * unit(curve.seed, -8) - 0.01, 4),
    total_volume: rest.volume
  }))
}

const ofTypeAsked = ({ world, query }: RouteContext): ReturnType<typeof underlyingsOf> => {
  const wanted = choice(query, "underlying_type", ["coin", "rwa"])
  return underlyingsOf(world).filter(({ underlying_type: type }) => type === (wanted ?? type))
}

export const underlyingList: Route = (context) => {
  needTier(context.plan, tiers.demo)
  return json(
    ofTypeAsked(context).map(({ id, symbol, name, underlying_type }) => ({ id, symbol, name, underlying_type }))
  )
}

/** The page sizes are not on record, and are taken to be those of the markets table. */
export const underlyings: Route = (context) => {
  const { query } = context
  needTier(context.plan, tiers.analyst)
  const isFiltered = Boolean(query.get("coin_ids") || query.get("rwa_ids"))
  const rows = ofTypeAsked(context).filter(
    (row) => !isFiltered || commaList(query.get(`${row.underlying_type}_ids`)).includes(row.id ?? "")
  )
  const orders = sorted(query, rows, { open_interest: (row) => row.open_interest, volume: (row) => row.total_volume })
  return paged(context.call, orders, { headers: "none", body: (page) => page })
}

/** An underlying trades in equal parts on the first few exchanges: the larger it is, the more of them. */
const contractsOf = (world: World) =>
  underlyingsOf(world)
    .sort((a, b) => b.open_interest - a.open_interest)
    .flatMap((of, place) =>
      exchangeIds.slice(0, Math.ceil((4 * exchangeIds.length) / (place + 4))).map((exchange, _, all) => ({
        of,
        exchange,
        openInterest: of.open_interest / all.length,
        volume: of.total_volume / all.length,
        shared: {
          symbol: `${of.symbol.toUpperCase()}USDT`,
          coin_id: of.underlying_type === "coin" ? of.id : null,
          rwa_id: of.underlying_type === "rwa" ? of.id : null,
          contract_type: "perpetual",
          index: of.current_price,
          funding_rate: of.funding_rate,
          expired_at: null
        }
      }))
    )

/** Without `page` and `per_page`, it gives every contract. */
export const contracts: Route = ({ world, call, query }) => {
  const rows = contractsOf(world).map(({ of, exchange, openInterest, volume, shared }) => ({
    ...shared,
    market: titled(exchange),
    exchange_id: exchange,
    index_id: of.symbol.toUpperCase(),
    price: decimal(of.current_price, 8),
    price_percentage_change_24h: of.price_change_percentage_24h,
    basis: 0,
    spread: 0.01,
    open_interest: openInterest,
    volume_24h: volume,
    last_traded_at: seconds(floorTo(world.origin, hour))
  }))
  return query.has("page") || query.has("per_page")
    ? paged(call, rows, { headers: "none", body: (page) => page })
    : json(rows)
}

export const exchangeList: Route = () => json(exchangeIds.map((id) => ({ id, name: titled(id) })))

const convertedText = (usd: number): unknown =>
  Object.fromEntries(Object.entries(converted(usd)).map(([code, value]) => [code, decimal(value)]))

export const exchange: Route = ({ world, params, query }) => {
  const id = exchangeIds.find((each) => each === params[0]) ?? plainError(404, "market not found")
  const own = contractsOf(world).filter((contract) => contract.exchange === id)
  const inBitcoin = (field: "openInterest" | "volume"): number =>
    converted(own.reduce((sum, contract) => sum + contract[field], 0)).btc ?? 0
  const tickers = own.map(({ of, openInterest, volume, shared }) => ({
    ...shared,
    base: of.symbol.toUpperCase(),
    target: "USDT",
    target_coin_id: "tether",
    trade_url: `https://exchanges.example/${id}/${of.id}`,
    last: of.current_price,
    h24_percentage_change: of.price_change_percentage_24h,
    index_basis_percentage: 0,
    bid_ask_spread: 0.0001,
    open_interest_usd: openInterest,
    h24_volume: volume / (of.current_price || 1),
    converted_volume: convertedText(volume),
    converted_last: convertedText(of.current_price),
    last_traded: seconds(floorTo(world.origin, hour))
  }))
  return json({
    name: titled(id),
    open_interest_btc: inBitcoin("openInterest"),
    trade_volume_24h_btc: decimal(inBitcoin("volume")),
    number_of_perpetual_pairs: own.length,
    number_of_futures_pairs: 0,
    image: `https://images.example/markets/${id}/small.png`,
    year_established: null,
    country: null,
    description: "",
    url: `https://exchanges.example/${id}`,
    tickers: choice(query, "include_tickers", ["all", "unexpired"]) && tickers
  })
}
