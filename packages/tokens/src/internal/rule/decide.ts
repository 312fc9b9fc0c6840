/**
 * Decides what a query means from the facts at hand, or says which are missing. Nothing here makes a call.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Coin, Failed, MarketFailure, NotFound, Resolution } from "../../Resolution.ts"
import { chainByForm } from "../../unstable/Chains.ts"
import { failureNote, listed, plain } from "../../unstable/Notes.ts"
import type { ByAddress, ByName, Unreadable } from "../../unstable/Query.ts"
import { moneyOf } from "../reading/money.ts"
import { normalSymbol } from "../reading/text.ts"
import { guessesAt, pairSpelledBy } from "../reading/tickers.ts"
import type { Catalogue, Listing } from "./catalogue.ts"
import { isCopy } from "./copies.ts"
import { isOn, type Match, match, placeAt } from "./match.ts"
import { dollarId, failureOf, isLarge, isLeading, type Sizes } from "./sizes.ts"
import { dominates, weigh } from "./weigh.ts"

export type Question = ByAddress | ByName | Unreadable

export interface Facts extends Sizes {
  /** Both are undefined while the list has not been asked for. */
  readonly list: Catalogue | undefined
  readonly listError: ApiError | undefined
  readonly wasAsked: (id: string) => boolean
  readonly isIdList: (words: ReadonlySet<string>) => boolean
  readonly suggest: (text: string, list: Catalogue) => ReadonlyArray<string>
  /** Every coin is to come with its market row. */
  readonly withMarket: boolean
}

export type Need =
  { readonly kind: "needsList" } | { readonly kind: "needsMarkets"; readonly ids: ReadonlyArray<string> }

export type Decision = Resolution | Need

const needsList: Need = { kind: "needsList" }

const needed = (ids: ReadonlyArray<string>, { wasAsked }: Facts): Need | undefined => {
  const missing = ids.filter((id) => !wasAsked(id))
  return missing.length === 0 ? undefined : { kind: "needsMarkets", ids: missing }
}

const staleNote = "coingecko failed: its coin list could not be renewed."

const listFailure = (error: ApiError): Failed => ({ kind: "error", notes: [failureNote("coingecko", error)], error })

const marketFailure = ({ note, error }: MarketFailure, ...notes: ReadonlyArray<string>): Failed => ({
  kind: "error",
  notes: [note, ...notes],
  error
})

export const notFound = (note: string, suggestions: ReadonlyArray<string> = []): NotFound => ({
  kind: "not_found",
  notes: [note],
  suggestions
})

const coin = (id: string, facts: Facts, more?: Partial<Coin>): Coin | Need => {
  const market = facts.marketOf(id)
  const { symbol = null, name = null } = (market?.kind === "row" ? market.row : facts.list?.byId(id)) ?? {}
  return needed(facts.withMarket ? [id] : [], facts) ?? { kind: "coin", id, symbol, name, market, notes: [], ...more }
}

/** A leading coin has dozens of copies, whose market caps would cost a call and change nothing. */
const manyCopies = 10

const firstWeighed = ({ contenders }: Match): ReadonlyArray<string> => {
  const originals = contenders.filter((listing) => !isCopy(listing))
  return (contenders.length - originals.length > manyCopies ? originals : contenders).map(({ id }) => id)
}

/** Other ways in which the text could have been meant. */
const otherReadings = (
  { text, form }: ByName,
  id: string,
  found: Match,
  list: Catalogue
): ReadonlyArray<string | undefined> => {
  const pair = found.word === text.toUpperCase() ? pairSpelledBy(normalSymbol(text)) : undefined
  const namesake =
    form === "symbol" && /^[A-Z][a-z]/.test(text) ? list.byName(text).find((one) => one.id !== id) : undefined
  return [
    pair && list.bySymbol(pair[0]).length > 0
      ? `${plain(text)} was read as this coin's symbol. For the pair, write ${pair.join("/").toUpperCase()}.`
      : undefined,
    namesake && `${plain(text)} was read as a symbol. It is also the name of ${plain(namesake.id)}.`
  ]
}

