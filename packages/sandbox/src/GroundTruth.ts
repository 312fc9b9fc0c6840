/**
 * What is true in the sandbox's world, so that a test can check an answer rather than trust it: tokens of every
 * awkward kind, each with its true high and with what each provider can tell of it.
 */
import { ensure, isCount } from "./internal/check.ts"
import { cycle, range } from "./internal/random.ts"
import { type Trap, trapNames } from "./internal/world/traps.ts"
import {
  type Coverage,
  type Kind,
  kindNames,
  type Source,
  type Truth,
  truthOf,
  truthOfTrap
} from "./internal/world/truth.ts"
import { makeWorld } from "./internal/world/world.ts"

export type { Coverage, Kind, Source, Truth }

/** Which world to describe. Prices that were set with `setPrice` are not part of it. */
export interface Options {
  /** The sandbox's `origin`, in Unix milliseconds. */
  readonly origin: number
  /** The sandbox's seed. Default 1. */
  readonly seed?: number | undefined
}

/** Every kind of token, the ordinary `listed` first. */
export const kinds: ReadonlyArray<Kind> = kindNames

/** The `nth` token of a kind, from 0. Each kind has at least 100, and they repeat after the last. */
export const token = (kind: Kind, options: Options, nth = 0): Truth => {
  ensure(kinds.includes(kind) && isCount(nth), `a token needs a whole number and one of the kinds ${kinds.join(", ")}.`)
  return truthOf(makeWorld(options.seed ?? 1, options.origin), kind, nth)
}

/**
 * The token of a trap, in a sandbox that has the option `traps` and no `market`.
 *
 * - `symbolIsAnId`, `repeatedName`: its symbol, or its name, is the id of a far smaller coin.
 * - `bridgedCopy`: a bridged and a forked copy of similar size share its symbol. The fork shares its address.
 * - `chainSpelling`: it is on `klay-token` at CoinGecko, with a high of 40, and on `kaia` at GeckoTerminal, whose
 *   candles show 1.
 * - `holes`: its series lacks a week, and ends 20 days early.
 * - `dormant`: its only pool stopped 40 days ago. GeckoTerminal shows it only with `include_inactive_source`.
 * - `revived`: it was near 50 from 500 to 400 days ago, then silent, then at 1 in a new pool for 100 days. Only Birdeye
 *   sees the past.
 */
export const trap = (name: Trap, options: Options): Omit<Truth, "kind"> => {
  ensure(trapNames.includes(name), `"${name}" is no trap. Use one of ${trapNames.join(", ")}.`)
  return truthOfTrap(makeWorld(options.seed ?? 1, options.origin, { traps: true }), name)
}

/** A watchlist of leading coins in which every fourth row is of an awkward kind, each kind in turn. */
export const mixedList = (length: number, options: Options): ReadonlyArray<Truth> => {
  const awkward = kinds.slice(1)
  return range(length).map((row) => {
    const turn = Math.floor(row / 4)
    return row % 4 === 3
      ? token(cycle(awkward, turn), options, Math.floor(turn / awkward.length))
      : token("listed", options, row - turn)
  })
}

/** A short watchlist whose rows come from several sources. Its inputs hold for any seed and origin. */
export const sampleWatchlist: ReadonlyArray<string> = [
  ...["bitcoin", "ETH", "solana", "tether", "dogecoin", "chainlink", "pepe", "BONK"],
  ...(["unlisted", "onlyBirdeye", "onlyDexScreener"] as const).map((kind) => token(kind, { origin: 0 }, 1).input)
]
