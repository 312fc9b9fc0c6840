/**
 * Learns a limit that is lower than configured from 429s alone.
 *
 * One 429 may be a fluke, so it only sets a level: calls up to it go freely, and calls above it go one at a time, as
 * probes, as does the first after any pause. A 429 at the same level in a later window confirms it, and probing
 * stops for a time that doubles.
 */
import { add, emptyLog, prune } from "../state/log.ts"
import { type Grant, type LearnedLimit, logOf, type State, windowsInForce } from "../state/state.ts"

const longestDefaultPause = 60_000
const longestHoldExponent = 5
const passesPerExtraProbe = 8

export const probesAllowed = (learned: LearnedLimit): number =>
  1 + Math.floor(learned.probesPassed / passesPerExtraProbe)

const nextLearnedLimit = (
  last: LearnedLimit | undefined,
  accepted: number,
  span: number,
  now: number
): Omit<LearnedLimit, "refused"> => {
  const fresh = { at: now, calmSince: now, probesPassed: 0, streak: (last?.streak ?? 0) + 1 }
  if (last === undefined || accepted < 1 || accepted < last.level * 0.9 - 1 || accepted > last.level * 2 + 1) {
    return { ...fresh, level: accepted, levelSince: now, strikes: 0, holdUntil: 0 }
  }
  // A fixed window or a bucket lets up to twice its limit into one span, so the lower level stands.
  const kept = { ...last, ...fresh, level: Math.min(accepted, last.level || accepted) }
  if (now - last.levelSince < span / 2) return kept
  const strikes = last.strikes + 1
  const holdUntil = now + span * 2 ** Math.min(strikes, longestHoldExponent)
  return { ...kept, levelSince: now, calmSince: holdUntil, strikes, holdUntil }
}

/** Doubles while 429s go on, but ends when the oldest accepted call leaves the window, as room may return then. */
const guessPause = (state: State, learned: LearnedLimit, span: number | undefined): number => {
  const backoff = Math.min(Math.min(1000, span ?? 1000) * 2 ** (learned.streak - 1), longestDefaultPause)
  const oldest = span === undefined ? undefined : logOf(state, span).entries[0]?.[0]
  if (span === undefined || oldest === undefined || learned.streak === 1 || learned.level < 1) return backoff
  return Math.min(backoff, Math.max(oldest + span - state.now, span / 10))
}

export const learnFromRefusal = (state: State, grant: Grant, namedWait: number | undefined): void => {
  const { now } = state
  const span = windowsInForce(state, grant.rules)[0]?.span
  const refused = state.lesson?.refused ?? emptyLog()
  if (span !== undefined) {
    prune(refused, span, now)
    add(refused, span, now, grant.weight)
  }
  if (state.lesson !== undefined && grant.at <= state.lesson.at) {
    // It was in flight when the level was set, and was counted as accepted.
    state.lesson.level = Math.max(0, state.lesson.level - grant.weight)
  } else {
    const accepted = span === undefined ? 0 : Math.max(0, logOf(state, span).total - refused.total)
    state.lesson = { ...nextLearnedLimit(state.lesson, accepted, span ?? 0, now), refused }
  }
  const pause = namedWait ?? grant.rules.defaultPause ?? guessPause(state, state.lesson, span)
  state.pausedUntil = Math.max(state.pausedUntil, now + pause)
}

export const learnFromAcceptance = (state: State, grant: Grant): void => {
  const { lesson: learned, now } = state
  if (learned === undefined || grant.at <= learned.at) return
  learned.streak = 0
  const window = windowsInForce(state, grant.rules)[0]
  if (window === undefined) {
    state.lesson = undefined
    return
  }
  if (!grant.isProbe) return
  learned.probesPassed++
  if (now - learned.calmSince < window.span * 2) return
  learned.level = Math.max(learned.level + 1, Math.min(logOf(state, window.span).total, learned.level * 2))
  learned.levelSince = now
  learned.calmSince = now
  learned.strikes = 0
  if (learned.level >= window.limit) state.lesson = undefined
}
