import { assert, describe, it } from "@effect/vitest"
import { LimitStore, type RateLimiter } from "@tidegate/rate-limiter"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"
import { busiest, policy, recorder, together } from "./harness.ts"

describe("windows", () => {
  it.scoped("holds a burst at a window's edge to the limit", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(5, "1 minute"))
      yield* fastForward(Effect.delay(together(10, call()), 59_900))
      assert.deepStrictEqual(sends, [...Array(5).fill(59_900), ...Array(5).fill(119_900)])
    })
  )

  it.scoped("never waits where there is room", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(2, "1 second"))
      yield* fastForward(Effect.forEach([0, 600, 1100], (at) => Effect.delay(call(), at), { concurrency: 3 }))
      assert.deepStrictEqual(sends, [0, 600, 1100])
    })
  )

  it.scoped("obeys several windows at once, by weight", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder({
        windows: [
          { limit: 4, per: 1000 },
          { limit: 8, per: "1 minute" }
        ]
      })
      yield* fastForward(together(5, call(undefined, { weight: 2 })))
      assert.deepStrictEqual(sends, [0, 0, 1000, 1000, 60_000])
    })
  )

  it.scoped("does not count the time that a reported answer takes to be read", () =>
    Effect.gen(function* () {
      const rules = policy(1, "1 second")
      const { limiter, call, sends } = yield* recorder(rules)
      const slowBody = limiter.run({ key: "k", policy: rules }, (permit) =>
        Effect.sleep(40).pipe(
          Effect.tap(() => permit.report({})),
          Effect.zipRight(Effect.sleep(100))
        )
      )
      yield* fastForward(Effect.zipRight(slowBody, call()))
      assert.deepStrictEqual(sends, [1041])
    })
  )

  it.scoped("counts a call from its answer, but no later than the allowance", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(1, "1 second"))
      const taking = (millis: number) => call(() => Effect.as(Effect.sleep(millis), {}))
      yield* fastForward(Effect.all([taking(40), taking(3000), taking(0)], { concurrency: 3 }))
      assert.deepStrictEqual(sends, [0, 1040, 2190])
    })
  )

  it.scoped("counts from a late answer where a stall is likely, but not where the server is always slow", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(1, "1 second"))
      yield* fastForward(
        together(
          4,
          call(() => Effect.as(Effect.sleep(900), {}))
        )
      )
      assert.deepStrictEqual(sends, [0, 1900, 3050, 4200])
    })
  )

  it.scoped("spaces calls evenly when asked", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(5, "1 second", { evenSpacing: true }))
      yield* fastForward(together(7, call()))
      assert.deepStrictEqual(sends, [0, 200, 400, 600, 800, 1000, 1200])
    })
  )

  it.scoped("counts the calendar month, without the calls that were not billed", () =>
    Effect.gen(function* () {
      const { call } = yield* recorder(policy(2, "month"))
      yield* TestClock.setTime(Date.UTC(2026, 0, 31, 23))
      yield* Effect.all([call(() => ({ isBilled: false })), call(), call()])
      const error = yield* Effect.flip(call())
      assert.deepInclude(error, { _tag: "MonthSpent", resetAt: new Date("2026-02-01T00:00:00Z") })
      yield* TestClock.adjust("1 hour")
      assert.deepStrictEqual(yield* call(), {})
    })
  )

  it.scoped("refuses a weight that no window could hold", () =>
    Effect.gen(function* () {
      const { call } = yield* recorder(policy(2, "1 second"))
      assert.include(String(yield* Effect.flip(Effect.sandbox(call(undefined, { weight: 3 })))), "fit every window")
    })
  )

  const caller = FastCheck.record({
    arrives: FastCheck.nat(3000),
    weight: FastCheck.integer({ min: 1, max: 2 }),
    out: FastCheck.nat(150),
    back: FastCheck.oneof(FastCheck.nat(50), FastCheck.nat(3000)),
    priority: FastCheck.nat(2),
    givesUpAfter: FastCheck.option(FastCheck.nat(3000))
  })
  const window = FastCheck.record({
    limit: FastCheck.integer({ min: 2, max: 12 }),
    per: FastCheck.integer({ min: 100, max: 4000 })
  })

  it.scoped.prop(
    "never exceeds a window or the cap, at the sender or at the server",
    {
      windows: FastCheck.array(window, { minLength: 1, maxLength: 3 }),
      concurrency: FastCheck.option(FastCheck.integer({ min: 1, max: 6 }), { nil: undefined }),
      callers: FastCheck.array(caller, { maxLength: 40, size: "max" })
    },
    ({ windows, concurrency, callers }) =>
      Effect.gen(function* () {
        const { call, sends } = yield* recorder({ windows, concurrency })
        const arrivals: Array<number> = []
        const weights: Array<number> = []
        let inFlight = 0
        let mostInFlight = 0
        const outcomes = yield* fastForward(
          Effect.forEach(
            callers,
            ({ arrives, weight, out, back, priority, givesUpAfter }) =>
              call(
                (_, now) => {
                  arrivals.push(now + out)
                  weights.push(weight)
                  mostInFlight = Math.max(mostInFlight, ++inFlight)
                  return Effect.ensuring(
                    Effect.as(Effect.sleep(out + back), {}),
                    Effect.sync(() => inFlight--)
                  )
                },
                { weight, priority }
              ).pipe(Effect.timeoutOption(givesUpAfter ?? Duration.infinity), Effect.delay(arrives)),
            { concurrency: "unbounded" }
          )
        )
        for (const { limit, per } of windows) {
          assert.isAtMost(busiest(sends, per, weights), limit)
          assert.isAtMost(busiest(arrivals, per, weights), limit)
        }
        assert.isAtMost(mostInFlight, concurrency ?? Infinity)
        assert.isTrue(outcomes.every((outcome, i) => outcome._tag === "Some" || callers[i]?.givesUpAfter !== null))
      }).pipe(Effect.scoped),
    { fastCheck: { seed: 20_261, numRuns: 100 } }
  )
})

