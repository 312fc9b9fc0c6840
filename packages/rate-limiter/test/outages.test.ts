import { assert, it } from "@effect/vitest"
import { LimitStore } from "@tidegate/rate-limiter"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { fastForward, settableClock } from "../../../test-support/time.ts"
import { policy, recorder } from "./harness.ts"

const overStore = (isAway: (now: number) => boolean) =>
  Effect.gen(function* () {
    const memory = yield* LimitStore.makeMemory
    const away = new LimitStore.LimitStoreError({ message: "away", isTransient: true })
    return yield* Effect.provideService(recorder(policy(5, 1000)), LimitStore.LimitStore, {
      modify: (key, step) =>
        Effect.flatMap(Clock.currentTimeNanos, (nanos) =>
          isAway(Number(nanos) / 1e6) ? Effect.fail(away) : memory.modify(key, step)
        )
    })
  })

it.scoped("two short faults of the store, far apart, are not taken for one long outage", () =>
  Effect.gen(function* () {
    const { call, sends } = yield* overStore((now) => now === 10 || now === 600_010)
    yield* fastForward(call(() => Effect.as(Effect.sleep(10), {})))
    yield* fastForward(Effect.delay(call(), 600_000))
    assert.deepStrictEqual(sends, [0, 600_060])
  })
)

it.scoped.each([-3_600_000, 3_600_000])("a store gets its minute when the system time moves by %i", (by) =>
  Effect.gen(function* () {
    const { within, jump } = yield* settableClock
    const { call } = yield* within(overStore(() => true))
    const setTime = Effect.map(Effect.sleep(1000), () => jump(by))
    yield* fastForward(Effect.zip(Effect.flip(call()), setTime, { concurrent: true }))
    assert.closeTo(yield* Clock.currentTimeMillis, 61_000, 1000)
  })
)
