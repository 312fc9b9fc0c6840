/**
 * A timeout that costs less than `Effect.timeout`, whose race would be the dearest step of a small call.
 */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberRefs from "effect/FiberRefs"
import * as Runtime from "effect/Runtime"
import { handOver } from "../handOver.ts"

const systemClock = Context.get(DefaultServices.liveServices, Clock.Clock)
const longestTimer = 2 ** 31 - 1

/** Gives a function that cancels. On the system's clock a sleep is a plain timer, which needs no fiber. */
const startTimer = (runtime: Runtime.Runtime<never>, delay: Duration.Duration, fire: () => void): (() => void) => {
  const clock = Context.get(FiberRefs.getOrDefault(runtime.fiberRefs, DefaultServices.currentServices), Clock.Clock)
  if (clock === systemClock && Duration.toMillis(delay) <= longestTimer) {
    const timer = setTimeout(fire, Duration.toMillis(delay))
    return () => clearTimeout(timer)
  }
  const sleeper = Runtime.runFork(runtime, Effect.interruptible(Effect.map(clock.sleep(delay), fire)))
  return () => sleeper.unsafeInterruptAsFork(FiberId.none)
}

/**
 * Runs `work` in the caller's runtime as `adapt` changes it, and gives undefined if it takes too long. The work is always
 * interruptible, so a call in a finalizer times out too, and it has ended by the time that this does.
 */
export const within = <A, E>(
  timeout: Duration.Duration,
  work: Effect.Effect<A, E>,
  adapt: (runtime: Runtime.Runtime<never>) => Runtime.Runtime<never>
): Effect.Effect<A | undefined, E> =>
  Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(Effect.runtime<never>(), (runtime) => {
      let isLate = false
      const { put, take } = handOver<A | undefined>()
      const worker = Runtime.runFork(adapt(runtime), Effect.map(Effect.interruptible(work), put))
      const cancelTimer = startTimer(runtime, timeout, () => {
        isLate = true
        worker.unsafeInterruptAsFork(FiberId.none)
      })
      worker.addObserver(cancelTimer)
      const ended = Effect.async<Exit.Exit<void, E>>((resume) =>
        worker.addObserver((exit) => resume(Exit.succeed(exit)))
      )
      return Effect.matchCauseEffect(restore(ended), {
        onFailure: (cause) => Effect.zipRight(Fiber.interrupt(worker), Effect.failCause(cause)),
        onSuccess: (exit) => (Exit.isSuccess(exit) || isLate ? Effect.succeed(take()) : Effect.failCause(exit.cause))
      })
    })
  )