const readingNotes = (
  query: ByName,
  listing: Listing,
  found: Match,
  facts: Facts
): ReadonlyArray<string | undefined> => {
  const { text, isIdKept } = query
  const { list } = facts
  return [
    isLarge(listing.id, facts) ? undefined : found.doubt,
    ...(list === undefined || isIdKept || isLeading(listing.id, facts)
      ? []
      : otherReadings(query, listing.id, found, list)),
    moneyOf(text) && `${plain(text)} was read as a coin, not as the currency.`
  ]
}

const chainNote = (listing: Listing, chain: string | undefined): string | undefined =>
  chain && !isOn(listing, chain)
    ? `This coin has no address on ${plain(chain)}. If a token there was meant, give its address.`
    : undefined

/** The rows by which these coins are weighed, so that a word means the same in every currency. */
const withDollar = (ids: ReadonlyArray<string>, { currency, list }: Facts): ReadonlyArray<string> =>
  currency === "usd" || list?.byId(dollarId) === undefined ? ids : [...new Set([...ids, dollarId])]

const among = (query: ByAddress | ByName, found: Match, facts: Facts): Decision => {
  const { otherSplit, ...firstSplit } = found
  if (otherSplit !== undefined) {
    const both = [...new Set([found, otherSplit].flatMap(firstWeighed))]
    const need = needed(withDollar(both, facts), facts)
    const failure = both.map((id) => failureOf(id, facts)).find(Boolean)
    if (need !== undefined) return need
    if (failure !== undefined) return marketFailure(failure)
    return among(query, dominates(otherSplit, found, facts) ? otherSplit : firstSplit, facts)
  }
  const ids = found.contenders.map(({ id }) => id)
  const claim = query.kind === "name" ? query : {}
  const hasOwnFailed = query.kind === "name" && query.isIdFirst && failureOf(query.id ?? "", facts) !== undefined
  if (ids.length > 1 && !hasOwnFailed) {
    const first = firstWeighed(found)
    const isSettled = () => first.some((id) => isLeading(id, facts) || facts.marketOf(id)?.kind === "failed")
    const need = needed(withDollar(first, facts), facts) ?? (isSettled() ? undefined : needed(ids, facts))
    if (need !== undefined) return need
  }
  // Only its size says whether a doubt is worth a note.
  const needsSize = ids.length === 1 && found.doubt !== undefined ? needed(withDollar(ids, facts), facts) : undefined
  if (needsSize !== undefined) return needsSize
  const [only] = found.contenders
  const verdict =
    ids.length === 1
      ? ({ kind: "taken", listing: only, notes: [], isDegraded: false } as const)
      : weigh(found, facts, claim)
  if (verdict.kind === "failed") return marketFailure(verdict.failure, verdict.note)
  if (verdict.kind === "open")
    return { kind: "ambiguous", candidates: verdict.candidates, notes: [verdict.note], ...found.at }
  const { listing, isDegraded } = verdict
  const notes = [
    found.note,
    ...(query.kind === "name" ? readingNotes(query, listing, found, facts) : []),
    chainNote(listing, (query.kind === "name" ? query.chain : undefined) ?? found.chain),
    ...verdict.notes
  ]
  return coin(listing.id, facts, {
    notes: notes.filter((note): note is string => !!note),
    ...(found.at && { place: placeAt(listing, found.at) }),
    ...(found.multiple && { multiple: found.multiple }),
    ...(isDegraded && { isDegraded })
  })
}

const byAddress = (query: ByAddress, facts: Facts): Decision => {
  const { list, listError } = facts
  if (list === undefined && listError === undefined) return needsList
  const found = list && match(query, list)
  if (found !== undefined) return among(query, found, facts)
  const { address, chain = chainByForm(address) } = query
  const notes = listError ? listFailure(listError).notes : list?.isStale ? [staleNote] : []
  return { kind: "unlisted", address, chain, notes, ...(notes.length > 0 && { isDegraded: true, error: listError }) }
}

