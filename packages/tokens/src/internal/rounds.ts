/**
 * Fetches what the rule asks for, in as few calls as will do, until every query is decided.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Market, Resolution } from "../Resolution.ts"
import type { Query, Request } from "../unstable/Query.ts"
import { type Answers, factsOf } from "./facts.ts"
import type { MarketOptions, Sources } from "./providers/sources.ts"
import type { Catalogue } from "./rule/catalogue.ts"
import { decide, type Facts, type Question } from "./rule/decide.ts"
import { suggestionsFor } from "./rule/suggest.ts"

export type Resolved = readonly [Request, Resolution]

/** Takes resolutions as they become known. */
export type Give = (resolved: ReadonlyArray<Resolved>) => void

/** A request, with what is left to ask once its link and its chain have been read. */
export interface Open {
  readonly request: Request
  readonly question: Question
}

const batchesInFlight = 8
/** Each suggestion reads the whole list. A file with more misses than this has another fault than its spelling. */
const mostSuggested = 50

/** An id's market row may settle it, which saves the list. Where no row is wanted, the list is the cheaper way. */
export const startsWithList = (query: Query, { withMarket }: MarketOptions): boolean =>
  query.kind !== "unreadable" && (query.kind !== "name" || !query.isIdFirst || !withMarket)

export const decideAll = Effect.fnUntraced(function* (
  sources: Sources,
  given: ReadonlyArray<Open>,
  options: MarketOptions,
  give: Give,
  loaded?: Either.Either<Catalogue, ApiError>
) {
  const answers = new Map<string, Market | "empty" | undefined>()
  let suggested = 0
  const suggest: Facts["suggest"] = (text, list) => (suggested++ < mostSuggested ? suggestionsFor(text, list) : [])
  let outcome = loaded
  let open = given

  while (open.length > 0) {
    const known =
      outcome && Either.match(outcome, { onLeft: (listError) => ({ listError }), onRight: (list) => ({ list }) })
    const facts = factsOf({ answers, ...known }, options, suggest)
    const later: Array<Open> = []
    const waiting = new Map<string, Array<{ readonly one: Open; missing: number }>>()
    /** Gives those that can be decided, and says what the others need. */
    const conclude = (some: ReadonlyArray<Open>) => {
      const resolved: Array<Resolved> = []
      const needs = some.flatMap((one) => {
        const decision = decide(one.question, facts)
        if (decision.kind === "needsList") return [{ one, ids: [] }]
        if (decision.kind === "needsMarkets") return [{ one, ids: decision.ids }]
        resolved.push([one.request, decision])
        return []
      })
      if (resolved.length > 0) give(resolved)
      return needs
    }

    for (const { one, ids } of conclude(open)) {
      if (ids.length === 0) later.push(one)
      const waiter = { one, missing: ids.length }
      for (const id of ids) waiting.get(id)?.push(waiter) ?? waiting.set(id, [waiter])
    }
    // Where the list is at hand a fallback is too; where it failed, CoinGecko has had its chance.
    const isHurried = options.withMarket && outcome !== undefined
    const take = (ids: ReadonlyArray<string>, found: Answers) => {
      for (const id of ids) answers.set(id, found.get(id))
      const ready = ids.flatMap((id) => (waiting.get(id) ?? []).filter((waiter) => --waiter.missing === 0))
      for (const { one } of conclude(ready.map(({ one }) => one))) later.push(one)
    }
    const kept = yield* sources.keptMarkets([...waiting.keys()], options)
    take([...kept.keys()], kept)
    const batches = sources.batches([...waiting.keys()].filter((id) => !kept.has(id)))
    yield* Effect.forEach(
      batches,
      (ids) => Effect.map(sources.markets(ids, options, isHurried), (found) => take(ids, found)),
      {
        concurrency: batches.length > 1 ? batchesInFlight : 1,
        discard: true
      }
    )
    if (waiting.size === 0 && later.length > 0) outcome = yield* Effect.either(sources.list)
    open = later
  }
})
