/**
 * Asks the sources about tokens that CoinGecko could not answer for: prices first, in batches, and then the histories
 * that are due.
 */
import { placeKey } from "@tidegate/tokens/unstable/Chains"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Mailbox from "effect/Mailbox"
import type { Quote } from "../../Source.ts"
import { bornAtOf, weighPrices } from "../prices/combine.ts"
import { batchKey, type CachedHistory, type Outcome, type SourceClient } from "../sources/sourceClient.ts"
import { emitNamedCoins } from "./namedCoins.ts"
import type { Parts } from "./parts.ts"
import type { Answered, Emit } from "./result.ts"
import { conclude, firstOf, leastRereadAge, reportsOf, type SourceRequest, type TokenState } from "./tokenState.ts"

/** A multiple of the built-in batch sizes. */
const chunkSize = 30
const chunksInFlight = 4
const tokensInFlight = 8

const askQuotes = (source: SourceClient, chain: string, tokens: ReadonlyArray<TokenState>) =>
  Effect.forEach(
    Arr.chunksOf(tokens, source.batchSize),
    (batch) =>
      Effect.map(source.quotes(chain)(batch.map(({ place }) => place.address)), (answers) => {
        for (const token of batch) {
          const answer: Outcome<Quote | undefined> = answers.get(token.place.address) ?? Either.right(undefined)
          if (Either.isLeft(answer)) token.failures.set(source, answer.left)
          else token.quotes.set(source, answer.right)
        }
      }),
    { concurrency: chunksInFlight, discard: true }
  )

/** A price above a cached history's high puts that history out of date. */
const usableFor = (token: TokenState, now: number) => {
  const price = weighPrices(reportsOf(token)).leader?.price ?? 0
  return ({ history, readAt }: CachedHistory): boolean =>
    now - readAt < leastRereadAge || price <= (history?.peak.price ?? Number.POSITIVE_INFINITY)
}

const isHistoryDue = (token: TokenState, source: SourceClient): boolean =>
  source.hasHistory &&
  !token.histories.has(source) &&
  !token.failures.has(source) &&
  token.requests.some(({ needsOnlyPrice }) => !needsOnlyPrice)

/** The sources that cost a call for each token, and are needed. */
const singlesDue = (token: TokenState): ReadonlyArray<SourceClient> => {
  const { leader, outliers } = weighPrices(reportsOf(token))
  const isAnyDue = historiesDue(token).length > 0
  return token.sources.filter(
    (source) =>
      source.batchSize === 1 && (leader === undefined || outliers.length > 0 || !source.hasHistory || isAnyDue)
  )
}

const historiesDue = (token: TokenState): ReadonlyArray<SourceClient> => {
  const { outliers } = weighPrices(reportsOf(token))
  return token.sources.filter(
    (source) =>
      isHistoryDue(token, source) &&
      !outliers.some((outlier) => outlier.source === source.name) &&
      // A costly source has yet to be asked, and that it does not know a token is worth remembering.
      (token.quotes.get(source) !== undefined || source.batchSize === 1)
  )
}

export const askSources = Effect.fnUntraced(function* (
  parts: Parts,
  requests: ReadonlyArray<SourceRequest>,
  currency: string,
  emit: Emit
) {
  const { spellings, now } = parts
  const tokens = Object.values(Arr.groupBy(requests, placeKey)).map((same): TokenState => {
    const { chain, address } = same[0]
    const sources = parts.sources.filter((source) => source.hasChain(chain))
    const blank = { quotes: new Map(), histories: new Map(), failures: new Map() }
    return { place: { chain, address }, requests: same, sources, ...blank, pricedAt: now() }
  })
  const slow = yield* Mailbox.make<TokenState>()
  const resultsOf = (token: TokenState) =>
    token.requests.map((request): Answered => [request.request, conclude(token, request, spellings, now())])

  const priceChunk = Effect.fnUntraced(function* (chunk: Arr.NonEmptyArray<TokenState>) {
    const { sources, place } = chunk[0]
    yield* Effect.forEach(
      sources.filter(({ batchSize }) => batchSize > 1),
      (source) =>
        Effect.map(askQuotes(source, place.chain, chunk), () => {
          // A row is as old as its oldest price may be.
          for (const token of chunk) if (token.quotes.size === 1 && token.quotes.has(source)) token.pricedAt = now()
        }),
      { concurrency: "unbounded", discard: true }
    )
    const open = yield* emitNamedCoins(parts, chunk, currency, emit)
    for (const source of sources) {
      const cached = yield* source.cachedHistories(open.map((token) => token.place))
      for (const token of open) {
        const one = cached.get(placeKey(token.place))
        if (one !== undefined && usableFor(token, now())(one)) token.histories.set(source, one)
      }
    }
    const [ready, waiting] = Arr.partition(open, (one) => singlesDue(one).length + historiesDue(one).length > 0)
    yield* emit(ready.flatMap(resultsOf))
    yield* slow.offerAll(waiting)
  })

  const complete = Effect.fnUntraced(function* (token: TokenState) {
    const { place } = token
    const isUnpriced = weighPrices(reportsOf(token)).leader === undefined
    const side = { concurrency: "unbounded", discard: true } as const
    yield* Effect.forEach(singlesDue(token), (source) => askQuotes(source, place.chain, [token]), side)
    if ((yield* emitNamedCoins(parts, [token], currency, emit)).length === 0) return
    if (isUnpriced) token.pricedAt = now()
    const reports = reportsOf(token)
    const known = {
      name: token.requests[0]?.onChain.fallback.identity.name ?? firstOf(reports, ({ quote }) => quote?.name),
      bornAt: bornAtOf(reports)
    }
    const read = (source: SourceClient) =>
      Effect.map(source.history(place, token.quotes.get(source), known, usableFor(token, now())), (outcome) => {
        if (Either.isLeft(outcome)) token.failures.set(source, outcome.left)
        else token.histories.set(source, outcome.right)
      })
    yield* Effect.forEach(historiesDue(token), read, side)
    // A costly source is not priced on every refresh, so once it is an outlier, its cached history has to go.
    const { outliers } = weighPrices(reports)
    const isOutlier = (source: SourceClient) =>
      source.batchSize === 1 &&
      token.histories.get(source)?.history &&
      outliers.some((outlier) => outlier.source === source.name)
    yield* Effect.forEach(token.sources.filter(isOutlier), (source) =>
      source.history(place, undefined, known, () => false)
    )
    yield* emit(resultsOf(token))
  })

  const chunks = Object.values(Arr.groupBy(tokens, ({ place }) => batchKey(place))).flatMap(Arr.chunksOf(chunkSize))
  const pricing = Effect.zipRight(
    Effect.forEach(chunks, priceChunk, { concurrency: chunksInFlight, discard: true }),
    slow.end
  )
  const worker = Effect.ignore(Effect.forever(Effect.flatMap(slow.take, complete)))
  yield* Effect.all([pricing, ...Arr.replicate(worker, tokensInFlight)], { concurrency: "unbounded", discard: true })
})
