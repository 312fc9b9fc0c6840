/**
 * Picks one of the coins that go by a word, by market cap, and says what a reader might doubt in that.
 */
import * as Arr from "effect/Array"
import type { Candidate, MarketFailure } from "../../Resolution.ts"
import { placeKey } from "../../unstable/Chains.ts"
import { listed, plain } from "../../unstable/Notes.ts"
import type { ByName } from "../../unstable/Query.ts"
import type { Listing } from "./catalogue.ts"
import { isCopyOf } from "./copies.ts"
import { type Match, placeAt } from "./match.ts"
import { candidateOf, failureOf, isLarge, largestFirst, outweighs, type Sizes } from "./sizes.ts"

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

/** The id that the text spells, if any, and how firmly it holds. */
export type Claim = Partial<Pick<ByName, "form" | "id" | "isIdFirst" | "isIdKept">>

const entriesOf = ({ contenders }: Match, sizes: Sizes): Arr.NonEmptyArray<Entry> =>
  Arr.map(contenders, (listing) => ({ ...candidateOf(listing, sizes.marketOf(listing.id)), listing })).sort(
    largestFirst
  )

const named = ({ id, name }: Candidate): string => `${plain(id)} (${plain(name ?? id)})`

const described = (entries: ReadonlyArray<Entry>, { at }: Match, { id }: Claim): string =>
  listed(
    entries.map((one) => {
      const place = at && placeAt(one.listing, at)
      const remarks = [one.marketCap === null && ", market cap unknown", one.id === id && ", by its id"].filter(Boolean)
      return `${named(one)}${place ? ` at ${placeKey(place)}` : ""}${remarks.join("")}`
    })
  )

/** Those that count against the largest coin. A copy that is itself the largest counts: it may well be the one meant. */
const rivalsOf = (first: Entry, others: ReadonlyArray<Entry>, { at, byAddressOnly }: Match): ReadonlyArray<Entry> =>
  first.marketCap === null
    ? others
    : others.filter(
        ({ listing }) => !isCopyOf(listing, first.listing, at !== undefined) && !byAddressOnly?.includes(listing)
      )

/** Whether the largest coin of one match is far larger than any of the other. */
export const dominates = (match: Match, other: Match, sizes: Sizes): boolean => {
  const [own, others] = [entriesOf(match, sizes)[0], entriesOf(other, sizes)]
  return others.every((one) => outweighs(own, one, dominance, sizes))
}

export const weigh = (match: Match, sizes: Sizes, claim: Claim): Verdict => {
  const word = plain(match.word)
  const all = entriesOf(match, sizes)
  const [first, ...others] = all
  const rivals = rivalsOf(first, others, match)
  const closeRivals = (times: number) => rivals.filter((one) => !outweighs(first, one, times, sizes))
  const failure = [first, ...rivals].map(({ id }) => failureOf(id, sizes)).find(Boolean)

  const own = claim.isIdFirst ? all.find(({ id }) => id === claim.id) : undefined
  const givesWay =
    own !== undefined && own !== first && outweighs(first, own, dominance, sizes) && !failureOf(own.id, sizes)
  if (own !== undefined && (claim.isIdKept || !givesWay)) {
    const near = own === first && failure === undefined ? closeRivals(dominance) : all.filter((one) => one !== own)
    const isWorthSaying = claim.isIdKept ? givesWay : near.length > 0 && claim.form !== "slug"
    const note =
      `${plain(own.id)} was read as a CoinGecko id. It is also the symbol or name of ${described(near, match, claim)}. ` +
      `For the symbol, write $${word.toUpperCase()}; for another coin, its id.`
    return {
      kind: "taken",
      listing: own.listing,
      notes: isWorthSaying ? [note] : [],
      isDegraded: failure !== undefined
    }
  }
  if (failure !== undefined)
    return { kind: "failed", failure, note: `Without market caps, ${word} could be ${listed(all.map(named))}.` }
  if (closeRivals(dominance).length > 0) {
    const candidates = all.map(({ listing: _, ...candidate }) => candidate)
    return {
      kind: "open",
      candidates,
      note: `${word} matches ${all.length} coins: ${described(all, match, claim)}. Give the id.`
    }
  }

  const notes: Array<string> = []
  const isPlain = match.at === undefined && isLarge(first.id, sizes) && closeRivals(beyondDoubt).length === 0
  if (rivals.length > 0 && !isPlain) {
    const reason =
      rivals[0]?.marketCap === null
        ? "the only match with a known market cap"
        : `which has at least ${dominance} times the market cap of the next match`
    notes.push(`${word} was taken as ${named(first)}, ${reason}. Also matching: ${described(rivals, match, claim)}.`)
  }
  if (own !== undefined)
    notes.push(`${plain(own.id)} is also the id of a far smaller coin. For that one, write id:${plain(own.id)}.`)
  return { kind: "taken", listing: first.listing, notes }
}
