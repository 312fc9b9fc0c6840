/**
 * How large coins are, and when one stands out beside another.
 */
import type { Candidate, Market } from "../../Resolution.ts"
import type { Listing } from "./catalogue.ts"

export interface Sizes {
  readonly marketOf: (id: string) => Market | undefined
  readonly currency: string
}

const positive = (value: number | null | undefined): number | null => (value && value > 0 ? value : null)

export const candidateOf = ({ id, symbol, name }: Listing, market: Market | undefined): Candidate => ({
  id,
  symbol,
  name,
  rank:
    market?.kind === "row"
      ? positive(market.row.market_cap_rank ?? market.row.market_cap_rank_with_rehypothecated)
      : null,
  marketCap: positive(market?.kind === "row" ? market.row.market_cap : market?.marketCap)
})

export const largestFirst = (a: Candidate, b: Candidate): number =>
  (b.marketCap ?? 0) - (a.marketCap ?? 0) || (a.id < b.id ? -1 : 1)

/** Market caps in other currencies are on other scales, so there the rank speaks. */
const reaches =
  (usd: number, rank: number) =>
  (id: string, { marketOf, currency }: Sizes): boolean => {
    const market = marketOf(id)
    if (market?.kind !== "row") return false
    const own = candidateOf(market.row, market)
    return currency === "usd" ? (own.marketCap ?? 0) >= usd : (own.rank ?? Number.POSITIVE_INFINITY) <= rank
  }

/** Beside a large coin, a namesake without a market cap is taken to be small. */
export const isLarge: (id: string, sizes: Sizes) => boolean = reaches(100_000_000, 500)

/** So large that neither a copy nor a namesake need be looked at. */
export const isLeading: (id: string, sizes: Sizes) => boolean = reaches(1_000_000_000, 100)

const isEstablished = reaches(1_000_000, 4000)

const volumeOf = (id: string, { marketOf }: Sizes): number | undefined => {
  const market = marketOf(id)
  if (market?.kind !== "row") return undefined
  // A coin without a price is not traded.
  return market.row.total_volume ?? (market.row.current_price === null ? 0 : undefined)
}

/** Two coins in five have no market cap. Most are dead, but some are only new, and their trading tells which. */
export const outweighs = (one: Candidate, other: Candidate, times: number, sizes: Sizes): boolean => {
  if (other.marketCap !== null) return (one.marketCap ?? 0) >= other.marketCap * times
  if (isLarge(one.id, sizes)) return true
  const [own = 0, others] = [volumeOf(one.id, sizes), volumeOf(other.id, sizes)]
  return isEstablished(one.id, sizes) && own > 0 && others !== undefined && own >= others * times
}
