import * as Effect from "effect/Effect"
import type { CacheStoreError, Entry, Service as Tier } from "../CacheStore.ts"

export interface Tiers {
  /** The newest entry for each key. The search for a key stops at the first tier where it is fresh. */
  readonly find: (keys: ReadonlyArray<string>, isFresh: (entry: Entry) => boolean) => Effect.Effect<Map<string, Entry>>
  readonly save: (entries: ReadonlyArray<Entry>) => Effect.Effect<void>
}

/** Top tier first. One that fails is passed over, with a warning each time that it goes away. */
export const stack = (tiers: ReadonlyArray<Tier>): Tiers => {
  const failing = new Set<Tier>()
  const orBypass = <A>(tier: Tier, use: Effect.Effect<A, CacheStoreError>, fallback: A): Effect.Effect<A> =>
    Effect.catchAll(use, (error) => {
      if (failing.has(tier)) return Effect.succeed(fallback)
      failing.add(tier)
      return Effect.as(Effect.logWarning(`Going on without the ${tier.name} cache. ${error.message}`), fallback)
    })

  // Only a write shows that a tier is well again: a full one can still be read.
  const saveTo = (tier: Tier, entries: ReadonlyArray<Entry>) =>
    orBypass(
      tier,
      Effect.map(tier.set(entries), () => failing.delete(tier)),
      false
    )
  const saveAbove = (depth: number, entries: ReadonlyArray<Entry>) =>
    Effect.forEach(tiers.slice(0, depth), (tier) => saveTo(tier, entries), { discard: true })

  return {
    find: Effect.fnUntraced(function* (keys, isFresh) {
      const newest = new Map<string, Entry>()
      let wanted = keys
      for (const [depth, tier] of tiers.entries()) {
        if (wanted.length === 0) break
        const found = yield* orBypass(tier, tier.get(wanted), [])
        for (const entry of found) {
          if (isFresh(entry) || entry.storedAt > (newest.get(entry.key)?.storedAt ?? -1)) newest.set(entry.key, entry)
        }
        const hits = found.filter(isFresh)
        if (hits.length === 0) continue
        yield* saveAbove(depth, hits)
        const hitKeys = new Set(hits.map(({ key }) => key))
        wanted = wanted.filter((key) => !hitKeys.has(key))
      }
      return newest
    }),
    save: (entries) => saveAbove(tiers.length, entries)
  }
}
