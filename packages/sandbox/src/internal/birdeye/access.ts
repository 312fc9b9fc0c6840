import { json, refuse } from "../reply.ts"
import type { Reply } from "../standIn.ts"
import { type Chain, mixedCase } from "../world/chains.ts"
import { isKnownTo, type Pool, poolsOf } from "../world/pools.ts"
import type { Token } from "../world/token.ts"
import type { World } from "../world/world.ts"

export interface RouteContext {
  readonly query: URLSearchParams
  readonly now: number
  readonly world: World
  /** Undefined for a chain that Birdeye serves but the sandbox has no tokens on. */
  readonly chain: Chain | undefined
  readonly isFree: boolean
}

export type Route = (context: RouteContext) => Reply

/** `cost` is in compute units. */
export const success = (data: unknown, cost: number): Reply => ({ ...json({ success: true, data }), cost })

export const failure = (status: number, message: string): Reply => json({ success: false, message }, status)

export const required = (query: URLSearchParams, name: string): string =>
  query.get(name) || refuse(failure(400, `${name} is required`))

export const asShown = (address: string): string =>
  address.startsWith("0x") ? mixedCase(address.toLowerCase()) : address

export interface Traded {
  readonly token: Token
  readonly chain: Chain
  readonly pools: readonly [Pool, ...Array<Pool>]
}

export const traded = ({ world, chain }: RouteContext, address: string): Traded | undefined => {
  const token = chain && world.byAddress(chain, address)
  if (chain === undefined || token === undefined || !isKnownTo(token, "birdeye")) return undefined
  const [deepest, ...rest] = poolsOf(world, token, chain)
  return deepest && { token, chain, pools: [deepest, ...rest] }
}
