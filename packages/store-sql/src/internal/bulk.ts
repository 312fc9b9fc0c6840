import * as Effect from "effect/Effect"
import type { DatabaseError, Query, Row } from "./database.ts"

const mostRows = 256

/**
 * Runs a statement over any number of rows. `toSql` gets their placeholders, as `($1, $2), ($3, $4)`. Each slice is a
 * power of two long, so that few distinct statements are ever prepared.
 */
export const inSlices = <R extends Row>(
  query: Query,
  rows: ReadonlyArray<Row>,
  toSql: (placeholders: string) => string
): Effect.Effect<ReadonlyArray<R>, DatabaseError> =>
  Effect.gen(function* () {
    const found: Array<R> = []
    for (let from = 0; from < rows.length; ) {
      const slice = rows.slice(from, from + Math.min(mostRows, 2 ** Math.floor(Math.log2(rows.length - from))))
      let count = 0
      const placeholders = slice.map((row) => `(${row.map(() => `$${++count}`).join(", ")})`).join(", ")
      found.push(...(yield* query<R>(toSql(placeholders), slice.flat())))
      from += slice.length
    }
    return found
  })

/** One row for each first value, sorted: a statement may touch a row only once, and one order avoids deadlocks. */
export const byId = (rows: ReadonlyArray<readonly [string, ...Row]>): ReadonlyArray<Row> =>
  [...new Map(rows.map((row) => [row[0], row])).values()].sort(([a], [b]) => (a < b ? -1 : 1))
