import { json, notStoodIn, refuse, text } from "../reply.ts"
import { commaList, router } from "../router.ts"
import type { StandIn } from "../standIn.ts"
import { type Chain, mixedCase } from "../world/chains.ts"
import { rounded } from "../world/curve.ts"
import * as pools from "../world/pools.ts"
import { poolsByAddress, searchPools } from "../world/search.ts"
import { day, hour, minute } from "../world/time.ts"
import { addressOn, type Token } from "../world/token.ts"
import type { World } from "../world/world.ts"

type Route = (world: World, params: ReadonlyArray<string>, query: URLSearchParams) => unknown

const most = 30
const windows = Object.entries({ m5: 5 * minute, h1: hour, h6: 6 * hour, h24: day })

const perWindow = (value: (millis: number) => unknown): unknown =>
  Object.fromEntries(windows.map(([name, millis]) => [name, value(millis)]))

const pair = (world: World, pool: pools.Pool): unknown => {
  const { chain, base, quote } = pool
  const side = (token: Token): unknown => ({
    address: mixedCase(addressOn(token, chain)),
    name: token.name,
    symbol: token.symbol.toUpperCase()
  })
  const price = pools.priceIn(world, pool, base) * pools.skewOf(base, "dexscreener")
  const quotePrice = pools.priceIn(world, pool, quote)
  const [dexId, label] = pool.dex.split("_")
  const half = pool.reserve / 2
  return {
    chainId: chain.dexscreener,
    dexId,
    url: `https://dexscreener.com/${chain.dexscreener}/${pool.address.toLowerCase()}`,
    pairAddress: mixedCase(pool.address),
    labels: label && [label],
    baseToken: side(base),
    quoteToken: side(quote),
    priceNative: pools.decimal(price / quotePrice, 4),
    priceUsd: pools.decimal(price, 4),
    txns: perWindow((millis) => pools.tradesIn(pool, millis)),
    volume: perWindow((millis) => Math.round(pools.volumeIn(pool, millis) * 100) / 100),
    priceChange: perWindow((millis) => pools.changeIn(world, pool, base, millis) || undefined),
    liquidity: pools.isLive(pool)
      ? { usd: pool.reserve, base: rounded(half / price, 8), quote: rounded(half / quotePrice, 8) }
      : undefined,
    fdv: Math.round(price * base.supply * 1.25),
    marketCap: Math.round(price * base.supply),
    pairCreatedAt: pool.createdAt
  }
}

const isPair = (pool: pools.Pool): boolean =>
  pool.third === undefined && !pool.isInactive && pools.isKnownTo(pool.owner, "dexscreener")

/** Real lists are not sorted by liquidity, so the shallowest comes first here. */
const pairs = (world: World, found: ReadonlyArray<pools.Pool>): Array<unknown> =>
  found
    .filter(isPair)
    .slice(0, most)
    .reverse()
    .map((pool) => pair(world, pool))

const chainNamed = (world: World, id: string | undefined): Array<Chain> =>
  world.chains.filter(({ dexscreener }) => dexscreener === id)

const addressesIn = (list: string | undefined): Array<string> => {
  const addresses = commaList(list)
  return addresses.length > most ? refuse(text("Bad Request", 400)) : addresses
}

const poolsFor = (world: World, on: ReadonlyArray<Chain>, address = ""): Array<pools.Pool> =>
  on.flatMap((chain) => poolsByAddress(world, "dexscreener", chain, address)).filter(isPair)

const orNull = (found: ReadonlyArray<unknown>): unknown => (found.length > 0 ? found : null)

const find = router<Route>({
  "/token-pairs/v1/*/*": (world, [chain, address]) => pairs(world, poolsFor(world, chainNamed(world, chain), address)),
  "/tokens/v1/*/*": (world, [chain, list]) =>
    pairs(
      world,
      addressesIn(list).flatMap((address) => {
        const found = poolsFor(world, chainNamed(world, chain), address)
        // One pair for each token, and not always the deepest.
        return found.at(found[0]?.owner.kind === "unlisted" ? -1 : 0) ?? []
      })
    ),
  "/latest/dex/pairs/*/*": (world, [id, list]) => {
    const found = chainNamed(world, id).flatMap((chain) =>
      addressesIn(list).flatMap((at) => pools.poolAt(world, chain, at) ?? [])
    )
    const listed = pairs(world, found)
    return { schemaVersion: "1.0.0", pairs: orNull(listed), pair: listed[0] ?? null }
  },
  "/latest/dex/tokens/*": (world, [list]) => {
    const found = addressesIn(list).flatMap((address) => poolsFor(world, world.chains, address))
    return { schemaVersion: "1.0.0", pairs: orNull(pairs(world, found)) }
  },
  "/latest/dex/search": (world, _, query) => ({
    schemaVersion: "1.0.0",
    pairs: pairs(world, searchPools(world, "dexscreener", query.get("q") || refuse(text("Bad Request", 400))))
  })
})

export const dexscreener: StandIn = {
  name: "dexscreener",
  hosts: ["api.dexscreener.com"],
  basePath: "",
  limits: () => [{ limit: 300, per: "1 minute" }],
  // No real error body is on record, so these are deliberately not JSON.
  rateLimited: () => text("error code: 1015", 429),
  serverError: (status) => text("Server Error", status),
  start:
    ({ world }) =>
    (call) => {
      const match = call.method === "GET" ? find(call.path) : undefined
      return match === undefined ? notStoodIn("DexScreener", call) : json(match.route(world, match.params, call.query))
    }
}
