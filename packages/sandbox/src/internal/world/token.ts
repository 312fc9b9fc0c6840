/** Builds any token from its number. The first 20,000 are CoinGecko's coins, in order of market cap. */
import type { MarketCoin } from "../../SandboxOptions.ts"
import { cycle, mix, unit } from "../random.ts"
import { addressOf, base, type Chain, chains, ethereum, solana } from "./chains.ts"
import { type Curve, priceAt, rounded } from "./curve.ts"
import { hostileNames, idOf, isIn, listedCount, nameOf, symbolOf, wellKnown } from "./names.ts"
import { day, floorTo, hour, minute, type Period } from "./time.ts"

/** The tokens that CoinGecko does not list take these kinds in turn. */
export const unlistedKinds = [
  "unlisted",
  "quoteSide",
  "thinPoolSpike",
  "loneWick",
  "migrated",
  "oldPeakInsideWindow",
  "oldPeakOutsideWindow",
  "underOneDay",
  "threeTokenPool",
  "onlyDexScreener",
  "onlyBirdeye",
  "staleDeadPair",
  "outlierSource",
  "noPools",
  "solanaMint",
  "sameAddress",
  "sameAddressTwin",
  "hostileName",
  "unlistedTinyPrice",
  "counterpart"
] as const

export type UnlistedKind = (typeof unlistedKinds)[number]

/** A coin of the caller's market, or of a trap, which can say more about its past. */
export interface SuppliedCoin extends MarketCoin {
  readonly isUnlisted?: boolean
  readonly curve?: Partial<Curve>
  /** Where CoinGecko's series have no points. */
  readonly holes?: ReadonlyArray<Period>
  /** When nothing traded. The first pool stops as it begins, and a new one opens as it ends. */
  readonly silence?: Period
}

export interface Token {
  readonly index: number
  /** Undefined for a listed coin. */
  readonly kind: UnlistedKind | undefined
  readonly id: string | undefined
  readonly symbol: string
  readonly name: string
  readonly curve: Curve
  /** The price at the world's origin. */
  readonly price: number
  /** Fitted to today's price, so that market caps keep the order of the ranks. */
  readonly supply: number
  /** Free of today's price, so that past market caps are the same in every run. */
  readonly pastSupply: number
  /** The description of a supplied token. */
  readonly coin?: SuppliedCoin
  /** Where a supplied token is deployed, or the real address by which a well-known one was asked for. */
  readonly addresses?: ReadonlyMap<Chain, string>
}

export const kindOf = (index: number): UnlistedKind | undefined =>
  index < listedCount ? undefined : cycle(unlistedKinds, index - listedCount)

export const chainsOf = (index: number): ReadonlyArray<Chain> => {
  const known = wellKnown[index]
  if (known !== undefined) return chains.filter((chain) => known[4] === "all" || known[4] === chain.coingecko)
  const kind = kindOf(index)
  if (kind === undefined) return index % 16 === 0 && index < 18_000 ? [] : [cycle(chains, mix(index, 2))]
  if (kind === "solanaMint") return [solana]
  if (kind === "sameAddress") return [ethereum]
  if (kind === "sameAddressTwin") return [base]
  // One round of kinds shares a chain, so that a token and its counterpart can share a pool.
  return [cycle(chains, roundOf(index))]
}

export const tokenAddress = (index: number, chain: Chain): string =>
  kindOf(index) === "sameAddressTwin" ? addressOf(ethereum, index - 1, 0) : addressOf(chain, index, 0)

export const addressOn = (token: Token, chain: Chain): string =>
  token.addresses?.get(chain) ?? tokenAddress(token.index, chain)

/** Listed coins' histories hang on this date, so that they are the same in every run that comes after it. */
export const calendarAnchor: number = Date.UTC(2026, 0, 1)

const midMinute = (time: number): number => floorTo(time, minute) + minute / 2

type Draw = (salt: number, min: number, max: number) => number

