import * as Duration from "effect/Duration"
import type * as Schedule from "effect/Schedule"
import * as Backoff from "../Backoff.ts"
import type { BreakerRules } from "./breaker.ts"
import type { BudgetRules } from "./budget.ts"

/** When and how often to try again. */
export interface Policy<E = unknown> extends Backoff.Options {
  /** Replaces the backoff. It is given each error, and the tries end when it does. `Retry-After` is still a floor. */
  readonly schedule?: Schedule.Schedule<unknown, E> | undefined
  /** Most tries of one call, the first included. Default: 5, or as many as `schedule` allows. */
  readonly attempts?: number | undefined
  /** A longer `Retry-After` fails the call at once. Default: 5 minutes. */
  readonly maxWait?: Duration.DurationInput | undefined
  /** A rate-limited try uses no attempt if a call on the key succeeded this recently. Default: 2 minutes. */
  readonly patience?: Duration.DurationInput | undefined
  /**
   * A 429 that names no wait uses no attempt for this long after the call's first, so that the call outlasts the
   * server's window. Default: 2 minutes but no more than `maxWait`, or none where `attempts` is set.
   */
  readonly throttleWindow?: Duration.DurationInput | undefined
  /** Retries of faults draw on a `reserve` (default 100), which each call refills by `perCall` (default 0.5). */
  readonly budget?: { readonly reserve?: number | undefined; readonly perCall?: number | undefined } | undefined
  /**
   * The circuit opens after `threshold` faults in a row (default 8) for `cooldown` (default 10 seconds), which grows
   * up to eightfold while probes fail.
   */
  readonly breaker?:
    | { readonly threshold?: number | undefined; readonly cooldown?: Duration.DurationInput | undefined }
    | undefined
}

/** A policy in milliseconds, with its defaults filled in. */
export interface Rules {
  readonly schedule: Schedule.Schedule<unknown, never>
  readonly attempts: number
  readonly maxWait: number
  readonly patience: number
  readonly throttleWindow: number
  readonly budget: BudgetRules
  readonly breaker: BreakerRules
}

export const resolve = (policy: Policy<never>): Rules => {
  const maxWait = Duration.toMillis(policy.maxWait ?? "5 minutes")
  const defaultThrottleWindow = policy.attempts === undefined ? Math.min(120_000, maxWait) : 0
  return {
    schedule: policy.schedule ?? Backoff.schedule(policy),
    attempts: policy.attempts ?? (policy.schedule === undefined ? 5 : Number.POSITIVE_INFINITY),
    maxWait,
    patience: Duration.toMillis(policy.patience ?? "2 minutes"),
    throttleWindow: Duration.toMillis(policy.throttleWindow ?? defaultThrottleWindow),
    budget: { reserve: policy.budget?.reserve ?? 100, perCall: policy.budget?.perCall ?? 0.5 },
    breaker: {
      threshold: policy.breaker?.threshold ?? 8,
      cooldown: Duration.toMillis(policy.breaker?.cooldown ?? "10 seconds")
    }
  }
}