/** Whether an id that exists is taken without a look at other coins. */
const standsAlone = ({ form, peers }: ByName, facts: Facts): boolean =>
  form === "id" || (peers !== undefined && facts.isIdList(peers))

const symbolNotes = ({ form, symbol }: ByName, id: string, { marketOf, list }: Facts): ReadonlyArray<string> => {
  const market = marketOf(id)
  const own = market?.kind === "row" ? market.row.symbol : list?.byId(id)?.symbol
  return form !== "id" || symbol === undefined || symbol === id || own === undefined || normalSymbol(own) === symbol
    ? []
    : [`The id was used, but this coin's symbol is not ${plain(symbol.toUpperCase())}.`]
}

/** Without the list, a word can only be an id. */
const withoutList = (query: ByName, facts: Facts): Decision => {
  const { id, isIdFirst, isIdKept, form } = query
  const { listError } = facts
  const isTried = id !== undefined && (isIdFirst || (isIdKept && listError !== undefined))
  if (!isTried) return listError ? listFailure(listError) : needsList
  if (listError && !facts.withMarket && (isIdKept || form === "id")) return coin(id, facts)
  const need = needed([id], facts)
  if (need !== undefined) return need
  const market = facts.marketOf(id)
  if (market?.kind === "row") {
    // An id with a hyphen is hardly ever another coin's symbol or name, so it is not worth the list either.
    if (standsAlone(query, facts) || isLeading(id, facts) || (form === "word" && id.includes("-"))) {
      return coin(id, facts, { notes: symbolNotes(query, id, facts) })
    }
    const note = `${id} was read as a CoinGecko id. Without the coin list, a larger coin that goes by it would be missed.`
    if (listError) return coin(id, facts, { notes: [...listFailure(listError).notes, note], isDegraded: true })
  }
  // Only CoinGecko has figures in other currencies, so there the list would not help.
  if (market?.kind === "failed" && (listError || facts.currency !== "usd")) return marketFailure(market)
  return listError ? listFailure(listError) : needsList
}

const missing = (query: ByName, list: Catalogue, facts: Facts): NotFound => {
  const { form, text, symbol, chain, flaw } = query
  if (flaw !== undefined) return notFound(flaw)
  if ([text, guessesAt(normalSymbol(text), false)[0]?.symbol ?? ""].some(moneyOf))
    return notFound(`${plain(text)} is money, not a coin.`)
  const what = symbol === undefined ? "id" : form === "word" || form === "slug" ? "id, symbol or name" : "symbol"
  const where = chain === undefined || symbol === undefined ? "" : ` on ${plain(chain)}`
  const suggestions = where === "" ? facts.suggest(text, list) : []
  const remedy = suggestions.length > 0 ? `Did you mean ${listed(suggestions.map(plain))}?` : "Try its chain:address."
  return notFound(`CoinGecko has no coin with this ${what}${where}. ${remedy}`, suggestions)
}

const byName = (query: ByName, facts: Facts): Decision => {
  const { list } = facts
  if (list === undefined) return withoutList(query, facts)
  const { id, isIdFirst } = query
  const isListed = id !== undefined && list.byId(id) !== undefined
  const asId = (one: string) => coin(one, facts, { notes: symbolNotes(query, one, facts) })
  if (isListed && isIdFirst && (standsAlone(query, facts) || (query.form === "word" && isLeading(id, facts))))
    return asId(id)
  const found = match(query, list)
  // An id may be newer than the list.
  if (id !== undefined && !isListed && (found === undefined || query.form === "id")) {
    const need = needed([id], facts)
    if (need !== undefined) return need
    if (facts.marketOf(id)?.kind === "row") return asId(id)
  }
  if (found !== undefined) return among(query, found, facts)
  const market = facts.marketOf(id ?? "")
  if (market?.kind === "failed") return marketFailure(market)
  return list.isStale ? { kind: "error", notes: [staleNote] } : missing(query, list, facts)
}

export const decide = (query: Question, facts: Facts): Decision => {
  if (query.kind === "unreadable") return notFound(query.reason)
  return query.kind === "address" ? byAddress(query, facts) : byName(query, facts)
}
