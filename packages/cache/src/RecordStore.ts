/**
 * Durable records of text. Unlike cache entries they never expire, are never dropped to make room, and stay when the
 * cache is cleared.
 */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

/** The records could not be read or written. A transient fault may pass. */
export class RecordStoreError extends Data.TaggedError("RecordStoreError")<{
  readonly message: string
  readonly isTransient: boolean
}> {}

/** A write that holds only if the record is still as it was read. */
export interface Swap {
  readonly key: string
  /** Undefined where there was no record. */
  readonly expected: string | undefined
  readonly value: string
}

/** What a store implements. Every method takes any number of keys. */
export interface Service {
  /** The records that exist among `keys`. */
  readonly get: (keys: ReadonlyArray<string>) => Effect.Effect<ReadonlyMap<string, string>, RecordStoreError>
  /** Writes records, whatever they held. */
  readonly set: (records: Iterable<readonly [string, string]>) => Effect.Effect<void, RecordStoreError>
  /** Applies each swap atomically, and gives the keys of those that found another value. Give each key once. */
  readonly compareAndSet: (swaps: ReadonlyArray<Swap>) => Effect.Effect<ReadonlyArray<string>, RecordStoreError>
  /** Removes exactly these keys, and says how many there were. */
  readonly remove: (keys: ReadonlyArray<string>) => Effect.Effect<number, RecordStoreError>
  /** Removes every key that starts with `prefix`, taken literally, and says how many there were. */
  readonly removePrefix: (prefix: string) => Effect.Effect<number, RecordStoreError>
}

/** The store of durable records. */
export class RecordStore extends Context.Tag("@tidegate/cache/RecordStore")<RecordStore, Service>() {}

/** Records for the life of the process. */
export const makeMemory: Effect.Effect<Service> = Effect.sync(() => {
  const records = new Map<string, string>()
  const removeAll = (keys: ReadonlyArray<string>): number => keys.filter((key) => records.delete(key)).length
  return {
    get: (keys) =>
      Effect.sync(() => {
        const found = new Map<string, string>()
        for (const key of keys) {
          const value = records.get(key)
          if (value !== undefined) found.set(key, value)
        }
        return found
      }),
    set: (fresh) =>
      Effect.sync(() => {
        for (const [key, value] of fresh) records.set(key, value)
      }),
    compareAndSet: (swaps) =>
      Effect.sync(() =>
        swaps.flatMap(({ key, expected, value }) => {
          if (records.get(key) !== expected) return [key]
          records.set(key, value)
          return []
        })
      ),
    remove: (keys) => Effect.sync(() => removeAll(keys)),
    removePrefix: (prefix) => Effect.sync(() => removeAll([...records.keys()].filter((key) => key.startsWith(prefix))))
  }
})

/** {@link makeMemory} as a layer. */
export const layerMemory: Layer.Layer<RecordStore> = Layer.effect(RecordStore, makeMemory)
