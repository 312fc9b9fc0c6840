/**
 * Records what became of a granted call.
 */

import { learnFromAcceptance, learnFromRefusal } from "../server/learnedLimit.ts"
import type { Reading } from "../server/reading.ts"
import { followServer } from "../server/reportedLimits.ts"
import { add, remove } from "../state/log.ts"
import { type Grant, knownLimit, logOf, type State } from "../state/state.ts"

export interface Completion {
  readonly grant: Grant
  /** An unanswered call may still be on its way; an unsent one was given up before it started. */
  readonly outcome: "accepted" | "refused" | "unanswered" | "unsent"
  readonly isBilled: boolean
  readonly readings: ReadonlyArray<Reading>
  readonly retryAfter: number | undefined
  /** When the answer was reported, on this process's steady clock. */
  readonly reportedAt?: number | undefined
}

// The least latency falls at once and rises slowly, so a stall is not mistaken for a slow server.
const latencyRise = 0.02

/** Only the time that this server always takes is its own. Any more may have been a stall on the way there. */
const latestArrival = (grant: Grant, allowedUntil: number, answeredAt: number): number =>
  Math.min(answeredAt, allowedUntil + Math.max(0, answeredAt - grant.at - grant.leastLatency))

const moveToArrival = (state: State, { grant, outcome }: Completion, answeredAt: number): void => {
  for (const { span, at } of outcome === "unanswered" ? [] : grant.slots) {
    const log = state.logs[span]
    if (log === undefined || !remove(log, at, grant.weight)) continue
    if (outcome === "unsent") continue
    add(log, span, latestArrival(grant, at, answeredAt), grant.weight, knownLimit(state, grant.rules, span))
  }
}

/** A held call has counted as weight in flight so far, and enters the logs only now. */
const recordHeld = (state: State, { grant, outcome }: Completion, answeredAt: number): void => {
  for (const { span, at } of outcome === "unsent" ? [] : grant.slots) {
    const time = answeredAt + (outcome === "unanswered" ? at - grant.at : 0)
    add(logOf(state, span), span, time, grant.weight, knownLimit(state, grant.rules, span))
  }
}

/** `localTime` is the steady clock, read before the store's. */
export const recordCompletion = (state: State, completion: Completion, localTime: number): void => {
  const { grant, outcome, isBilled, readings, retryAfter, reportedAt = localTime } = completion
  // Reading the body and waiting for a batch come after the server has counted. Some stores round to a millisecond.
  const answeredAt = Math.max(grant.at, state.now - Math.max(0, localTime - reportedAt - 1))
  if (grant.rules.holdUntilAnswer) recordHeld(state, completion, answeredAt)
  else moveToArrival(state, completion, answeredAt)
  if (!isBilled && state.month !== undefined && state.month.name === grant.month) {
    state.month.used = Math.max(0, state.month.used - grant.weight)
  }
  if (outcome === "unsent") return
  followServer(state, grant, readings)
  if (outcome === "accepted") {
    const latency = answeredAt - grant.at
    const least = state.leastLatency ?? latency
    state.leastLatency = Math.min(latency, least + (latency - least) * latencyRise)
    learnFromAcceptance(state, grant)
  }
  if (outcome === "refused") {
    const resets = readings.map(({ span, remaining, resetIn }) => (remaining === 0 && span !== "month" && resetIn) || 0)
    learnFromRefusal(state, grant, retryAfter || Math.max(0, ...resets) || undefined)
  }
}
