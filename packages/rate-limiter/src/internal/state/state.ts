/**
 * The stored state of one key. Times are on the store's clock.
 */

import type { Rules, SlidingWindow } from "../rules.ts"
import { emptyLog, type Log, prune } from "./log.ts"

export const formatVersion = 1

/** What the server last said is left of one of its windows. */
export interface Ceiling {
  remaining: number
  until: number
  seenAt: number
  /** The server has counted more than we sent, so our own log cannot tell when room returns. */
  isForeign: boolean
}

/** What 429s show about the shortest window. */
export interface LearnedLimit {
  /** When the latest run of 429s began. */
  at: number
  /** How much the server accepted before it refused. */
  level: number
  levelSince: number
  calmSince: number
  /** How many later windows were refused at the same level. */
  strikes: number
  holdUntil: number
  /** Calls accepted above the level since the last 429. */
  probesPassed: number
  /** Runs of 429s with no success between them. */
  streak: number
  readonly refused: Log
}

export interface InFlight {
  readonly calls: number
  readonly weight: number
}

export interface State {
  readonly version: number
  createdAt: number
  /** The latest time seen, and what is added to the store's clock so that time never runs backwards. */
  now: number
  skew: number
  /** All weight ever granted. */
  granted: number
  /** By span. A log outlives the last policy that asked for it by one span. */
  readonly logs: Record<string, Log & { wantedAt: number }>
  readonly advertised: Record<string, { limit: number; seenAt: number }>
  readonly ceilings: Record<string, Ceiling>
  /** Calls in flight by process. The lease frees the slots of one that died. */
  readonly holders: Record<string, InFlight & { readonly until: number }>
  month?: { readonly name: string; used: number } | undefined
  /** Stored states know the learned limit by this name. */
  lesson?: LearnedLimit | undefined
  /** How long the quickest of the recent answers took. */
  leastLatency?: number | undefined
  pausedUntil: number
  nextSendAt: number
}

/** Where a granted call was recorded in one log. */
export interface Slot {
  readonly span: number
  readonly at: number
  /** The log's total, and when its oldest entry would leave, as the call was granted. */
  readonly total: number
  readonly firstExpiry: number
}

export interface Grant {
  readonly rules: Rules
  readonly weight: number
  readonly at: number
  readonly granted: number
  readonly slots: ReadonlyArray<Slot>
  readonly month: string | undefined
  readonly isProbe: boolean
  /** As known at the grant; 0 while connections are being opened. */
  readonly leastLatency: number
}

const hour = 3_600_000

export const initialState = (now: number): State => ({
  version: formatVersion,
  createdAt: now,
  now,
  skew: 0,
  granted: 0,
  logs: {},
  advertised: {},
  ceilings: {},
  holders: {},
  pausedUntil: 0,
  nextSendAt: 0
})

/** Moves the state to the store's time and drops what has expired. */
export const advance = (state: State, storeTime: number): void => {
  state.skew = Math.max(state.skew, state.now - storeTime)
  const now = storeTime + state.skew
  state.now = now
  for (const [span, log] of Object.entries(state.logs)) {
    prune(log, Number(span), now)
    if (log.wantedAt + Number(span) * 2 + 60_000 < now) delete state.logs[span]
  }
  for (const [span, { seenAt }] of Object.entries(state.advertised)) {
    if (seenAt + Number(span) + hour < now) delete state.advertised[span]
  }
  for (const [name, ceiling] of Object.entries(state.ceilings)) {
    if (ceiling.until + (ceiling.isForeign ? 60_000 : 0) <= now) delete state.ceilings[name]
  }
  for (const [holder, { until }] of Object.entries(state.holders)) if (until <= now) delete state.holders[holder]
  if (state.lesson !== undefined && Math.max(state.lesson.calmSince, state.lesson.holdUntil) + hour < now) {
    state.lesson = undefined
  }
}

/** How long the state still matters if nothing changes it. */
export const lifetime = (state: State): number => {
  let until = Math.max(state.now, state.pausedUntil)
  for (const span of Object.keys(state.logs)) until = Math.max(until, state.now + Number(span))
  for (const ceiling of Object.values(state.ceilings)) until = Math.max(until, ceiling.until)
  if (state.month !== undefined) until = Math.max(until, state.now + 31 * 24 * hour)
  return Math.ceil(until - state.now) + hour
}

export const logOf = (state: State, span: number): Log => {
  const log = state.logs[span] ?? { ...emptyLog(), wantedAt: state.now }
  log.wantedAt = state.now
  state.logs[span] = log
  return log
}

/** The configured windows, corrected by those that the server has advertised. Shortest first. */
export const windowsInForce = (state: State, rules: Rules): ReadonlyArray<SlidingWindow> => {
  const advertised = Object.entries(state.advertised)
  if (advertised.length === 0) return rules.windows
  const limits = new Map(rules.windows.map(({ span, limit }) => [span, limit]))
  for (const [span, { limit }] of advertised) {
    limits.set(Number(span), rules.allowRaise ? limit : Math.min(limit, limits.get(Number(span)) ?? limit))
  }
  return [...limits].map(([span, limit]) => ({ span, limit })).sort((a, b) => a.span - b.span)
}

/** The limit that a log is held to. Undefined for another policy's log, and while 429s put the limit in doubt. */
export const knownLimit = (state: State, rules: Rules, span: number): number | undefined =>
  state.lesson === undefined ? windowsInForce(state, rules).find((window) => window.span === span)?.limit : undefined
