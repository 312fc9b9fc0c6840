/**
 * Which of a token's pools at GeckoTerminal can speak for it.
 */
import type { Schemas } from "@tidegate/geckoterminal"
import { normalAddress } from "./Chains.ts"

/** Undefined where the token is on neither side, or the pool has a third token and so no candles. */
export const sideOf = (
  { attributes, relationships }: Schemas.Pool,
  network: string,
  token: string
): "base" | "quote" | undefined => {
  if ((attributes.name ?? "").split(" / ").length > 2) return undefined
  const isOurs = (id = "") => normalAddress(id.slice(network.length + 1)) === token
  if (isOurs(relationships?.base_token?.data?.id)) return "base"
  return isOurs(relationships?.quote_token?.data?.id) ? "quote" : undefined
}

export interface Depth {
  readonly address: string
  /** In USD. */
  readonly reserve: number
  /** A pool that states no volume counts as traded. */
  readonly isTraded: boolean
}

const amountOf = (text: unknown): number => (Number.isFinite(Number(text)) ? Math.max(0, Number(text)) : 0)

export const depthOf = ({ attributes: { address, reserve_in_usd, volume_usd } }: Schemas.Pool): Depth => ({
  address,
  reserve: amountOf(reserve_in_usd),
  isTraded: amountOf(volume_usd?.h24 ?? 1) > 0
})

/** Deepest first. A reserve can be faked for nothing, so a deep pool that is traded goes before one that is not. */
export const ranked = <P extends Depth>(pools: ReadonlyArray<P>, thinReserve: number): ReadonlyArray<P> => {
  const isLive = ({ isTraded, reserve }: P) => Number(isTraded && reserve >= thinReserve)
  return pools.toSorted((a, b) => isLive(b) - isLive(a) || b.reserve - a.reserve || (a.address < b.address ? -1 : 1))
}
