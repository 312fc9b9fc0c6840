import * as HttpClient from "@effect/platform/HttpClient"
import { assert, describe, it } from "@effect/vitest"
import { RateLimiter } from "@tidegate/rate-limiter"
import * as HttpLimiter from "@tidegate/rate-limiter/HttpLimiter"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as FastCheck from "effect/FastCheck"
import { scriptedClient } from "../../../test-support/scriptedClient.ts"
import { fastForward } from "../../../test-support/time.ts"
import { busiest, policy, together } from "./harness.ts"

const run = <A, E>(effect: Effect.Effect<A, E, RateLimiter.RateLimiter>) =>
  fastForward(Effect.provide(effect, RateLimiter.layer))

const twoASecond = { key: "k", policy: policy(2, "1 second") }
const refusal = { status: 429, headers: { "retry-after": "3" } }

describe("RateLimiter.limit", () => {
  it.effect("shares one limit between the effects that it is piped onto", () =>
    Effect.gen(function* () {
      const limited = RateLimiter.limit(twoASecond)
      const time = Clock.currentTimeMillis
      const times = yield* run(Effect.all([limited(time), time.pipe(limited), RateLimiter.limit(time, twoASecond)]))
      assert.deepStrictEqual(times, [0, 0, 1000])
    })
  )

  it.effect("reads a refusal from an error, and passes the error on", () =>
    Effect.gen(function* () {
      const answer = (result) => ({ isRateLimited: Either.isLeft(result), retryAfter: 7000 })
      const limited = RateLimiter.limit({ ...twoASecond, answer })
      const results = yield* run(
        Effect.all([Effect.flip(limited(Effect.fail("no"))), limited(Clock.currentTimeMillis)])
      )
      assert.deepStrictEqual(results, ["no", 7000])
    })
  )

  it.effect.prop(
    "keeps an outer limit however long its calls wait for an inner one",
    { others: FastCheck.nat(30), limit: FastCheck.integer({ min: 1, max: 4 }), latency: FastCheck.nat(1500) },
    ({ others, limit, latency }) =>
      Effect.gen(function* () {
        const inner = RateLimiter.limit({ key: "all", policy: policy(10, "20 seconds") })
        const outer = RateLimiter.limit({ key: "orders", policy: policy(limit, "1 second", { holdUntilAnswer: true }) })
        const order = Effect.zipLeft(Clock.currentTimeMillis, Effect.sleep(latency)).pipe(inner, outer)
        const times = yield* run(Effect.zipRight(together(others, inner(Effect.void)), together(12, order)))
        assert.strictEqual(busiest(times, 1000), limit)
      }),
    { fastCheck: { seed: 5, numRuns: 20 } }
  )
})

describe("HttpLimiter.limit", () => {
  it.effect("pauses for a 429's Retry-After, and gives the response as it is", () =>
    Effect.gen(function* () {
      const { client, sends } = scriptedClient(refusal)
      const get = client.pipe(HttpLimiter.limit(twoASecond)).get("http://api.test/")
      const [first] = yield* run(Effect.all([get, get]))
      assert.deepStrictEqual([first.status, yield* first.text, sends], [429, "answer 1", [0, 3000]])
    })
  )

  it.effect("sees a 429 that filterStatusOk has made an error", () =>
    Effect.gen(function* () {
      const { client, sends } = scriptedClient(refusal)
      const get = client.pipe(HttpClient.filterStatusOk, HttpLimiter.limit(twoASecond)).get("http://api.test/")
      yield* run(Effect.all([Effect.flip(get), get]))
      assert.deepStrictEqual(sends, [0, 3000])
    })
  )

  it.effect("weighs each request, and follows the headers of a success", () =>
    Effect.gen(function* () {
      const { client, sends } = scriptedClient({}, { headers: { ratelimit: '"all";r=0;t=20' } })
      const limited = HttpLimiter.limit(client, { ...twoASecond, weight: ({ url }) => (url.endsWith("heavy") ? 2 : 1) })
      yield* run(Effect.forEach(["heavy", "light", "light"], (path) => limited.get(`http://api.test/${path}`)))
      assert.deepStrictEqual(sends, [0, 1000, 21_000])
    })
  )
})
