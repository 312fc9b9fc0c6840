/**
 * Lets calls through as fast as a key's limits allow, and no faster. It follows the server's rate-limit headers,
 * pauses every caller after a 429, and learns a limit that is lower than configured.
 */
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import type { MonthSpent, PauseTooLong } from "./internal/errors.ts"
import { readHeaders } from "./internal/headers.ts"
import { Lane, type Outcome, type Surroundings, type Waiter } from "./internal/lane.ts"
import { rulesOf } from "./internal/rules.ts"
import type { Settlement } from "./internal/settlement.ts"
import type { Ticket } from "./internal/state.ts"
import { steadyTime } from "./internal/time.ts"
import * as LimitStore from "./LimitStore.ts"
import type { Policy } from "./Limits.ts"

export { MonthSpent, PauseTooLong } from "./internal/errors.ts"

/** Why a call was not let through. */
export type RateLimiterError = PauseTooLong | MonthSpent | LimitStore.LimitStoreError

/** A wait for room in a window, for a pause that the server demands, or for the store to come back. */
export interface Wait {
  readonly cause: "window" | "server" | "store"
  readonly duration: Duration.Duration
}

/** One call's claim on a key. */
export interface Request {
  /** Calls with the same key share its limits. */
  readonly key: string
  readonly policy: Policy
  /** How much of each window the call uses. Default: 1. */
  readonly weight?: number | undefined
  /** Higher goes first. Default: 0. */
  readonly priority?: number | undefined
  /** Told of each wait while this call is the first in line. */
  readonly onWait?: ((wait: Wait) => Effect.Effect<void>) | undefined
}

/** What the server answered. */
export interface Answer {
  /** With lower-case names. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined
  /** The call was refused for its rate. Default: false. */
  readonly isRateLimited?: boolean | undefined
  /** The wait that the refusal named. */
  readonly retryAfter?: Duration.DurationInput | undefined
  /** The call counts against the month. Default: true, unless it was refused. */
  readonly isBilled?: boolean | undefined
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
  return { rules, weight, priority, isInLine: false, ...unset }
}

const awaitTurn = (waiter: Waiter, onWait: Request["onWait"]): Effect.Effect<Ticket, Effect.Effect.Error<Outcome>> => {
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
  return Effect.flatMap(next, () => awaitTurn(waiter, onWait))
}

const toSettlement = (ticket: Ticket, answer: Answer | undefined, localTime: number): Settlement => {
  const longestSpan = ticket.rules.windows.at(-1)?.span ?? ticket.rules.maxWait
  return {
    ticket,
    outcome: answer === undefined ? "unanswered" : answer.isRateLimited ? "refused" : "accepted",
    isBilled: answer?.isBilled ?? !answer?.isRateLimited,
    readings: answer?.headers === undefined ? [] : readHeaders(answer.headers, localTime, longestSpan),
    retryAfter: answer?.retryAfter === undefined ? undefined : Duration.toMillis(answer.retryAfter)
  }
}

/** A limiter over the `LimitStore` in the context, or over memory where there is none. */
export const make: Effect.Effect<Service, never, Scope.Scope> = Effect.gen(function* () {
  const provided = yield* Effect.serviceOption(LimitStore.LimitStore)
  const clock = yield* Effect.clock
  const surroundings: Surroundings = {
    store: Option.isSome(provided) ? provided.value : yield* LimitStore.makeMemory,
    clock,
    // Not from Random: processes with the same seed must still differ.
    holder: crypto.getRandomValues(new Uint32Array(2)).join("-"),
    fork: Runtime.runFork(yield* Effect.interruptible(Effect.runtime<never>()))
  }
  const lanes = new Map<string, Lane>()
  let sweepAt = 64
  const laneOf = (key: string): Lane => {
    const known = lanes.get(key)
    if (known !== undefined) return known
    if (lanes.size >= sweepAt) {
      for (const [name, lane] of lanes) if (lane.isStale(steadyTime(clock))) lanes.delete(name)
      sweepAt = Math.max(64, lanes.size * 2)
    }
    const lane = new Lane(key, surroundings)
    lanes.set(key, lane)
    return lane
  }
  yield* Effect.addFinalizer(() => Effect.forEach([...lanes.values()], (lane) => lane.close, { discard: true }))

  return {
    run: (request, send) =>
      Effect.uninterruptibleMask((restore) => {
        const waiter = makeWaiter(request)
        const lane = laneOf(request.key)
        lane.join(waiter)
        return Effect.matchCauseEffect(restore(awaitTurn(waiter, request.onWait)), {
          onFailure: (cause) => {
            lane.leave(waiter)
            return Effect.failCause(cause)
          },
          onSuccess: (ticket) => {
            let answer: Answer | undefined
            let reportedAt: number | undefined
            const report = (latest: Answer): void => {
              answer = latest
              reportedAt = steadyTime(clock)
            }
            return Effect.flatMap(Effect.exit(restore(Effect.suspend(() => send({ report })))), (exit) => {
              if (Exit.isSuccess(exit)) answer ??= {}
              lane.finish({ reportedAt, ...toSettlement(ticket, answer, clock.unsafeCurrentTimeMillis()) })
              return exit
            })
          }
        })
      })
  }
})

/** {@link make} as a layer. Provide a `LimitStore` to it to share limits between processes. */
export const layer: Layer.Layer<RateLimiter> = Layer.scoped(RateLimiter, make)
