import { assert, describe, it } from "@effect/vitest"
import { Backoff, Retry } from "@tidegate/retry"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/TestClock"
import { thirtySeconds, timeZones, useTimeZone } from "../../../test-support/retryAfter.ts"
import { fastForward } from "../../../test-support/time.ts"

type Step = Retry.Diagnosis | "ok" | "hang"
const fault: Step = { kind: "fault", cause: "HTTP 503" }
const limited = (seconds?: number): Step => ({
  kind: "rateLimited",
  cause: "HTTP 429",
  retryAfter: seconds && seconds * 1000
})

const setUp = (policy: Retry.Policy = {}) =>
  Effect.map(Retry.make(policy), (retry) => {
    const sends: Array<number> = []
    const waits: Array<[string, number]> = []
    /** The last step repeats. */
    const call = (steps: ReadonlyArray<Step>, request: Partial<Retry.Request<Retry.Diagnosis>> = {}) =>
      Effect.suspend(() => {
        let index = 0
        const send = Effect.flatMap(Clock.currentTimeMillis, (now) => {
          sends.push(now)
          const step = steps[Math.min(index++, steps.length - 1)] as Step
          return step === "ok" ? Effect.succeed(step) : step === "hang" ? Effect.never : Effect.fail(step)
        })
        const onWait = ({ cause, duration }: Retry.Wait) =>
          Effect.sync(() => void waits.push([cause, Duration.toMillis(duration)]))
        return retry.run({ key: "k", diagnose: (error) => error, onWait, ...request }, send)
      })
    return { call, sends, waits }
  })

