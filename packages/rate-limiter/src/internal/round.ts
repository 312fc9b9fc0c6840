/**
 * One atomic step on a key: file the calls that have ended, then grant as many waiting ones as fit.
 */
import type { Change } from "../LimitStore.ts"
import { admit, type Verdict } from "./admission.ts"
import type { Rules } from "./rules.ts"
import { type Settlement, settle } from "./settlement.ts"
import { advance, formatVersion, type InFlight, initialState, lifetime, type State } from "./state.ts"

export const leaseMillis = 10_000

// Granting more at once would keep the last of them from being sent for longer than the arrival allowance.
const verdictsPerRound = 64

export interface Candidate {
  readonly rules: Rules
  readonly weight: number
}

export interface Round<A extends Candidate> {
  readonly holder: string
  readonly ownInFlight: InFlight
  readonly settlements: ReadonlyArray<Settlement>
  readonly waiting: Iterable<A>
  readonly wallTime: number
  /** On the steady clock. */
  readonly startedAt: number
  readonly isCold: boolean
  /** The state after this process's previous round. */
  readonly lastSeen: State | undefined
}

export interface RoundResult<A> {
  readonly state: State
  /** Only the last can be a wait. */
  readonly verdicts: ReadonlyArray<readonly [A, Verdict]>
  readonly othersInFlight: boolean
}

/**
 * A store that restarted has forgotten calls that the server still counts. What this process last saw comes back, and
 * since others may have sent more after that, everyone sits out the shortest window.
 */
const recover = (stored: State | undefined, lastSeen: State | undefined, now: number): State => {
  const spans = Object.keys(lastSeen?.logs ?? {}).map(Number)
  if (lastSeen === undefined || spans.length === 0 || lastSeen.createdAt === stored?.createdAt) {
    return stored ?? initialState(now)
  }
  if (now + lastSeen.skew - lastSeen.now > Math.max(...spans)) return stored ?? initialState(now)
  const state = stored ?? structuredClone(lastSeen)
  state.pausedUntil = Math.max(state.pausedUntil, now + state.skew + Math.min(...spans))
  return state
}

/** The result is undefined for a state that a later version wrote, which is left as it is. */
export const playRound = <A extends Candidate>(
  round: Round<A>,
  stored: unknown,
  storeTime: number
): Change<RoundResult<A> | undefined> => {
  if (stored !== undefined && (stored as Partial<State> | null)?.version !== formatVersion) {
    return { result: undefined, state: stored, keepFor: 32 * 86_400_000 }
  }
  const state = recover(stored as State | undefined, round.lastSeen, storeTime)
  advance(state, storeTime)
  for (const settlement of round.settlements) settle(state, settlement, round.startedAt)

  const others = { calls: 0, weight: 0 }
  for (const [holder, { calls, weight }] of Object.entries(state.holders)) {
    if (holder === round.holder) continue
    others.calls += calls
    others.weight += weight
  }
  let { calls, weight } = round.ownInFlight
  const verdicts: Array<readonly [A, Verdict]> = []
  for (const candidate of round.waiting) {
    const inFlight = { calls: calls + others.calls, weight: weight + others.weight }
    const { wallTime, isCold } = round
    const verdict = admit(state, candidate.rules, candidate.weight, { inFlight, wallTime, isCold })
    verdicts.push([candidate, verdict])
    if (verdict._tag === "Granted") {
      calls++
      weight += candidate.weight
    }
    if (verdict._tag === "Wait" || verdict._tag === "WaitForAnswers" || verdicts.length >= verdictsPerRound) break
  }
  if (calls > 0) state.holders[round.holder] = { calls, weight, until: state.now + leaseMillis }
  else delete state.holders[round.holder]
  return { result: { state, verdicts, othersInFlight: others.calls > 0 }, state, keepFor: lifetime(state) }
}
