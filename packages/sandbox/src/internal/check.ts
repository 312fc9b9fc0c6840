/** Refuses settings that would make a test pass or fail for the wrong reason. */
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import type { Delay, Fault, ProviderOptions } from "../SandboxOptions.ts"
import { faultKinds } from "./faults.ts"

export const ensure = (holds: boolean, message: string): void => {
  if (!holds) throw new RangeError(`Sandbox: ${message}`)
}

export const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0

/** The least and greatest length of a delay, in milliseconds. */
export const bounds = (delay: Delay = 0): readonly [number, number] =>
  typeof delay === "object" && "min" in delay
    ? [Duration.toMillis(delay.min), Duration.toMillis(delay.max)]
    : [Duration.toMillis(delay), Duration.toMillis(delay)]

export const checkFault = ({ kind, times = 1, status = 200, lasts = 1, empty = false }: Fault): void => {
  const kinds = [...faultKinds, "reply", "pass"]
  ensure(kinds.includes(kind), `"${kind}" is not a fault. Use one of ${kinds.join(", ")}.`)
  ensure(isCount(times) || times === Number.POSITIVE_INFINITY, "a fault's times must be a whole number or Infinity.")
  ensure(isCount(status) && status >= 200 && status <= 599, "a fault's status must be from 200 to 599.")
  ensure(Option.exists(Duration.decodeUnknown(lasts), Duration.greaterThan(0)), "a fault lasts for a duration above 0.")
  ensure(!empty || kind === "pass", `only a fault of the kind "pass" can be empty.`)
}

export const checkBehaviour = (behaviour: ProviderOptions): void => {
  const { limits = "none", algorithm = "sliding", credits = "none", faultRates = {}, faults = [] } = behaviour
  if (limits !== "none" && limits !== "documented") {
    ensure(Array.isArray(limits), `limits must be "documented", "none" or a list.`)
    for (const { limit, per: window } of limits) {
      const length = Duration.toMillis(window)
      ensure(
        isCount(limit) && length > 0 && Number.isFinite(length),
        "a limit needs a whole number and a window above 0."
      )
    }
  }
  ensure(["fixed", "sliding", "bucket"].includes(algorithm), "algorithm must be fixed, sliding or bucket.")
  ensure(
    isCount(credits) || credits === "none" || credits === "documented",
    `credits must be a whole number, "documented" or "none".`
  )
  for (const [min, max] of [bounds(behaviour.latency), bounds(behaviour.serverTime)]) {
    ensure(min <= max && Number.isFinite(max), "a delay must be finite, with min no greater than max.")
  }
  ensure(isCount(behaviour.longestUrl ?? 0), "longestUrl must be a whole number.")
  for (const { from, to = Number.POSITIVE_INFINITY } of behaviour.holes ?? []) {
    ensure(Number.isFinite(from) && from < to, "a hole needs a from, and any to after it, in Unix milliseconds.")
  }
  let total = 0
  for (const [kind, rate = 0] of Object.entries(faultRates)) {
    ensure(
      faultKinds.some((known) => known === kind),
      `"${kind}" is not a random fault. Use one of ${faultKinds.join(", ")}.`
    )
    total += rate
    ensure(rate >= 0 && total <= 1 + 1e-9, "fault rates must be from 0 to 1, and add up to at most 1.")
  }
  faults.forEach(checkFault)
}
