import { assert, describe, it } from "@effect/vitest"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"
import { busiest, policy, recorder, together } from "./harness.ts"

const serverTime = Date.parse("2026-10-21T07:00:00Z")
const date = new Date(serverTime).toUTCString()

describe("rate-limit headers", () => {
  for (const [form, headers] of Object.entries({
    "a delay": { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "30" },
    "Unix seconds": { date, "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(serverTime / 1000 + 30) },
    "a date with an offset": { date, "x-ratelimit-remaining": "0", "x-ratelimit-reset": "2026-10-21 07:00:30 +0000" },
    "an HTTP date": { date, "ratelimit-remaining": "0", "ratelimit-reset": "Wed, 21 Oct 2026 07:00:30 GMT" },
    "a named window": {
      "x-ratelimit-limit-hour": "90",
      "x-ratelimit-remaining-hour": "0",
      "x-ratelimit-reset-hour": "30"
    }
  })) {
    it.scoped(`waits for a reset given as ${form}, with the local clock in 1970`, () =>
      Effect.gen(function* () {
        const { call, sends } = yield* recorder(policy(100, "1 minute"))
        yield* fastForward(Effect.all([call(() => ({ headers })), call()]))
        assert.deepStrictEqual(sends, [0, 30_000])
      })
    )
  }

  it.scoped("slows to a limit that a header lowers during a run", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(5, "1 second"))
      yield* fastForward(
        together(
          20,
          call((count) => (count < 5 ? {} : { headers: { "x-ratelimit-limit": "3" } }))
        )
      )
      assert.deepStrictEqual([busiest(sends.slice(5), 1000), sends.length, sends.at(-1)], [3, 20, 5000])
    })
  )

  for (const allowRaise of [true, false]) {
    it.scoped(`${allowRaise ? "takes" : "ignores"} a higher limit with allowRaise ${allowRaise}`, () =>
      Effect.gen(function* () {
        const { call, sends } = yield* recorder(policy(2, "1 second", { allowRaise }))
        yield* fastForward(
          together(
            12,
            call(() => ({ headers: { "x-ratelimit-limit-second": "6" } }))
          )
        )
        assert.strictEqual(busiest(sends, 1000), allowRaise ? 6 : 2)
      })
    )
  }

  it.scoped("is not loosened by an early answer that comes late", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(100, "1 minute"))
      const answer = (remaining: number, after: number) =>
        call(() =>
          Effect.as(Effect.sleep(after), {
            headers: { "x-ratelimit-remaining": `${remaining}`, "x-ratelimit-reset": "20" }
          })
        )
      yield* fastForward(Effect.zipRight(Effect.all([answer(1, 500), answer(0, 100)], { concurrency: 2 }), call()))
      assert.strictEqual(sends[2], 20_100)
    })
  )

  it.scoped("leaves room for what another user of the key has spent", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(40, "10 seconds"))
      const used = [10, 0, 0]
      const answer = (_: number, now: number) => {
        const window = Math.floor(now / 10_000)
        used[window] = (used[window] ?? 0) + 1
        const reset = String(Math.ceil(10 - (now % 10_000) / 1000))
        const headers = {
          "x-ratelimit-limit": "40",
          "x-ratelimit-remaining": `${40 - used[window]}`,
          "x-ratelimit-reset": reset
        }
        return Effect.as(Effect.sleep(20 + (sends.length % 7)), { headers })
      }
      yield* fastForward(together(70, call(answer), 20))
      assert.deepStrictEqual(used, [40, 40, 0])
    })
  )

  it.scoped("loses no time to rounded resets when the use is all its own", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(5, "1 second", { evenSpacing: true }))
      const answer = (_: number, now: number) => {
        const remaining = String(5 - sends.filter((at) => at > now - 1000).length)
        return { headers: { "x-ratelimit-limit": "5", "x-ratelimit-remaining": remaining, "x-ratelimit-reset": "1" } }
      }
      yield* fastForward(together(21, call(answer)))
      assert.strictEqual(sends.at(-1), 4000)
    })
  )

  it.scoped("fails at once when the server says that the month is spent", () =>
    Effect.gen(function* () {
      const { call } = yield* recorder(policy(5, "1 second"))
      yield* call(() => ({ headers: { "x-ratelimit-remaining-month": "0" } }))
      assert.strictEqual((yield* Effect.flip(call()))._tag, "MonthSpent")
    })
  )
})

