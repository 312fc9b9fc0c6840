/**
 * Live quotes: CoinGecko's market rows, and the newest on-chain candle of a token that it does not list.
 */
import type * as Cache from "@tidegate/cache/Cache"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Events from "@tidegate/http-client/Events"
import type { Resolution } from "@tidegate/tokens/Resolution"
import type * as Tokens from "@tidegate/tokens/Tokens"
import type { Place } from "@tidegate/tokens/unstable/Chains"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import { failureNote } from "@tidegate/tokens/unstable/Notes"
import type { Request } from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { make, Quote } from "../../Quote.ts"
import { assetOf } from "../assets.ts"
import type { Providers } from "../feeds/providers.ts"
import { isRefusal } from "../loader.ts"
import { convertedNote } from "../prices.ts"
import { reader } from "../storage/piece.ts"
import { minute } from "../time.ts"
import { fromCloses, fromMarket, type Pricing, quoteOf } from "./rows.ts"

export interface Sources {
  readonly tokens: Tokens.Service
  readonly providers: Providers
  readonly cache: Cache.Service
  /** Keeps the quotes of different servers apart. */
  readonly origin: string
  readonly now: () => number
}

export interface Settings {
  readonly currency: string
  readonly withWeek: boolean
  /** Told of each quote as it is known. */
  readonly onQuote: (quote: Quote) => Effect.Effect<void>
  /** Told of the errors behind the quotes. */
  readonly onError: (error: ApiError) => void
}

export const marketOptions = ({
  currency,
  withWeek
}: Pick<Settings, "currency" | "withWeek">): Tokens.LookupOptions => ({
  currency,
  sparkline: withWeek,
  withMarket: true,
  onChain: true
})

/** CoinGecko's own cache would give the same figures for this long. */
const cachedFor = minute
const tokensInFlight = 8

const readQuotes = reader(Schema.Array(Quote))

const keyOf = (
  { origin }: Sources,
  { currency, withWeek }: Pick<Settings, "currency" | "withWeek">,
  name: string
): string => `history ${origin} 1 live ${currency} ${withWeek} ${name}`

export const rankingKey = (count: number): string => `top ${count}`

/** By a request's key, or by `rankingKey`. */
export const cachedQuotes = (
  sources: Sources,
  settings: Pick<Settings, "currency" | "withWeek">,
  names: ReadonlyArray<string>
): Effect.Effect<Map<string, ReadonlyArray<Quote>>> => {
  const keys = names.map((name) => keyOf(sources, settings, name))
  return Effect.map(sources.cache.getMany(keys, cachedFor), (found) => {
    const read = names.map((name, index) => [name, readQuotes(found.get(keys[index] ?? "")?.value)] as const)
    return new Map(read.flatMap(([name, quotes]) => (quotes === undefined ? [] : [[name, quotes]])))
  })
}

const reuse = Effect.fnUntraced(function* (sources: Sources, settings: Settings, names: ReadonlyArray<string>) {
  const tell = yield* Events.Listener
  const cached = yield* cachedQuotes(sources, settings, names)
  for (const quotes of cached.values()) {
    tell({ _tag: "Reused", origin: "cached", provider: quotes[0]?.source ?? "coingecko", route: "quotes" })
    yield* Effect.forEach(quotes, settings.onQuote, { discard: true })
  }
  return cached
})

const keep = (sources: Sources, settings: Settings, answers: Iterable<readonly [string, ReadonlyArray<Quote>]>) =>
  sources.cache.setMany(
    [...answers]
      .filter(([, quotes]) => quotes.every(({ status }) => status !== "error"))
      .map(([name, quotes]) => [keyOf(sources, settings, name), JSON.stringify(quotes)]),
    cachedFor
  )

const bitcoinIn = ({ tokens }: Sources, currency: string): Effect.Effect<Pricing> =>
  Effect.map(tokens.resolve([{ id: "bitcoin" }], { currency, withMarket: true }), ([one]) =>
    one?.kind === "coin" ? fromMarket(one) : { status: "error", notes: one?.notes ?? [] }
  )

