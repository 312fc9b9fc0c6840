/** Tokens and pools as JSON:API resources. */
import { commaList } from "../router.ts"
import type { Chain } from "../world/chains.ts"
import { titled } from "../world/names.ts"
import { changeIn, decimal, decimalsOn, isLive, type Pool, priceIn, tradesIn, volumeIn } from "../world/pools.ts"
import { day, hour, iso, isoSeconds, minute } from "../world/time.ts"
import { addressOn, type Token } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { poolsShown, type RouteContext } from "./access.ts"

export interface Resource {
  readonly id: string
  readonly type: string
  readonly attributes: Readonly<Record<string, unknown>>
  readonly relationships?: unknown
}

const windows = { m5: 5 * minute, m15: 15 * minute, m30: 30 * minute, h1: hour, h6: 6 * hour, h24: day }

const perWindow = (value: (millis: number) => unknown): unknown =>
  Object.fromEntries(Object.entries(windows).map(([name, millis]) => [name, value(millis)]))

const reference = ({ id, type }: Resource): unknown => ({ id, type })

export const identity = (token: Token, chain: Chain): Record<string, unknown> => ({
  address: addressOn(token, chain),
  name: token.name,
  symbol: token.symbol.toUpperCase(),
  coingecko_coin_id: token.id ?? null
})

export const briefToken = (token: Token, chain: Chain): Resource => ({
  id: `${chain.geckoterminal}_${addressOn(token, chain)}`,
  type: "token",
  attributes: { ...identity(token, chain), decimals: decimalsOn(chain), image_url: null }
})

export const dexResource = (id: string): Resource => ({ id, type: "dex", attributes: { name: titled(id) } })

/** `listedFor` is the token whose pool list this is. */
export const poolResource = (world: World, pool: Pool, listedFor?: Token): Resource => {
  const { base, quote, third, chain } = pool
  const basePrice = priceIn(world, pool, base)
  const quotePrice = priceIn(world, pool, quote)
  const native = world.byId(chain.nativeCoin ?? "")?.price ?? 1
  const inNative = (usd: number): string => (isLive(pool) ? decimal(usd / native, 15) : "NaN")
  return {
    id: `${chain.geckoterminal}_${pool.address}`,
    type: "pool",
    attributes: {
      base_token_price_usd: decimal(basePrice),
      base_token_price_native_currency: inNative(basePrice),
      quote_token_price_usd: decimal(quotePrice),
      quote_token_price_native_currency: inNative(quotePrice),
      base_token_price_quote_token: isLive(pool) ? decimal(basePrice / quotePrice, 12) : null,
      quote_token_price_base_token: isLive(pool) ? decimal(quotePrice / basePrice, 12) : null,
      address: pool.address,
      name: [base, quote, ...(third ? [third] : [])].map(({ symbol }) => symbol.toUpperCase()).join(" / "),
      pool_created_at: `${isoSeconds(pool.createdAt)}Z`,
      // A pool's third token is given the price of another.
      token_price_usd: listedFor && decimal(listedFor.index === base.index ? basePrice : quotePrice),
      fdv_usd: decimal(basePrice * base.supply * 1.25, 12),
      market_cap_usd: base.id === undefined ? null : decimal(basePrice * base.supply, 12),
      price_change_percentage: perWindow((millis) => decimal(changeIn(world, pool, base, millis))),
      transactions: perWindow((millis) => {
        const { buys, sells } = tradesIn(pool, millis)
        return { buys, sells, buyers: Math.ceil(buys / 2), sellers: Math.ceil(sells / 2) }
      }),
      volume_usd: perWindow((millis) => decimal(volumeIn(pool, millis), 12)),
      reserve_in_usd: decimal(pool.reserve)
    },
    relationships: {
      base_token: { data: reference(briefToken(base, chain)) },
      quote_token: { data: reference(briefToken(quote, chain)) },
      dex: { data: reference(dexResource(pool.dex)) }
    }
  }
}

export const acrossNetworks = (resource: Resource, { geckoterminal: id }: Chain): Resource => ({
  ...resource,
  relationships: { ...(resource.relationships as object), network: { data: { id, type: "network" } } }
})

export const distinct = (resources: ReadonlyArray<Resource>): Array<Resource> => [
  ...new Map(resources.map((resource) => [resource.id, resource])).values()
]

export const includedWith = ({ query }: RouteContext, pools: ReadonlyArray<Pool>): Array<Resource> | undefined => {
  const wanted = commaList(query.get("include"))
  if (wanted.length === 0) return undefined
  return distinct(
    pools.flatMap((pool) => [
      ...(wanted.includes("base_token") ? [briefToken(pool.base, pool.chain)] : []),
      ...(wanted.includes("quote_token") ? [briefToken(pool.quote, pool.chain)] : []),
      ...(wanted.includes("dex") ? [dexResource(pool.dex)] : [])
    ])
  )
}

export interface Totals {
  /** Undefined for a token without pools. */
  readonly price: number | undefined
  readonly reserve: number
  readonly volume: number
}

export const totalsOf = (world: World, token: Token, pools: ReadonlyArray<Pool>): Totals => ({
  price: pools.length > 0 ? world.current(token).price : undefined,
  reserve: pools.reduce((sum, pool) => sum + pool.reserve / 2, 0),
  volume: pools.reduce((sum, pool) => sum + volumeIn(pool, day), 0)
})

/** Tokens in full, each with its `poolCount` top pools. */
export const tokensDocument = (
  context: RouteContext,
  chain: Chain,
  tokens: ReadonlyArray<Token>,
  poolCount: number
): { readonly data: Array<Resource>; readonly included: Array<Resource> | undefined } => {
  const { world, query } = context
  const included: Array<Resource> = []
  const data = tokens.map((token): Resource => {
    const pools = poolsShown(context, token, chain)
    const top = pools.slice(0, poolCount).map((pool) => poolResource(world, pool, poolCount > 1 ? token : undefined))
    included.push(...top)
    const { price, reserve, volume } = totalsOf(world, token, pools)
    const brief = briefToken(token, chain)
    const movedAt = token.kind === "migrated" ? pools[1]?.endedAt : undefined
    const attributes = {
      ...brief.attributes,
      total_supply: decimal(Math.round(token.supply * 1.25 * 10 ** decimalsOn(chain)), 12),
      normalized_total_supply: decimal(token.supply * 1.25, 12),
      price_usd: price === undefined ? null : decimal(price, 10),
      fdv_usd: price === undefined ? null : decimal(price * token.supply * 1.25, 12),
      total_reserve_in_usd: decimal(reserve),
      volume_usd: { h24: decimal(volume, 12) },
      market_cap_usd: price === undefined || token.id === undefined ? null : decimal(price * token.supply, 12),
      ...(movedAt !== undefined && {
        launchpad_details: {
          graduation_percentage: 100,
          completed: true,
          completed_at: iso(movedAt),
          migrated_destination_pool_address: pools[0]?.address
        }
      })
    }
    return { ...brief, attributes, relationships: { top_pools: { data: top.map(reference) } } }
  })
  return { data, included: commaList(query.get("include")).includes("top_pools") ? distinct(included) : undefined }
}
