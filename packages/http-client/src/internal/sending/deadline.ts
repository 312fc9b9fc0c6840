/**
 * A timeout that costs less than `Effect.timeout`, whose race would be the dearest step of a small call.
 */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as Runtime from "effect/Runtime"
import { handOver } from "../handOver.ts"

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
      const expire = (): void => {
        isLate = true
        worker.unsafeInterruptAsFork(FiberId.none)
      }
      const timer = Runtime.runFork(runtime, Effect.interruptible(Effect.map(Effect.sleep(timeout), expire)))
      worker.addObserver(() => timer.unsafeInterruptAsFork(FiberId.none))
      return Effect.matchCauseEffect(restore(worker.await), {
        onFailure: (cause) => Effect.zipRight(Fiber.interrupt(worker), Effect.failCause(cause)),
        onSuccess: (exit) => (Exit.isSuccess(exit) || isLate ? Effect.succeed(take()) : Effect.failCause(exit.cause))
      })
    })
  )
