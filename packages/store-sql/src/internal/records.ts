import { RecordStoreError, type Service } from "@tidegate/cache/RecordStore"
import * as Effect from "effect/Effect"
import { byId, inSlices } from "./bulk.ts"
import { as, type Database } from "./database.ts"
import { hasPrefix, idOf, prefixValues } from "./text.ts"

const select = (ids: string) => `SELECT key, value FROM tidegate_records WHERE id IN (${ids})`
const insert = (rows: string) => `INSERT INTO tidegate_records (id, key, value) VALUES ${rows} ON CONFLICT (id) DO`
const replace = (rows: string) => `${insert(rows)} UPDATE SET value = excluded.value`
const create = (rows: string) => `${insert(rows)} NOTHING RETURNING key`
const swap = (rows: string) => `UPDATE tidegate_records SET value = swap.column3 FROM (VALUES ${rows}) AS swap
  WHERE id = swap.column1 AND value = swap.column2 RETURNING key`
const remove = (ids: string) => `DELETE FROM tidegate_records WHERE id IN (${ids}) RETURNING 1`

const toError = Effect.mapError(as(RecordStoreError))
const toIds = (keys: ReadonlyArray<string>) => byId(keys.map((key) => [idOf(key)]))

export const makeRecords = ({ read, write }: Database): Service => ({
  get: (keys) => toError(Effect.map(inSlices<[string, string]>(read, toIds(keys), select), (rows) => new Map(rows))),
  set: (records) =>
    Effect.suspend(() => {
      const rows = byId(Array.from(records, ([key, value]) => [idOf(key), key, value]))
      return toError(Effect.asVoid(inSlices(write, rows, replace)))
    }),
  compareAndSet: (swaps) =>
    Effect.gen(function* () {
      const fresh: Array<[string, string, string]> = []
      const changed: Array<[string, string, string]> = []
      for (const { key, expected, value } of swaps) {
        if (expected === undefined) fresh.push([idOf(key), key, value])
        else changed.push([idOf(key), expected, value])
      }
      const created = yield* inSlices<[string]>(write, byId(fresh), create)
      const swapped = yield* inSlices<[string]>(write, byId(changed), swap)
      const written = new Set([...created, ...swapped].flat())
      return swaps.map(({ key }) => key).filter((key) => !written.has(key))
    }).pipe(toError),
  remove: (keys) => toError(Effect.map(inSlices(write, toIds(keys), remove), (rows) => rows.length)),
  removePrefix: (prefix) =>
    write(`DELETE FROM tidegate_records WHERE ${hasPrefix} RETURNING 1`, prefixValues(prefix)).pipe(
      Effect.map((rows) => rows.length),
      toError
    )
})
