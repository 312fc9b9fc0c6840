import { assert, it } from "@effect/vitest"
import { LimitStore } from "@tidegate/rate-limiter"
import * as Effect from "effect/Effect"
import { fastForward } from "../../../test-support/time.ts"
import { policy, recorder } from "./harness.ts"

it.scoped("the stored state stays small while the window is far from full", () =>
  Effect.gen(function* () {
    const memory = yield* LimitStore.makeMemory
    let largest = 0
    const { call } = yield* Effect.provideService(recorder(policy(1_000_000, 60_000)), LimitStore.LimitStore, {
      modify: (key, step) =>
        memory.modify(key, (state, now) => {
          const change = step(state, now)
          largest = Math.max(largest, JSON.stringify(change.state).length)
          return change
        })
    })
    yield* fastForward(Effect.repeatN(Effect.delay(call(), 100), 700))
    assert.isBelow(largest, 1200)
  })
)

it.scoped("a window that fills after a slow start keeps its limit, and is at most a 50th late", () =>
  Effect.gen(function* () {
    const { call, sends } = yield* recorder(policy(100_000, 60_000))
    yield* fastForward(Effect.repeatN(Effect.delay(call(), 100), 99))
    yield* fastForward(call(undefined, { weight: 99_900 }))
    yield* fastForward(Effect.repeatN(call(), 99))
    for (const [index, early] of sends.slice(0, 100).entries()) {
      assert.isAtLeast(sends[101 + index] ?? 0, early + 60_000)
      assert.isAtMost(sends[101 + index] ?? 0, early + 61_200)
    }
  })
)
