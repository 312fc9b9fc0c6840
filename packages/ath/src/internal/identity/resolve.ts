/**
 * Decides which coin a query means, and who is to answer for it. Nothing here makes a call.
 */
import type { Place } from "../../Source.ts"
import { coinRecordId, type Identity, type Result, withNotes } from "../lookup/result.ts"
import type { Coin, Market } from "../sources/coingecko.ts"
import { listed, plain } from "../values.ts"
import { type Catalogue, type Listing, placesOf } from "./catalogue.ts"
import { chainByForm, isKnownChain } from "./chains.ts"
import { type ByAddress, type ByName, normalSymbol, type Query } from "./query.ts"

/** What CoinGecko could not answer, for the other sources. */
export interface OnChain {
  readonly address: string
  /** Undefined where it has yet to be found. */
  readonly chain: string | undefined
  /** The answer if no other source has one. */
  readonly fallback: Result
  /** The coin has one chain and no high at CoinGecko, so its pools are all the history that there is. */
  readonly isOnlyMarket?: boolean | undefined
}

export type Decision = Result | OnChain | "needsList"

/** The coin list; the note on its failure; or undefined while it has not been asked for. */
export type List = Catalogue | string | undefined

export interface Facts {
  readonly list: List
  readonly marketOf: (id: string) => Market
  readonly currency: string
}

const dominance = 20
/** Beside a coin this large, a namesake without a market cap is taken to be small. */
const largeUsdCap = 100_000_000
const largeRank = 500

const staleNote = "coingecko failed: its coin list could not be renewed."

const outcome = (status: Result["status"], notes: ReadonlyArray<string>, identity: Identity = {}): Result => ({
  status,
  identity,
  notes,
  isDegraded: status === "error"
})

const isOn = (listing: Listing, chain: string | undefined, address?: string): boolean =>
  chain === undefined ||
  placesOf(listing).some((place) => place.chain === chain && place.address === (address ?? place.address))

const atAddress = ({ address, chain }: ByAddress, list: Catalogue) =>
  list.byAddress(address).filter((listing) => isOn(listing, chain, address))

const namesakes = ({ symbol, chain }: ByName, list: Catalogue): ReadonlyArray<Listing> => {
  const all = symbol === undefined ? [] : list.bySymbol(symbol)
  // A chain's own coin has no address on it, so it is never ruled out.
  return all.filter((listing) => isOn(listing, chain) || placesOf(listing).length === 0)
}

/** Whether nothing can be asked for a query until the coin list is there. */
export const startsWithList = (query: Query): boolean =>
  query.kind === "address" || (query.kind === "name" && !query.isIdFirst)

/** The ids whose market rows decide a query. */
export const idsFor = (query: Query, list: List): ReadonlyArray<string> => {
  if (query.kind === "unreadable") return []
  if (typeof list !== "object") return query.kind === "name" && query.isIdFirst && query.id ? [query.id] : []
  if (query.kind === "address") {
    const matches = atAddress(query, list)
    return matches.length === 1 ? matches.map(({ id }) => id) : []
  }
  const { id, isIdFirst } = query
  const isListed = id !== undefined && list.byId(id) !== undefined
  if (isListed && isIdFirst) return [id]
  const bySymbol = namesakes(query, list).map((listing) => listing.id)
  // An id may be newer than the list.
  return id !== undefined && (isListed || isIdFirst || bySymbol.length === 0)
    ? [...new Set([id, ...bySymbol])]
    : bySymbol
}

const named = ({ id, name }: { readonly id: string; readonly name?: string | null | undefined }): string =>
  `${plain(id)} (${plain(name ?? id)})`

