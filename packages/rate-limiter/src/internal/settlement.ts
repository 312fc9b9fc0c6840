/**
 * Files what became of a granted call.
 */
import type { Reading } from "./headers.ts"
import { learnFromAcceptance, learnFromRefusal } from "./lesson.ts"
import { add, remove } from "./log.ts"
import { followServer } from "./serverView.ts"
import type { State, Ticket } from "./state.ts"

export interface Settlement {
  readonly ticket: Ticket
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
const latestArrival = (ticket: Ticket, allowedUntil: number, answeredAt: number): number =>
  Math.min(answeredAt, allowedUntil + Math.max(0, answeredAt - ticket.at - ticket.leastLatency))

/** `localTime` is the steady clock, read before the store's. */
export const settle = (state: State, settlement: Settlement, localTime: number): void => {
  const { ticket, outcome, isBilled, readings, retryAfter, reportedAt = localTime } = settlement
  // Reading the body and waiting for a round come after the server has counted. Some stores round to a millisecond.
  const answeredAt = Math.max(ticket.at, state.now - Math.max(0, localTime - reportedAt - 1))
  for (const { span, at } of outcome === "unanswered" ? [] : ticket.slots) {
    const log = state.logs[span]
    if (log === undefined || !remove(log, at, ticket.weight)) continue
    if (outcome !== "unsent") add(log, span, latestArrival(ticket, at, answeredAt), ticket.weight)
  }
  if (!isBilled && state.month !== undefined && state.month.name === ticket.month) {
    state.month.used = Math.max(0, state.month.used - ticket.weight)
  }
  if (outcome === "unsent") return
  followServer(state, ticket, readings)
  if (outcome === "accepted") {
    const latency = answeredAt - ticket.at
    const least = state.leastLatency ?? latency
    state.leastLatency = Math.min(latency, least + (latency - least) * latencyRise)
    learnFromAcceptance(state, ticket)
  }
  if (outcome === "refused") {
    const resets = readings.map(({ span, remaining, resetIn }) => (remaining === 0 && span !== "month" && resetIn) || 0)
    learnFromRefusal(state, ticket, retryAfter || Math.max(0, ...resets) || undefined)
  }
}