describe("a 429", () => {
  it.scoped("pauses the callers that are already waiting", () =>
    Effect.gen(function* () {
      const { untilAccepted, sends } = yield* recorder(policy(100, "1 minute", { concurrency: 1 }))
      const answer = (count: number) => (count === 1 ? { isRateLimited: true, retryAfter: 30_000 } : {})
      yield* fastForward(together(10, untilAccepted(answer)))
      assert.deepStrictEqual(sends, [0, ...Array(10).fill(30_000)])
    })
  )

  it.scoped("with too long a wait fails later callers at once, with the reset time", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(100, "1 minute"))
      yield* call(() => ({ isRateLimited: true, retryAfter: "277403 seconds" }))
      assert.deepInclude(yield* Effect.flip(call()), { _tag: "PauseTooLong", resetAt: new Date(277_403_000) })
      assert.strictEqual(sends.length, 1)
    })
  )

  const serverWith = (kind: string, limitAfter: (served: number) => number, namesWait: boolean) => {
    const accepted: Array<number> = []
    const counts = { refused: 0 }
    const limit = () => limitAfter(accepted.length)
    let bucket = { tokens: limit(), at: 0 }
    const waitAt = (now: number) => {
      if (kind === "bucket") {
        bucket = { tokens: Math.min(limit(), bucket.tokens + ((now - bucket.at) * limit()) / 2000), at: now }
        return bucket.tokens >= 1 ? 0 * bucket.tokens-- : 1
      }
      const from = kind === "fixed" ? now - ((now + 700) % 2000) - 1 : now - 2000
      const inWindow = accepted.filter((at) => at > from)
      return inWindow.length < limit() ? 0 : kind === "fixed" ? from + 2001 - now : (inWindow[0] ?? 0) - from
    }
    const answer = (count: number) =>
      Effect.gen(function* () {
        yield* Effect.sleep(5 + ((count * 7) % 26))
        const now = yield* Clock.currentTimeMillis
        const wait = waitAt(now)
        if (wait === 0) accepted.push(now)
        else counts.refused++
        yield* Effect.sleep(5 + ((count * 11) % 26))
        return { isRateLimited: wait > 0, retryAfter: namesWait ? Math.ceil(wait / 1000) * 1000 : undefined }
      })
    return { accepted, counts, answer }
  }

  for (const kind of ["sliding", "fixed", "bucket"]) {
    for (const namesWait of [true, false]) {
      it.scoped(`finds half the configured limit: ${kind} server, ${namesWait ? "with" : "no"} Retry-After`, () =>
        Effect.gen(function* () {
          const { untilAccepted } = yield* recorder(policy(40, "2 seconds"))
          const { accepted, counts, answer } = serverWith(kind, () => 20, namesWait)
          yield* fastForward(together(240, untilAccepted(answer), 20))
          assert.isAtMost(counts.refused, 30)
          assert.isAtMost(accepted.at(-1) ?? 0, 22_000 * 1.2)
        })
      )
    }
  }

  it.scoped("is forgotten once the server allows more again", () =>
    Effect.gen(function* () {
      const { untilAccepted } = yield* recorder(policy(40, "2 seconds"))
      const { accepted, answer } = serverWith("sliding", (served) => (served > 100 ? 40 : 10), false)
      yield* fastForward(together(900, untilAccepted(answer), 20))
      assert.strictEqual(busiest(accepted.slice(0, 100), 2000), 10)
      assert.strictEqual(busiest(accepted.slice(-100), 2000), 40)
    })
  )

  it.scoped("that was a fluke costs its pause and little more", () =>
    Effect.gen(function* () {
      yield* TestClock.setTime(5000)
      const { untilAccepted, sends } = yield* recorder(policy(100, "1 minute"))
      const answer = (count: number) => Effect.as(Effect.sleep(50), { isRateLimited: count === 30 })
      yield* fastForward(together(90, untilAccepted(answer), 10))
      assert.isBelow(sends.at(-1) ?? 0, 8000)
    })
  )
})