/** The answer for a coin that is known to be the one meant. */
export const forCoin = (id: string, facts: Facts, notes: ReadonlyArray<string> = [], given?: Place): Decision => {
  const { list, currency } = facts
  const market = facts.marketOf(id)
  const coin = market?.kind === "coin" ? market : undefined
  const listing = typeof list === "object" ? list.byId(id) : undefined
  const { symbol = null, name = null } = coin ?? listing ?? {}
  const known = {
    identity: { id: coin || listing ? id : null, symbol, name, ...given },
    recordId: coinRecordId(id),
    price: coin?.price,
    pricedAt: coin?.pricedAt,
    figures: coin?.figures,
    notes: [...notes, ...(coin?.notes ?? [])]
  }
  if (coin?.high !== undefined) return { ...known, status: "ok", high: coin.high }

  const hasFailed = market?.kind === "failed"
  const fallback: Result = hasFailed
    ? { ...withNotes(known, market.note), status: "error", isDegraded: true }
    : { ...withNotes(known, "CoinGecko has no high for this coin."), status: "no_data" }
  if (hasFailed && currency !== "usd") return withNotes(fallback, "The other sources are in USD only.")
  if (list === undefined) return "needsList"
  if (typeof list === "string") return hasFailed ? fallback : { ...withNotes(fallback, list), ...failing }
  const places = listing === undefined ? [] : placesOf(listing)
  const place = given ?? places.find(({ chain }) => isKnownChain(chain)) ?? places[0]
  return place === undefined ? fallback : { ...place, fallback, isOnlyMarket: !hasFailed && places.length === 1 }
}

const failing = { status: "error", isDegraded: true } as const

const byAddress = (query: ByAddress, facts: Facts): Decision => {
  const { list } = facts
  if (list === undefined) return "needsList"
  const { address } = query
  const identity = { address, chain: query.chain ?? null }
  const [listing, ...others] = typeof list === "string" ? [] : atAddress(query, list)
  if (listing === undefined) {
    const failure = typeof list === "string" ? list : list.isStale ? staleNote : undefined
    const fallback = failure === undefined ? outcome("not_found", [], identity) : outcome("error", [failure], identity)
    return { address, chain: query.chain ?? chainByForm(address), fallback }
  }
  const chainsOf = (one: Listing) => placesOf(one).flatMap((place) => (place.address === address ? [place.chain] : []))
  if (others.length > 0) {
    const candidates = [listing, ...others].map((one) => `${named(one)} at ${chainsOf(one)[0]}:${address}`)
    return outcome("ambiguous", [`Several coins have this address: ${listed(candidates)}. Give the id.`], identity)
  }
  return forCoin(listing.id, facts, [], { address, chain: query.chain ?? chainsOf(listing)[0] ?? "" })
}

/** An id such as `eth` may have been typed for a symbol. Longer ids, and those of leading coins, are not in doubt. */
export const mayMeanSymbol = (query: Query, market: Market): boolean =>
  query.kind === "name" &&
  query.symbol === query.id &&
  /^[a-z]{2,5}$/.test(query.id ?? "") &&
  market?.kind === "coin" &&
  (market.rank ?? Number.POSITIVE_INFINITY) > 250

const idNotes = (query: ByName, id: string, { list, marketOf }: Facts): ReadonlyArray<string> => {
  const market = marketOf(id)
  if (query.symbol !== id) {
    const own = market?.kind === "coin" ? normalSymbol(market.symbol ?? "") : query.symbol
    return query.symbol === undefined || own === query.symbol
      ? []
      : [`The id was used, but this coin's symbol is not ${plain(query.symbol.toUpperCase())}.`]
  }
  const remedy = `For the symbol, write $${id.toUpperCase()}.`
  if (typeof list !== "object") {
    return mayMeanSymbol(query, market) ? [`${id} was read as a CoinGecko id, not as a symbol. ${remedy}`] : []
  }
  const isLeading = market?.kind === "coin" && (market.rank ?? Number.POSITIVE_INFINITY) <= 250
  const others = isLeading ? [] : namesakes(query, list).filter((one) => one.id !== id)
  return others.length === 0
    ? []
    : [`${id} was read as a CoinGecko id. It is also the symbol of ${listed(others.map(named))}. ${remedy}`]
}

