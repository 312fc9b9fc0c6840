import { cycle } from "../random.ts"
import { addressOf, type Chain, ethereum, mixedCase } from "./chains.ts"
import { spanOf } from "./curve.ts"
import { blocks, idOf, isIn, symbolOf, unlistedCount, word } from "./names.ts"
import { isKnownTo, outlierOf, poolsOf } from "./pools.ts"
import { windowStart } from "./time.ts"
import { addressOn, chainsOf, type Token, tokenAddress, unlistedIndex, unlistedKinds } from "./token.ts"
import { type Trap, trapCases } from "./traps.ts"
import type { World } from "./world.ts"

const listedKinds = [
  "listed",
  "listedByAddress",
  "dominantSymbol",
  "ambiguousSymbol",
  "idIsAnotherSymbol",
  "listedWithoutHigh",
  "listedWithoutPools",
  "listedHostileName",
  "tinyPrice",
  "hugePrice"
] as const

const otherKinds = ["bareAddress", "mixedCaseAddress", "ambiguousAddress", "unknownId", "unknownAddress"] as const

/**
 * What makes a token awkward.
 *
 * - `listed`, `listedByAddress`: nothing. Its peak is older than GeckoTerminal's free history.
 * - `dominantSymbol`: it is given by a symbol that a far smaller coin shares.
 * - `ambiguousSymbol`: two coins of similar size share the symbol.
 * - `idIsAnotherSymbol`: its id is the symbol of a larger coin.
 * - `listedWithoutHigh`: CoinGecko's `ath` is null, but it has pools.
 * - `listedWithoutPools`, `noPools`: it is known, but no source has a high.
 * - `unlisted`, `counterpart`: it is only on-chain. A counterpart trades at 0.06, as the base of a `quoteSide` pool.
 * - `quoteSide`: it is the quote token of its only pool, at 1.00.
 * - `thinPoolSpike`: a 33-dollar pool spends two days at 150,000 times the true high.
 * - `loneWick`: one trade is at nine times the true high, in its deepest pool and on Birdeye.
 * - `migrated`: its deepest pool is younger than its peak. For odd `nth` the old pool is drained.
 * - `oldPeakInsideWindow`, `oldPeakOutsideWindow`: it is older than GeckoTerminal's free history. Birdeye sees all of
 *   it, but lacks every tenth of the first kind (`nth` 9, 19 and so on).
 * - `underOneDay`: it is less than 24 hours old.
 * - `threeTokenPool`: its deepest pool gives 422 for candles. For odd `nth` it is neither base nor quote there.
 * - `onlyDexScreener`, `onlyBirdeye`: one source knows it.
 * - `staleDeadPair`: a dead pair keeps an old price.
 * - `outlierSource`: Birdeye, or for odd `nth` DexScreener, is 1,000 times too high.
 * - `solanaMint`, `bareAddress`, `mixedCaseAddress`: a case-sensitive mint; an address with no chain; an EVM address
 *   in mixed case.
 * - `sameAddress`, `sameAddressTwin`, `ambiguousAddress`: one address is two tokens, on Ethereum and on Base. The last
 *   gives it with no chain.
 * - `hostileName`, `listedHostileName`: markup, escape codes, wide characters, line breaks or a leading `=`.
 * - `tinyPrice`, `unlistedTinyPrice`, `hugePrice`: prices from about 1e-18 to 1e12.
 * - `unknownId`, `unknownAddress`: no source knows it.
 */
export type Kind = (typeof listedKinds | typeof unlistedKinds | typeof otherKinds)[number]

export const kindNames: ReadonlyArray<Kind> = [...listedKinds, ...unlistedKinds, ...otherKinds]

/** The providers that know prices of these tokens. */
export type Source = "coingecko" | "geckoterminal" | "birdeye" | "dexscreener"

/** How much of a token's life a source shows: all of it, the last six months, or only the present. */
export type Coverage = "all_time" | "partial" | "lower_bound"

/** One row of a watchlist, and the right answer to it. Prices are in USD and times in Unix milliseconds. */
export interface Truth {
  readonly kind: Kind
  /** What a user would type. */
  readonly input: string
  /** The right outcome when every source answers. Unless it is `ok`, the prices and dates are null. */
  readonly status: "ok" | "no_data" | "not_found" | "ambiguous"
  /** The CoinGecko id. */
  readonly id: string | null
  /** In lower case; the on-chain providers give it in upper case. */
  readonly symbol: string | null
  readonly name: string | null
  /** The CoinGecko platform id. */
  readonly chain: string | null
  readonly address: string | null
  readonly price: number | null
  readonly ath: number | null
  /** The middle of the minute that holds the high. */
  readonly athDate: number | null
  /** What each source that knows the token can tell, on its free plan. */
  readonly sources: { readonly [Name in Source]?: Coverage }
  /** The source whose prices are 1,000 times too high. */
  readonly outlier: Source | null
  /** The spike or wick that must not be taken for the high. */
  readonly falseHigh: number | null
  /** The ids or `chain:address` pairs that an ambiguous input could mean. */
  readonly candidates: ReadonlyArray<string>
  /** The true high from a time until the origin: what a `partial` answer should say. */
  readonly highSince: (time: number) => number | null
}

