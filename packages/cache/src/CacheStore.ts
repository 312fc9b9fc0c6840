/**
 * The tiers of the cache. Memory is always on top; a shared tier (Redis) and a durable one (SQL) lie below it where
 * their layers are provided.
 */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { Lock } from "./Lease.ts"

/** A tier could not be used. The cache goes on without it. */
export class CacheStoreError extends Data.TaggedError("CacheStoreError")<{ readonly message: string }> {}

/** One stored value. Times are Unix milliseconds. */
export interface Entry {
  readonly key: string
  readonly value: string
  readonly etag?: string | undefined
  readonly storedAt: number
  /** After this the entry is never returned, and may be pruned. */
  readonly keepUntil: number
}

/** What a tier holds, without what has expired. */
export interface Stats {
  readonly entries: number
  /** Keys and values; an estimate. */
  readonly bytes: number
}

/** What a tier implements. */
export interface Service {
  /** For reports: `memory`, `redis`, `sqlite`. */
  readonly name: string
  /** The entries that exist, in any order. */
  readonly get: (keys: ReadonlyArray<string>) => Effect.Effect<ReadonlyArray<Entry>, CacheStoreError>
  /** One entry at once, from a tier that needs no wait for it. */
  readonly peek?: ((key: string) => Entry | undefined) | undefined
  /** Replaces entries with the same key. A tier may drop any entry to stay within its size. */
  readonly set: (entries: ReadonlyArray<Entry>) => Effect.Effect<void, CacheStoreError>
  /** Removes every entry whose key starts with `prefix`, taken literally. */
  readonly removePrefix: (prefix: string) => Effect.Effect<void, CacheStoreError>
  readonly stats: Effect.Effect<Stats, CacheStoreError>
  /** Lets processes that share the tier make an identical call once. Without it, each makes its own. */
  readonly lock?: Lock | undefined
}

/** The second tier, shared between machines. */
export class SharedTier extends Context.Tag("@tidegate/cache/SharedTier")<SharedTier, Service>() {}

/** The third tier, which outlives the process. */
export class DurableTier extends Context.Tag("@tidegate/cache/DurableTier")<DurableTier, Service>() {}

const overheadPerEntry = 200

const sizeOf = (entry: Entry): number => entry.key.length + entry.value.length + overheadPerEntry

/** A tier in memory that drops the least recently used entries beyond `maxBytes`. */
export const makeMemory = (maxBytes: number): Effect.Effect<Service> =>
  Effect.map(Effect.clock, (clock) => {
    const entries = new Map<string, Entry>()
    let bytes = 0
    const take = (key: string): Entry | undefined => {
      const entry = entries.get(key)
      if (entry !== undefined && entries.delete(key)) bytes -= sizeOf(entry)
      return entry
    }
    const put = (entry: Entry): void => {
      if (sizeOf(entry) > maxBytes) return
      entries.set(entry.key, entry)
      bytes += sizeOf(entry)
      if (bytes <= maxBytes) return
      // Room is made in bulk, since each search for the oldest steps over every slot that was freed before.
      for (const key of entries.keys()) {
        if (bytes <= maxBytes * 0.9 || key === entry.key) break
        take(key)
      }
    }
    const isLive = (entry: Entry): boolean => entry.keepUntil > clock.unsafeCurrentTimeMillis()
    const removeWhere = (matches: (entry: Entry) => boolean): void => {
      for (const entry of entries.values()) if (matches(entry)) take(entry.key)
    }
    const peek = (key: string): Entry | undefined => {
      const entry = take(key)
      if (entry === undefined || !isLive(entry)) return undefined
      put(entry)
      return entry
    }
    return {
      name: "memory",
      peek,
      get: (keys) => Effect.sync(() => keys.flatMap((key) => peek(key) ?? [])),
      set: (fresh) =>
        Effect.sync(() => {
          for (const entry of fresh) {
            take(entry.key)
            put(entry)
          }
        }),
      removePrefix: (prefix) => Effect.sync(() => removeWhere(({ key }) => key.startsWith(prefix))),
      stats: Effect.sync(() => {
        removeWhere((entry) => !isLive(entry))
        return { entries: entries.size, bytes }
      })
    }
  })
