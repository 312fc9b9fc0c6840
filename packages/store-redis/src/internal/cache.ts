import { CacheStoreError, type Entry, type Service } from "@tidegate/cache/CacheStore"
import * as Lease from "@tidegate/cache/Lease"
import * as Arr from "effect/Array"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Redis } from "ioredis"
import { type Fault, type Send, toKey } from "./connection.ts"
import { makeLeases } from "./leases.ts"

const Stored = Schema.parseJson(
  Schema.Struct({
    value: Schema.String,
    etag: Schema.optional(Schema.String),
    storedAt: Schema.Number,
    keepUntil: Schema.Number
  })
)
const decode = Schema.decodeUnknownOption(Stored)

// Small enough that the limiter's commands, which share the connection, get through in between.
const keysPerTrip = 200

const toError = Effect.mapError(({ message }: Fault) => new CacheStoreError({ message }))

export const makeCache = (send: Send): Service => {
  /** Redis may name a key more than once. */
  const scan = Effect.fnUntraced(function* (
    prefix: string,
    use: (redis: Redis, keys: Array<string>) => Promise<unknown>
  ) {
    const pattern = `${toKey("cache", prefix).replace(/[\\*?[\]]/g, "\\$&")}*`
    let cursor = "0"
    do {
      const [next, keys] = yield* send((redis) => redis.scan(cursor, "MATCH", pattern, "COUNT", 1000))
      if (keys.length > 0) yield* send((redis) => use(redis, keys))
      cursor = next
    } while (cursor !== "0")
  })

  return {
    name: "redis",
    lock: Lease.makeLive(makeLeases(send)),
    get: (keys) =>
      Effect.gen(function* () {
        const found: Array<Entry> = []
        for (const slice of Arr.chunksOf(new Set(keys), keysPerTrip)) {
          const texts = yield* send((redis) => redis.mget(slice.map((key) => toKey("cache", key))))
          const now = yield* Clock.currentTimeMillis
          for (const [key, text] of Arr.zip(slice, texts)) {
            const stored = text === null ? Option.none() : decode(text)
            if (Option.isSome(stored) && stored.value.keepUntil > now) found.push({ key, ...stored.value })
          }
        }
        return found
      }).pipe(toError),
    set: (entries) =>
      Effect.gen(function* () {
        const now = yield* Clock.currentTimeMillis
        const put = (redis: Redis, { key, value, etag, storedAt, keepUntil }: Entry) =>
          keepUntil > now
            ? redis.psetex(
                toKey("cache", key),
                Math.ceil(keepUntil - now),
                JSON.stringify({ value, etag, storedAt, keepUntil })
              )
            : redis.unlink(toKey("cache", key))
        for (const slice of Arr.chunksOf(entries, keysPerTrip)) {
          yield* send((redis) => Promise.all(slice.map((entry) => put(redis, entry))))
        }
      }).pipe(toError),
    removePrefix: (prefix) => toError(scan(prefix, (redis, keys) => redis.unlink(keys))),
    stats: Effect.gen(function* () {
      const sizes = new Map<string, number>()
      yield* scan("", (redis, keys) => Promise.all(keys.map(async (key) => sizes.set(key, await redis.strlen(key)))))
      return { entries: sizes.size, bytes: [...sizes].reduce((sum, [key, size]) => sum + key.length + size, 0) }
    }).pipe(toError)
  }
}
