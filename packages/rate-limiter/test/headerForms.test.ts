import { assert, describe, it } from "@effect/vitest"
import type { RateLimiter } from "@tidegate/rate-limiter"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import { thirtySeconds, timeZones, useTimeZone } from "../../../test-support/retryAfter.ts"
import { fastForward } from "../../../test-support/time.ts"
import { busiest, policy, recorder, together } from "./harness.ts"

const nextSendAfter = (answer: RateLimiter.Answer) =>
  Effect.gen(function* () {
    const { call, sends } = yield* recorder(policy(100, "1 minute"))
    yield* fastForward(Effect.all([call(() => answer), call()]))
    return sends[1] - sends[0]
  })

describe("Retry-After, with the limiter alone", () => {
  it.scoped.each(timeZones)("pauses for every form of it in %s", (zone) =>
    Effect.gen(function* () {
      useTimeZone(zone)
      for (const headers of thirtySeconds) {
        assert.strictEqual(yield* nextSendAfter({ headers, isRateLimited: true }), 30_000, JSON.stringify(headers))
      }
    })
  )

  it.scoped("gives way to a wait that the caller names, and means nothing on a success", () =>
    Effect.gen(function* () {
      const headers = { "retry-after": "3" }
      assert.strictEqual(yield* nextSendAfter({ headers, isRateLimited: true, retryAfter: 5000 }), 5000)
      assert.strictEqual(yield* nextSendAfter({ headers }), 0)
    })
  )
})

describe("RateLimit and RateLimit-Policy", () => {
  it.scoped.each([
    { ratelimit: '"default";r=0;t=30' },
    { ratelimit: "default;r=0;t=30" },
    { ratelimit: '"default";a=0;w=30' },
    { ratelimit: '"a,b;r=9"; pk=:dHJpYWw=:; t=30; r=0' },
    { ratelimit: '"day";r=900;t=7000, "burst";r=0;t=30', "ratelimit-policy": '"burst";q=50;w=60, "day";q=999;w=86400' },
    { ratelimit: '"burst";r=0', "ratelimit-policy": '"burst";q=50;qu="requests";w=30' },
    { ratelimit: "limit=50, remaining=0, reset=30", "ratelimit-policy": "50;w=60" }
  ])("waits for the reset in %j", (headers) =>
    Effect.map(nextSendAfter({ headers }), (gap) => assert.strictEqual(gap, 30_000))
  )

  it.scoped("keeps every window of a policy", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(100, "1 second"))
      const headers = { "ratelimit-policy": '"second";q=3;w=1, "ten";q=7;w=10' }
      yield* fastForward(
        Effect.zipRight(
          call(() => ({ headers })),
          together(20, call())
        )
      )
      assert.deepStrictEqual([busiest(sends, 1000), busiest(sends.slice(1), 10_000)], [3, 7])
    })
  )

  it.scoped("does not take a quota of bytes for one of calls", () =>
    Effect.gen(function* () {
      const headers = { ratelimit: '"size";r=0;t=30', "ratelimit-policy": '"size";q=1;qu="content-bytes";w=60' }
      assert.strictEqual(yield* nextSendAfter({ headers }), 0)
    })
  )

  it.scoped.prop(
    "ignores what is malformed",
    { text: FastCheck.stringOf(FastCheck.constantFrom(...'";=,\\ rtqwa'), { maxLength: 40 }) },
    ({ text }) =>
      Effect.map(nextSendAfter({ headers: { ratelimit: text, "ratelimit-policy": text } }), (gap) =>
        assert.strictEqual(gap, 0)
      ),
    { fastCheck: { seed: 3, numRuns: 100 } }
  )
})

describe("usage that the caller reads", () => {
  it.scoped.each<[RateLimiter.Usage, number]>([
    [{ per: "1 minute", used: 100, resetIn: 20_000 }, 20_000],
    [{ used: 100 }, 60_000],
    [{ per: "1 hour", limit: 5, remaining: 0, resetIn: 9000 }, 9000],
    [{ used: 99 }, 0],
    [{ used: Number.NaN, remaining: Number.NaN }, 0]
  ])("follows %j", ([usage, expected]) =>
    Effect.map(nextSendAfter({ usage: [usage] }), (gap) => assert.strictEqual(gap, expected))
  )
})
