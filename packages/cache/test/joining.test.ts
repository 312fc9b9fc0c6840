import { assert, describe, it } from "@effect/vitest"
import { Cache, CacheStore } from "@tidegate/cache"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

const setUp = Effect.gen(function* () {
  const memory = yield* CacheStore.makeMemory(10_000)
  // Slow, so that the second caller arrives while the first still reads.
  const tier = { ...memory, get: (keys) => Effect.delay(memory.get(keys), 10) }
  const cache = yield* Effect.provideService(Cache.make({ maxMemoryBytes: 0 }), CacheStore.DurableTier, tier)
  let loads = 0
  const load = () =>
    Effect.delay(
      Effect.sync(() => `load ${++loads}`),
      100
    ).pipe(Effect.map((text) => ({ value: text, text })))
  const get = (ttl: number) =>
    Effect.map(cache.through({ key: "k", ttl, decode: Option.some, load }), ({ value }) => value)
  return (...ttls: Array<number>) => fastForward(Effect.forEach(ttls, get, { concurrency: "unbounded" }))
})

describe("callers with different lifetimes", () => {
  it.scoped("share one load", () =>
    Effect.gen(function* () {
      const together = yield* setUp
      assert.deepStrictEqual(yield* together(60_000, 60_001, 60_002), ["load 1", "load 1", "load 1"])
    })
  )

  it.scoped("are never handed an entry that is too old for them", () =>
    Effect.gen(function* () {
      const together = yield* setUp
      yield* together(60_000)
      yield* TestClock.adjust(30_000)
      assert.deepStrictEqual(yield* together(60_000, 5000), ["load 1", "load 2"])
    })
  )
})
