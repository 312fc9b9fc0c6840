/**
 * Decides whether a call may be sent now, and files it if so.
 */
import { probesAllowed } from "./lesson.ts"
import { add, dust, waitForRoom } from "./log.ts"
import { monthOf } from "./month.ts"
import type { Rules } from "./rules.ts"
import { type InFlight, logOf, type Slot, type State, type Ticket, windowsInForce } from "./state.ts"

export type Verdict =
  | { readonly _tag: "Granted"; readonly ticket: Ticket }
  | { readonly _tag: "Wait"; readonly cause: "window" | "server"; readonly millis: number }
  | { readonly _tag: "WaitForAnswers" }
  | { readonly _tag: "TooLong"; readonly millis: number }
  | { readonly _tag: "MonthSpent" }

export interface Circumstances {
  /** Over all processes. */
  readonly inFlight: InFlight
  readonly wallTime: number
  /** Connections are probably still being opened. */
  readonly isCold: boolean
}

/**
 * The server counts a call somewhere between our send and its answer, so a call is filed at its answer. Until then,
 * and for a slow server, it is filed this long after the send: enough to arrive, and bounded to keep the throughput.
 */
const arrivalAllowance = (span: number, isCold: boolean): number =>
  Math.min(Math.max(span * 0.15, 150), 3000) + (isCold ? 350 : 0)

const serverWait = (millis: number, rules: Rules): Verdict =>
  millis > rules.maxWait ? { _tag: "TooLong", millis } : { _tag: "Wait", cause: "server", millis }

const checkServer = (state: State, rules: Rules, weight: number, inFlight: InFlight): Verdict | undefined => {
  const { now } = state
  const month = state.ceilings.month
  if (month !== undefined && month.until > now && month.remaining < 1) return { _tag: "MonthSpent" }
  if (state.pausedUntil > now) return serverWait(state.pausedUntil - now, rules)
  for (const { remaining, until, isForeign } of Object.values(state.ceilings)) {
    if (remaining - inFlight.weight >= weight - dust) continue
    const millis = until - now
    if (millis <= 0) {
      // A sliding window frees one call at its reset, not all: one goes first and reports.
      if (inFlight.calls > 0) return { _tag: "WaitForAnswers" }
    } else if (remaining >= weight) return { _tag: "WaitForAnswers" }
    else return isForeign ? serverWait(millis, rules) : { _tag: "Wait", cause: "window", millis }
  }
  return undefined
}

export const admit = (state: State, rules: Rules, weight: number, circumstances: Circumstances): Verdict => {
  const { now, lesson } = state
  const { inFlight } = circumstances
  if (rules.monthLimit !== undefined) {
    const name = monthOf(circumstances.wallTime)
    // A process whose clock lags must not reopen a month that has ended.
    if (state.month === undefined || state.month.name < name) state.month = { name, used: 0 }
    if (state.month.used + weight > rules.monthLimit + dust) return { _tag: "MonthSpent" }
  }
  const heldByServer = checkServer(state, rules, weight, inFlight)
  if (heldByServer !== undefined) return heldByServer

  const windows = windowsInForce(state, rules)
  const shortest = windows[0]
  let millis = rules.evenSpacing ? state.nextSendAt - now : 0
  for (const { span, limit } of windows) {
    millis = Math.max(millis, waitForRoom(logOf(state, span), span, limit, weight, now))
  }
  let isProbe = false
  if (lesson !== undefined && shortest !== undefined) {
    const underLevelIn = waitForRoom(logOf(state, shortest.span), shortest.span, lesson.level, weight, now)
    isProbe = underLevelIn > 0
    millis = Math.max(millis, Math.min(underLevelIn, lesson.holdUntil - now))
  }
  if (millis > 0) return { _tag: "Wait", cause: "window", millis }
  const isWary = lesson !== undefined && (isProbe || lesson.streak > 0)
  const cap = isWary ? Math.min(probesAllowed(lesson), rules.concurrency) : rules.concurrency
  if (inFlight.calls >= cap) return { _tag: "WaitForAnswers" }

  const slots: Array<Slot> = []
  for (const [name, log] of Object.entries(state.logs)) {
    const span = Number(name)
    const at = add(log, span, now + arrivalAllowance(span, circumstances.isCold), weight)
    slots.push({ span, at, total: log.total, firstExpiry: (log.entries[0]?.[0] ?? at) + span })
  }
  if (shortest !== undefined) state.nextSendAt = now + (weight * shortest.span) / shortest.limit
  if (state.month !== undefined) state.month.used += weight
  state.granted += weight
  const leastLatency = circumstances.isCold ? 0 : (state.leastLatency ?? 0)
  const ticket = {
    rules,
    weight,
    at: now,
    granted: state.granted,
    slots,
    month: state.month?.name,
    isProbe,
    leastLatency
  }
  return { _tag: "Granted", ticket }
}
