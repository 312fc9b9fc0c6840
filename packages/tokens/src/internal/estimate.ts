/**
 * The CoinGecko calls that a look-up would make, from the cache alone.
 */
import * as Effect from "effect/Effect"
import type { Query } from "../unstable/Query.ts"
import { factsOf, type Known } from "./facts.ts"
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
  const found = match(query, list)
  if (found === undefined) return id === undefined ? [] : [id]
  return [...found.contenders, ...(found.otherSplit?.contenders ?? [])].map((listing) => listing.id)
}

/** The ids whose rows the rule asks for first. */
const firstIds = (queries: ReadonlyArray<Query>, known: Known, options: MarketOptions): ReadonlySet<string> => {
  const facts = factsOf(known, options, () => [])
  const decisions = queries.flatMap((query) => (query.kind === "pool" ? [] : [decide(query, facts)]))
  return new Set(decisions.flatMap((one) => (one.kind === "needsMarkets" ? one.ids : [])))
}

const withList = Effect.fnUntraced(function* (
  sources: Sources,
  queries: ReadonlyArray<Query>,
  list: Catalogue,
  options: MarketOptions
) {
  const contenders = [...new Set(queries.flatMap((query) => idsFor(query, list)))]
  const answers = yield* sources.keptMarkets(
    [...contenders, ...firstIds(queries, { answers: new Map(), list }, options)],
    options
  )
  const weighed = firstIds(queries, { answers, list }, options)
  const first = queries.some((query) => startsWithList(query, options))
    ? weighed
    : firstIds(queries, { answers }, options)
  const least = sources.batches(first).length
  // Rivals and copies may follow in a second round, but never for a list of ids.
  const isIdList =
    queries.some((query) => query.kind === "name" && query.peers !== undefined) && weighed.size <= first.size
  const later =
    weighed.size === 0 || (isIdList && first !== weighed)
      ? []
      : contenders.filter((id) => !first.has(id) && !answers.has(id))
  return { least, most: least + sources.batches(later).length + Number(queries.some(({ kind }) => kind === "pool")) }
})

const withoutList = (sources: Sources, queries: ReadonlyArray<Query>, options: MarketOptions): Calls => {
  const ids = firstIds(queries, { answers: new Map() }, options)
  const forIds = sources.batches(ids).length
  const names = queries.filter((query) => query.kind === "name")
  const words = names.filter(({ form, peers }) => form !== "id" && peers === undefined).length
  const listAnd = (more: number) => 1 + Math.max(forIds, Math.ceil((ids.size + more) / batchSize))
  if (!queries.some((query) => startsWithList(query, options)))
    return { least: forIds, most: forIds === 0 ? 0 : forIds + 2 }
  const unread = names.filter(({ isIdFirst }) => !isIdFirst).length
  return {
    least: options.withMarket ? listAnd(unread) : 1,
    most: listAnd(words * manyNamesakes + queries.length - names.length + unread)
  }
}

export const estimate = (
  sources: Sources,
  queries: ReadonlyArray<Query>,
  options: MarketOptions
): Effect.Effect<Calls> =>
  Effect.flatMap(queries.length === 0 ? Effect.succeed(undefined) : sources.cachedList, (list) =>
    list === undefined
      ? Effect.succeed(withoutList(sources, queries, options))
      : withList(sources, queries, list, options)
  )
