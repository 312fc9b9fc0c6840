import * as Clock from "effect/Clock"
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

/** The TestClock with a wall time that can be set, as a system's can. Timers and the monotonic time do not follow. */
export const settableClock = Effect.map(Effect.clock, (base) => {
  let offset = 0
  const wallTime = () => base.unsafeCurrentTimeMillis() + offset
  const clock: Clock.Clock = {
    [Clock.ClockTypeId]: Clock.ClockTypeId,
    unsafeCurrentTimeMillis: wallTime,
    currentTimeMillis: Effect.sync(wallTime),
    unsafeCurrentTimeNanos: () => base.unsafeCurrentTimeNanos(),
    currentTimeNanos: base.currentTimeNanos,
    sleep: (duration) => base.sleep(duration)
  }
  const jump = (millis: number) => {
    offset += millis
  }
  return { within: Effect.withClock(clock), jump }
})
