/**
 * Effects and streams to and from the forms in which they cross the bridge.
 */
import * as Arr from "effect/Array"
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Pull from "effect/Pull"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Outcome, Task, Walk } from "./bridge.ts"
import { toEffect4, toFailure } from "./values.ts"

const effectOf = (outcome: Outcome): Effect.Effect<unknown, unknown> => {
  if ("value" in outcome) return Effect.succeed(toEffect4(outcome.value))
  const reasons = [
    ...outcome.failures.map((failure) => Cause.makeFailReason(toFailure(failure))),
    ...outcome.defects.map((defect) => Cause.makeDieReason(toEffect4(defect)))
  ]
  return reasons.length === 0 ? Effect.interrupt : Effect.failCause(Cause.fromReasons(reasons))
}

const outcomeOf = (exit: Exit.Exit<unknown, unknown>): Outcome =>
  Exit.isSuccess(exit)
    ? { value: exit.value }
    : {
        failures: exit.cause.reasons.filter(Cause.isFailReason).map(({ error }) => error),
        defects: exit.cause.reasons.filter(Cause.isDieReason).map(({ defect }) => defect)
      }

/** An interruption waits until the task has cleaned up, as it would for any effect. */
export const fromTask = (task: Task): Effect.Effect<unknown, unknown> =>
  Effect.contextWith((context: Context.Context<never>) =>
    Effect.callback<unknown, unknown>((resume) => {
      const interrupt = task(context, (outcome) => resume(Effect.suspend(() => effectOf(outcome))))
      return Effect.asVoid(Effect.promise(interrupt))
    })
  )

export const fromWalk = (walk: Walk): Stream.Stream<unknown, unknown> =>
  Effect.acquireRelease(Effect.sync(walk), ({ close }) => Effect.orDie(fromTask(close))).pipe(
    Effect.map(({ next }) => {
      const pull: Pull.Pull<Arr.NonEmptyReadonlyArray<unknown>, unknown> = Effect.flatMap(fromTask(next), (items) =>
        !Array.isArray(items) ? Cause.done() : Arr.isReadonlyArrayNonEmpty(items) ? Effect.succeed(items) : pull
      )
      return pull
    }),
    Stream.fromPull,
    Stream.scoped
  )

/** The effect runs in the context of whoever made the call, or else in `fallback`. */
export const toTask =
  (effect: Effect.Effect<unknown, unknown>, fallback: Context.Context<never>): Task =>
  (callerContext, done) => {
    const fiber = Effect.runForkWith((callerContext as Context.Context<never> | undefined) ?? fallback)(effect)
    fiber.addObserver((exit) => done(outcomeOf(exit)))
    return () => Effect.runPromise(Fiber.interrupt(fiber))
  }

export const toWalk =
  (stream: Stream.Stream<unknown, unknown>, fallback: Context.Context<never>): Walk =>
  () => {
    const scope = Scope.makeUnsafe()
    const opened = Effect.runSync(Effect.cached(Scope.provide(Stream.toPull(stream), scope)))
    return {
      next: toTask(
        Pull.catchDone(Effect.flatten(opened), () => Effect.undefined),
        fallback
      ),
      close: toTask(Scope.close(scope, Exit.void), fallback)
    }
  }
