/**
 * Picks one of the coins that go by a word, by market cap.
 */
import * as Arr from "effect/Array"
import { placeKey } from "../../Chains.ts"
import { listed, plain } from "../../Notes.ts"
import type { ByName } from "../../Query.ts"
import type { Candidate, Market, MarketFailure } from "../../Resolution.ts"
import type { Listing } from "./catalogue.ts"
import { isCopyOf } from "./copies.ts"
import { type Match, placeAt } from "./match.ts"

export interface Sizes {
  readonly marketOf: (id: string) => Market | undefined
  readonly currency: string
}

export type Verdict =
  | {
      readonly kind: "taken"
      readonly listing: Listing
      readonly notes: ReadonlyArray<string>
      readonly isDegraded?: boolean
    }
  | { readonly kind: "open"; readonly candidates: ReadonlyArray<Candidate>; readonly note: string }
  | { readonly kind: "failed"; readonly failure: MarketFailure; readonly note: string }

type Entry = Candidate & { readonly listing: Listing }

const dominance = 20
/** A large coin that is this far ahead is what anyone would mean. */
const beyondDoubt = 200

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

const named = ({ id, name }: Pick<Candidate, "id" | "name">): string => `${plain(id)} (${plain(name ?? id)})`

const whereIs = (listing: Listing, { at }: Match): string => {
  const place = at && placeAt(listing, at)
  return place === undefined ? "" : ` at ${placeKey(place)}`
}

/** The id that the text spells, if any, and how firmly it holds. */
export type Claim = Partial<Pick<ByName, "id" | "isIdFirst" | "isIdKept">>

export const weigh = (match: Match, sizes: Sizes, { id: typedId, isIdFirst, isIdKept }: Claim): Verdict => {
  const word = plain(match.word)
  const entries = Arr.map(match.contenders, (listing) => ({
    ...candidateOf(listing, sizes.marketOf(listing.id)),
    listing
  }))
  const all = entries.sort(largestFirst)
  const outweighs = (one: Entry, other: Entry, times = dominance) =>
    other.marketCap === null ? isLarge(one.id, sizes) : (one.marketCap ?? 0) >= other.marketCap * times
  const described = (some: ReadonlyArray<Entry>) =>
    listed(
      some.map(
        (one) =>
          named(one) +
          whereIs(one.listing, match) +
          (one.marketCap === null ? ", market cap unknown" : "") +
          (one.id === typedId ? ", by its id" : "")
      )
    )

  const [first, ...others] = all
  // A copy that is larger than its original is not passed over: it may well be the one meant.
  const rivals = others.filter(
    (one) => first.marketCap === null || !isCopyOf(one.listing, first.listing, match.at !== undefined)
  )
  const own = all.find(({ id }) => isIdFirst && id === typedId)
  const failure = [first, ...rivals]
    .flatMap(({ id, marketCap }) => (marketCap === null ? (sizes.marketOf(id) ?? []) : []))
    .find((market) => market.kind === "failed")

  const isOutweighed =
    own !== undefined && own !== first && outweighs(first, own) && sizes.marketOf(own.id)?.kind !== "failed"
  if (own !== undefined && (isIdKept || !isOutweighed)) {
    const near =
      own === first && failure === undefined
        ? rivals.filter((one) => !outweighs(own, one))
        : all.filter((one) => one !== own)
    const remedy = `For the symbol, write $${word.toUpperCase()}; for another coin, its id.`
    const note = `${plain(own.id)} was read as a CoinGecko id. It is also the symbol or name of ${described(near)}. ${remedy}`
    const isWorthSaying = isIdKept ? isOutweighed : near.length > 0
    return {
      kind: "taken",
      listing: own.listing,
      notes: isWorthSaying ? [note] : [],
      isDegraded: failure !== undefined
    }
  }
  if (failure !== undefined)
    return { kind: "failed", failure, note: `Without market caps, ${word} could be ${listed(all.map(named))}.` }
  if (!rivals.every((one) => outweighs(first, one))) {
    const candidates = all.map(({ listing: _, ...candidate }) => candidate)
    return { kind: "open", candidates, note: `${word} matches ${all.length} coins: ${described(all)}. Give the id.` }
  }
  const isPlain =
    match.at === undefined && isLarge(first.id, sizes) && rivals.every((one) => outweighs(first, one, beyondDoubt))
  const reason =
    rivals[0]?.marketCap === null
      ? "the only match with a known market cap"
      : `which has at least ${dominance} times the market cap of the next match`
  const notes = [
    ...(rivals.length === 0 || isPlain
      ? []
      : [`${word} was taken as ${named(first)}, ${reason}. Also matching: ${described(rivals)}.`]),
    ...(own === undefined
      ? []
      : [`${plain(own.id)} is also the id of a far smaller coin. For that one, write id:${plain(own.id)}.`])
  ]
  return { kind: "taken", listing: first.listing, notes }
}