/** Gives the function that prices a token on chain. The rate from USD is fetched once, when it is first needed. */
const makeOnChain = Effect.fnUntraced(function* (sources: Sources, { currency, onError }: Settings) {
  const rate = yield* Effect.cached(Effect.all([bitcoinIn(sources, "usd"), bitcoinIn(sources, currency)]))
  const converted = Effect.fnUntraced(function* (usd: Pricing) {
    if (!usd.price || currency === "usd") return usd
    const [inUsd, own] = yield* rate
    if (!inUsd.price || !own.price) {
      return { status: "error", notes: ["There is no rate from USD.", ...(own.price ? inUsd : own).notes] } as const
    }
    // The day's change was that of the price in USD.
    const price = (usd.price * own.price) / inUsd.price
    return { ...usd, price, change24hPercent: null, notes: [...usd.notes, convertedNote] }
  })
  return (place: Place): Effect.Effect<Pricing> =>
    Effect.matchEffect(sources.providers.latest(place), {
      onSuccess: (closes) => converted(fromCloses(closes, sources.now())),
      onFailure: (error) => {
        onError(error)
        return Effect.succeed<Pricing>(
          isRefusal(error)
            ? { status: "no_data", notes: [error.message] }
            : { status: "error", notes: [failureNote(error.provider, error)] }
        )
      }
    })
})

/** A failed call may have hidden the coin that was meant. */
const isDegraded = (resolution: Resolution): boolean =>
  resolution.kind === "error" || ("isDegraded" in resolution && resolution.isDegraded === true)

const errorOf = (resolution: Resolution): ApiError | undefined => {
  const failure = resolution.kind === "coin" ? resolution.market : resolution
  return failure !== undefined && "error" in failure ? failure.error : undefined
}

/** By the key of each request. */
export const liveQuotes = (
  sources: Sources,
  requests: ReadonlyArray<Request>,
  settings: Settings
): Effect.Effect<ReadonlyMap<string, ReadonlyArray<Quote>>> =>
  Effect.gen(function* () {
    const names = requests.map(({ key }) => key)
    const quotes = yield* reuse(sources, settings, names)
    const missing = requests.filter(({ key }) => !quotes.has(key))
    if (missing.length === 0) return quotes
    const onChain = yield* makeOnChain(sources, settings)
    const sound = new Map<string, ReadonlyArray<Quote>>()
    const price = Effect.fnUntraced(function* ([{ key }, resolution]: readonly [Request, Resolution]) {
      const error = errorOf(resolution)
      if (error !== undefined) settings.onError(error)
      const asset = assetOf(resolution)
      const listed = resolution.kind === "coin" ? fromMarket(resolution) : undefined
      const quote = quoteOf(resolution, typeof asset === "object" ? yield* onChain(asset) : listed)
      quotes.set(key, [quote])
      if (!isDegraded(resolution)) sound.set(key, [quote])
      yield* settings.onQuote(quote)
    })
    yield* sources.tokens[lookups].stream(missing, marketOptions(settings)).pipe(
      Stream.runForEachChunk((some) => Effect.forEach(some, price, { concurrency: tokensInFlight, discard: true })),
      Effect.ensuring(Effect.suspend(() => keep(sources, settings, sound)))
    )
    return quotes
  })

/** The ranks that a failure cuts off are `error` rows. It fails only where no rank came. */
export const liveRanking = (
  sources: Sources,
  count: number,
  settings: Settings
): Effect.Effect<ReadonlyArray<Quote>, ApiError> =>
  Effect.gen(function* () {
    const name = rankingKey(count)
    const cached = (yield* reuse(sources, settings, [name])).get(name)
    if (cached !== undefined) return cached
    const quotes: Array<Quote> = []
    yield* sources.tokens.top(count, marketOptions(settings)).pipe(
      Stream.map((coin) => quoteOf(coin, fromMarket(coin))),
      Stream.runForEach((quote) => Effect.map(settings.onQuote(quote), () => quotes.push(quote))),
      Effect.catchIf(
        () => quotes.length > 0,
        (error) => Effect.forEach(unranked(quotes.length, count, error), (quote) => Effect.succeed(quotes.push(quote)))
      )
    )
    yield* keep(sources, settings, [[name, quotes]])
    return quotes
  })

/** Rows for the ranks after `known`, up to `count`. */
export const unranked = (known: number, count: number, error: ApiError): Array<Quote> =>
  Array.from({ length: count - known }, (_, index) =>
    make({ input: `#${known + index + 1}`, status: "error", notes: [failureNote(error.provider, error)] })
  )
