/**
 * A cache of text in up to three tiers, where a hit fills the tiers above it. Identical calls in flight become one,
 * in all processes that share a tier, and errors are never stored.
 */
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as CacheStore from "./CacheStore.ts"
import { Flights } from "./internal/flights.ts"
import { stack } from "./internal/tiers.ts"

/** What a load gives. Without `text`, the value is passed on but not stored. */
export interface Loaded<A> {
  readonly value: A
  readonly text?: string | undefined
  readonly etag?: string | undefined
}

/** A value, and where it came from. */
export interface Result<A> {
  readonly value: A
  /** `joined`: from another caller's load. `revalidated`: the source confirmed it. `stale`: the load failed. */
  readonly origin: "loaded" | "joined" | "cached" | "revalidated" | "stale"
  /** When the source gave or confirmed it, in Unix milliseconds. */
  readonly storedAt: number
}

/** A read through the cache. Callers that use the same key must expect the same type. */
export interface Request<A, E, R> {
  readonly key: string
  /** How old a stored value may be. With 0 nothing is stored, and calls in flight are still joined. */
  readonly ttl: Duration.DurationInput
  /** Gets the ETag of an expired entry, and may answer `"unchanged"` if it got one. */
  readonly load: (etag: string | undefined) => Effect.Effect<Loaded<A> | "unchanged", E, R>
  /** Turns stored text back into a value. Text that it cannot read counts as a miss. */
  readonly decode: (text: string) => Option.Option<A>
  /** After an error that this accepts, an entry that expired up to a day ago stands in. Default: none does. */
  readonly staleOnError?: ((error: E) => boolean) | undefined
}

/** What a cache does. */
export interface Service {
  /** The stored value while it is fresh; otherwise one load, however many callers ask. */
  readonly through: <A, E, R>(request: Request<A, E, R>) => Effect.Effect<Result<A>, E, R>
  /** The entries among `keys` that are younger than `ttl`. */
  readonly getMany: (
    keys: ReadonlyArray<string>,
    ttl: Duration.DurationInput
  ) => Effect.Effect<ReadonlyMap<string, CacheStore.Entry>>
  /** The entry in memory, at once, if it is younger than `maxAge` milliseconds. */
  readonly peek?: ((key: string, maxAge: number) => CacheStore.Entry | undefined) | undefined
  /** Stores text by key, for at least `ttl`. */
  readonly setMany: (values: Iterable<readonly [string, string]>, ttl: Duration.DurationInput) => Effect.Effect<void>
  /** Forgets every key that starts with `prefix`, in every tier; a load that is under way will not be stored. */
  readonly invalidate: (prefix: string) => Effect.Effect<void, CacheStore.CacheStoreError>
  /** Top tier first. */
  readonly stats: Effect.Effect<ReadonlyArray<CacheStore.Stats & { readonly tier: string }>, CacheStore.CacheStoreError>
}

/** The cache. */
export class Cache extends Context.Tag("@tidegate/cache/Cache")<Cache, Service>() {}

/** How a cache is set up. */
export interface Options {
  /** The size of the memory tier. Default: 16 MB. */
  readonly maxMemoryBytes?: number | undefined
  /** False stores and reads nothing; calls in flight are still joined. Default: true. */
  readonly enabled?: boolean | undefined
}

interface Known<A> {
  readonly entry: CacheStore.Entry
  readonly value: A
}

// Expired entries still serve for revalidation and for stale-on-error.
const keptPastExpiry = 86_400_000
const longestTtl = 3650 * 86_400_000

