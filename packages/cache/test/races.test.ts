import { assert, it } from "@effect/vitest"
import { Cache, CacheStore } from "@tidegate/cache"
import * as Effect from "effect/Effect"
import { fastForward } from "../../../test-support/time.ts"

/** A tier that acts at once, and whose answer takes a while to come back. */
const slowTier = Effect.map(CacheStore.makeMemory(10_000), (tier): CacheStore.Service => {
  const late = <A, E>(use: Effect.Effect<A, E>) => Effect.zipLeft(use, Effect.sleep(10))
  return { ...tier, get: (keys) => late(tier.get(keys)), set: (entries) => late(tier.set(entries)) }
})

const setUp = Effect.gen(function* () {
  const durable = yield* slowTier
  const cache = yield* Cache.make().pipe(
    Effect.provideServiceEffect(CacheStore.SharedTier, slowTier),
    Effect.provideService(CacheStore.DurableTier, durable)
  )
  const invalidatedAt = <A>(millis: number, work: Effect.Effect<A>) =>
    fastForward(
      Effect.zip(work, Effect.delay(cache.invalidate("a"), millis), { concurrent: true }).pipe(
        Effect.zipRight(cache.getMany(["a", "b"], "1 hour")),
        Effect.map((found) => [...found.keys()])
      )
    )
  return { cache, durable, invalidatedAt }
})

it.effect("a read that is under way does not bring an invalidated entry back", () =>
  Effect.gen(function* () {
    const { cache, durable, invalidatedAt } = yield* setUp
    yield* fastForward(durable.set(["a", "b"].map((key) => ({ key, value: "old", storedAt: 0, keepUntil: 1e9 }))))
    assert.deepStrictEqual(yield* invalidatedAt(15, cache.getMany(["a", "b"], "1 hour")), ["b"])
  })
)

it.effect("a save that is under way does not outlive an invalidation", () =>
  Effect.gen(function* () {
    const { cache, invalidatedAt } = yield* setUp
    assert.deepStrictEqual(yield* invalidatedAt(5, cache.setMany(Object.entries({ a: "", b: "" }), "1 hour")), ["b"])
  })
)
