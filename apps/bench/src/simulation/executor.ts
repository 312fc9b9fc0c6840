/**
 * Runs an effect under `TestClock` with a scheduler that is stepped by hand. No real timer or promise takes part, so
 * a run is the same every time, and "nothing can go on" is a fact instead of a timeout.
 */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scheduler from "effect/Scheduler"
import * as Supervisor from "effect/Supervisor"
import * as TestClock from "effect/TestClock"
import * as TestContext from "effect/TestContext"

export interface Executor {
  /** The true time, which the servers keep. */
  readonly now: () => number
  /** An instance's clock. Its wall time is off by `offset()`; its timers and its monotonic time are true. */
  readonly clock: (offset: () => number) => Clock.Clock
  /** Timers that have neither fired nor been cancelled. `TestClock` itself lists the cancelled ones too. */
  readonly timers: () => number
  /** Fibers that have not ended, besides the run's own. */
  readonly fibers: () => number
  /** The effect's exit, or why it will never have one. */
  readonly run: <A, E>(effect: Effect.Effect<A, E>) => Exit.Exit<A, E> | string
}

const longestRun = Duration.toMillis("6 hours")
const mostTurns = 500_000

const testServices = Effect.runSync(Effect.scoped(Layer.build(TestContext.TestContext)))

export const makeExecutor = (start: number): Executor => {
  const fresh = Effect.provide(TestClock.testClock(), TestClock.defaultTestClock)
  const testClock = Effect.runSync(Effect.provide(fresh, testServices))
  // Its own way to let fibers settle takes real time, and its warning of a clock that stands still takes a lock for
  // every timer. Here fibers have settled before it is moved.
  const nothing = () => Effect.void
  Object.assign(testClock, { awaitSuspended: nothing, warningStart: nothing, warningDone: nothing })
  Effect.runSync(testClock.setTime(start))
  const scheduler = new Scheduler.ControlledScheduler()
  const supervisor = Supervisor.unsafeTrack()
  const timers = new Set<{ readonly at: number }>()
  const now = (): number => testClock.unsafeCurrentTimeMillis()
  const nanos = (): bigint => BigInt(Math.round(now() * 1000)) * 1000n

  const sleep = (duration: Duration.Duration): Effect.Effect<void> =>
    Effect.uninterruptibleMask((restore) => {
      const timer = { at: now() + Duration.toMillis(duration) }
      timers.add(timer)
      return Effect.ensuring(
        restore(testClock.sleep(duration)),
        Effect.sync(() => timers.delete(timer))
      )
    })

  const clock: Executor["clock"] = (offset) => ({
    [Clock.ClockTypeId]: Clock.ClockTypeId,
    unsafeCurrentTimeMillis: () => now() + offset(),
    unsafeCurrentTimeNanos: nanos,
    currentTimeMillis: Effect.sync(() => now() + offset()),
    currentTimeNanos: Effect.sync(nanos),
    sleep
  })

  const run: Executor["run"] = (effect) => {
    const trueClock = clock(() => 0)
    const fiber = Effect.runFork(effect.pipe(Effect.withClock(trueClock), Effect.supervised(supervisor)), { scheduler })
    for (let turn = 0; turn < mostTurns; turn++) {
      if (scheduler.tasks.buckets.length > 0) {
        scheduler.step()
        continue
      }
      const exit = fiber.unsafePoll()
      if (exit !== null) return exit
      if (timers.size === 0) return "every fiber waits, and no timer is set"
      const next = Math.min(...Array.from(timers, ({ at }) => at))
      if (next > start + longestRun) return "it still waits after 6 hours"
      Effect.runFork(testClock.setTime(next), { scheduler })
    }
    return `it is still busy after ${mostTurns} turns of the scheduler`
  }

  return { now, clock, run, timers: () => timers.size, fibers: () => Effect.runSync(supervisor.value).length }
}
