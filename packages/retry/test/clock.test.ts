import { assert, it } from "@effect/vitest"
import { Retry } from "@tidegate/retry"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { settableClock } from "../../../test-support/time.ts"

it.effect("a circuit cools down in its own time, whatever the system time is set to", () =>
  Effect.gen(function* () {
    const { within, jump } = yield* settableClock
    const retry = yield* within(Retry.make({ attempts: 1, breaker: { threshold: 1 } }))
    const request = { key: "k", diagnose: () => ({ kind: "fault", cause: "down" }) } as const
    yield* Effect.ignore(retry.run(request, Effect.fail("down")))

    jump(3_600_000)
    const refusal = yield* Effect.flip(retry.run(request, Effect.void))
    assert.strictEqual(refusal.resetAt.getTime(), 3_610_000)

    jump(-7_200_000)
    yield* TestClock.adjust("10 seconds")
    assert.strictEqual(yield* retry.run(request, Effect.succeed("up")), "up")
  })
)
