/**
 * One atomic step on a key: record the calls that have ended, then grant as many waiting ones as fit.
 */
import type { Change } from "../../LimitStore.ts"
import type { Rules } from "../rules.ts"
import { advance, formatVersion, type InFlight, initialState, lifetime, type State } from "../state/state.ts"
import { admit, type Decision } from "./admission.ts"
import { type Completion, recordCompletion } from "./completion.ts"

export const leaseMillis = 10_000

// Granting more at once would keep the last of them from being sent for longer than the arrival allowance.
const decisionsPerBatch = 64

export interface Candidate {
  readonly rules: Rules
  readonly weight: number
}

export interface Batch<A extends Candidate> {
  readonly holder: string
  readonly ownInFlight: InFlight
  readonly completions: ReadonlyArray<Completion>
  readonly waiting: Iterable<A>
  readonly wallTime: number
  /** On the steady clock. */
  readonly startedAt: number
  readonly isCold: boolean
  /** The state after this process's previous batch. */
  readonly lastSeen: State | undefined
}

export interface BatchResult<A> {
  readonly state: State
  /** Only the last can be a wait. */
  readonly decisions: ReadonlyArray<readonly [A, Decision]>
  readonly othersInFlight: boolean
}

/**
 * A store that restarted has forgotten calls that the server still counts. What this process last saw comes back, and
 * since others may have sent more after that, everyone sits out the shortest window.
 */
const recover = (stored: State | undefined, lastSeen: State | undefined, now: number): State => {
  if (lastSeen === undefined || lastSeen.createdAt === stored?.createdAt) return stored ?? initialState(now)
  const spans = Object.keys(lastSeen.logs).map(Number)
  if (spans.every((span) => now + lastSeen.skew - lastSeen.now > span)) return stored ?? initialState(now)
  const state = stored ?? structuredClone(lastSeen)
  state.pausedUntil = Math.max(state.pausedUntil, now + state.skew + Math.min(...spans))
  return state
}

/** The result is undefined for a state that a later version wrote, which is left as it is. */
export const grantBatch = <A extends Candidate>(
  batch: Batch<A>,
  stored: unknown,
  storeTime: number
): Change<BatchResult<A> | undefined> => {
  if (stored !== undefined && (stored as Partial<State> | null)?.version !== formatVersion) {
    return { result: undefined, state: stored, keepFor: 32 * 86_400_000 }
  }
  const state = recover(stored as State | undefined, batch.lastSeen, storeTime)
  advance(state, storeTime)
  for (const completion of batch.completions) recordCompletion(state, completion, batch.startedAt)

  const others = { calls: 0, weight: 0 }
  for (const [holder, { calls, weight }] of Object.entries(state.holders)) {
    if (holder === batch.holder) continue
    others.calls += calls
    others.weight += weight
  }
  let { calls, weight } = batch.ownInFlight
  const decisions: Array<readonly [A, Decision]> = []
  for (const candidate of batch.waiting) {
    const inFlight = { calls: calls + others.calls, weight: weight + others.weight }
    const { wallTime, isCold } = batch
    const decision = admit(state, candidate.rules, candidate.weight, { inFlight, wallTime, isCold })
    decisions.push([candidate, decision])
    if (decision._tag === "Granted") {
      calls++
      weight += candidate.weight
    }
    if (decision._tag === "Wait" || decision._tag === "WaitForAnswers" || decisions.length >= decisionsPerBatch) break
  }
  if (calls > 0) state.holders[batch.holder] = { calls, weight, until: state.now + leaseMillis }
  else delete state.holders[batch.holder]
  return { result: { state, decisions, othersInFlight: others.calls > 0 }, state, keepFor: lifetime(state) }
}
