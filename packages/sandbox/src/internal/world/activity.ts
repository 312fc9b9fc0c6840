/** What happens in a pool, as a function of time: swaps, and changes of liquidity. Nothing is stored. */
import { hashText, mix, range, unit } from "../random.ts"
import { candleOf, tradesOf } from "./candles.ts"
import { addressOf, type Chain } from "./chains.ts"
import type { Pool } from "./pools.ts"
import { day, floorTo, hour, minute } from "./time.ts"
import type { World } from "./world.ts"

/** Where a row stands in a list that runs from the newest to the oldest. `serial` orders those of one second. */
export interface Position {
  readonly time: number
  readonly serial: number
}

export const newestFirst = (a: Position, b: Position): number => b.time - a.time || b.serial - a.serial

export interface PoolEvent extends Position {
  readonly pool: Pool
  /** Seeds the transaction's hash. */
  readonly seed: number
  readonly sender: string
  /** Whether the sender buys the base token, or adds liquidity. */
  readonly isInflow: boolean
  readonly usd: number
  readonly basePrice: number
  readonly quotePrice: number
  /** A swap far off the market's price, which lists leave out unless asked. */
  readonly isAnomalous: boolean
}

/** Both ends are included. */
export interface Search {
  readonly from: number
  readonly to: number
  readonly aboveUsd: number
}

/** An address that is no token and no pool. */
export const accountOn = (chain: Chain, seed: number): string => addressOf(chain, 120_000 + (seed % 10_000), 7)

export const transactionHash = ({ evmId }: Chain, seed: number, time: number): string => {
  const words = range(8).map((at) => mix(mix(seed, at), time / 1_000))
  const digits = words.map((word) => word.toString(16).padStart(8, "0")).join("")
  return evmId === null ? digits.replaceAll("0", "z") : `0x${digits}`
}

/** Positive even for the times before 1970 that a fresh `TestClock` gives. */
export const blockAt = (time: number): number => Math.floor((time + 20 * 365 * day) / 12_000)

export const anomalyFactor = 40

/** One event in each `step`, newest first. Their sizes average `meanUsd`, and most are small. */
function* eventsOf(world: World, pool: Pool, search: Search, step: number, meanUsd: number): Generator<PoolEvent> {
  const sizeOf = (draw: number): number => meanUsd * (0.1 + 3.6 * draw ** 3)
  if (search.aboveUsd >= sizeOf(1)) return
  const serial = hashText(pool.address)
  const poolSeed = mix(mix(pool.owner.curve.seed, serial), step)
  const [base, quote] = [tradesOf(pool, pool.base, 1), tradesOf(pool, pool.quote, 1)]
  const from = Math.max(search.from, pool.createdAt)
  for (let slot = Math.floor(Math.min(search.to, pool.endedAt ?? search.to) / step); (slot + 1) * step > from; slot--) {
    const seed = mix(poolSeed, slot)
    const time = floorTo((slot + unit(seed, 0)) * step, 1_000)
    const usd = sizeOf(unit(seed, 1))
    if (time < from || time > search.to || usd <= search.aboveUsd) continue
    // Taken from the candles, so that nothing happens where they show no trades.
    const [basePrice, quotePrice] = [base, quote].map((side) => candleOf(world, side, time, time + 1, time)?.close)
    if (!basePrice || !quotePrice) continue
    const sender = accountOn(pool.chain, seed)
    yield { time, serial, pool, seed, sender, usd, basePrice, quotePrice, isInflow: seed % 25 < 13, isAnomalous: false }
  }
}

/** As many swaps as the pool's figures count, but at most one a minute, so that a day of any pool can be read. */
export function* swapsIn(world: World, pool: Pool, search: Search): Generator<PoolEvent> {
  const step = Math.max(minute, floorTo(day * Math.min(400 / pool.volume, 1 / 4), 1_000))
  for (const swap of eventsOf(world, pool, search, step, (pool.volume * step) / day)) {
    yield swap.seed % 97 === 0 ? { ...swap, isAnomalous: true, basePrice: swap.basePrice * anomalyFactor } : swap
  }
}

/** Those of the 90 days before the origin and since. */
export const liquidityChangesIn = (world: World, pool: Pool, search: Omit<Search, "from">): Generator<PoolEvent> =>
  eventsOf(world, pool, { ...search, from: world.origin - 90 * day }, 6 * hour, pool.volume / 20)

/** Joins lists that each run from the newest, and reads no further in them than it must. */
export function* merged<A extends Position>(lists: ReadonlyArray<Iterator<A, void>>): Generator<A> {
  const headOf = (list: Iterator<A, void>): Array<{ readonly list: Iterator<A, void>; readonly row: A }> => {
    const next = list.next()
    return next.done ? [] : [{ list, row: next.value }]
  }
  const heads = lists.flatMap(headOf)
  for (;;) {
    const newest = heads.sort((a, b) => newestFirst(a.row, b.row)).shift()
    if (newest === undefined) return
    yield newest.row
    heads.push(...headOf(newest.list))
  }
}
