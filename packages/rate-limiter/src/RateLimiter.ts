/**
 * Lets calls through as fast as a key's limits allow, and no faster. It follows the server's rate-limit headers,
 * pauses every caller after a 429, and learns a limit that is lower than configured.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import type { MonthSpent, PauseTooLong } from "./internal/errors.ts"
import { rulesOf } from "./internal/rules.ts"
import { type Answer, toCompletion } from "./internal/server/answer.ts"
import { makeMemoryStates } from "./internal/state/memoryStates.ts"
import type { Grant } from "./internal/state/state.ts"
import { steadyTime } from "./internal/time.ts"
import {
  type Dependencies,
  KeyScheduler,
  type Outcome,
  type Wait,
  type Waiter
} from "./internal/waiting/keyScheduler.ts"
import * as LimitStore from "./LimitStore.ts"
import type { Policy } from "./Limits.ts"

export { MonthSpent, PauseTooLong } from "./internal/errors.ts"
export type { Answer, Usage } from "./internal/server/answer.ts"
export type { Wait } from "./internal/waiting/keyScheduler.ts"

/** Why a call was not let through. */
export type RateLimiterError = PauseTooLong | MonthSpent | LimitStore.LimitStoreError

/** One call's claim on a key. */
export interface Request {
  /** Calls with the same key share its limits. */
  readonly key: string
  readonly policy: Policy
  /** How much of each window the call uses. Default: 1. */
  readonly weight?: number | undefined
  /** Higher goes first. Default: 0. */
  readonly priority?: number | undefined
  /** Told of each wait while this call is the first in the queue. */
  readonly onWait?: ((wait: Wait) => Effect.Effect<void>) | undefined
}

/** The right to send one call. */
export interface Permit {
  /** Passes the server's answer to the limiter; the last report stands. Without one, a success counts as accepted. */
  readonly report: (answer: Answer) => void
}

/** What a limiter does. */
export interface Service {
  /** Waits for room, then runs `send`. An interrupted wait costs nothing. */
  readonly run: <A, E, R>(
    request: Request,
    send: (permit: Permit) => Effect.Effect<A, E, R>
  ) => Effect.Effect<A, E | RateLimiterError, R>
}

/** The rate limiter. */
export class RateLimiter extends Context.Tag("@tidegate/rate-limiter/RateLimiter")<RateLimiter, Service>() {}

const makeWaiter = ({ policy, weight = 1, priority = 0 }: Request): Waiter => {
  const rules = rulesOf(policy)
  if (!(weight > 0 && weight <= rules.heaviestCall)) {
    throw new RangeError(`A weight must be above 0 and fit every window (${rules.heaviestCall}), not ${weight}.`)
  }
  if (Number.isNaN(priority)) throw new RangeError("A priority must be a number.")
  const unset = { before: undefined, after: undefined, outcome: undefined, notice: undefined, wake: undefined }
  return { rules, weight, priority, isQueued: false, ...unset }
}

const awaitGrant = (waiter: Waiter, onWait: Request["onWait"]): Effect.Effect<Grant, Effect.Effect.Error<Outcome>> => {
  const { outcome, notice } = waiter
  if (outcome !== undefined) return outcome
  waiter.notice = undefined
  const next =
    notice !== undefined && onWait !== undefined
      ? onWait(notice)
      : Effect.async<void>((resume) => {
          waiter.wake = () => resume(Effect.void)
          if (waiter.outcome !== undefined || waiter.notice !== undefined) resume(Effect.void)
        })
  return Effect.flatMap(next, () => awaitGrant(waiter, onWait))
}

/** A limiter over the `LimitStore` in the context, or over memory where there is none. */
export const make: Effect.Effect<Service, never, Scope.Scope> = Effect.gen(function* () {
  const provided = yield* Effect.serviceOption(LimitStore.LimitStore)
  const clock = yield* Effect.clock
  const dependencies: Dependencies = {
    store: Option.getOrElse(provided, () => makeMemoryStates(clock)),
    clock,
    // Not from Random: processes with the same seed must still differ.
    holder: crypto.getRandomValues(new Uint32Array(2)).join("-"),
    fork: Runtime.runFork(yield* Effect.interruptible(Effect.runtime<never>()))
  }
  const schedulers = new Map<string, KeyScheduler>()
  let sweepAt = 64
  const schedulerOf = (key: string): KeyScheduler => {
    const known = schedulers.get(key)
    if (known !== undefined) return known
    if (schedulers.size >= sweepAt) {
      for (const [name, scheduler] of schedulers) if (scheduler.isStale(steadyTime(clock))) schedulers.delete(name)
      sweepAt = Math.max(64, schedulers.size * 2)
    }
    const scheduler = new KeyScheduler(key, dependencies)
    schedulers.set(key, scheduler)
    return scheduler
  }
  yield* Effect.addFinalizer(() =>
    Effect.forEach([...schedulers.values()], (scheduler) => scheduler.close, { discard: true })
  )

  return {
    run: (request, send) =>
      Effect.uninterruptibleMask((restore) => {
        const waiter = makeWaiter(request)
        const scheduler = schedulerOf(request.key)
        scheduler.join(waiter)
        return Effect.matchCauseEffect(restore(awaitGrant(waiter, request.onWait)), {
          onFailure: (cause) => {
            scheduler.leave(waiter)
            return Effect.failCause(cause)
          },
          onSuccess: (grant) => {
            let answer: Answer | undefined
            let reportedAt: number | undefined
            const report = (latest: Answer): void => {
              answer = latest
              reportedAt = steadyTime(clock)
            }
            return Effect.flatMap(Effect.exit(restore(Effect.suspend(() => send({ report })))), (exit) => {
              if (Exit.isSuccess(exit)) answer ??= {}
              scheduler.finish({ reportedAt, ...toCompletion(grant, answer, clock.unsafeCurrentTimeMillis()) })
              return exit
            })
          }
        })
      })
  }
})

/** {@link make} as a layer. Provide a `LimitStore` to it to share limits between processes. */
export const layer: Layer.Layer<RateLimiter> = Layer.scoped(RateLimiter, make)

/** How {@link limit} treats an effect that gives `A` or fails with `E`. */
export interface Options<A = unknown, E = unknown> extends Request {
  /** Reads the server's answer from the result. Default: a success was accepted, and a failure had no answer. */
  readonly answer?: ((result: Either.Either<A, E>) => Answer | undefined) | undefined
}

/** Runs any effect under a limit: `call.pipe(RateLimiter.limit({ key, policy }))`. */
export const limit: {
  (
    options: Request & { readonly answer?: undefined }
  ): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | RateLimiterError, R | RateLimiter>
  <A, E>(
    options: Options<NoInfer<A>, NoInfer<E>>
  ): <R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | RateLimiterError, R | RateLimiter>
  <A, E, R>(
    self: Effect.Effect<A, E, R>,
    options: Options<NoInfer<A>, NoInfer<E>>
  ): Effect.Effect<A, E | RateLimiterError, R | RateLimiter>
} = dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, options: Options<A, E>) =>
  Effect.flatMap(RateLimiter, (limiter) =>
    limiter.run(options, (permit) =>
      Effect.flatMap(Effect.either(self), (result) => {
        const answer = options.answer?.(result)
        if (answer !== undefined) permit.report(answer)
        return result
      })
    )
  )
)
