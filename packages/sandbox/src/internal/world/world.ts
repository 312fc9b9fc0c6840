/** The one set of tokens that every price stand-in describes. Nothing is built until it is asked for. */
import { range } from "../random.ts"
import { type Chain, canonical, chains, ownerOf } from "./chains.ts"
import { idOf, listedCount, unlistedCount } from "./names.ts"
import { floorTo, hour } from "./time.ts"
import { chainsOf, makeToken, type Token, tokenAddress } from "./token.ts"

export interface Move {
  readonly price: number
  readonly at: number
}

export interface World {
  readonly origin: number
  readonly token: (index: number) => Token
  readonly byId: (id: string) => Token | undefined
  readonly byAddress: (chain: Chain, address: string) => Token | undefined
  /** The prices that were set by hand, oldest first. */
  readonly moves: (token: Token) => ReadonlyArray<Move>
  readonly current: (token: Token) => Move
  readonly high: (token: Token) => Move
  /** False for an unknown token. */
  readonly setPrice: (token: string, usd: number, now: number) => boolean
  /** Rises with every change of a price. */
  readonly version: () => number
}

export const tokenCount: number = listedCount + unlistedCount

export const makeWorld = (seed: number, origin: number): World => {
  let ids: Map<string, number> | undefined
  let version = 0
  const moved = new Map<number, Array<Move>>()
  const token = (index: number): Token => makeToken(index, seed, origin)
  const moves = ({ index }: Token): ReadonlyArray<Move> => moved.get(index) ?? []

  const byId = (id: string): Token | undefined => {
    ids ??= new Map(range(listedCount).map((index) => [idOf(index), index]))
    const index = ids.get(id)
    return index === undefined ? undefined : token(index)
  }

  const byAddress = (chain: Chain, given: string): Token | undefined => {
    const address = canonical(chain, given)
    const { index } = ownerOf(chain, address)
    // A twin borrows the address of the token before it.
    const found = [index, index + 1].find(
      (at) => at < tokenCount && chainsOf(at).includes(chain) && tokenAddress(at, chain) === address
    )
    return found === undefined ? undefined : token(found)
  }

  const setPrice = (name: string, price: number, at: number): boolean => {
    const [chainName = "", address = ""] = name.split(":")
    const chain = chains.find((each) => [each.coingecko, each.geckoterminal, each.dexscreener].includes(chainName))
    const found = byId(name) ?? (chain && byAddress(chain, address))
    if (found === undefined) return false
    moved.set(found.index, [...moves(found), { price, at }])
    version++
    return true
  }

  return {
    origin,
    token,
    byId,
    byAddress,
    moves,
    current: (of) => moves(of).at(-1) ?? { price: of.price, at: floorTo(origin, hour) },
    high: (of) =>
      moves(of).reduce((best, move) => (move.price > best.price ? move : best), {
        price: of.curve.peak,
        at: of.curve.peakAt
      }),
    setPrice,
    version: () => version
  }
}
