/**
 * Finished rows in the cache. A row's age counts from the end of the look-up that made it, or the first rows of a long
 * look-up would have expired before it ends.
 */
import type * as Cache from "@tidegate/cache/Cache"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { Row } from "../../Row.ts"
import { withNotes } from "../lookup/result.ts"
import { day, minute, moment } from "../values.ts"

const Entry = Schema.Struct({
  /** One row; for a ranking, none. */
  row: Schema.optional(Row),
  ids: Schema.optional(Schema.Array(Schema.String)),
  pricedAt: Schema.Number,
  run: Schema.String
})

export type Entry = typeof Entry.Type

const decode = Schema.decodeUnknownOption(Schema.parseJson(Entry))

/** One look-up. */
export interface Run {
  readonly id: string
  readonly currency: string
  /** Undefined for the default. */
  readonly maxPriceAge: number | undefined
}

export interface RowCache {
  readonly get: (keys: ReadonlyArray<string>, run: Run) => Effect.Effect<ReadonlyMap<string, Entry>>
  readonly set: (entries: ReadonlyArray<readonly [string, Omit<Entry, "run">]>, run: Run) => Effect.Effect<void>
  /** Marks the end of a look-up, however it ended. */
  readonly finish: (run: Run) => Effect.Effect<void>
}

const priceLifetime = minute
/** For rows without a price, which a refresh would not change. */
const missLifetime = 5 * minute
const oldPrice = 2 * minute

export const withPriceAge = (row: Row, pricedAt: number, now: number): Row =>
  row.price === null || now - pricedAt <= oldPrice
    ? row
    : withNotes(row, `The price is ${Math.round((now - pricedAt) / minute)} minutes old, from ${moment(pricedAt)}.`)

export const makeRowCache = (cache: Cache.Service, prefix: string, now: () => number): RowCache => {
  const keyOf = (key: string, run: Run) => `${prefix}${run.currency}/${key}`
  const endKey = (id: string) => `${prefix}:end/${id}`
  return {
    get: Effect.fnUntraced(function* (keys, run) {
      const stored = yield* cache.getMany(
        keys.map((key) => keyOf(key, run)),
        day
      )
      const entries = keys.flatMap((key) => {
        const found = stored.get(keyOf(key, run))
        const entry = found && Option.getOrUndefined(decode(found.value))
        // A row of the first release has no rank. It may be another coin's or a glitch, and had minutes to live.
        const isOutdated = entry?.row !== undefined && entry.row.rank === undefined
        return found && entry && !isOutdated ? [{ key, entry, storedAt: found.storedAt }] : []
      })
      const ends = yield* cache.getMany([...new Set(entries.map(({ entry }) => endKey(entry.run)))], missLifetime)
      const fresh = entries.filter(({ entry: { row, pricedAt, run: id }, storedAt }) => {
        const age = now() - Math.max(storedAt, ends.get(endKey(id))?.storedAt ?? storedAt)
        if (row !== undefined && row.price === null && row.ath === null && row.status !== "no_data")
          return age < missLifetime
        return run.maxPriceAge === undefined ? age < priceLifetime : now() - pricedAt < run.maxPriceAge
      })
      return new Map(fresh.map(({ key, entry }) => [key, entry]))
    }),
    set: (entries, run) =>
      cache.setMany(
        entries.map(([key, entry]) => [keyOf(key, run), JSON.stringify({ ...entry, run: run.id })]),
        day
      ),
    finish: (run) => cache.setMany([[endKey(run.id), ""]], missLifetime)
  }
}
