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
}

const latencyGain = 0.1

export const settle = (state: State, { ticket, outcome, isBilled, readings, retryAfter }: Settlement): void => {
  // A slow server leaves a call at its allowance. One that is suddenly slow suggests a stall on the way there.
  const isLate = state.now > ticket.dueAt
  for (const { span, at } of outcome === "unanswered" ? [] : ticket.slots) {
    const log = state.logs[span]
    if (log === undefined) continue
    if (outcome === "unsent") remove(log, at, ticket.weight)
    else if ((state.now < at || isLate) && remove(log, at, ticket.weight)) add(log, span, state.now, ticket.weight)
  }
  if (!isBilled && state.month !== undefined && state.month.name === ticket.month) {
    state.month.used = Math.max(0, state.month.used - ticket.weight)
  }
  if (outcome === "unsent") return
  followServer(state, ticket, readings)
  if (outcome === "accepted") {
    const latency = state.now - ticket.at
    state.latency = (state.latency ?? latency) * (1 - latencyGain) + latency * latencyGain
    learnFromAcceptance(state, ticket)
  }
  if (outcome === "refused") {
    const resets = readings.map(({ span, remaining, resetIn }) => (remaining === 0 && span !== "month" && resetIn) || 0)
    learnFromRefusal(state, ticket, retryAfter || Math.max(0, ...resets) || undefined)
  }
}
