import type { Limit } from "../../SandboxOptions.ts"
import { notStoodIn, refuse } from "../reply.ts"
import { commaList, integer, router } from "../router.ts"
import type { Caller, StandIn } from "../standIn.ts"
import { birdeyeChains, mixedCase } from "../world/chains.ts"
import { changeIn, decimalsOn, isLive, priceIn, skewOf, volumeIn } from "../world/pools.ts"
import { searchPools } from "../world/search.ts"
import { day, floorTo, iso, isoSeconds, minute, seconds } from "../world/time.ts"
import { addressOn, type Token } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { asShown, failure, type Route, required, success, type Traded, traded } from "./access.ts"
import { candles, history } from "./series.ts"

interface Plan {
  readonly limits: ReadonlyArray<Limit>
  readonly units: number
}

const perSecond = (limit: number): Limit => ({ limit, per: "1 second" })
const free: Plan = { limits: [perSecond(1)], units: 30_000 }
const paid = new Map<string, Plan>([
  ["lite", { limits: [perSecond(15)], units: 2.5e6 }],
  ["starter", { limits: [perSecond(15)], units: 8e6 }],
  ["premium", { limits: [perSecond(50), { limit: 1_000, per: "1 minute" }], units: 2e7 }],
  ["business", { limits: [perSecond(100), { limit: 1_500, per: "1 minute" }], units: 6e7 }]
])
const planOf = ({ plan = "standard" }: Caller): Plan => paid.get(plan) ?? free

const usd = (world: World, token: Token): number => world.current(token).price * skewOf(token, "birdeye")

const liquidityOf = ({ pools }: Traded): number => pools.reduce((sum, pool) => sum + pool.reserve, 0)

const priceOf = (world: World, query: URLSearchParams, found: Traded | undefined): unknown => {
  if (found === undefined) return null
  const { at } = world.current(found.token)
  return {
    value: usd(world, found.token),
    updateUnixTime: seconds(at),
    updateHumanTime: isoSeconds(at),
    priceChange24h: changeIn(world, found.pools[0], found.token, day),
    liquidity: query.get("include_liquidity") === "true" ? liquidityOf(found) : undefined
  }
}

const multiPrice: Route = (context) => {
  if (context.isFree) refuse(failure(401, "Your API key lacks sufficient permissions to access this resource."))
  const addresses = commaList(required(context.query, "list_address"))
  if (addresses.length > 100) refuse(failure(400, "list_address takes at most 100 addresses"))
  const entries = addresses.map((address) => [
    asShown(address),
    priceOf(context.world, context.query, traded(context, address))
  ])
  return success(Object.fromEntries(entries), Math.ceil(3 * addresses.length ** 0.8))
}

const brief = (token: Token, { chain }: Traded): Record<string, unknown> => ({
  address: mixedCase(addressOn(token, chain)),
  decimals: decimalsOn(chain),
  symbol: token.symbol.toUpperCase()
})

const overview: Route = (context) => {
  const found = traded(context, required(context.query, "address"))
  if (found === undefined) return success(null, 15)
  const { token, pools } = found
  const price = usd(context.world, token)
  const { at } = context.world.current(token)
  return success(
    {
      ...brief(token, found),
      name: token.name,
      marketCap: price * token.supply,
      fdv: price * token.supply * 1.25,
      extensions: null,
      logoURI: null,
      liquidity: liquidityOf(found),
      lastTradeUnixTime: seconds(at),
      lastTradeHumanTime: isoSeconds(at),
      price,
      totalSupply: token.supply * 1.25,
      circulatingSupply: token.supply,
      numberMarkets: pools.length
    },
    15
  )
}

