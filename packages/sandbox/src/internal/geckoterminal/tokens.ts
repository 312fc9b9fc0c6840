/** Batches of tokens and of their prices: on one network, or as `network:address` across several. */
import { json } from "../reply.ts"
import { commaList } from "../router.ts"
import type { Reply } from "../standIn.ts"
import type { Chain } from "../world/chains.ts"
import { changeIn, decimal, isKnownTo, type Pool, priceIn } from "../world/pools.ts"
import { day, seconds } from "../world/time.ts"
import { addressOn, type Token } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { batchIn, chainIn, fail, findToken, poolsShown, type Route, type RouteContext, requestId } from "./access.ts"
import { distinct, poolResource, type Resource, tokensDocument, totalsOf } from "./resources.ts"

interface Deployed {
  readonly chain: Chain
  readonly token: Token
}

/** As on one network, unknown tokens are left out, and the order is not the caller's. */
const acrossNetworksIn = ({ query, world }: RouteContext): Array<Deployed> => {
  const pairs = commaList(query.get("tokens"))
  if (pairs.length === 0 || pairs.length > 50) fail(400, "tokens must hold from 1 to 50 pairs of network:address")
  return pairs.sort().flatMap((pair) => {
    const [, network, address = ""] = /^([^:]+):(.+)$/.exec(pair) ?? fail(400, "Each token must be network:address")
    const chain = world.chains.find(({ geckoterminal }) => geckoterminal === network)
    const token = chain && world.byAddress(chain, address)
    return chain && token && isKnownTo(token, "geckoterminal") ? [{ chain, token }] : []
  })
}

const lastTradeIn = (world: World, pool: Pool): string => String(seconds(pool.endedAt ?? world.current(pool.owner).at))

/** Across networks, a key names the network too, and a map has no nulls. */
const prices = (context: RouteContext, tokens: ReadonlyArray<Deployed>, isAcross: boolean): Reply => {
  const { world, query } = context
  const priced = tokens.flatMap(({ chain, token }) => {
    const pools = poolsShown(context, token, chain)
    const [pool] = pools
    const key = `${isAcross ? `${chain.geckoterminal}:` : ""}${addressOn(token, chain)}`
    return pool === undefined ? [] : [{ ...totalsOf(world, token, pools), key, token, pool }]
  })
  const column = (flag: string | undefined, value: (row: (typeof priced)[number]) => number | string | undefined) => {
    if (flag !== undefined && query.get(flag) !== "true") return undefined
    const cell = (figure: number | string | undefined): string | null | undefined =>
      typeof figure === "number" ? decimal(figure) : isAcross ? figure : null
    return Object.fromEntries(priced.map((row) => [row.key, cell(value(row))]))
  }
  const fallback = query.get("mcap_fdv_fallback") === "true"
  const attributes = {
    token_prices: column(undefined, ({ price }) => price),
    market_cap_usd: column("include_market_cap", ({ price = 0, token }) =>
      token.id !== undefined ? price * token.supply : fallback ? price * token.supply * 1.25 : undefined
    ),
    h24_volume_usd: column("include_24hr_vol", ({ volume }) => volume),
    h24_price_change_percentage: column("include_24hr_price_change", (row) =>
      changeIn(world, row.pool, row.token, day)
    ),
    total_reserve_in_usd: column("include_total_reserve_in_usd", ({ reserve }) => reserve),
    last_trade_timestamp: isAcross
      ? column("include_inactive_source", ({ pool }) => lastTradeIn(world, pool))
      : undefined
  }
  return json({ data: { id: requestId, type: "simple_token_price", attributes } })
}

export const tokenPrices: Route = (context) => {
  const chain = chainIn(context)
  const tokens = batchIn(context, 100, findToken).map((token) => ({ chain, token }))
  return prices(context, tokens, false)
}

export const pricesAcrossNetworks: Route = (context) => prices(context, acrossNetworksIn(context), true)

const composition = (world: World, pool: Pool): object => ({
  base_token_balance: decimal(pool.reserve / 2 / (priceIn(world, pool, pool.base) || 1), 15),
  base_token_liquidity_usd: decimal(pool.reserve / 2),
  quote_token_balance: decimal(pool.reserve / 2 / (priceIn(world, pool, pool.quote) || 1), 15),
  quote_token_liquidity_usd: decimal(pool.reserve / 2)
})

const extended = (resource: Resource, more: object): Resource => ({
  ...resource,
  attributes: { ...resource.attributes, ...more }
})

export const tokensAcrossNetworks: Route = (context) => {
  const { world, query } = context
  const isOn = (flag: string): boolean => query.get(flag) === "true"
  const tokens = acrossNetworksIn(context).map((each) => ({
    ...each,
    top: poolsShown(context, each.token, each.chain)[0]
  }))
  const lastTrade = (pool: Pool | undefined): object | undefined =>
    pool && isOn("include_inactive_source") ? { last_trade_timestamp: lastTradeIn(world, pool) } : undefined
  const data = tokens.flatMap(({ chain, token, top }) =>
    tokensDocument(context, chain, [token], 1).data.map((resource) =>
      extended(resource, { network: chain.geckoterminal, ...lastTrade(top) })
    )
  )
  const pools = tokens
    .flatMap(({ top }) => top ?? [])
    .map((pool) =>
      extended(poolResource(world, pool), {
        ...lastTrade(pool),
        ...(isOn("include_composition") && composition(world, pool))
      })
    )
  return json({ data: distinct(data), included: query.get("include") === "top_pools" ? distinct(pools) : undefined })
}
