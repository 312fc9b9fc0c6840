import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/TestClock"

// Everything that runs on promises alone, such as reading a body from memory, has ended after a turn of the event loop.
const settle = Effect.async<void>((resume) => {
  setImmediate(() => resume(Effect.void))
})

/** Runs an effect to its end, moving the TestClock from one timer to the next whenever everything waits. */
export const fastForward = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.gen(function* () {
    // The TestClock's own way to let fibers settle takes several real milliseconds for every timer.
    Object.assign(yield* TestClock.testClock(), { awaitSuspended: () => settle })
    const fiber = yield* Effect.fork(effect)
    while (true) {
      yield* settle
      if (fiber.unsafePoll() !== null) return yield* Fiber.join(fiber)
      const next = [...(yield* TestClock.sleeps())].reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY)
      if (Number.isFinite(next)) yield* TestClock.setTime(next)
    }
  })
