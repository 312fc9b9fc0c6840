/** The small routes: lists, search and totals. */
import { cycle, range } from "../random.ts"
import { json } from "../reply.ts"
import { assetsOf } from "../world/assets.ts"
import { addressOf, ethereum, mixedCase } from "../world/chains.ts"
import { rounded } from "../world/curve.ts"
import { titled, word } from "../world/names.ts"
import { day, floorTo, hour, iso, seconds } from "../world/time.ts"
import type { World } from "../world/world.ts"
import { needTier, type Route, required, tiers } from "./access.ts"
import { exchangeCount } from "./exchanges.ts"
import { currencies, imageOf, perCurrency, percent, priceBefore, volumeOf } from "./figures.ts"
import { categories, categoryOf } from "./markets.ts"
import { paged } from "./paging.ts"
import { brief } from "./rwas.ts"

export const ping: Route = () => json({ gecko_says: "(V3) To the Moon!" })

export const keyUsage: Route = ({ plan, usage }) => {
  needTier(plan, tiers.basic)
  const credits = usage.creditLimit ?? plan.credits ?? 10_000_000
  return json({
    plan: plan.name,
    rate_limit_request_per_minute: usage.windows.find((each) => each.windowMillis === 60_000)?.limit ?? plan.perMinute,
    monthly_call_credit: credits,
    current_total_monthly_calls: usage.creditsUsed,
    current_remaining_monthly_calls: credits - usage.creditsUsed
  })
}

export const supportedCurrencies: Route = () => json([...currencies.keys()])

export const exchangeRates: Route = () => {
  const bitcoin = currencies.get("btc")?.perUsd ?? 1
  const rates = [...currencies].map(([code, { name, unit, perUsd, type }]) => [
    code,
    { name, unit, value: rounded(perUsd / bitcoin, 10), type }
  ])
  return json({ rates: Object.fromEntries(rates) })
}

export const assetPlatforms: Route = ({ world }) =>
  json(
    world.chains.map((chain) => ({
      id: chain.coingecko,
      chain_identifier: chain.evmId,
      name: chain.name,
      shortname: "",
      native_coin_id: chain.nativeCoin,
      image: { thumb: null, small: null, large: null }
    }))
  )

export const search: Route = ({ query, world }) => {
  const wanted = required(query, "query").toLowerCase()
  const coins = world
    .listed()
    .filter((index) =>
      [world.symbolOf, world.idOf, world.nameOf].some((label) => label(index).toLowerCase().includes(wanted))
    )
    .slice(0, 25)
    .map(world.token)
    .map((token) => ({
      id: token.id,
      name: token.name,
      api_symbol: token.id,
      symbol: token.symbol.toUpperCase(),
      market_cap_rank: world.rankOf(token),
      thumb: imageOf(token, "thumb"),
      large: imageOf(token, "large")
    }))
  const rwas = assetsOf(world)
    .filter(({ id, symbol, name }) => [id, symbol, name.toLowerCase()].some((label) => label.includes(wanted)))
    .slice(0, 25)
    .map(brief)
  // Absent when empty, so that a seed's answers about coins stay as they were.
  return json({ coins, exchanges: [], icos: [], categories: [], nfts: [], ...(rwas.length > 0 && { rwas }) })
}

/** The leading coins hold nearly all of the value, so totals stop there. */
const leaders = (world: World): Array<number> => world.listed().slice(0, 500)

const totals = (world: World, indexes: ReadonlyArray<number>): { cap: number; volume: number; change: number } => {
  let cap = 0
  let before = 0
  let volume = 0
  for (const token of indexes.map(world.token)) {
    cap += world.current(token).price * token.supply
    before += priceBefore(world, token, day) * token.supply
    volume += volumeOf(world, token, 1) ?? 0
  }
  return { cap, volume, change: percent(before, cap) }
}

export const global: Route = ({ world }) => {
  const { cap, volume, change } = totals(world, leaders(world))
  return json({
    data: {
      active_cryptocurrencies: world.listed().length,
      upcoming_icos: 0,
      ongoing_icos: 0,
      ended_icos: 0,
      markets: exchangeCount,
      total_market_cap: perCurrency((rate) => cap * rate),
      total_volume: perCurrency((rate) => volume * rate),
      market_cap_percentage: Object.fromEntries(
        leaders(world)
          .slice(0, 10)
          .map((i) => [world.symbolOf(i), (100 * totals(world, [i]).cap) / cap])
      ),
      market_cap_change_percentage_24h_usd: change,
      updated_at: seconds(floorTo(world.origin, hour))
    }
  })
}

export const categoryList: Route = () => json(categories.map((id) => ({ category_id: id, name: titled(id) })))

export const categoryMarkets: Route = ({ world }) =>
  json(
    categories.map((id) => {
      const members = leaders(world).filter((index) => categoryOf(index) === id)
      const top = members.slice(0, 3).map(world.token)
      const { cap, volume, change } = totals(world, members)
      return {
        id,
        name: titled(id),
        market_cap: cap,
        market_cap_change_24h: change,
        content: null,
        top_3_coins_id: top.map((token) => token.id),
        top_3_coins: top.map((token) => imageOf(token, "small")),
        volume_24h: volume,
        updated_at: iso(floorTo(world.origin, hour))
      }
    })
  )

export const nftList: Route = ({ call }) =>
  paged(call, range(1_234, 40_000), {
    body: (page) =>
      page.map((index) => {
        const id = `${word(index)}-${cycle(["apes", "punks", "cats"], index)}`
        return {
          id,
          contract_address: index % 50 === 49 ? null : mixedCase(addressOf(ethereum, index, 0)),
          name: titled(id),
          asset_platform_id: ethereum.coingecko,
          symbol: word(index).toUpperCase()
        }
      })
  })
