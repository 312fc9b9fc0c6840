import * as Effect from "effect/Effect"
import type { CacheStoreError, Entry, Service as Tier } from "../CacheStore.ts"

export interface Tiers {
  /** The newest entry for each key. The search for a key stops at the first tier where it is fresh. */
  readonly find: (keys: ReadonlyArray<string>, isFresh: (entry: Entry) => boolean) => Effect.Effect<Map<string, Entry>>
  readonly save: (entries: ReadonlyArray<Entry>) => Effect.Effect<void>
  /** Keeps the reads and saves that are under way from writing keys that start with `prefix`. */
  readonly revoke: (prefix: string) => void
}

/** A chain of the prefixes revoked after some moment. Only work that is under way holds on to its old links. */
interface Revocations {
  next?: Revocations & { readonly prefix: string }
}

const isRevoked = (since: Revocations, key: string): boolean => {
  for (let link = since.next; link !== undefined; link = link.next) if (key.startsWith(link.prefix)) return true
  return false
}

/** Top tier first. One that fails is passed over, with a warning each time that it goes away. */
export const stack = (tiers: ReadonlyArray<Tier>): Tiers => {
  const failing = new Set<Tier>()
  let latest: Revocations = {}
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
  const saveAbove = (depth: number, entries: ReadonlyArray<Entry>, since: Revocations) =>
    Effect.forEach(
      tiers.slice(0, depth),
      (tier) => {
        const valid = entries.filter(({ key }) => !isRevoked(since, key))
        return valid.length === 0 ? Effect.void : saveTo(tier, valid)
      },
      { discard: true }
    )

  return {
    find: Effect.fnUntraced(function* (keys, isFresh) {
      const newest = new Map<string, Entry>()
      const since = latest
      let wanted = keys
      for (const [depth, tier] of tiers.entries()) {
        if (wanted.length === 0) break
        const found = yield* orBypass(tier, tier.get(wanted), [])
        for (const entry of found) {
          if (isFresh(entry) || entry.storedAt > (newest.get(entry.key)?.storedAt ?? -1)) newest.set(entry.key, entry)
        }
        const hits = found.filter(isFresh)
        if (hits.length === 0) continue
        yield* saveAbove(depth, hits, since)
        const hitKeys = new Set(hits.map(({ key }) => key))
        wanted = wanted.filter((key) => !hitKeys.has(key))
      }
      return newest
    }),
    save: (entries) => saveAbove(tiers.length, entries, latest),
    revoke: (prefix) => {
      latest.next = { prefix }
      latest = latest.next
    }
  }
}