describe("Retry", () => {
  it.effect("reports each wait with its cause and its true length", () =>
    Effect.gen(function* () {
      const { call, sends, waits } = yield* setUp()
      assert.strictEqual(yield* fastForward(call([fault, fault, "ok"])), "ok")
      assert.deepStrictEqual(waits, [
        ["HTTP 503", sends[1]],
        ["HTTP 503", sends[2] - sends[1]]
      ])
    })
  )

  it.effect.prop(
    "keeps every delay in the upper half of its capped, doubling range",
    {
      base: FastCheck.integer({ min: 2, max: 999 }),
      maxExponent: FastCheck.nat(9),
      maxDelay: FastCheck.integer({ min: 2, max: 99_999 })
    },
    (options) =>
      Effect.gen(function* () {
        const { call, waits } = yield* setUp({ ...options, attempts: 12, breaker: { threshold: 99 } })
        yield* fastForward(Effect.flip(call([fault])))
        assert.strictEqual(waits.length, 11)
        for (const [index, [, delay]] of waits.entries()) {
          const full = Math.min(options.base * 2 ** Math.min(index, options.maxExponent), options.maxDelay)
          assert.isTrue(delay >= full / 2 && delay <= full, `${delay} of ${full}`)
        }
      }),
    { fastCheck: { seed: 7, numRuns: 25 } }
  )

  it.effect("waits a long Retry-After in full, and fails at once on one beyond the maximum", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* setUp({ maxWait: "5 minutes" })
      const error = yield* fastForward(Effect.flip(call([limited(119), limited(277_403)])))
      assert.deepStrictEqual(sends, [0, 119_000])
      assert.deepInclude(error, { _tag: "WaitTooLong", resetAt: new Date(277_522_000) })
      assert.strictEqual(yield* Clock.currentTimeMillis, 119_000)
    })
  )

  it.effect("sends nothing more once interrupted", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* setUp()
      const fiber = yield* Effect.fork(call([limited(30)]))
      yield* TestClock.adjust(100)
      yield* Fiber.interrupt(fiber)
      yield* TestClock.adjust("1 hour")
      assert.deepStrictEqual(sends, [0])
    })
  )

  it.effect("tries neither a refusal nor an unrepeatable write again", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* setUp()
      yield* Effect.flip(call([{ kind: "final", cause: "HTTP 404" }]))
      yield* Effect.flip(call([fault], { isRepeatable: false }))
      assert.strictEqual(sends.length, 2)
    })
  )

  it.effect("spends attempts on 429s only while nothing gets through", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* setUp({ attempts: 2 })
      yield* fastForward(Effect.flip(call([limited()])))
      assert.strictEqual(sends.length, 2)
      yield* call(["ok"])
      assert.strictEqual(yield* fastForward(call([limited(), limited(), limited(), limited(), "ok"])), "ok")
      yield* fastForward(Effect.flip(call([limited()])))
    })
  )

  it.effect("outlasts a minute of 429s that name no wait, and gives up on those that go on", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* setUp({ patience: 0 })
      const service = yield* Retry.make()
      const throttled = Effect.filterOrFail(
        Clock.currentTimeMillis,
        (now) => now >= 60_000,
        () => limited() as Retry.Diagnosis
      )
      const request = { key: "k", diagnose: (error) => error, onWait: () => Effect.void }
      assert.isAtLeast(yield* fastForward(service.run(request, throttled)), 60_000)
      yield* fastForward(Effect.flip(call([limited()])))
      assert.isAtLeast(sends.at(-1) - sends[0], 120_000)
      assert.isBelow(sends.length, 20)
    })
  )

  it.effect("stops retrying when the budget of all calls is used up", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* setUp({ budget: { reserve: 3, perCall: 0 }, breaker: { threshold: 99 } })
      yield* fastForward(Effect.replicateEffect(Effect.flip(call([fault])), 5))
      assert.strictEqual(sends.length, 5 + 3)
    })
  )

  it.effect("keeps the circuit closed for a few calls that always fail while others pass", () =>
    Effect.gen(function* () {
      const { call } = yield* setUp()
      const calls = [call([fault]), call([fault]), call([fault]), call(["ok"])].map(Effect.merge)
      assert.deepStrictEqual(yield* fastForward(Effect.all(calls, { concurrency: 4 })), [fault, fault, fault, "ok"])
    })
  )

  it.effect("opens the circuit, lets one probe through after the pause, and closes on its success", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* setUp({ attempts: 1, breaker: { threshold: 3, cooldown: "10 seconds" } })
      yield* Effect.replicateEffect(Effect.flip(call([fault])), 200)
      assert.strictEqual(sends.length, 3)
      assert.strictEqual(yield* call(["ok"], { key: "another" }), "ok")
      yield* TestClock.adjust("10 seconds")
      const probe = yield* Effect.fork(call(["hang"]))
      yield* TestClock.adjust(1)
      assert.propertyVal(yield* Effect.flip(call(["ok"])), "_tag", "BreakerOpen")
      yield* Fiber.interrupt(probe)
      assert.deepStrictEqual(yield* Effect.replicateEffect(call(["ok"]), 2), ["ok", "ok"])
    })
  )
})

describe("Backoff.retryAfter", () => {
  it.each(timeZones)("reads every form in %s", (zone) => {
    useTimeZone(zone)
    const waits = thirtySeconds.map((headers) => Duration.toMillis(Backoff.retryAfter(headers, 0) ?? 0))
    assert.deepStrictEqual(new Set(waits), new Set([30_000]))
  })

  const date = "Wed, 21 Oct 2026 07:00:00 GMT"
  it.each([
    ["119", 119_000],
    ["1.5", 1500],
    ["Wed, 21 Oct 2026 07:00:30 GMT", 30_000],
    ["Wed, 21 Oct 2026 06:00:00 GMT", undefined],
    ["0", undefined],
    ["-5", undefined],
    ["soon", undefined],
    ["", undefined]
  ])("reads %j against the server's clock", (text, millis) => {
    const wait = Backoff.retryAfter({ date, "retry-after": text }, 0)
    assert.strictEqual(wait && Duration.toMillis(wait), millis)
  })
})
