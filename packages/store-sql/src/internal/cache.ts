import { CacheStoreError, type Entry, type Service } from "@tidegate/cache/CacheStore"
import * as Lease from "@tidegate/cache/Lease"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { byId, inSlices } from "./bulk.ts"
import type { Database, DatabaseError, Row } from "./database.ts"
import { makeLeases } from "./leases.ts"
import { hasPrefix, idOf, prefixValues } from "./text.ts"

const select = (ids: string) =>
  `SELECT key, value, etag, stored_at, keep_until FROM tidegate_cache WHERE id IN (${ids})`

const replace = (rows: string) => `INSERT INTO tidegate_cache (id, stored_at, keep_until, bytes, key, etag, value)
  VALUES ${rows} ON CONFLICT (id) DO UPDATE SET stored_at = excluded.stored_at, keep_until = excluded.keep_until,
  bytes = excluded.bytes, etag = excluded.etag, value = excluded.value`

const measure = `SELECT CAST(count(*) AS DOUBLE PRECISION), coalesce(sum(bytes), 0)
  FROM tidegate_cache WHERE keep_until > $1`

// Rows go a few at a time, so that other processes get the lock in between.
const removeSome = (where: string) =>
  `DELETE FROM tidegate_cache WHERE id IN (SELECT id FROM tidegate_cache WHERE ${where} LIMIT 64) RETURNING bytes`

const overheadPerEntry = 100

const sizeOf = ({ key, value }: Entry): number =>
  Buffer.byteLength(key) * 3 + Buffer.byteLength(value) + overheadPerEntry

const toError = Effect.mapError(({ message }: DatabaseError) => new CacheStoreError({ message }))

export interface Tier extends Service {
  /** Removes what has expired, then what will expire first, until the rest fits. */
  readonly prune: Effect.Effect<void, DatabaseError>
}

export const makeCache = (database: Database, maxBytes: number): Tier => {
  const { name, read, write, shrink } = database
  // Summing sizes after every write would be slow, so a pruning leaves this much room for the writes until the next.
  const slack = maxBytes / 10
  let writtenSincePruning = 0

  const stats = Effect.gen(function* () {
    const [found] = yield* read<[number, number]>(measure, [yield* Clock.currentTimeMillis])
    return { entries: found?.[0] ?? 0, bytes: found?.[1] ?? 0 }
  })

  const removeAll = Effect.fnUntraced(function* (where: string, values: Row) {
    while ((yield* write(removeSome(where), values)).length > 0);
  })

  const prune = Effect.gen(function* () {
    writtenSincePruning = 0
    yield* removeAll("keep_until <= $1", [yield* Clock.currentTimeMillis])
    let excess = (yield* stats).bytes - (maxBytes - slack)
    while (excess > 0) {
      const oldest = yield* read<[string, number]>("SELECT id, bytes FROM tidegate_cache ORDER BY keep_until LIMIT 64")
      if (oldest.length === 0) break
      const ids: Array<[string]> = []
      for (const [id, bytes] of oldest) {
        if (excess > 0) ids.push([id])
        excess -= bytes
      }
      yield* inSlices(write, byId(ids), (list) => `DELETE FROM tidegate_cache WHERE id IN (${list})`)
    }
  })

  return {
    name,
    prune,
    lock: Lease.makeLive(makeLeases(database)),
    stats: toError(stats),
    get: (keys) =>
      Effect.gen(function* () {
        const ids = byId(keys.map((key) => [idOf(key)]))
        const rows = yield* inSlices<[string, string, string | null, number, number]>(read, ids, select)
        const now = yield* Clock.currentTimeMillis
        return rows.flatMap(([key, value, etag, storedAt, keepUntil]) =>
          keepUntil > now ? [{ key, value, etag: etag ?? undefined, storedAt, keepUntil }] : []
        )
      }).pipe(toError),
    set: (entries) =>
      Effect.gen(function* () {
        const rows = entries.map((entry) => {
          const { key, value, etag = null, storedAt, keepUntil } = entry
          const bytes = sizeOf(entry)
          writtenSincePruning += bytes
          return [idOf(key), storedAt, keepUntil, bytes, key, etag, value] as const
        })
        yield* inSlices(write, byId(rows), replace)
        if (writtenSincePruning > slack) yield* prune
      }).pipe(toError),
    removePrefix: (prefix) => toError(Effect.zipRight(removeAll(hasPrefix, prefixValues(prefix)), shrink))
  }
}
