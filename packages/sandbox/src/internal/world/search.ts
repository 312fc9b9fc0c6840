import { range } from "../random.ts"
import { type Chain, chains } from "./chains.ts"
import { nameOf, symbolOf } from "./names.ts"
import { isKnownTo, type Pool, poolAt, poolsOf, type Venue } from "./pools.ts"
import { tokenCount, type World } from "./world.ts"

export const poolsByAddress = (world: World, venue: Venue, chain: Chain, address: string): Array<Pool> => {
  const token = world.byAddress(chain, address)
  return token !== undefined && isKnownTo(token, venue) ? poolsOf(world, token, chain) : []
}

/** Pools by token address, pool address, symbol or name. Like the real searches, it mixes chains and namesakes. */
export const searchPools = (
  world: World,
  venue: Venue,
  query: string,
  on: ReadonlyArray<Chain> = chains
): Array<Pool> => {
  const wanted = query.trim().toLowerCase()
  const matches = (index: number): boolean => symbolOf(index) === wanted || nameOf(index).toLowerCase() === wanted
  const named = wanted.length < 32 ? range(tokenCount).filter(matches).map(world.token) : []
  return on
    .flatMap((chain) => [
      ...poolsByAddress(world, venue, chain, query.trim()),
      ...[poolAt(world, chain, query.trim()) ?? []].flat(),
      ...named.flatMap((token) => poolsOf(world, token, chain))
    ])
    .filter((pool) => isKnownTo(pool.owner, venue))
}
