/**
 * Asks the sources about tokens that CoinGecko could not answer for: prices first, in batches, and then the histories
 * that are due.
 */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Mailbox from "effect/Mailbox"
import type { Place, Quote } from "../../Source.ts"
import { batchKey, isKnownChain, isMisshapen, placeKey } from "../identity/chains.ts"
import type { Request } from "../identity/query.ts"
import type { OnChain } from "../identity/resolve.ts"
import { bornAtOf, combine, type Report, weighPrices } from "../prices/combine.ts"
import type { CachedHistory, Outcome, SourceClient } from "../sources/sourceClient.ts"
import { minute, moment, plain } from "../values.ts"
import { type Answered, type Emit, placeRecordId, type Result } from "./result.ts"

export interface SourceRequest extends Place {
  readonly request: Request
  readonly onChain: OnChain
  /** CoinGecko's own high is in the store, so a price is enough. */
  readonly needsOnlyPrice: boolean
}

/** All that is known of one token, by source. */
interface TokenState {
  readonly place: Place
  readonly requests: ReadonlyArray<SourceRequest>
  readonly sources: ReadonlyArray<SourceClient>
  /** Undefined where the source does not know the token; absent where it was not asked. */
  readonly quotes: Map<SourceClient, Quote | undefined>
  readonly histories: Map<SourceClient, CachedHistory>
  readonly failures: Map<SourceClient, string>
  pricedAt: number
}

/** A multiple of the built-in batch sizes. */
const chunkSize = 30
const chunksInFlight = 4
const tokensInFlight = 8
/** A token that keeps rising would otherwise spend candle calls on every refresh. */
const leastRereadAge = 15 * minute

const reportsOf = ({ sources, quotes, histories }: TokenState): ReadonlyArray<Report> =>
  sources.map((source) => {
    const cached = histories.get(source)
    const history = cached?.history && { ...cached.history, readAt: cached.readAt }
    return { source: source.name, confidence: source.confidence, quote: quotes.get(source), history }
  })

const firstOf = <A>(reports: ReadonlyArray<Report>, read: (report: Report) => A | undefined): A | undefined =>
  reports.map(read).find((value) => value !== undefined && value !== "")

const unknownNotes = (place: Place): ReadonlyArray<string> => [
  "No source knows this token.",
  ...(isKnownChain(place.chain) ? [] : [`The chain ${plain(place.chain)} was tried as it is spelled.`]),
  ...(isMisshapen(place)
    ? [`This is not the form of an address on ${place.chain}. Check the chain, and copy it again.`]
    : [])
]

const conclude = (token: TokenState, { onChain }: SourceRequest, now: number): Result => {
  const { place, pricedAt } = token
  const { fallback } = onChain
  const reports = reportsOf(token)
  const combined = combine(reports, pricedAt)
  const failures = token.sources.flatMap((source) => token.failures.get(source) ?? [])
  const isDegraded =
    fallback.isDegraded === true || failures.length > 0 || reports.some(({ history }) => history?.isDegraded)
  const named = (field: "symbol" | "name") =>
    fallback.identity[field] ?? firstOf(reports, ({ quote, history }) => quote?.[field] || history?.[field]) ?? null
  const id = fallback.identity.id ?? firstOf(reports, ({ quote }) => quote?.id) ?? null
  const shared = {
    identity: { id, symbol: named("symbol"), name: named("name"), ...place },
    recordId: fallback.recordId ?? placeRecordId(place),
    notes: [...fallback.notes, ...failures, ...combined.notes],
    isDegraded
  }
  const { high, price } = combined
  if (high === undefined) {
    const isKnown = fallback.status === "no_data" || reports.some(({ quote }) => quote !== undefined)
    const status = isDegraded ? "error" : isKnown ? "no_data" : "not_found"
    const priced = price === undefined || fallback.price !== undefined ? fallback : { price, pricedAt, isInUsd: true }
    const notes = isDegraded ? [] : isKnown ? ["No source has trades of this token."] : unknownNotes(place)
    return { ...priced, ...shared, status, notes: [...shared.notes, ...notes] }
  }

  // A listed coin may have traded on exchanges or other chains before it had a pool here.
  const mayBeOlder = id !== null && !onChain.isOnlyMarket
  // A source that failed might have shown earlier trades.
  const isUnchecked = [...token.failures.keys()].some(({ hasHistory }) => hasHistory)
  const coverage = high.coverage === "all_time" && (mayBeOlder || isUnchecked) ? "partial" : high.coverage
  const isOld = coverage !== "lower_bound" && now - high.until > leastRereadAge
  const { agreeing, outliers } = weighPrices(reports)
  const figureOf = (field: "marketCap" | "change24hPercent") =>
    fallback.figures?.[field] ?? firstOf(price === undefined ? [] : agreeing, ({ quote }) => quote?.[field]) ?? null
  return {
    ...shared,
    figures: {
      rank: fallback.figures?.rank ?? null,
      marketCap: figureOf("marketCap"),
      change24hPercent: figureOf("change24hPercent")
    },
    status: "ok",
    price,
    pricedAt,
    high: { ...high, coverage },
    isInUsd: true,
    bornAt: bornAtOf(reports),
    isDoubtful: outliers.length > 0 && (failures.length > 0 || (high.basis !== "history" && agreeing.length < 2)),
    notes: [...shared.notes, ...(isOld ? [`Candles were last read at ${moment(high.until)}.`] : [])]
  }
}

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
  requests: ReadonlyArray<SourceRequest>,
  allSources: ReadonlyArray<SourceClient>,
  emit: Emit,
  now: () => number
) {
  const tokens = Object.values(Arr.groupBy(requests, placeKey)).map((same): TokenState => {
    const { chain, address } = same[0]
    const sources = allSources.filter((source) => source.hasChain(chain))
    const blank = { quotes: new Map(), histories: new Map(), failures: new Map() }
    return { place: { chain, address }, requests: same, sources, ...blank, pricedAt: now() }
  })
  const slow = yield* Mailbox.make<TokenState>()
  const resultsOf = (token: TokenState) =>
    token.requests.map((request): Answered => [request.request, conclude(token, request, now())])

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
    for (const source of sources) {
      const cached = yield* source.cachedHistories(chunk.map((token) => token.place))
      for (const token of chunk) {
        const one = cached.get(placeKey(token.place))
        if (one !== undefined && usableFor(token, now())(one)) token.histories.set(source, one)
      }
    }
    const [ready, waiting] = Arr.partition(chunk, (one) => singlesDue(one).length + historiesDue(one).length > 0)
    yield* emit(ready.flatMap(resultsOf))
    yield* slow.offerAll(waiting)
  })

  const complete = Effect.fnUntraced(function* (token: TokenState) {
    const { place } = token
    const isUnpriced = weighPrices(reportsOf(token)).leader === undefined
    const side = { concurrency: "unbounded", discard: true } as const
    yield* Effect.forEach(singlesDue(token), (source) => askQuotes(source, place.chain, [token]), side)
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
