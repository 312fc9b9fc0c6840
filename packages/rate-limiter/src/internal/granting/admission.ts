/**
 * Decides whether a call may be sent now, and records it if so.
 */

import { monthOf } from "../month.ts"
import type { Rules } from "../rules.ts"
import { probesAllowed } from "../server/learnedLimit.ts"
import { add, epsilon, waitForRoom } from "../state/log.ts"
import { type Grant, type InFlight, knownLimit, logOf, type Slot, type State, windowsInForce } from "../state/state.ts"

export type Decision =
  | { readonly _tag: "Granted"; readonly grant: Grant }
  | { readonly _tag: "Wait"; readonly cause: "window" | "server"; readonly millis: number }
  | { readonly _tag: "WaitForAnswers" }
  | { readonly _tag: "TooLong"; readonly millis: number }
  | { readonly _tag: "MonthSpent" }

export interface Conditions {
  /** Over all processes. */
  readonly inFlight: InFlight
  readonly wallTime: number
  /** Connections are probably still being opened. */
  readonly isCold: boolean
}

/**
 * The server counts a call somewhere between our send and its answer, so a call is recorded at its answer. Until then,
 * and for a slow server, it is recorded this long after the send: enough to arrive, and bounded to keep the throughput.
 */
const arrivalAllowance = (span: number, isCold: boolean): number =>
  Math.min(Math.max(span * 0.15, 150), 3000) + (isCold ? 350 : 0)

const serverWait = (millis: number, rules: Rules): Decision =>
  millis > rules.maxWait ? { _tag: "TooLong", millis } : { _tag: "Wait", cause: "server", millis }

const checkServer = (state: State, rules: Rules, weight: number, inFlight: InFlight): Decision | undefined => {
  const { now } = state
  const month = state.ceilings.month
  if (month !== undefined && month.until > now && month.remaining < 1) return { _tag: "MonthSpent" }
  if (state.pausedUntil > now) return serverWait(state.pausedUntil - now, rules)
  for (const { remaining, until, isForeign } of Object.values(state.ceilings)) {
    if (remaining - inFlight.weight >= weight - epsilon) continue
    const millis = until - now
    if (millis <= 0) {
      // A sliding window frees one call at its reset, not all: one goes first and reports.
      if (inFlight.calls > 0) return { _tag: "WaitForAnswers" }
    } else if (remaining >= weight) return { _tag: "WaitForAnswers" }
    else return isForeign ? serverWait(millis, rules) : { _tag: "Wait", cause: "window", millis }
  }
  return undefined
}

export const admit = (state: State, rules: Rules, weight: number, conditions: Conditions): Decision => {
  const { now, lesson: learned } = state
  const { inFlight } = conditions
  if (rules.monthLimit !== undefined) {
    const name = monthOf(conditions.wallTime)
    // A process whose clock lags must not reopen a month that has ended.
    if (state.month === undefined || state.month.name < name) state.month = { name, used: 0 }
    if (state.month.used + weight > rules.monthLimit + epsilon) return { _tag: "MonthSpent" }
  }
  const heldByServer = checkServer(state, rules, weight, inFlight)
  if (heldByServer !== undefined) return heldByServer

  const windows = windowsInForce(state, rules)
  const shortest = windows[0]
  let millis = rules.evenSpacing ? state.nextSendAt - now : 0
  const held = rules.holdUntilAnswer ? inFlight.weight : 0
  for (const { span, limit } of windows) {
    if (held > 0 && held + weight > limit + epsilon) return { _tag: "WaitForAnswers" }
    millis = Math.max(millis, waitForRoom(logOf(state, span), span, limit, held + weight, now))
  }
  let isProbe = false
  if (learned !== undefined && shortest !== undefined) {
    const underLevelIn = waitForRoom(logOf(state, shortest.span), shortest.span, learned.level, held + weight, now)
    isProbe = underLevelIn > 0
    millis = Math.max(millis, Math.min(underLevelIn, learned.holdUntil - now))
  }
  if (millis > 0) return { _tag: "Wait", cause: "window", millis }
  const isProbing = learned !== undefined && (isProbe || learned.streak > 0)
  const cap = isProbing ? Math.min(probesAllowed(learned), rules.concurrency) : rules.concurrency
  if (inFlight.calls >= cap) return { _tag: "WaitForAnswers" }

  const slots: Array<Slot> = []
  for (const [name, log] of Object.entries(state.logs)) {
    const span = Number(name)
    const arrival = now + arrivalAllowance(span, conditions.isCold)
    const total = log.total + held + weight
    const at = rules.holdUntilAnswer ? arrival : add(log, span, arrival, weight, knownLimit(state, rules, span))
    slots.push({ span, at, total, firstExpiry: (log.entries[0]?.[0] ?? at) + span })
  }
  if (shortest !== undefined) state.nextSendAt = now + (weight * shortest.span) / shortest.limit
  if (state.month !== undefined) state.month.used += weight
  state.granted += weight
  const leastLatency = conditions.isCold ? 0 : (state.leastLatency ?? 0)
  const grant = {
    rules,
    weight,
    at: now,
    granted: state.granted,
    slots,
    month: state.month?.name,
    isProbe,
    leastLatency
  }
  return { _tag: "Granted", grant }
}
