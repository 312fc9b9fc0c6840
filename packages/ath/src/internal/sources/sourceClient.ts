/**
 * A source as the look-up uses it: with a bound on its calls in flight, its histories cached, and its answers checked.
 * Whatever goes wrong in it becomes a note.
 */
import type * as Cache from "@tidegate/cache/Cache"
import { type Fetch, makeSharing } from "@tidegate/tokens/unstable/Calls"
import { builtIn, isMisshapen, normalAddress, placeKey } from "@tidegate/tokens/unstable/Chains"
import { failureNote } from "@tidegate/tokens/unstable/Notes"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as Source from "../../Source.ts"
import { day, finite, hour, minute, positive } from "../values.ts"

const Time = Schema.Number.pipe(Schema.between(-8e15, 8e15))
const Peak = Schema.Struct({ price: Schema.Positive.pipe(Schema.finite()), at: Time })

const History = Schema.Struct({
  peak: Peak,
  since: Time,
  isWholeLife: Schema.Boolean,
  bornAt: Schema.optional(Time),
  confidence: Schema.optional(Schema.Number.pipe(Schema.between(0, 1))),
  isDegraded: Schema.optional(Schema.Boolean),
  symbol: Schema.optional(Schema.String),
  name: Schema.optional(Schema.String),
  notes: Schema.optional(Schema.Array(Schema.String))
})

/** Without `history`, the source had none. */
const CachedHistory = Schema.Struct({
  history: Schema.optional(History),
  readAt: Time,
  /** Absent in entries of the first release, which could miss a dormant token's trades. */
  hasInactive: Schema.optional(Schema.Boolean)
})
export type CachedHistory = typeof CachedHistory.Type

const decodeCached = Schema.decodeUnknownOption(Schema.parseJson(CachedHistory))
const isHistory = Schema.is(History)
const isPeak = Schema.is(Peak)

/** The left side is the note on a failure. */
export type Outcome<A> = Either.Either<A, string>

export interface SourceClient extends Pick<Source.Service, "name" | "confidence" | "batchSize"> {
  readonly hasChain: (chain: string) => boolean
  readonly hasHistory: boolean
  readonly quotes: (chain: string) => Fetch<Outcome<Source.Quote>>
  /** By `placeKey`. */
  readonly cachedHistories: (places: ReadonlyArray<Source.Place>) => Effect.Effect<ReadonlyMap<string, CachedHistory>>
  /** Reads the history, unless a usable one has been cached. Without a quote, it notes that there is none. */
  readonly history: (
    place: Source.Place,
    quote: Source.Quote | undefined,
    known: Pick<Source.Quote, "name" | "bornAt">,
    isUsable: (cached: CachedHistory) => boolean
  ) => Effect.Effect<Outcome<CachedHistory>>
  readonly locate: ((address: string) => Effect.Effect<Outcome<ReadonlyArray<string>>>) | undefined
}

// Two rounds of timeouts at this width open a provider's circuit, and leave few calls waiting at its limiter.
const callsInFlight = 4

/** A young token's high moves fast, and a source may learn of a token at any time. */
const lifetimeOf = ({ history, readAt }: CachedHistory): number =>
  history === undefined ? hour : Math.min(day, Math.max(10 * minute, (readAt - history.since) / 12))

const checked = (quote: Source.Quote): Source.Quote => ({
  ...quote,
  price: positive(quote.price),
  marketCap: positive(quote.marketCap),
  change24hPercent: finite(quote.change24hPercent),
  recentPeak: isPeak(quote.recentPeak) ? quote.recentPeak : undefined
})

/** Places with the same key may share a call. A provider may refuse a whole batch for one misshapen address. */
export const batchKey = (place: Source.Place): string => `${place.chain}:${isMisshapen(place)}`

export const historyPrefix = (prefix: string, place: Source.Place): string => `${prefix}${placeKey(place)} `

export const makeSourceClient = (
  source: Source.Service,
  cache: Cache.Service,
  prefix: string,
  now: () => number
): SourceClient => {
  const { name, confidence, locate } = source
  const batchSize = Math.max(1, Math.floor(source.batchSize) || 1)
  const share = makeSharing<Outcome<Source.Quote>>(batchSize)
  // Apart, so that a row which needs only a price does not queue behind candles.
  const [quoting, reading] = [Effect.unsafeMakeSemaphore(callsInFlight), Effect.unsafeMakeSemaphore(callsInFlight)]
  const keyOf = (place: Source.Place) => historyPrefix(prefix, place) + name
  const isFresh = (cached: CachedHistory) =>
    now() - cached.readAt < lifetimeOf(cached) && (cached.hasInactive === true || cached.history?.isWholeLife === false)

  const guarded = <A>(
    gate: Effect.Semaphore,
    call: () => Effect.Effect<A, Source.Failure>
  ): Effect.Effect<Outcome<A>> =>
    gate.withPermits(1)(
      Effect.suspend(call).pipe(
        Effect.catchAllDefect((defect) =>
          Effect.fail({ message: Cause.prettyErrors(Cause.die(defect))[0]?.message ?? "" })
        ),
        Effect.mapError((error) => failureNote(name, error)),
        Effect.either
      )
    )

  return {
    name,
    confidence: Math.min(1, Math.max(0, confidence || 0)),
    batchSize,
    hasChain: (chain) => source.hasChain?.(chain) ?? true,
    hasHistory: source.history !== undefined,
    quotes: (chain) => (asked) =>
      share(batchKey({ chain, address: asked[0] ?? "" }), (addresses) =>
        Effect.map(
          guarded(quoting, () =>
            Effect.map(source.quotes(chain, addresses), (quotes) =>
              [...quotes].map(
                ([address, quote]) =>
                  [
                    normalAddress(address),
                    "message" in quote ? Either.left(failureNote(name, quote)) : Either.right(checked(quote))
                  ] as const
              )
            )
          ),
          (outcome) =>
            new Map<string, Outcome<Source.Quote>>(
              Either.getOrElse(outcome, (note) => addresses.map((address) => [address, Either.left(note)] as const))
            )
        )
      )(asked),
    cachedHistories: (places) =>
      Effect.map(cache.getMany(source.history === undefined ? [] : places.map(keyOf), day), (entries) => {
        const cachedAt = (place: Source.Place) => Option.filter(decodeCached(entries.get(keyOf(place))?.value), isFresh)
        return new Map(
          places.flatMap((place) => Option.toArray(cachedAt(place)).map((cached) => [placeKey(place), cached]))
        )
      }),
    history: (place, quote, known, isUsable) => {
      const read = Effect.suspend(
        () => (quote && source.history?.(place, quote, known)) ?? Effect.succeed(undefined)
      ).pipe(
        Effect.filterOrFail(
          (history) => history === undefined || isHistory(history),
          () => ({ message: "its history has a price or a time that cannot be right." })
        )
      )
      return cache
        .through({
          key: keyOf(place),
          ttl: day,
          decode: (text) => Option.filter(decodeCached(text), (cached) => isFresh(cached) && isUsable(cached)),
          load: () =>
            Effect.map(Effect.flatten(guarded(reading, () => read)), (history) => {
              const value: CachedHistory = { history, readAt: now(), hasInactive: true }
              return { value, text: history?.isDegraded ? undefined : JSON.stringify(value) }
            })
        })
        .pipe(
          Effect.map(({ value }) => value),
          Effect.either
        )
    },
    locate:
      locate &&
      ((address) => guarded(quoting, () => Effect.map(locate(address), (all) => [...new Set(all.map(builtIn.of))])))
  }
}
