import { assert, describe, it } from "@effect/vitest"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/TestClock"
import { makeLimiter } from "../src/internal/limiter.ts"
import { bird, cg, day, demoKey, dex, get, gt, inSandbox, pro, proKey, status } from "./support.ts"

const twoASecond = [{ limit: 2, per: 1000 }]

const admitted = (algorithm, times, countRefused = false, limits = twoASecond) => {
  const limiter = makeLimiter(limits, algorithm, countRefused)
  return times.filter((time) => limiter(time).allowed)
}

describe("algorithms", () => {
  const times = [900, 950, 999, 1000, 1001, 1400, 1899, 1900]

  it("a fixed window starts afresh on the second", () => {
    assert.deepEqual(admitted("fixed", times), [900, 950, 1000, 1001])
  })

  it("a sliding window frees a slot one whole window after its use", () => {
    assert.deepEqual(admitted("sliding", times), [900, 950, 1900])
  })

  it("a bucket refills evenly, and never beyond its size", () => {
    assert.deepEqual(admitted("bucket", times), [900, 950, 1400, 1900])
    assert.lengthOf(admitted("bucket", [0, 9000, 9000, 9000]), 3)
  })

  it("refused calls use up allowance only when asked to", () => {
    assert.deepEqual(admitted("sliding", [0, 0, 600, 700, 1000]), [0, 0, 1000])
    assert.deepEqual(admitted("sliding", [0, 0, 600, 700, 1000, 1700], true), [0, 0, 1700])
  })

  it("a call that one window refuses costs nothing in another", () => {
    const limits = [...twoASecond, { limit: 3, per: 10_000 }]
    assert.deepEqual(admitted("sliding", [0, 0, 0, 0, 1000, 1000, 10_000], false, limits), [0, 0, 1000, 10_000])
  })

  const arrivals = FastCheck.array(FastCheck.nat(5000), { maxLength: 80 }).map((all) => all.sort((a, b) => a - b))

  it("a sliding window agrees with counting by hand", () => {
    const property = FastCheck.property(arrivals, FastCheck.integer({ min: 1, max: 6 }), (all, limit) => {
      const expected: Array<number> = []
      for (const time of all) if (expected.filter((at) => at > time - 700).length < limit) expected.push(time)
      assert.deepEqual(admitted("sliding", all, false, [{ limit, per: 700 }]), expected)
    })
    FastCheck.assert(property, { seed: 1 })
  })

  it.each(["fixed", "sliding", "bucket"])("the wait that %s states is exact", (algorithm) => {
    const property = FastCheck.property(arrivals, (all) => {
      const limiter = makeLimiter([{ limit: 3, per: 1000 }], algorithm, false)
      for (const time of all) {
        const { allowed, waitMillis } = limiter(time)
        if (allowed) continue
        assert.isFalse(limiter(time + waitMillis - 1).allowed)
        assert.isTrue(limiter(time + waitMillis).allowed)
        return
      }
    })
    FastCheck.assert(property, { seed: 2 })
  })

  it("a sliding window stays right over many calls", () => {
    const steady = Array.from({ length: 20_000 }, (_, i) => i * 100)
    assert.lengthOf(admitted("sliding", steady), 4000)
  })
})

describe("limits", () => {
  it.effect.each([
    [`${cg}/ping`, {}, 5, "60"],
    [`${cg}/ping`, demoKey, 100, "60"],
    [`${pro}/ping`, proKey, 500, "60"],
    [`${gt}/networks/eth/dexes`, {}, 10, "0"],
    [`${dex}/tokens/v1/base/0x0`, {}, 300, undefined],
    [`${bird}/defi/price?address=a`, { "x-api-key": "k" }, 1, undefined]
  ])("the documented one holds: %j", ([url, headers, limit, retryAfter]) =>
    inSandbox(
      function* () {
        for (let call = 0; call < limit; call++) assert.equal(yield* status(url, headers), 200)
        const refused = yield* get(url, headers)
        assert.deepEqual([refused.status, refused.headers["retry-after"]], [429, retryAfter])
      },
      { limits: "documented" }
    )
  )

  it.effect("calls count when they arrive, and answers take the way back", () =>
    inSandbox(
      function* () {
        const fiber = yield* Effect.fork(get(`${cg}/ping`))
        yield* TestClock.adjust(3199)
        assert.equal((yield* Fiber.poll(fiber))._tag, "None")
        yield* TestClock.adjust(1)
        assert.equal((yield* Fiber.join(fiber)).headers.date, "Thu, 01 Jan 1970 00:00:00 GMT")
        assert.equal((yield* (yield* Sandbox.Sandbox).log)[0].time, 100)
      },
      { latency: 100, serverTime: "3 seconds" },
      0
    )
  )

  it.effect("a latency range spreads arrivals within it", () =>
    inSandbox(
      function* () {
        yield* Effect.fork(Effect.replicateEffect(get(`${cg}/ping`), 50, { concurrency: "unbounded" }))
        yield* TestClock.adjust(60)
        const times = (yield* (yield* Sandbox.Sandbox).log).map((entry) => entry.time)
        assert.lengthOf(times, 50)
        assert.isTrue(times.every((time) => time >= 5 && time <= 30))
        assert.isAbove(new Set(times).size, 10)
      },
      { latency: { min: 5, max: 30 } },
      0
    )
  )

  it.effect("keys of one account share a limit, and others do not", () =>
    inSandbox(
      function* () {
        const statuses = yield* Effect.forEach(["a", "b", "a", "c", "d"], (key) =>
          status(`${cg}/ping`, { "x-cg-demo-api-key": key })
        )
        assert.deepEqual(statuses, [200, 200, 429, 200, 401])
      },
      { providers: { coingecko: { limits: twoASecond, keys: { a: { account: "x" }, b: { account: "x" }, c: {} } } } }
    )
  )

  it.effect("Retry-After can be taken away or added", () =>
    inSandbox(
      function* () {
        const bare = yield* get(`${cg}/ping`)
        assert.deepEqual([bare.status, bare.body, bare.headers["retry-after"]], [429, "Throttled", undefined])
        yield* (yield* Sandbox.Sandbox).configure("geckoterminal", { retryAfter: true })
        assert.equal((yield* get(`${gt}/networks`)).headers["retry-after"], "7")
      },
      { limits: [{ limit: 0, per: "7 seconds" }], retryAfter: false }
    )
  )

  it.effect("only successes cost credits, and a new month restores them", () =>
    inSandbox(
      function* () {
        assert.equal(yield* status(`${pro}/coins/none`, proKey), 404)
        yield* get(`${pro}/ping`, proKey)
        assert.equal((yield* get(`${pro}/key`, proKey)).body.current_remaining_monthly_calls, 1)
        const spent = yield* get(`${pro}/ping`, proKey)
        assert.deepEqual([spent.status, spent.body.status.error_code], [429, 10006])
        yield* TestClock.adjust(31 * day)
        assert.equal(yield* status(`${pro}/ping`, proKey), 200)
      },
      { credits: 2 }
    )
  )
})
