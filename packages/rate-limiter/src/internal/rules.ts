import * as Duration from "effect/Duration"
import type { Policy } from "../Limits.ts"

export interface SlidingWindow {
  readonly span: number
  readonly limit: number
}

/** A policy in milliseconds, with its defaults filled in. */
export interface Rules {
  /** Shortest first, one per span. */
  readonly windows: ReadonlyArray<SlidingWindow>
  readonly monthLimit: number | undefined
  readonly concurrency: number
  readonly evenSpacing: boolean
  readonly allowRaise: boolean
  readonly holdUntilAnswer: boolean
  readonly defaultPause: number | undefined
  readonly maxWait: number
  readonly heaviestCall: number
}

const resolve = (policy: Policy): Rules => {
  const limits = new Map<number | "month", number>()
  for (const { limit, per } of policy.windows) {
    const span = per === "month" ? per : Duration.toMillis(per)
    if (!(limit > 0) || (span !== "month" && !(span > 0 && Number.isFinite(span)))) {
      throw new RangeError(`A window needs a limit and a length above 0, not ${limit} per ${span}.`)
    }
    limits.set(span, Math.min(limit, limits.get(span) ?? limit))
  }
  const concurrency = policy.concurrency ?? Number.POSITIVE_INFINITY
  if (!(concurrency >= 1)) throw new RangeError(`The concurrency must be 1 or more, not ${concurrency}.`)
  return {
    windows: [...limits]
      .flatMap(([span, limit]) => (span === "month" ? [] : [{ span, limit }]))
      .sort((a, b) => a.span - b.span),
    monthLimit: limits.get("month"),
    concurrency,
    evenSpacing: policy.evenSpacing ?? false,
    allowRaise: policy.allowRaise ?? false,
    holdUntilAnswer: policy.holdUntilAnswer ?? false,
    defaultPause: policy.defaultPause === undefined ? undefined : Duration.toMillis(policy.defaultPause),
    maxWait: Duration.toMillis(policy.maxWait ?? "5 minutes"),
    heaviestCall: Math.min(...limits.values())
  }
}

const resolved = new WeakMap<Policy, Rules>()

/** Throws on a policy that no call could pass. */
export const rulesOf = (policy: Policy): Rules => {
  let rules = resolved.get(policy)
  if (rules === undefined) {
    rules = resolve(policy)
    resolved.set(policy, rules)
  }
  return rules
}
