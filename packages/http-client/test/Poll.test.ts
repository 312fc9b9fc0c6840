import { assert, it } from "@effect/vitest"
import { Poll } from "@tidegate/http-client"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { fastForward } from "../../../test-support/time.ts"

it.effect("looks at once, then after pauses that double up to the cap, and not again once done", () =>
  Effect.gen(function* () {
    const times = []
    const look = Effect.map(Clock.currentTimeMillis, (now) => times.push(now))
    assert.equal(yield* fastForward(Poll.until(look, { isDone: (count) => count === 8 })), 8)
    assert.deepEqual([times[0], times[7]], [0, yield* Clock.currentTimeMillis])
    for (const [index, most] of [1000, 2000, 4000, 8000, 15_000, 15_000, 15_000].entries()) {
      assert.closeTo(times[index + 1] - times[index], most * 0.75, most / 4 + 1)
    }
  })
)

it.effect("outlasts 10 transient errors in a row, and no others", () =>
  Effect.gen(function* () {
    const poll = (script) =>
      fastForward(
        Poll.until(
          Effect.suspend(() => script.shift()),
          { isDone: (isDone) => isDone, isTransient: (error) => error === "away" }
        )
      )
    const away = (times) => Array(times).fill(Effect.fail("away"))
    assert.isTrue(yield* poll([...away(10), Effect.succeed(false), ...away(10), Effect.succeed(true)]))
    assert.equal(yield* Effect.flip(poll([...away(11), Effect.succeed(true)])), "away")
    assert.equal(yield* Effect.flip(poll([Effect.fail("gone"), Effect.succeed(true)])), "gone")
  })
)
