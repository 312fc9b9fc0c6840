/**
 * The coins that a text could mean, or be the beginning of.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Candidate, Market } from "../Resolution.ts"
import { parse, requestsOf } from "../unstable/Query.ts"
import { idsFor } from "./estimate.ts"
import { batchSize } from "./providers/markets.ts"
import type { MarketOptions, Sources } from "./providers/sources.ts"
import { normalSymbol } from "./reading/text.ts"
import { lookUp } from "./resolve.ts"
import type { Catalogue, Listing } from "./rule/catalogue.ts"
import { candidateOf, largestFirst } from "./rule/sizes.ts"
import { suggestionsFor } from "./rule/suggest.ts"

const options: MarketOptions = { currency: "usd", withMarket: false, sparkline: false }

/** About as many ids as fit in one call. */
const mostWeighed = 150

const beginningWith = (word: string, { all }: Catalogue): ReadonlyArray<Listing> =>
  word.length < 3
    ? []
    : all.filter(
        ({ id, symbol, name }) =>
          id.startsWith(word) || symbol.toLowerCase().startsWith(word) || ` ${name.toLowerCase()}`.includes(` ${word}`)
      )

export const search = Effect.fnUntraced(function* (
  sources: Sources,
  text: string,
  limit: number
): Effect.fn.Return<ReadonlyArray<Candidate>, ApiError> {
  const query = parse(text)
  if (query.kind === "unreadable") return []
  const list = yield* sources.list
  const exact = new Set(idsFor(query, list).filter(list.byId))
  if (exact.size === 0 && query.kind !== "name") {
    // A pool, or a chain in another provider's spelling.
    let error: ApiError | undefined
    yield* lookUp(sources, requestsOf([text]), { ...options, onChain: false }, (found) => {
      for (const [, one] of found) {
        if (one.kind === "error") error = one.error
        for (const { id } of one.kind === "coin" ? [one] : one.kind === "ambiguous" ? one.candidates : []) exact.add(id)
      }
    })
    if (error !== undefined) return yield* Effect.fail(error)
  }
  const isWord = query.kind === "name" && (query.form === "word" || query.form === "symbol")
  const partial = isWord ? beginningWith(normalSymbol(text), list).filter(({ id }) => !exact.has(id)) : []
  const near =
    isWord && exact.size + partial.length === 0
      ? suggestionsFor(text, list).flatMap((word) => idsFor(parse(word), list))
      : []

  const markets = new Map<string, Market | undefined>()
  // Of too many to weigh, the ranking shows the large ones, and the shortest names are the closest.
  const isBroad = partial.length > mostWeighed
  if (isBroad)
    yield* Stream.runForEach(sources.top(batchSize, options), ({ id, market }) =>
      Effect.sync(() => markets.set(id, market))
    )
  const closest = partial
    .toSorted((a, b) => a.name.length - b.name.length)
    .filter(({ id }, at) => at < mostWeighed || markets.has(id))
  const ids = new Set([...exact, ...near, ...closest.map(({ id }) => id)])
  for (const [id, market] of yield* sources.keptMarkets([...ids], options)) markets.set(id, market)
  for (const batch of sources.batches([...ids].filter((id) => !markets.has(id)))) {
    for (const [id, market] of yield* sources.markets(batch, options, false)) {
      if (market === "empty") continue
      if (market.kind === "failed" && market.error !== undefined) return yield* Effect.fail(market.error)
      markets.set(id, market)
    }
  }
  const all = [...ids]
    .flatMap((id) => list.byId(id) ?? [])
    .map((one) => candidateOf(one, markets.get(one.id)))
    .sort(largestFirst)
  const isExact = ({ id }: Candidate) => exact.has(id)
  // Exact matches are kept first, but those without a market cap must not crowd out the rest.
  const isFirst = (one: Candidate) => isExact(one) && one.marketCap !== null
  return [...all.filter(isFirst), ...all.filter((one) => !isFirst(one))].slice(0, limit).sort(largestFirst)
})
