/**
 * How large coins are, and when one stands out beside another.
 */
import type { Candidate, Market, MarketFailure } from "../../Resolution.ts"
import type { Listing } from "./catalogue.ts"

export interface Sizes {
  readonly marketOf: (id: string) => Market | undefined
  readonly currency: string
}

const positive = (value: number | null | undefined): number | null => (value && value > 0 ? value : null)

const rowOf = (market: Market | undefined) => (market?.kind === "row" ? market.row : market?.earlier)

export const candidateOf = ({ id, symbol, name }: Listing, market: Market | undefined): Candidate => {
  const row = rowOf(market)
  const rank = positive(row?.market_cap_rank ?? row?.market_cap_rank_with_rehypothecated)
  return {
    id,
    symbol,
    name,
    rank,
    marketCap: positive(row?.market_cap ?? (market?.kind === "failed" ? market.marketCap : null))
  }
}

/** The failure that hides a coin's size, if one does. */
export const failureOf = (id: string, { marketOf }: Sizes): MarketFailure | undefined => {
  const market = marketOf(id)
  return market?.kind === "failed" && market.earlier === undefined && !market.marketCap ? market : undefined
}

export const largestFirst = (a: Candidate, b: Candidate): number =>
  (b.marketCap ?? 0) - (a.marketCap ?? 0) || (a.id < b.id ? -1 : 1)

/** Its price in any currency is near enough that of a dollar to compare sizes by. */
export const dollarId = "tether"

/** Where the dollar's price is not at hand, the rank speaks. */
const reaches =
  (usd: number, rank: number) =>
  (id: string, { marketOf, currency }: Sizes): boolean => {
    const own = candidateOf({ id, symbol: "", name: "" }, marketOf(id))
    const dollar = currency === "usd" ? 1 : positive(rowOf(marketOf(dollarId))?.current_price)
    return dollar === null ? (own.rank ?? Number.POSITIVE_INFINITY) <= rank : (own.marketCap ?? 0) >= usd * dollar
  }

/** Beside a large coin, a namesake without a market cap is taken to be small. */
export const isLarge: (id: string, sizes: Sizes) => boolean = reaches(100_000_000, 500)

/** So large that neither a copy nor a namesake need be looked at. */
export const isLeading: (id: string, sizes: Sizes) => boolean = reaches(1_000_000_000, 100)

const isEstablished = reaches(1_000_000, 4000)

const volumeOf = (id: string, { marketOf }: Sizes): number | undefined => {
  const row = rowOf(marketOf(id))
  // A coin without a price is not traded.
  return row?.total_volume ?? (row?.current_price === null ? 0 : undefined)
}

/** Two coins in five have no market cap. Most are dead, but some are only new, and their trading tells which. */
export const outweighs = (one: Candidate, other: Candidate, times: number, sizes: Sizes): boolean => {
  if (other.marketCap !== null) return (one.marketCap ?? 0) >= other.marketCap * times
  if (isLarge(one.id, sizes)) return true
  const [own = 0, others] = [volumeOf(one.id, sizes), volumeOf(other.id, sizes)]
  return isEstablished(one.id, sizes) && own > 0 && others !== undefined && own >= others * times
}