/** A cache in memory, over the `SharedTier` and the `DurableTier` in the context, where there are any. */
export const make = (options: Options = {}): Effect.Effect<Service> =>
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const all = [
      yield* CacheStore.makeMemory(options.maxMemoryBytes ?? 16_000_000),
      ...Option.toArray(yield* Effect.serviceOption(CacheStore.SharedTier)),
      ...Option.toArray(yield* Effect.serviceOption(CacheStore.DurableTier))
    ]
    const inUse = options.enabled === false ? [] : all
    const tiers = stack(inUse)
    const lock = inUse.find((tier) => tier.lock !== undefined)?.lock
    const flights = new Flights()
    const now = (): number => clock.unsafeCurrentTimeMillis()

    // An entry from well in the future was stored under a wrong clock, and would otherwise never expire.
    const isYoungerThan = (ttl: number) => (entry: CacheStore.Entry) => Math.abs(now() - entry.storedAt) < ttl
    const entryOf = (key: string, value: string, ttl: number, etag?: string): CacheStore.Entry => {
      const storedAt = now()
      return { key, value, etag, storedAt, keepUntil: Math.ceil(storedAt + Math.min(ttl, longestTtl) + keptPastExpiry) }
    }

    const result = <A>(value: A, origin: Result<A>["origin"], storedAt = now()): Result<A> => ({
      value,
      origin,
      storedAt
    })

    /** The newest entry that can be read, fresh or not. */
    const find = <A, E, R>({ key, decode }: Request<A, E, R>, ttl: number): Effect.Effect<Known<A> | undefined> =>
      Effect.map(tiers.find([key], isYoungerThan(ttl)), (found) => {
        const entry = found.get(key)
        return entry && Option.getOrUndefined(Option.map(decode(entry.value), (value) => ({ entry, value })))
      })

    const load = Effect.fnUntraced(function* <A, E, R>(
      request: Request<A, E, R>,
      ttl: number,
      isCurrent: () => boolean,
      known: Known<A> | undefined
    ) {
      const outcome = yield* Effect.either(request.load(known?.entry.etag))
      if (outcome._tag === "Left") {
        if (known === undefined || request.staleOnError?.(outcome.left) !== true)
          return yield* Effect.fail(outcome.left)
        return result(known.value, "stale", known.entry.storedAt)
      }
      const loaded =
        outcome.right !== "unchanged"
          ? outcome.right
          : known && { value: known.value, text: known.entry.value, etag: known.entry.etag }
      if (loaded === undefined) return yield* Effect.dieMessage('A load answered "unchanged" without an ETag.')
      if (loaded.text !== undefined && ttl > 0 && isCurrent()) {
        yield* tiers.save([entryOf(request.key, loaded.text, ttl, loaded.etag)])
      }
      return result(loaded.value, outcome.right === "unchanged" ? "revalidated" : "loaded")
    })

    const read = <A, E, R>(request: Request<A, E, R>, ttl: number, isCurrent: () => boolean) => {
      type Read = Effect.Effect<Result<A>, E, R>
      const onMiss = (known?: Known<A>): Read => load(request, ttl, isCurrent, known)
      const findOr = (otherwise: typeof onMiss): Read =>
        Effect.flatMap(find(request, ttl), (known) =>
          known !== undefined && isYoungerThan(ttl)(known.entry)
            ? Effect.succeed(result(known.value, "cached", known.entry.storedAt))
            : otherwise(known)
        )
      if (!(ttl > 0)) return onMiss()
      if (lock === undefined) return findOr(onMiss)
      // A miss is looked up again under the lock, as another process may have loaded it meanwhile.
      return findOr(() =>
        Effect.scopedWith((scope) => Effect.zipRight(Scope.extend(lock(request.key), scope), findOr(onMiss)))
      )
    }

    return {
      through: (request) => {
        const ttl = Duration.toMillis(request.ttl)
        const join = (variant: string) =>
          flights.join(
            request.key,
            `${variant}${request.staleOnError === undefined ? "" : "+stale"}`,
            (isCurrent) => read(request, ttl, isCurrent),
            (first) => (first.origin === "loaded" ? { ...first, origin: "joined" as const } : first)
          )
        if (!(ttl > 0)) return join("uncached")
        // A lifetime may change from one moment to the next, so callers join whatever theirs is. One that is then
        // handed an entry too old for it reads again.
        return Effect.flatMap(join("cached"), (found) =>
          found.origin === "cached" && now() - found.storedAt >= ttl ? join(String(ttl)) : Effect.succeed(found)
        )
      },
      getMany: (keys, ttl) => {
        const isFresh = isYoungerThan(Duration.toMillis(ttl))
        return Effect.map(
          tiers.find(keys, isFresh),
          (found) => new Map([...found].filter(([, entry]) => isFresh(entry)))
        )
      },
      peek: (key, maxAge) => {
        const entry = inUse[0]?.peek?.(key)
        return entry !== undefined && isYoungerThan(maxAge)(entry) ? entry : undefined
      },
      setMany: (values, ttl) =>
        Effect.suspend(() => {
          const entries = [...new Map(values)].map(([key, value]) => entryOf(key, value, Duration.toMillis(ttl)))
          return entries.length === 0 ? Effect.void : tiers.save(entries)
        }),
      invalidate: (prefix) =>
        Effect.suspend(() => {
          const revoke = Effect.sync(() => {
            flights.detach(prefix)
            tiers.revoke(prefix)
          })
          // Bottom up, or a read in between would refill a cleared tier from below. One that began in between may
          // still have seen the old entry, so each step revokes anew.
          return Effect.forEach(all.toReversed(), (tier) =>
            Effect.zipRight(revoke, Effect.either(tier.removePrefix(prefix)))
          )
        }).pipe(Effect.flatMap((outcomes) => Effect.all(outcomes, { discard: true }))),
      stats: Effect.forEach(all, (tier) => Effect.map(tier.stats, (stats) => ({ tier: tier.name, ...stats })))
    }
  })

/** {@link make} as a layer. */
export const layer = (options?: Options): Layer.Layer<Cache> => Layer.effect(Cache, make(options))