const markets: Route = (context) => {
  const { query, world } = context
  const found = traded(context, required(query, "address"))
  if (found === undefined) return success({ items: [], total: 0 }, 20)
  const offset = integer(query.get("offset")) ?? 0
  const pools = query.get("sort_type") === "asc" ? found.pools.toReversed() : found.pools
  const items = pools.slice(offset, offset + Math.min(20, integer(query.get("limit")) ?? 10)).map((pool) => ({
    address: mixedCase(pool.address),
    name: `${pool.base.symbol}-${pool.quote.symbol}`.toUpperCase(),
    source: pool.dex,
    base: brief(pool.base, found),
    quote: brief(pool.quote, found),
    createdAt: iso(pool.createdAt),
    liquidity: pool.reserve,
    price: isLive(pool) ? priceIn(world, pool, pool.base) * skewOf(pool.base, "birdeye") : null,
    volume24h: volumeIn(pool, day)
  }))
  return success({ items, total: pools.length }, 20)
}

/** Unlike the other routes, it takes its chain from the query and not from `x-chain`. */
const search: Route = ({ query, world }) => {
  const wanted = query.get("chain") ?? "all"
  const on = world.chains.filter(({ birdeye }) => birdeye !== undefined && [birdeye, "all"].includes(wanted))
  const pools = searchPools(world, "birdeye", required(query, "keyword"), on)
  const tokens = new Map(pools.map((pool) => [`${pool.chain.birdeye} ${pool.owner.index}`, pool]))
  const found = {
    token: [...tokens.values()].map(({ owner, chain }) => ({
      address: mixedCase(addressOn(owner, chain)),
      network: chain.birdeye,
      name: owner.name,
      symbol: owner.symbol.toUpperCase(),
      price: usd(world, owner)
    })),
    market: pools.map(({ address, chain, reserve }) => ({
      address: mixedCase(address),
      network: chain.birdeye,
      liquidity: reserve
    }))
  }
  const items = Object.entries(found).filter(([type]) => [type, "all"].includes(query.get("target") ?? "all"))
  return success({ items: items.map(([type, result]) => ({ type, result })) }, 20)
}

const find = router<Route>({
  "/defi/price": (context) =>
    success(priceOf(context.world, context.query, traded(context, required(context.query, "address"))), 3),
  "/defi/multi_price": multiPrice,
  "/defi/token_overview": overview,
  "/defi/v2/markets": markets,
  "/defi/v3/search": search,
  "/defi/history_price": history,
  "/defi/ohlcv": candles("older", false),
  "/defi/ohlcv/pair": candles("older", true),
  "/defi/v3/ohlcv": candles("v3", false),
  "/defi/v3/ohlcv/pair": candles("v3", true)
})

export const birdeye: StandIn = {
  name: "birdeye",
  hosts: ["public-api.birdeye.so"],
  basePath: "",
  plans: ["standard", ...paid.keys()],
  key: (call) => call.headers["x-api-key"],
  limits: (_, caller) => planOf(caller).limits,
  credits: (_, caller) => planOf(caller).units,
  rateLimited: () => failure(429, "Too many requests"),
  creditsSpent: () => failure(400, "Compute units usage limit exceeded"),
  serverError: (status) => failure(status, "Internal server error"),
  // As reported of the free plan, these describe a longer window than the one that refuses calls.
  rateHeaders: ({ windows: [window] }, { now }) =>
    window?.limit === 1
      ? {
          "x-ratelimit-limit": "100",
          "x-ratelimit-remaining": "99",
          "x-ratelimit-reset": String(seconds(floorTo(now, minute) + minute))
        }
      : {},
  start:
    ({ world }) =>
    (call, caller) => {
      if (!caller.isValid) return failure(401, "Unauthorized")
      const match = call.method === "GET" ? find(call.path) : undefined
      if (match === undefined) return notStoodIn("Birdeye", call)
      const name = call.headers["x-chain"] ?? "solana"
      const chain = world.chains.find((each) => each.birdeye === name)
      if (!birdeyeChains.includes(name)) return failure(400, "x-chain is invalid")
      return match.route({ query: call.query, now: call.now, world, chain, isFree: planOf(caller) === free })
    }
}
