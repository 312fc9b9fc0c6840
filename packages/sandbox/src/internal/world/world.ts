/** The one set of tokens that every price stand-in describes. Nothing is built until it is asked for. */
import type { Options } from "../../SandboxOptions.ts"
import { range } from "../random.ts"
import { type Chain, canonical, ownerOf } from "./chains.ts"
import { idOf, isIn, listedCount, nameOf, symbolOf, unlistedCount } from "./names.ts"
import { realAddresses } from "./realAddresses.ts"
import { firstSupplied, makeSupplied, suppliedToken } from "./supplied.ts"
import { floorTo, hour } from "./time.ts"
import { chainsOf, madeUpCap, makeToken, type SuppliedCoin, type Token, tokenAddress } from "./token.ts"
import { trapCases } from "./traps.ts"

export interface PricePoint {
  readonly price: number
  readonly at: number
  /** It shows as the current price, and leaves no trace in highs or candles. */
  readonly isGlitch?: boolean | undefined
}

export interface World {
  readonly seed: number
  readonly origin: number
  readonly hasTraps: boolean
  readonly chains: ReadonlyArray<Chain>
  /** The numbers of CoinGecko's coins, largest first. */
  readonly listed: () => ReadonlyArray<number>
  /** The numbers of all tokens, listed or not. */
  readonly all: () => ReadonlyArray<number>
  readonly exists: (index: number) => boolean
  readonly token: (index: number) => Token
  /** These five are far cheaper than `token`, for a pass over every coin. */
  readonly idOf: (index: number) => string
  readonly symbolOf: (index: number) => string
  readonly nameOf: (index: number) => string
  readonly chainsOf: (index: number) => ReadonlyArray<Chain>
  readonly platformsOf: (index: number) => Readonly<Record<string, string | null>>
  /** Where a coin stands in `listed`. */
  readonly positionOf: (index: number) => number
  readonly rankOf: (token: Token) => number | null
  readonly byId: (id: string) => Token | undefined
  readonly byAddress: (chain: Chain, address: string) => Token | undefined
  /** The prices that were set by hand, oldest first, without glitches. */
  readonly moves: (token: Token) => ReadonlyArray<PricePoint>
  readonly current: (token: Token) => PricePoint
  readonly high: (token: Token) => PricePoint
  /** False for an unknown token. */
  readonly setPrice: (token: string, point: PricePoint) => boolean
  /** Rises with every change of a price. */
  readonly version: () => number
}

const madeUpCount = listedCount + unlistedCount

const once = <A>(make: () => A): (() => A) => {
  let value: A | undefined
  return () => {
    value ??= make()
    return value
  }
}

const listedHigh = ({ coin, curve }: Token): PricePoint => ({
  price: coin?.ath ?? curve.peak,
  at: coin?.ath_date ? Date.parse(coin.ath_date) : curve.peakAt
})

export const makeWorld = (
  seed: number,
  origin: number,
  { market, traps = false }: Pick<Options, "market" | "traps"> = {}
): World => {
  let version = 0
  const trapCoins = traps ? Object.values(trapCases(origin)).flatMap(({ coins }) => coins) : []
  const supplied = makeSupplied([...(market ?? []), ...trapCoins])
  const moved = new Map<number, Array<PricePoint>>()
  const coinAt = (index: number): SuppliedCoin | undefined =>
    index < firstSupplied ? undefined : supplied.coins[index - firstSupplied]
  const token = (index: number): Token =>
    coinAt(index) ? suppliedToken(supplied, index, seed, origin) : makeToken(index, seed, origin)
  const moves = ({ index }: Token): ReadonlyArray<PricePoint> =>
    moved.get(index)?.filter(({ isGlitch }) => !isGlitch) ?? []
  const suppliedIndexes = range(supplied.coins.length, firstSupplied)
  const listed = once(() => {
    const own = suppliedIndexes.filter((index) => !coinAt(index)?.isUnlisted)
    if (market !== undefined) return own
    if (own.length === 0) return range(listedCount)
    const capOf = (index: number): number => coinAt(index)?.market_cap ?? madeUpCap(index)
    return [...range(listedCount), ...own].sort((a, b) => capOf(b) - capOf(a))
  })
  const positions = once(() => new Map(listed().map((index, position) => [index, position])))
  const positionOf = (index: number): number => (suppliedIndexes.length === 0 ? index : (positions().get(index) ?? 0))
  const idAt = (index: number): string => coinAt(index)?.id ?? idOf(index)
  const ids = once(() => new Map(listed().map((index) => [idAt(index), index])))
  const exists = (index: number): boolean =>
    index < listedCount ? market === undefined : index < madeUpCount || coinAt(index) !== undefined

  const byId = (id: string): Token | undefined => {
    const index = ids().get(id)
    return index === undefined ? undefined : token(index)
  }

  const byAddress = (chain: Chain, given: string): Token | undefined => {
    const address = canonical(chain, given)
    const { index } = ownerOf(chain, address)
    // A twin borrows the address of the token before it.
    const found =
      supplied.indexAt(chain.coingecko, given) ??
      [index, index + 1].find(
        (at) => at < madeUpCount && exists(at) && chainsOf(at).includes(chain) && tokenAddress(at, chain) === address
      )
    if (found !== undefined) return token(found)
    const real = realAddresses.find((each) => each.chain === chain && each.address === address)
    return real && exists(real.index) ? { ...token(real.index), addresses: new Map([[chain, address]]) } : undefined
  }

  const setPrice = (name: string, point: PricePoint): boolean => {
    const [chainName = "", ...address] = name.split(":")
    const chain = supplied.chains.find((each) =>
      [each.coingecko, each.geckoterminal, each.dexscreener].includes(chainName)
    )
    const found = byId(name) ?? (chain && byAddress(chain, address.join(":")))
    if (found === undefined) return false
    moved.set(found.index, [...(moved.get(found.index) ?? []), point])
    version++
    return true
  }

  return {
    seed,
    origin,
    hasTraps: traps,
    chains: supplied.chains,
    listed,
    all: once(() => [...range(madeUpCount).filter(exists), ...suppliedIndexes]),
    exists,
    token,
    idOf: idAt,
    symbolOf: (index) => coinAt(index)?.symbol ?? symbolOf(index),
    nameOf: (index) => coinAt(index)?.name ?? nameOf(index),
    chainsOf: (index) => {
      const coin = coinAt(index)
      return coin ? [...supplied.addressesOf(coin).keys()] : chainsOf(index)
    },
    platformsOf: (index) => {
      const coin = coinAt(index)
      if (coin) return coin.platforms ?? {}
      return Object.fromEntries(chainsOf(index).map((chain) => [chain.coingecko, tokenAddress(index, chain)]))
    },
    positionOf,
    rankOf: ({ index, coin }) => ((coin ? coin.market_cap : !isIn("unranked", index)) ? positionOf(index) + 1 : null),
    byId,
    byAddress,
    moves,
    current: (of) => moved.get(of.index)?.at(-1) ?? { price: of.price, at: floorTo(origin, hour) },
    high: (of) => moves(of).reduce((best, move) => (move.price > best.price ? move : best), listedHigh(of)),
    setPrice,
    version: () => version
  }
}
