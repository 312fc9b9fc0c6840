/** Tokens that the caller describes. They are numbered after the made-up ones, which so keep their numbers. */
import { mix, unit } from "../random.ts"
import { type Chain, chainFor, chains } from "./chains.ts"
import type { Curve } from "./curve.ts"
import { day, floorTo, hour, minute } from "./time.ts"
import type { SuppliedCoin, Token } from "./token.ts"

export const firstSupplied = 65_536

/** A pool's address has room for token numbers below 131,072. */
export const mostSupplied = 50_000

/** The coins, largest first, with their look-up tables. */
export interface Supplied {
  readonly coins: ReadonlyArray<SuppliedCoin>
  /** The built-in chains, then the others that the coins name. */
  readonly chains: ReadonlyArray<Chain>
  readonly addressesOf: (coin: SuppliedCoin) => ReadonlyMap<Chain, string>
  readonly indexAt: (platform: string, address: string) => number | undefined
}

const keyOf = (platform: string, address: string): string =>
  `${platform} ${/^0x[\da-f]+$/i.test(address) ? address.toLowerCase() : address}`

const deployments = (coin: SuppliedCoin): Array<readonly [string, string]> =>
  Object.entries(coin.platforms ?? {}).flatMap(([platform, address]) =>
    platform !== "" && address?.trim() ? [[platform, address.trim()] as const] : []
  )

export const makeSupplied = (given: ReadonlyArray<SuppliedCoin>): Supplied => {
  const coins = given.toSorted((a, b) => (b.market_cap ?? 0) - (a.market_cap ?? 0))
  const byPlatform = new Map(chains.map((chain) => [chain.coingecko, chain]))
  const owners = new Map<string, number>()
  coins.forEach((coin, at) => {
    for (const platform of Object.keys(coin.platforms ?? {})) {
      if (platform !== "" && !byPlatform.has(platform)) byPlatform.set(platform, chainFor(platform))
    }
    for (const [platform, address] of deployments(coin)) {
      // Where two coins claim one address, the larger has it.
      if (!owners.has(keyOf(platform, address))) owners.set(keyOf(platform, address), firstSupplied + at)
    }
  })
  return {
    coins,
    chains: [...byPlatform.values()],
    addressesOf: (coin) =>
      new Map(deployments(coin).map(([platform, address]) => [byPlatform.get(platform) as Chain, address])),
    indexAt: (platform, address) => owners.get(keyOf(platform, address))
  }
}

/** A made-up path that passes through the coin's high and reaches its price on the origin's day. */
const curveOf = (coin: SuppliedCoin, seed: number, origin: number): Curve => {
  const level = coin.current_price || coin.ath || 1
  const peak = Math.max(coin.ath ?? 0, level)
  const settledAt = floorTo(origin, day)
  const highAt = coin.ath_date ? Date.parse(coin.ath_date) : settledAt - 200 * day
  const peakAt = floorTo(Math.min(highAt, settledAt - hour), minute) + minute / 2
  return {
    seed,
    bornAt: floorTo(peakAt - (400 + 1_000 * unit(seed, -3)) * day, day),
    firstPrice: level * 0.3,
    peakAt,
    peak,
    settledAt,
    level,
    swing: Math.min(0.3, peak / level / 14),
    freezes: true,
    ...coin.curve
  }
}

export const suppliedToken = (supplied: Supplied, index: number, worldSeed: number, origin: number): Token => {
  const coin = supplied.coins[index - firstSupplied] as SuppliedCoin
  const curve = curveOf(coin, mix(worldSeed, index), origin)
  const supply = (coin.market_cap ?? 0) / curve.level
  return {
    index,
    kind: undefined,
    id: coin.isUnlisted ? undefined : coin.id,
    symbol: coin.symbol,
    name: coin.name,
    curve,
    price: coin.current_price ?? curve.level,
    supply,
    pastSupply: supply,
    coin,
    addresses: supplied.addressesOf(coin)
  }
}
