/**
 * Applies what the server's headers say. The lowest `remaining` stands until a call sent after it reports more, so
 * answers that arrive out of order can only tighten.
 */

import { type Grant, logOf, type State, windowsInForce } from "../state/state.ts"
import type { Reading } from "./reading.ts"

// The billing month may not be the calendar's, and plans get upgraded, so a spent month is asked about again.
const monthRecheck = 60_000

const advertise = (state: State, grant: Grant, span: number, limit: number): void => {
  const known = state.advertised[span]
  if (known === undefined || limit <= known.limit || grant.at > known.seenAt) {
    state.advertised[span] = { limit, seenAt: state.now }
  }
}

const followLimit = (state: State, grant: Grant, { span, limit, resetIn }: Reading): void => {
  if (limit === undefined || span === "month") return
  if (span !== undefined) {
    advertise(state, grant, span, limit)
    return
  }
  const shortest = grant.rules.windows[0]
  if (shortest === undefined) return
  // A reset that is always near suggests a window shorter than ours, whose limit would starve it.
  const mayBeShorter = resetIn !== undefined && resetIn < shortest.span / 4 && shortest.span > 4000
  if (limit <= shortest.limit && !mayBeShorter) advertise(state, grant, shortest.span, limit)
}

const followRemaining = (state: State, grant: Grant, reading: Reading, remaining: number): void => {
  const known = state.ceilings[reading.name]
  if (known !== undefined && remaining > known.remaining && grant.at <= known.seenAt) return
  const windows = windowsInForce(state, grant.rules)
  const window = windows.find(({ span, limit }) =>
    reading.span === undefined ? limit === reading.limit : span === reading.span
  )
  const slot = grant.slots.find(({ span }) => span === window?.span)
  const wholeSpan = reading.span === "month" ? monthRecheck : (window?.span ?? reading.span ?? windows[0]?.span ?? 1000)
  const resetIn = reading.span === "month" ? monthRecheck : (reading.resetIn ?? wholeSpan)
  let until = state.now + resetIn
  const sentByUs = slot === undefined ? 0 : slot.total + state.granted - grant.granted
  const isForeign = slot === undefined || reading.limit === undefined || reading.limit - remaining > sentByUs
  if (!isForeign) {
    // Our log knows when room returns to the millisecond; a reset is rounded up to the second.
    const oldest = logOf(state, slot.span).entries[0]?.[0] ?? Number.NEGATIVE_INFINITY
    until = Math.min(until, slot.firstExpiry, Math.min(oldest, state.now) + slot.span)
  }
  if (until > state.now) state.ceilings[reading.name] = { remaining, until, seenAt: state.now, isForeign }
}

export const followServer = (state: State, grant: Grant, readings: ReadonlyArray<Reading>): void => {
  for (const [name, ceiling] of Object.entries(state.ceilings)) {
    if (grant.at >= ceiling.until) delete state.ceilings[name]
    else if (!readings.some((reading) => reading.name === name && reading.remaining !== undefined)) {
      // The server may have counted this call without saying so.
      ceiling.remaining -= grant.weight
    }
  }
  for (const reading of readings) {
    followLimit(state, grant, reading)
    if (reading.remaining !== undefined) followRemaining(state, grant, reading, reading.remaining)
  }
}