describe("the queue", () => {
  it.scoped("serves higher priorities first, and equals in order", () =>
    Effect.gen(function* () {
      const { call } = yield* recorder(policy(1, "1 second"))
      const order: Array<string> = []
      const named = ([name, priority]: readonly [string, number]) =>
        Effect.tap(call(undefined, { priority }), () => order.push(name))
      const callers = [
        ["a", 0],
        ["b", 0],
        ["c", 1],
        ["d", 0],
        ["e", 1]
      ] as const
      yield* fastForward(Effect.forEach(callers, named, { concurrency: 5 }))
      assert.deepStrictEqual(order, ["a", "c", "e", "b", "d"])
    })
  )

  it.scoped("charges nothing for an interrupted wait", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(1, "1 second"))
      yield* call()
      yield* fastForward(Effect.all([Effect.timeoutOption(call(), 100), call()], { concurrency: 2 }))
      assert.deepStrictEqual(sends, [0, 1000])
    })
  )

  it.scoped("finishes 5,000 calls submitted together, with bounded work in flight", () =>
    Effect.gen(function* () {
      const { call, sends } = yield* recorder(policy(1000, "1 second", { concurrency: 100 }))
      yield* fastForward(
        together(
          5000,
          call(() => Effect.as(Effect.sleep(10), {}))
        )
      )
      assert.strictEqual(sends.length, 5000)
      assert.isTrue(sends.every((at, i) => i < 100 || at >= (sends[i - 100] ?? 0) + 10))
      assert.isTrue(sends.every((at, i) => i < 1000 || at >= (sends[i - 1000] ?? 0) + 1000))
    })
  )

  it.scoped("reports a wait to the caller at the front", () =>
    Effect.gen(function* () {
      const { call } = yield* recorder(policy(1, "10 seconds"))
      const waits: Array<unknown> = []
      const onWait = ({ cause, duration }: RateLimiter.Wait) =>
        Effect.sync(() => void waits.push([cause, Duration.toMillis(duration)]))
      yield* fastForward(together(2, call(undefined, { onWait }), 1))
      assert.deepStrictEqual(waits, [["window", 10_000]])
    })
  )
})

describe("a shared store", () => {
  it.scoped("holds two limiters to one limit and one cap", () =>
    Effect.gen(function* () {
      const rules = policy(30, "1 minute", { concurrency: 1 })
      const [a, b] = yield* Effect.all([recorder(rules), recorder(rules)])
      const slow = () => Effect.as(Effect.sleep(50), {})
      yield* fastForward(Effect.all([together(40, a.call(slow)), together(40, b.call(slow))], { concurrency: 2 }))
      assert.strictEqual(busiest([...a.sends, ...b.sends], 60_000), 30)
      assert.strictEqual(busiest([...a.sends, ...b.sends], 50), 1)
    }).pipe(Effect.provide(LimitStore.layerMemory))
  )

  const flaky = Effect.gen(function* () {
    const control = { isAway: false, store: yield* LimitStore.makeMemory }
    const away = new LimitStore.LimitStoreError({ message: "away", isTransient: true })
    const store: LimitStore.Service = {
      modify: (key, step) =>
        Effect.suspend(() => (control.isAway ? Effect.fail(away) : control.store.modify(key, step)))
    }
    return {
      control,
      ...(yield* Effect.provideService(recorder(policy(2, "10 seconds")), LimitStore.LimitStore, store))
    }
  })

  it.scoped("sends nothing while the store is away, and keeps the limit when it returns empty", () =>
    Effect.gen(function* () {
      const { control, call, sends } = yield* flaky
      yield* together(2, call())
      control.isAway = true
      const waiting = yield* Effect.fork(call())
      yield* fastForward(Effect.sleep(3000))
      Object.assign(control, { isAway: false, store: yield* LimitStore.makeMemory })
      yield* fastForward(Fiber.join(waiting))
      assert.strictEqual(sends.length, 3)
      assert.strictEqual(busiest(sends, 10_000), 2)
    })
  )

  it.scoped("fails its callers when the store stays away", () =>
    Effect.gen(function* () {
      const { control, call, sends } = yield* flaky
      control.isAway = true
      assert.strictEqual((yield* fastForward(Effect.flip(call())))._tag, "LimitStoreError")
      assert.deepStrictEqual(sends, [])
    })
  )

  it.scoped("leaves the state of a newer version alone", () =>
    Effect.gen(function* () {
      const store = yield* LimitStore.LimitStore
      const state = { version: 2 }
      yield* store.modify("k", () => ({ result: undefined, state, keepFor: 1000 }))
      const { call } = yield* recorder(policy(1, 1000))
      assert.include((yield* Effect.flip(call())).message, "newer Tidegate")
      assert.deepStrictEqual(yield* store.modify("k", (result) => ({ result, state, keepFor: 1 })), { version: 2 })
    }).pipe(Effect.provide(LimitStore.layerMemory))
  )

  it.scoped("goes on after the store's clock jumps back", () =>
    Effect.gen(function* () {
      const memory = yield* LimitStore.makeMemory
      let offset = 3_600_000
      const store: LimitStore.Service = {
        modify: (key, step) => memory.modify(key, (state, now) => step(state, now + offset))
      }
      const { call, sends } = yield* Effect.provideService(recorder(policy(1, 1000)), LimitStore.LimitStore, store)
      yield* call()
      offset = 0
      yield* fastForward(call())
      assert.deepStrictEqual(sends, [0, 1000])
    })
  )
})
