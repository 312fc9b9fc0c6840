/** What the on-chain routes are given, on GeckoTerminal's host and on CoinGecko's, and how they fail. */
import { json, refuse } from "../reply.ts"
import { commaList } from "../router.ts"
import type { Call, Reply } from "../standIn.ts"
import type { Chain } from "../world/chains.ts"
import { isKnownTo, type Pool, poolAt, poolsOf } from "../world/pools.ts"
import { day } from "../world/time.ts"
import type { Token } from "../world/token.ts"
import type { World } from "../world/world.ts"

export interface RouteContext {
  readonly call: Call
  readonly query: URLSearchParams
  readonly params: ReadonlyArray<string>
  readonly world: World
  /** CoinGecko's Analyst plan or above: longer history, deeper pages and larger batches. */
  readonly isAnalyst: boolean
}

export type Route = (context: RouteContext) => Reply

export const requestId = "00000000-0000-4000-8000-000000000000"

export const errorReply = (status: number, title: string): Reply =>
  json({ errors: [{ status: String(status), title }], meta: { ref_id: requestId } }, status)

export const fail = (status: number, title: string): never => refuse(errorReply(status, title))

export const networkNamed = ({ world }: RouteContext, id: string | undefined): Chain =>
  world.chains.find(({ geckoterminal }) => geckoterminal === id) ?? fail(404, "Not Found")

export const chainIn = (context: RouteContext): Chain => networkNamed(context, context.params[0])

export const findToken = (context: RouteContext, address: string): Token | undefined => {
  const token = context.world.byAddress(chainIn(context), address)
  return token !== undefined && isKnownTo(token, "geckoterminal") ? token : undefined
}

export const findPool = (context: RouteContext, address: string): Pool | undefined => {
  const pool = poolAt(context.world, chainIn(context), address)
  return pool !== undefined && isKnownTo(pool.owner, "geckoterminal") ? pool : undefined
}

/** A token's active pools. Where it has none, `include_inactive_source` gives those that stopped within a year. */
export const poolsShown = (context: RouteContext, token: Token, chain: Chain): Array<Pool> => {
  const pools = poolsOf(context.world, token, chain)
  const active = pools.filter((pool) => !pool.isInactive)
  if (active.length > 0 || context.query.get("include_inactive_source") !== "true") return active
  return pools.filter(({ endedAt = 0 }) => endedAt > context.call.now - 365 * day)
}

export const tokenIn = (context: RouteContext): Token =>
  findToken(context, context.params[1] ?? "") ?? fail(404, "Not Found")

export const poolIn = (context: RouteContext): Pool =>
  findPool(context, context.params[1] ?? "") ?? fail(404, "Not Found")

/** The token of a pool that `token=` asks about. */
export const sideIn = (context: RouteContext, pool: Pool): Token => {
  const side = context.query.get("token") ?? "base"
  if (side === "base" || side === "quote") return pool[side]
  const index = findToken(context, side)?.index
  return [pool.base, pool.quote].find((token) => token.index === index) ?? fail(400, "Invalid token for this pool")
}

/** The known ones of a list of addresses. Unknown ones are left out, and the order is not the caller's. */
export const batchIn = <A>(
  context: RouteContext,
  paidSize: number,
  find: (context: RouteContext, address: string) => A | undefined
): Array<A> => {
  const addresses = commaList(context.params[1])
  const most = context.isAnalyst ? paidSize : 30
  if (addresses.length > most) fail(400, `maximum ${most} addresses allowed`)
  return addresses.sort().flatMap((address) => find(context, address) ?? [])
}
