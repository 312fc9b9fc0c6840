/** The server's side of a rate limit. It shares nothing with the client's limiter, so that each checks the other. */
import * as Duration from "effect/Duration"
import type { Algorithm, Limit } from "../SandboxOptions.ts"

export interface WindowState {
  readonly limit: number
  readonly windowMillis: number
  /** Left after this call. */
  readonly remaining: number
  /** Until `remaining` next rises. */
  readonly resetMillis: number
}

export interface Decision {
  readonly allowed: boolean
  /** Until a call would be allowed; 0 when this one was. */
  readonly waitMillis: number
  readonly windows: ReadonlyArray<WindowState>
}

/** `left` brings the counter up to `now`, so it is called first. */
interface Counter {
  readonly left: (now: number) => number
  readonly take: (now: number) => void
  readonly reset: (now: number) => number
}

const fixed = (limit: number, length: number): Counter => {
  let period = Number.NaN
  let used = 0
  return {
    left: (now) => {
      if (Math.floor(now / length) !== period) {
        period = Math.floor(now / length)
        used = 0
      }
      return Math.max(0, limit - used)
    },
    take: () => void used++,
    reset: (now) => (period + 1) * length - now
  }
}

const sliding = (limit: number, length: number): Counter => {
  let arrivals: Array<number> = []
  let oldest = 0
  return {
    left: (now) => {
      while ((arrivals[oldest] ?? Number.POSITIVE_INFINITY) <= now - length) oldest++
      if (oldest > 1024 && oldest * 2 > arrivals.length) {
        arrivals = arrivals.slice(oldest)
        oldest = 0
      }
      return limit - (arrivals.length - oldest)
    },
    take: (now) => {
      arrivals.push(now)
      // Of refused calls that count, only the latest `limit` can decide anything.
      oldest = Math.max(oldest, arrivals.length - limit)
    },
    reset: (now) => (arrivals[oldest] ?? now) + length - now
  }
}

/** One call is `length` units and a millisecond refills `limit`, which keeps the arithmetic in whole numbers. */
const bucket = (limit: number, length: number): Counter => {
  let units = limit * length
  let filledAt: number | undefined
  return {
    left: (now) => {
      units = Math.min(limit * length, units + Math.max(0, now - (filledAt ?? now)) * limit)
      filledAt = now
      return Math.floor(units / length)
    },
    take: () => {
      units = Math.max(0, units - length)
    },
    reset: () => (limit === 0 ? length : Math.ceil((length - (units % length)) / limit))
  }
}

const counters = { fixed, sliding, bucket }

export type Limiter = (now: number) => Decision

export const makeLimiter = (limits: ReadonlyArray<Limit>, algorithm: Algorithm, countRefused: boolean): Limiter => {
  const windows = limits.map(({ limit, per: window }) => {
    const windowMillis = Duration.toMillis(window)
    return { limit, windowMillis, counter: counters[algorithm](limit, windowMillis) }
  })
  return (now) => {
    const allowed = windows.filter(({ counter }) => counter.left(now) < 1).length === 0
    if (allowed || countRefused) for (const { counter } of windows) counter.take(now)
    const states = windows.map(({ limit, windowMillis, counter }) => ({
      limit,
      windowMillis,
      remaining: counter.left(now),
      resetMillis: counter.reset(now)
    }))
    const waitMillis = allowed ? 0 : Math.max(...states.map((state) => (state.remaining < 1 ? state.resetMillis : 0)))
    return { allowed, waitMillis, windows: states }
  }
}