const chainNotes = ({ chain }: ByName, listing: Listing | undefined): ReadonlyArray<string> =>
  chain === undefined || listing === undefined || isOn(listing, chain)
    ? []
    : [`This coin has no address on ${plain(chain)}. If a token there was meant, give its address.`]

const isLarge = (market: Market, currency: string): market is Coin =>
  market?.kind === "coin" &&
  (currency === "usd" ? (market.marketCap ?? 0) >= largeUsdCap : (market.rank ?? Number.POSITIVE_INFINITY) <= largeRank)

const amongSeveral = (query: ByName, ids: ReadonlyArray<string>, list: Catalogue, facts: Facts): Decision => {
  const candidates = ids
    .map((id) => ({ id, name: list.byId(id)?.name, market: facts.marketOf(id), cap: facts.marketOf(id)?.marketCap }))
    .sort((a, b) => (b.cap ?? 0) - (a.cap ?? 0) || (a.id < b.id ? -1 : 1))
  const typed = plain((query.symbol ?? "").toUpperCase())
  for (const { market, cap } of candidates) {
    if (market?.kind !== "failed" || cap !== undefined) continue
    return outcome("error", [market.note, `Without market caps, ${typed} could be ${listed(candidates.map(named))}.`])
  }
  const described = candidates.map(
    (one) =>
      named(one) + (one.cap === undefined ? ", market cap unknown" : "") + (one.id === query.id ? ", by its id" : "")
  )
  const [first, second] = candidates
  const dominates =
    first?.cap !== undefined &&
    first.cap >= (second?.cap ?? 0) * dominance &&
    (candidates.every(({ cap }) => cap !== undefined) || isLarge(first.market, facts.currency))
  if (!dominates)
    return outcome("ambiguous", [`${typed} matches ${ids.length} coins: ${listed(described)}. Give the id.`])
  const reason =
    second?.cap === undefined
      ? "the only match with a known market cap"
      : `which has at least ${dominance} times the market cap of the next match`
  return forCoin(first.id, facts, [
    ...chainNotes(query, list.byId(first.id)),
    `${typed} was taken as ${named(first)}, ${reason}. Also matching: ${listed(described.slice(1))}.`
  ])
}

const byName = (query: ByName, facts: Facts): Decision => {
  const { list, marketOf } = facts
  const { id } = query
  const exists = (one: string) => marketOf(one)?.kind === "coin" || (typeof list === "object" && !!list.byId(one))
  if (query.isIdFirst && id !== undefined && exists(id)) return forCoin(id, facts, idNotes(query, id, facts))
  const asId = id === undefined ? undefined : marketOf(id)
  // With no other source in that currency, the list would not help.
  if (asId?.kind === "failed" && facts.currency !== "usd") return outcome("error", [asId.note])
  if (list === undefined) return "needsList"
  if (typeof list === "string") return outcome("error", [asId?.kind === "failed" ? asId.note : list])

  const [only, ...others] = idsFor(query, list).filter(exists)
  if (only === undefined) {
    if (asId?.kind === "failed" || list.isStale)
      return outcome("error", [asId?.kind === "failed" ? asId.note : staleNote])
    const what = query.symbol === undefined ? "id" : id === undefined ? "symbol" : "id or symbol"
    const where = query.chain === undefined || query.symbol === undefined ? "" : ` on ${plain(query.chain)}`
    return outcome("not_found", [`CoinGecko has no coin with this ${what}${where}. Try its chain:address.`])
  }
  return others.length === 0
    ? forCoin(only, facts, chainNotes(query, list.byId(only)))
    : amongSeveral(query, [only, ...others], list, facts)
}

/** `facts` holds the market rows of {@link idsFor}. */
export const decide = (query: Query, facts: Facts): Decision => {
  if (query.kind === "unreadable") return outcome("not_found", [query.reason])
  return query.kind === "address" ? byAddress(query, facts) : byName(query, facts)
}
