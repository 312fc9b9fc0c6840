/** Where each token trades. A token's kind decides which traps its pools hold. */
import { cycle, unit } from "../random.ts"
import { addressOf, type Chain, canonical, ownerOf } from "./chains.ts"
import { priceAt, rounded } from "./curve.ts"
import { dollarIndex, isIn } from "./names.ts"
import { realAddresses } from "./realAddresses.ts"
import { day, floorTo, minute } from "./time.ts"
import { isPriced, roundOf, type Token, unlistedIndex } from "./token.ts"
import type { World } from "./world.ts"

export type Venue = "geckoterminal" | "dexscreener" | "birdeye"

export interface Pool {
  readonly chain: Chain
  readonly address: string
  readonly dex: string
  /** The token whose kind made this pool. Its wick, spike and stale price apply to that token. */
  readonly owner: Token
  readonly base: Token
  readonly quote: Token
  readonly third?: Token
  readonly createdAt: number
  /** When trading stopped for good. */
  readonly endedAt?: number
  /** Stopped, and left out of the lists of GeckoTerminal and DexScreener. */
  readonly isInactive?: boolean
  readonly reserve: number
  /** USD on an ordinary day of trading. */
  readonly volume: number
  /** One trade far above the market. */
  readonly wick?: { readonly at: number; readonly price: number }
  /** Two whole days at an absurd price, in a pool that trades on one day in three. */
  readonly spike?: { readonly from: number; readonly price: number }
}

export const isKnownTo = ({ kind, index }: Token, venue: Venue): boolean => {
  // Without these, no high would be partial once Birdeye has a key.
  if (kind === "oldPeakInsideWindow" && roundOf(index) % 10 === 9) return venue !== "birdeye"
  return kind === "onlyDexScreener" ? venue === "dexscreener" : kind === "onlyBirdeye" ? venue === "birdeye" : true
}

export const outlierOf = ({ kind, index }: Token): Venue | undefined =>
  kind === "outlierSource" ? cycle<Venue>(["birdeye", "dexscreener"], roundOf(index)) : undefined

/** What a venue multiplies a token's true prices by. */
export const skewOf = (token: Token, venue: Venue): number => (outlierOf(token) === venue ? 1_000 : 1)

type Layout = Partial<Pool>

const layouts = (world: World, token: Token, depth: number): ReadonlyArray<Layout> => {
  const { index, curve } = token
  const today = floorTo(world.origin, day)
  const isOdd = roundOf(index) % 2 === 1
  const shallower = { reserve: depth / 5, volume: depth / 15 }
  const counterpart = (): Token => world.token(unlistedIndex("counterpart", roundOf(index)))
  const silence = token.coin?.silence
  if (silence !== undefined) {
    const first = { reserve: 0, endedAt: silence.from, isInactive: true }
    return silence.to === undefined ? [first] : [{ createdAt: silence.to }, first]
  }
  switch (token.kind) {
    case undefined:
      return isIn("listedWithoutPools", index) ? [] : index % 2 === 0 ? [{}, shallower] : [{}]
    case "noPools":
      return []
    case "quoteSide":
      return [{ base: counterpart(), quote: token }]
    case "thinPoolSpike":
      return [
        {},
        { reserve: 33, volume: 12, spike: { from: today - 21 * day, price: rounded(curve.peak * 150_000, 6) } }
      ]
    case "loneWick":
      return [{ wick: { at: today - 12 * day + 500.5 * minute, price: rounded(curve.peak * 9, 6) } }, shallower]
    case "migrated": {
      const movedAt = today - 15 * day
      return [{ createdAt: movedAt }, isOdd ? { reserve: 0, endedAt: movedAt } : shallower]
    }
    case "threeTokenPool": {
      const sides = isOdd ? { base: counterpart(), third: token } : { third: counterpart() }
      return [{ ...sides, reserve: depth * 4, volume: depth }, {}]
    }
    case "staleDeadPair":
      return [{}, { reserve: 0, endedAt: floorTo(curve.bornAt, day) + 3 * day }]
    case "unlisted":
      return [{}, shallower]
    default:
      return [{}]
  }
}

