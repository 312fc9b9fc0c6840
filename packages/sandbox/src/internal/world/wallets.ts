/**
 * Any address is a wallet, with a past of its own on each chain. Its swaps and what it was sent make its transfers,
 * and those make its balances, to the last unit.
 */
import { hashText, mix, range, unit } from "../random.ts"
import { accountOn, anomalyFactor, newestFirst, type PoolEvent, type Position } from "./activity.ts"
import type { Chain } from "./chains.ts"
import { priceAt } from "./curve.ts"
import { dollarIndex } from "./names.ts"
import { decimalsOn, isLive, type Pool, poolsAmong } from "./pools.ts"
import { day, floorTo, hour } from "./time.ts"
import { type Token, unlistedIndex } from "./token.ts"
import type { World } from "./world.ts"

export interface Transfer extends Position {
  /** That of the transaction, which the two transfers of a swap share. */
  readonly seed: number
  readonly token: Token
  /** In the token's smallest unit; negative for what left the wallet. */
  readonly units: bigint
  readonly otherParty: string
}

/** The swaps of one token against the dollar coin, oldest first. */
export interface Trading {
  readonly pool: Pool
  readonly swaps: ReadonlyArray<PoolEvent & { readonly units: bigint }>
}

export interface Wallet {
  readonly tradings: ReadonlyArray<Trading>
  /** Newest first. One is anomalous, and counts nowhere else. */
  readonly swaps: ReadonlyArray<PoolEvent>
  /** Newest first. */
  readonly transfers: ReadonlyArray<Transfer>
  readonly nativeUnits: bigint
}

const unitsOf = (amount: number, chain: Chain): bigint => BigInt(Math.ceil(amount * 10 ** decimalsOn(chain)))

/** The units as a decimal, without rounding. */
export const amountOf = (units: bigint, chain: Chain): string => {
  const digits = String(units).padStart(decimalsOn(chain) + 1, "0")
  return `${digits.slice(0, -decimalsOn(chain))}.${digits.slice(-decimalsOn(chain)).replace(/0+$/, "") || "0"}`
}

const tradingIn = (pool: Pool, sender: string, walletSeed: number, end: number): Trading => {
  const seed = mix(walletSeed, pool.base.index)
  const count = 1 + (seed % 5)
  const start = Math.max(pool.createdAt, end - 365 * day)
  let held = 0n
  const swaps = range(count).map((nth) => {
    const time = floorTo(start + ((end - start) * (nth + unit(seed, nth))) / count, 1_000)
    const [basePrice, quotePrice] = [priceAt(pool.base.curve, time), priceAt(pool.quote.curve, time)]
    const isInflow = nth % 2 === 0
    const bought = unitsOf((20 + 5_000 * unit(seed, -1 - nth) ** 3) / basePrice, pool.chain)
    // The second sale takes everything.
    const units = isInflow ? bought : nth === 3 ? held : (held + 2n) / 3n
    held += isInflow ? units : -units
    const usd = Number(amountOf(units, pool.chain)) * basePrice
    const place = { time, serial: 2 * (pool.base.index * 8 + nth), seed: mix(seed, nth) }
    return { ...place, pool, sender, isInflow, units, usd, basePrice, quotePrice, isAnomalous: false }
  })
  return { pool, swaps }
}

const transfersOf = ({ pool, swaps }: Trading): Array<Transfer> =>
  swaps.flatMap(({ time, serial, seed, isInflow, units, usd, quotePrice }) => {
    const paid = unitsOf(usd / quotePrice, pool.chain)
    const shared = { time, seed, otherParty: pool.address }
    return [
      { ...shared, serial, token: pool.base, units: isInflow ? units : -units },
      { ...shared, serial: serial + 1, token: pool.quote, units: isInflow ? -paid : paid }
    ]
  })

export const walletOn = (world: World, chain: Chain, address: string): Wallet => {
  const dollar = world.token(dollarIndex)
  const seed = mix(world.seed, hashText(`${chain.geckoterminal} ${address}`))
  const end = floorTo(world.origin, hour)
  const candidates = [...world.listed().slice(0, 1_200), ...range(60).map((round) => unlistedIndex("unlisted", round))]
  const tradings = candidates
    .filter((index) => unit(seed, index) < 0.7)
    .flatMap((index) => poolsAmong(world, chain, [index]).find(isLive) ?? [])
    .map((pool) => tradingIn(pool, address, seed, end))
  const swaps = tradings.flatMap((trading) => trading.swaps)
  const anomalies = swaps.slice(0, 1).map((swap) => ({
    ...swap,
    serial: swap.serial + 1,
    seed: mix(swap.seed, 1),
    basePrice: swap.basePrice * anomalyFactor,
    isAnomalous: true
  }))

  const traded = tradings.flatMap(transfersOf)
  const gift = (token: Token, units: bigint, daysAgo: number): Transfer => {
    const sent = { time: end - daysAgo * day, seed: mix(seed, -daysAgo), otherParty: accountOn(chain, seed) }
    return { ...sent, serial: -1, token, units }
  }
  const spent = traded.reduce(
    (sum, { token, units }) => (token.index === dollarIndex && units < 0n ? sum - units : sum),
    0n
  )
  const airdropped = range(6)
    .map((round) => unlistedIndex("noPools", round))
    .filter((index) => world.chainsOf(index).includes(chain))
    .map((index) => gift(world.token(index), unitsOf(1_000_000, chain) + 1n, 30))
  return {
    tradings,
    swaps: [...swaps, ...anomalies].sort(newestFirst),
    transfers: [...traded, gift(dollar, spent + unitsOf(500, chain), 366), ...airdropped].sort(newestFirst),
    nativeUnits: unitsOf(0.1 + 3 * unit(seed, -1), chain)
  }
}
