/**
 * Waits for a provider's job by asking again, less and less often.
 */
import * as Backoff from "@tidegate/retry/Backoff"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"

/** The pauses between looks. Each is drawn from the upper half of its range. */
export interface Options {
  /** The first pause. Default: 1 second. */
  readonly base?: Duration.DurationInput | undefined
  /** Pauses double up to this. Default: 15 seconds. */
  readonly maxDelay?: Duration.DurationInput | undefined
}

/** When a poll ends. */
export interface Rules<A, E> extends Options {
  readonly isDone: (value: A) => boolean
  /** Errors that a long wait should outlast, up to 10 in a row. Default: none. */
  readonly isTransient?: ((error: E) => boolean) | undefined
}

const mostFailuresInARow = 10

/** Runs `look` at once, and then until its value is done. There is no deadline: interrupt it, or add a timeout. */
export const until = <A, E, R>(look: Effect.Effect<A, E, R>, rules: Rules<A, E>): Effect.Effect<A, E, R> => {
  const pauses = Backoff.schedule({
    base: rules.base ?? "1 second",
    maxDelay: rules.maxDelay ?? "15 seconds",
    maxExponent: 32
  })
  return look.pipe(
    Effect.retry({
      schedule: pauses,
      times: mostFailuresInARow,
      while: (error) => rules.isTransient?.(error) === true
    }),
    Effect.repeat(Schedule.zipLeft(Schedule.recurUntil(rules.isDone), pauses))
  )
}