const ownPools = (world: World, token: Token, chain: Chain): Array<Pool> => {
  if (token.index === dollarIndex || !isPriced(token)) return []
  const dollar = world.token(dollarIndex)
  const depth = Math.round(Math.max(token.price * token.supply * 0.002, 250_000) * (1 + unit(token.curve.seed, -2)))
  return layouts(world, token, depth).map((layout, at) => {
    const { base = token, quote = dollar } = layout
    return {
      chain,
      address: addressOf(chain, token.index, at + 1),
      dex: cycle(chain.dexes, layout.third ? 2 : at % 2),
      owner: token,
      base,
      quote,
      createdAt: Math.max(base.curve.bornAt, quote.curve.bornAt),
      reserve: depth,
      volume: depth / 3,
      ...layout
    }
  })
}

/** The pools of the tokens with these numbers on one chain. */
export const poolsAmong = (world: World, chain: Chain, indexes: ReadonlyArray<number>): Array<Pool> =>
  indexes
    .filter((index) => world.chainsOf(index).includes(chain))
    .flatMap((index) => ownPools(world, world.token(index), chain))

/** A token's pools, deepest first. They name it by the address that it was asked for by. */
export const poolsOf = (world: World, token: Token, chain: Chain): Array<Pool> => {
  if (token.index === dollarIndex) {
    return poolsAmong(world, chain, world.listed().slice(0, 250)).map((pool) => ({ ...pool, quote: token }))
  }
  const isDeployed = token.addresses?.has(chain) ?? world.chainsOf(token.index).includes(chain)
  const shared = token.kind === "counterpart" ? [unlistedIndex("quoteSide", roundOf(token.index))] : []
  const pools = [...(isDeployed ? ownPools(world, token, chain) : []), ...poolsAmong(world, chain, shared)]
  return pools.sort((a, b) => b.reserve - a.reserve)
}

export const poolAt = (world: World, chain: Chain, given: string): Pool | undefined => {
  const address = canonical(chain, given)
  const { index } = ownerOf(chain, address)
  if (!world.exists(index)) return undefined
  const isWanted = (pool: Pool): boolean => pool.address === address
  // A wrapped native coin has no address but its real one.
  const real = realAddresses.find((each) => each.chain === chain && each.index === index)
  const wrapped = real && world.byAddress(chain, real.address)
  return poolsAmong(world, chain, [index]).find(isWanted) ?? (wrapped && ownPools(world, wrapped, chain).find(isWanted))
}

export const isLive = (pool: Pool): boolean => pool.endedAt === undefined

/** A token's USD price as one pool shows it. A dead pool keeps its last. */
export const priceIn = (world: World, pool: Pool, token: Token): number =>
  pool.endedAt === undefined ? world.current(token).price : priceAt(token.curve, pool.endedAt)

/** The percent by which a token has moved in a pool over the last while. */
export const changeIn = (world: World, pool: Pool, token: Token, millis: number): number => {
  if (!isLive(pool)) return 0
  const quotedAt = token.curve.freezes ? token.curve.settledAt : floorTo(world.origin, day)
  const before = priceAt(token.curve, Math.max(pool.createdAt, quotedAt - millis))
  return Math.round((world.current(token).price / before - 1) * 1e4) / 100
}

export const volumeIn = (pool: Pool, millis: number): number => (isLive(pool) ? (pool.volume * millis) / day : 0)

export const tradesIn = (pool: Pool, millis: number): { readonly buys: number; readonly sells: number } => {
  const trades = volumeIn(pool, millis) / Math.min(400, pool.volume / 4)
  return { buys: Math.round(trades * 0.52), sells: Math.round(trades * 0.48) }
}

export const decimalsOn = (chain: Chain): number => (chain.evmId === null ? 6 : 18)

/** A number in plain digits, however small or large. */
export const decimal = (value: number, digits = 17): string => {
  const [mantissa = "", exponent = "0"] = (digits === 17 ? value : rounded(value, digits)).toExponential().split("e")
  const figures = mantissa.replace(/[-.]/g, "")
  const point = Number(exponent) + 1
  const sign = value < 0 ? "-" : ""
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${figures}`
  return `${sign}${figures.slice(0, point).padEnd(point, "0")}.${figures.slice(point) || "0"}`
}
