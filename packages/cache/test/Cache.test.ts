import { assert, describe, it } from "@effect/vitest"
import { Cache, CacheStore } from "@tidegate/cache"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

const setUp = (options?: Cache.Options) =>
  Effect.map(Cache.make(options), (cache) => {
    const source = { loads: 0, interrupted: 0, isDown: false }
    const load = Effect.gen(function* () {
      const value = `v${++source.loads}`
      yield* Effect.onInterrupt(Effect.sleep(100), () => Effect.sync(() => source.interrupted++))
      return source.isDown ? yield* Effect.fail("down") : { value, text: value, etag: "tag" }
    })
    const read = (request: Partial<Cache.Request<string, string, never>> = {}) =>
      cache.through({ key: "a/1", ttl: "30 seconds", load: () => load, decode: Option.some, ...request })
    return { cache, source, read }
  })

describe("Cache", () => {
  it.effect("makes one load of 80 calls just after expiry", () =>
    Effect.gen(function* () {
      const { read, source } = yield* setUp()
      yield* fastForward(read())
      assert.deepInclude(yield* read(), { value: "v1", origin: "cached" })
      yield* TestClock.adjust("30 seconds")
      const results = yield* fastForward(Effect.replicateEffect(read(), 80, { concurrency: 80 }))
      assert.deepStrictEqual([source.loads, results.filter(({ value }) => value === "v2").length], [2, 80])
    })
  )

  it.effect("stores no failure, and serves an expired entry only on request, marked", () =>
    Effect.gen(function* () {
      const { read, source } = yield* setUp()
      yield* fastForward(read())
      yield* TestClock.adjust("1 minute")
      source.isDown = true
      assert.strictEqual(yield* fastForward(Effect.flip(read())), "down")
      assert.deepStrictEqual(yield* fastForward(read({ staleOnError: () => true })), {
        value: "v1",
        origin: "stale",
        storedAt: 100
      })
      source.isDown = false
      assert.strictEqual((yield* fastForward(read())).value, "v4")
    })
  )

  it.effect("goes on for the others when one caller is interrupted, and stops with the last", () =>
    Effect.gen(function* () {
      const { read, source } = yield* setUp()
      const [, second] = yield* fastForward(Effect.all([Effect.timeoutOption(read(), 10), read()], { concurrency: 2 }))
      assert.deepStrictEqual([second.value, source.interrupted], ["v1", 0])
      yield* fastForward(Effect.timeoutOption(read({ key: "b" }), 10))
      assert.strictEqual(source.interrupted, 1)
    })
  )

  it.effect("revalidates with the ETag", () =>
    Effect.gen(function* () {
      const { read } = yield* setUp()
      yield* fastForward(read())
      yield* TestClock.adjust("1 minute")
      const load = (etag?: string) => (etag === "tag" ? Effect.succeed("unchanged" as const) : Effect.fail("no tag"))
      assert.deepInclude(yield* read({ load }), { value: "v1", origin: "revalidated" })
      assert.strictEqual((yield* read()).origin, "cached")
    })
  )

  it.effect("neither joins nor stores a load that began before an invalidation", () =>
    Effect.gen(function* () {
      const { cache, read } = yield* setUp()
      const early = yield* Effect.fork(read())
      yield* TestClock.adjust(50)
      yield* cache.invalidate("a/")
      yield* fastForward(Fiber.join(early))
      assert.deepInclude(yield* fastForward(read()), { value: "v2", origin: "loaded" })
    })
  )

  it.effect("fills the tiers above a hit", () =>
    Effect.gen(function* () {
      const [shared, durable] = yield* Effect.replicateEffect(CacheStore.makeMemory(1e6), 2)
      yield* durable.set([{ key: "a/1", value: "deep", storedAt: 0, keepUntil: 1e6 }])
      const { cache, read } = yield* setUp().pipe(
        Effect.provideService(CacheStore.SharedTier, shared),
        Effect.provideService(CacheStore.DurableTier, durable)
      )
      assert.strictEqual((yield* read()).value, "deep")
      assert.deepStrictEqual(
        (yield* cache.stats).map(({ entries }) => entries),
        [1, 1, 1]
      )
    })
  )

  it.effect("goes past a tier that is away, with one warning", () => {
    const lines: Array<unknown> = []
    const away = Effect.fail(new CacheStore.CacheStoreError({ message: "No answer." }))
    return Effect.gen(function* () {
      const { read } = yield* setUp()
      assert.strictEqual((yield* fastForward(Effect.zipRight(read({ key: "x" }), read()))).value, "v2")
      assert.deepStrictEqual(lines, [["Going on without the redis cache. No answer."]])
    }).pipe(
      Effect.provideService(CacheStore.SharedTier, {
        name: "redis",
        get: () => away,
        set: () => away,
        removePrefix: () => away,
        stats: away
      }),
      Effect.provide(
        Logger.replace(
          Logger.defaultLogger,
          Logger.make(({ message }) => lines.push(message))
        )
      )
    )
  })

  it.effect("stays within its memory, dropping what was used least recently", () =>
    Effect.gen(function* () {
      const { cache } = yield* setUp({ maxMemoryBytes: 10_000 })
      for (let index = 0; index < 100; index++) {
        yield* cache.setMany([[`k${index}`, "x".repeat(800)]], "1 hour")
        yield* cache.getMany(["k0"], "1 hour")
      }
      assert.deepStrictEqual([...(yield* cache.getMany(["k0", "k1", "k99"], "1 hour")).keys()], ["k0", "k99"])
      assert.isAtMost((yield* cache.stats)[0].bytes, 10_000)
    })
  )

  it.effect("loads every time when disabled", () =>
    Effect.gen(function* () {
      const { read } = yield* setUp({ enabled: false })
      assert.strictEqual((yield* fastForward(Effect.zipRight(read(), read()))).value, "v2")
    })
  )
})
