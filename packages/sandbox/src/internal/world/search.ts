import type { Chain } from "./chains.ts"
import { isKnownTo, type Pool, poolAt, poolsOf, type Venue } from "./pools.ts"
import type { World } from "./world.ts"

export const poolsByAddress = (world: World, venue: Venue, chain: Chain, address: string): Array<Pool> => {
  const token = world.byAddress(chain, address)
  return token !== undefined && isKnownTo(token, venue) ? poolsOf(world, token, chain) : []
}

/** Pools by token address, pool address, symbol or name. Like the real searches, it mixes chains and namesakes. */
export const searchPools = (
  world: World,
  venue: Venue,
  query: string,
  on: ReadonlyArray<Chain> = world.chains
): Array<Pool> => {
  const wanted = query.trim().toLowerCase()
  const matches = (index: number): boolean =>
    world.symbolOf(index) === wanted || world.nameOf(index).toLowerCase() === wanted
  const named = wanted.length < 32 ? world.all().filter(matches).map(world.token) : []
  return on
    .flatMap((chain) => [
      ...poolsByAddress(world, venue, chain, query.trim()),
      ...[poolAt(world, chain, query.trim()) ?? []].flat(),
      ...named.flatMap((token) => poolsOf(world, token, chain))
    ])
    .filter((pool) => !pool.isInactive && isKnownTo(pool.owner, venue))
}
