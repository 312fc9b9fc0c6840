import { inspect } from "node:util"
import { afterAll, assert, beforeAll, it, vi } from "@effect/vitest"
import * as Cache from "@tidegate/cache/Cache"
import { SharedTier } from "@tidegate/cache/CacheStore"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import * as RedisStore from "@tidegate/store-redis/RedisStore"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Schedule from "effect/Schedule"
import { Redis } from "ioredis"
import { describeIf } from "../../../test-support/needs.ts"
import { hasRedis, password, type Server, startRedis } from "../../../test-support/servers.ts"
import { cacheContract, limitContract, lockContract } from "../../../test-support/storeContract.ts"

const tick = (key) =>
  Effect.flatMap(LimitStore, (store) =>
    store.modify(key, (state = 0, now) => ({ result: { count: state + 1, now }, state: state + 1, keepFor: 60_000 }))
  )
const onceBack = Effect.retry({ schedule: Schedule.spaced(20), while: (error) => error.isTransient })

it.effect("refuses a malformed URL without repeating it", () =>
  Effect.gen(function* () {
    const urls = [
      password,
      `http://:${password}@127.0.0.1`,
      `redis://:${password}%@127.0.0.1`,
      `redis://127.0.0.1:1/${password}@h`
    ]
    for (const url of urls) {
      const settings = ConfigProvider.fromJson({ TIDEGATE_REDIS_URL: url })
      const error = yield* Effect.flip(
        Effect.withConfigProvider(Effect.provide(Effect.void, RedisStore.layerConfig()), settings)
      )
      assert.include(String(error), "TIDEGATE_REDIS_URL")
      assert.notInclude(inspect(error), password)
    }
  })
)

describeIf(hasRedis, "redis-server", "Redis", () => {
  let server: Server
  beforeAll(async () => {
    server = await startRedis()
  })
  afterAll(() => server?.dispose())
  const open = (url = server.url) => RedisStore.layer({ url: Redacted.make(url) })
  const [stop, start] = [Effect.promise(() => server.stop()), Effect.promise(() => server.start())]

  limitContract(open)
  cacheContract(SharedTier, open)
  lockContract(SharedTier, open)

  it.effect("goes by Redis's clock, to a fraction of a millisecond", () =>
    Effect.gen(function* () {
      const times = (yield* Effect.replicateEffect(tick("clock"), 10)).map(({ now }) => now)
      for (const now of times) assert.closeTo(now, Date.now(), 60_000)
      assert.isFalse(times.every(Number.isInteger))
    }).pipe(Effect.provide(open()))
  )

  it.live("mostly takes one round trip, and notices another's write", () =>
    Effect.gen(function* () {
      const trips = vi.spyOn(Redis.prototype, "evalsha")
      yield* Effect.replicateEffect(tick("trips"), 100)
      assert.isTrue(trips.mock.calls.length >= 100 && trips.mock.calls.length < 150)
      trips.mockRestore()
      yield* Effect.provide(tick("trips"), open())
      assert.equal((yield* tick("trips")).count, 102)
    }).pipe(Effect.provide(open()))
  )

  it.live("does not wait out a wrong password, and does not show it", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(Effect.provide(tick("a"), open(server.url.replace(password, `${password}2`))))
      assert.deepInclude(error, { isTransient: false })
      assert.include(error.message, "refused the user or the password")
      assert.notInclude(inspect(error), password)
    })
  )

  it.live("starts while Redis is away, bypasses the cache with a warning, and recovers", () => {
    const warnings = []
    const logger = Logger.replace(
      Logger.defaultLogger,
      Logger.make(({ message }) => warnings.push(String(message)))
    )
    return Effect.gen(function* () {
      assert.isTrue((yield* Effect.flip(tick("away"))).isTransient)
      const load = () => Effect.succeed({ value: "1", text: "1" })
      assert.equal(
        (yield* (yield* Cache.make()).through({ key: "a", ttl: 1000, load, decode: Option.some })).value,
        "1"
      )
      assert.match(warnings.join(), /without the redis cache.*ECONNREFUSED/)
      yield* start
      assert.equal((yield* onceBack(tick("away"))).count, 1)
    }).pipe(Effect.provide(Layer.merge(Layer.unwrapEffect(Effect.as(stop, open())), logger)))
  })

  it.live("gives up on a hung Redis, and drops the step that reaches it late", () =>
    Effect.gen(function* () {
      yield* tick("hung")
      server.signal("SIGSTOP")
      const errors = yield* Effect.all([Effect.flip(tick("hung")), Effect.flip(Effect.provide(tick("hung"), open()))], {
        concurrency: 2
      })
      server.signal("SIGCONT")
      for (const error of errors) assert.isTrue(error.isTransient)
      assert.equal((yield* onceBack(tick("hung"))).count, 2)
    }).pipe(Effect.provide(open()))
  )

  it.scopedLive("keeps spent calls counted when Redis comes back empty", () =>
    Effect.gen(function* () {
      const limiter = yield* RateLimiter.make
      const request = {
        key: "restart",
        policy: {
          windows: [
            { limit: 100, per: 50 },
            { limit: 5, per: "1 hour" }
          ]
        }
      }
      const call = limiter.run(request, () => Effect.void)
      yield* Effect.replicateEffect(call, 3)
      yield* Effect.zipRight(stop, start)
      yield* Effect.replicateEffect(call, 2)
      assert.isTrue(Option.isNone(yield* Effect.timeoutOption(call, 300)))
    }).pipe(Effect.provide(open()))
  )
})