const calendarCurve = (index: number, seed: number, origin: number, draw: Draw): Curve => {
  const anchor = Math.min(calendarAnchor, floorTo(origin, day))
  const known = wellKnown[index]?.[3]
  const isStable = known === 1
  const exponent = isIn("tinyPrice", index)
    ? draw(1, -18, -11)
    : isIn("hugePrice", index)
      ? draw(1, 7, 12)
      : draw(1, -5, 2)
  const level = isStable ? 1.001 : known === undefined ? 10 ** exponent : known * draw(1, 0.95, 1.15)
  const fall = isStable ? 1.03 : 1.01 * Math.exp(draw(2, 0, 1) ** 2 * (index < 5 ? 1 : known ? 3 : 5))
  const peakAt = midMinute(anchor - draw(3, 200, 1_500) * day)
  const age = index < 2 ? 3_000 : draw(4, known ? 900 : 600, 1_800)
  return {
    seed,
    bornAt: floorTo(peakAt - age * day, day),
    firstPrice: isStable ? 0.99 : level * draw(5, 0.02, 0.5),
    peakAt,
    peak: rounded(level * fall, 6),
    settledAt: isStable ? peakAt + 30 * day : anchor,
    level,
    swing: isStable ? 0.002 : Math.min(0.3, fall / 14),
    freezes: false
  }
}

/** Days before the origin: the range of the birth, then of the peak. */
const ages = (kind: UnlistedKind | undefined): readonly [number, number, number, number] =>
  kind === "oldPeakInsideWindow"
    ? [400, 700, 40, 120]
    : kind === "oldPeakOutsideWindow"
      ? [500, 800, 260, 400]
      : [110, 160, 50, 80]

/** A token whose age matters is dated back from the origin. */
const recentCurve = (index: number, seed: number, origin: number, draw: Draw): Curve => {
  const kind = kindOf(index)
  const isFirst = index < listedCount + unlistedKinds.length
  const drawn = rounded(10 ** (kind === "unlistedTinyPrice" ? draw(1, -16, -11) : draw(1, -6, 0.5)), 4)
  const level =
    kind === "counterpart" ? 0.06 : kind === "quoteSide" || (isFirst && kind === "thinPoolSpike") ? 1 : drawn
  const peak =
    isFirst && kind === "thinPoolSpike" ? 2 : rounded(level * draw(2, 1.3, kind === "underOneDay" ? 2 : 6), 6)
  const [bornMin, bornMax, peakMin, peakMax] = ages(kind)
  const settledAt = floorTo(origin, hour)
  const today = floorTo(origin, day)
  const isNew = kind === "underOneDay"
  return {
    seed,
    bornAt: floorTo(isNew ? settledAt - draw(3, 8, 13) * hour : today - draw(3, bornMin, bornMax) * day, hour),
    firstPrice: level * draw(5, 0.2, 0.6),
    peakAt: midMinute(isNew ? settledAt - draw(4, 3, 5) * hour : today - draw(4, peakMin, peakMax) * day),
    peak,
    settledAt,
    level,
    swing: 0.2,
    freezes: true
  }
}

export const madeUpCap = (index: number): number => 1.7e12 / (index + 1) ** 1.8

export const makeToken = (index: number, worldSeed: number, origin: number): Token => {
  const seed = mix(worldSeed, index)
  const draw: Draw = (salt, min, max) => min + unit(seed ^ 0x5bd1e995, salt) * (max - min)
  const kind = kindOf(index)
  const isRecent = kind !== undefined || isIn("listedWithoutHigh", index)
  const curve = (isRecent ? recentCurve : calendarCurve)(index, seed, origin, draw)
  const price = isRecent ? curve.level : priceAt(curve, floorTo(origin, day))
  const marketCap = kind === undefined ? madeUpCap(index) : draw(6, 1e6, 9e6)
  const hostile = kind === "hostileName" ? cycle(hostileNames, roundOf(index)) : undefined
  return {
    index,
    kind,
    id: kind === undefined ? idOf(index) : undefined,
    symbol: hostile?.[1] ?? symbolOf(index),
    name: hostile?.[0] ?? nameOf(index),
    curve,
    price,
    supply: marketCap / price,
    pastSupply: marketCap / curve.level
  }
}

/** Unlisted tokens come in rounds that hold one of each kind. */
export const roundOf = (index: number): number => Math.floor((index - listedCount) / unlistedKinds.length)

export const unlistedIndex = (kind: UnlistedKind, round: number): number =>
  listedCount + round * unlistedKinds.length + unlistedKinds.indexOf(kind)

/** False for a supplied coin without a price, which has no chart and no pool either. */
export const isPriced = ({ coin }: Token): boolean => coin === undefined || typeof coin.current_price === "number"
