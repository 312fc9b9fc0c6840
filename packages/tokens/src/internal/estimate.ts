/**
 * The CoinGecko calls that a look-up would make, from the cache alone.
 */
import type { Query } from "../Query.ts"
import { factsOf } from "./facts.ts"
import { batchSize } from "./providers/markets.ts"
import type { MarketOptions, Sources } from "./providers/sources.ts"
import { startsWithList } from "./rounds.ts"
import type { Catalogue } from "./rule/catalogue.ts"
import { decide } from "./rule/decide.ts"
import { match } from "./rule/match.ts"

/** A number of calls that depends on what the providers will answer. */
export interface Calls {
  readonly least: number
  readonly most: number
}

/** Coins that go by one word are all weighed. Most words have far fewer. */
const manyNamesakes = 25

/** The ids of the coins that a query could mean. An id that the list lacks may be newer than it. */
export const idsFor = (query: Query, list: Catalogue): ReadonlyArray<string> => {
  if (query.kind === "unreadable" || query.kind === "pool") return []
  const id = query.kind === "name" && query.isIdFirst ? query.id : undefined
  if (id !== undefined && query.kind === "name" && query.form === "id" && list.byId(id) !== undefined) return [id]
  return match(query, list)?.contenders.map((listing) => listing.id) ?? (id === undefined ? [] : [id])
}

export const estimate = (
  { batches }: Sources,
  queries: ReadonlyArray<Query>,
  list: Catalogue | undefined,
  options: MarketOptions
): Calls => {
  const callsFor = (ids: ReadonlyArray<string>) => batches(new Set(ids)).length
  const questions = queries.filter((query) => query.kind !== "pool")
  const firstRound = (known: Catalogue | undefined) => {
    const facts = factsOf({ answers: new Map(), list: known }, options, () => [])
    return questions.map((one) => decide(one, facts)).flatMap((one) => (one.kind === "needsMarkets" ? one.ids : []))
  }
  const startsWithIds = !queries.some((query) => startsWithList(query, options))
  if (list !== undefined) {
    const first = new Set(firstRound(startsWithIds ? undefined : list))
    const weighed = new Set(firstRound(list))
    const contenders = weighed.size === 0 ? [] : queries.flatMap((query) => idsFor(query, list))
    const later = contenders.filter((id) => !first.has(id) && (startsWithIds || options.withMarket))
    const least = callsFor([...first])
    return {
      least: options.withMarket ? least : 0,
      most: least + callsFor(later) + Number(questions.length < queries.length)
    }
  }
  const ids = firstRound(undefined)
  const words = queries.filter((query) => query.kind === "name" && query.form !== "id").length
  const addresses = queries.filter(({ kind }) => kind === "address" || kind === "pool").length
  if (ids.length + words + addresses === 0) return { least: 0, most: 0 }
  const withList = (more: number) => 1 + Math.max(callsFor(ids), Math.ceil((ids.length + more) / batchSize))
  if (startsWithIds)
    return { least: callsFor(ids), most: withList(0) + 1 + Math.floor((words * manyNamesakes) / batchSize / 10) }
  const unread = queries.filter((query) => query.kind === "name" && !query.isIdFirst).length
  return { least: options.withMarket ? withList(unread) : 1, most: withList(words * manyNamesakes + addresses) }
}