const blank = (kind: Kind, input: string, status: Truth["status"], candidates: ReadonlyArray<string> = []): Truth => ({
  kind,
  input,
  status,
  id: null,
  symbol: null,
  name: null,
  chain: null,
  address: null,
  price: null,
  ath: null,
  athDate: null,
  sources: {},
  outlier: null,
  falseHigh: null,
  candidates,
  highSince: () => null
})

const describe = (world: World, kind: Kind, input: string, token: Token): Truth => {
  const { index, curve } = token
  const [chain] = world.chainsOf(index)
  const pools = chain === undefined ? [] : poolsOf(world, token, chain)
  const known = {
    ...blank(kind, input, "no_data"),
    id: token.id ?? null,
    symbol: token.symbol,
    name: token.name,
    chain: chain?.coingecko ?? null,
    address: chain === undefined ? null : addressOn(token, chain)
  }
  const trades = pools.length > 0
  const isOnCoinGecko =
    token.id !== undefined && !isIn("listedWithoutHigh", index) && !isIn("listedWithoutPools", index)
  if (!trades && !isOnCoinGecko) return known
  const recent: Coverage = curve.bornAt < windowStart(world.origin) ? "partial" : "all_time"
  return {
    ...known,
    status: "ok",
    price: token.price,
    ath: curve.peak,
    athDate: curve.peakAt,
    sources: {
      ...(isOnCoinGecko && { coingecko: "all_time" }),
      ...(trades && isKnownTo(token, "geckoterminal") && { geckoterminal: recent }),
      ...(trades && chain?.birdeye !== undefined && isKnownTo(token, "birdeye") && { birdeye: "all_time" }),
      ...(pools.some((pool) => !pool.isInactive) && isKnownTo(token, "dexscreener") && { dexscreener: "lower_bound" })
    },
    outlier: outlierOf(token) ?? null,
    falseHigh: pools.flatMap((pool) => pool.wick ?? pool.spike ?? [])[0]?.price ?? null,
    highSince: (time) => spanOf(curve, Math.min(Math.max(time, curve.bornAt), world.origin), world.origin).high
  }
}

const homeOf = (index: number): Chain => chainsOf(index)[0] ?? ethereum

/** Spellings of the chain take turns, as they do in real watchlists. */
const qualified = (index: number, nth = 0): string => {
  const chain = homeOf(index)
  const spellings = [chain.dexscreener, chain.coingecko, chain.geckoterminal, chain.dexscreener, chain.coingecko]
  return `${cycle(spellings, nth)}:${tokenAddress(index, chain)}`
}

export const truthOf = (world: World, kind: Kind, nth: number): Truth => {
  const of = (index: number, input: string): Truth => describe(world, kind, input, world.token(index))
  const round = nth % (unlistedCount / unlistedKinds.length)
  const bare = (index: number): string => tokenAddress(index, homeOf(index))
  switch (kind) {
    case "listed":
      return of(nth % 12_000, idOf(nth % 12_000))
    case "listedByAddress": {
      // Odd numbers, since some even ones are native coins with no address.
      const index = 4_001 + 2 * (nth % 2_000)
      return of(index, qualified(index, nth))
    }
    case "dominantSymbol":
      return of(nth % 2_000, symbolOf(nth % 2_000).toUpperCase())
    case "ambiguousSymbol": {
      const index = blocks.ambiguousSymbol[0] + 2 * (nth % 2_000)
      return blank(kind, symbolOf(index).toUpperCase(), "ambiguous", [idOf(index), idOf(index + 1)])
    }
    case "idIsAnotherSymbol":
    case "listedWithoutHigh":
    case "listedWithoutPools":
    case "listedHostileName":
    case "tinyPrice":
    case "hugePrice": {
      const index = blocks[kind][0] + (nth % blocks[kind][1])
      return of(index, idOf(index))
    }
    case "solanaMint":
      return of(unlistedIndex(kind, round), bare(unlistedIndex(kind, round)))
    case "bareAddress":
      return of(unlistedIndex("unlisted", round), bare(unlistedIndex("unlisted", round)))
    case "mixedCaseAddress": {
      const index = unlistedIndex("sameAddress", round)
      return of(index, `ethereum:${mixedCase(bare(index))}`)
    }
    case "ambiguousAddress": {
      const index = unlistedIndex("sameAddress", round)
      return blank(kind, bare(index), "ambiguous", [qualified(index), qualified(index + 1)])
    }
    case "unknownId":
      return blank(kind, `no-such-${word(round)}`, "not_found")
    case "unknownAddress":
      return blank(kind, `ethereum:${addressOf(ethereum, 60_000 + round, 0)}`, "not_found")
    default:
      return of(unlistedIndex(kind, round), qualified(unlistedIndex(kind, round), nth))
  }
}

export const truthOfTrap = (world: World, trap: Trap): Omit<Truth, "kind"> => {
  const { input, coins } = trapCases(world.origin)[trap]
  const token = world.byId(coins[0].id) ?? (world.byAddress(ethereum, coins[0].platforms?.ethereum ?? "") as Token)
  const { kind: _, ...truth } = describe(world, "listed", input, token)
  return truth
}
