import { assert, it } from "@effect/vitest"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import { fastForward, settableClock } from "../../../test-support/time.ts"

it.effect("an outage holds calls no longer when the system time is set back", () =>
  Effect.gen(function* () {
    const { within, jump } = yield* settableClock
    const queue = yield* CallQueue.make({ logLevel: LogLevel.None, maxHold: "1 minute" })
    let tries = 0
    const call = Effect.suspend(() => {
      if (++tries === 2) jump(-3_600_000)
      return Effect.flatMap(Clock.currentTimeMillis, (now) =>
        Effect.fail({ _tag: "CircuitOpen", resetAt: new Date(now + 10_000) })
      )
    })
    const results = yield* fastForward(within(queue.execute({ call })))
    assert.strictEqual(results.call._tag, "Left")
    assert.strictEqual(yield* Clock.currentTimeMillis, 60_000)
  })
)
