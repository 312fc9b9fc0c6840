import type { Clock } from "effect/Clock"
import * as Predicate from "effect/Predicate"

/** What an error means for the job. */
export type Decision =
  /** This call fails, and the others go on. */
  | { readonly _tag: "Fail" }
  /** No further call starts. Those in flight finish and are kept. */
  | { readonly _tag: "Stop" }
  /** The call is tried again at `until`. Holds with the same `key`, such as a server's name, are one outage. */
  | { readonly _tag: "Hold"; readonly until: Date; readonly key?: string | undefined }

const longestPause = 5 * 60_000

const field = (value: unknown, name: string): unknown => (Predicate.hasProperty(value, name) ? value[name] : undefined)

/**
 * Goes by the `_tag` of the error, or of its `reason`. `QuotaSpent` and `StoreUnavailable` stop, as does `RateLimited`
 * with a `resetAt` over five minutes away. `CircuitOpen` holds until its `resetAt`. Anything else fails its call.
 */
export const classify = (error: unknown, now: number): Decision => {
  for (const candidate of [error, field(error, "reason")]) {
    const tag = field(candidate, "_tag")
    const resetAt = field(candidate, "resetAt")
    if (tag === "QuotaSpent" || tag === "StoreUnavailable") return { _tag: "Stop" }
    if (!Predicate.isDate(resetAt)) continue
    if (tag === "RateLimited" && resetAt.getTime() - now > longestPause) return { _tag: "Stop" }
    if (tag === "CircuitOpen") return { _tag: "Hold", until: resetAt, key: String(field(error, "provider")) }
  }
  return { _tag: "Fail" }
}

// A circuit that is being probed names a time that has already passed.
const shortestHold = 500

/**
 * Holds are bounded per outage, not per call: otherwise each of 100,000 calls would wait in turn for a dead server.
 */
export class Outages {
  private readonly byKey = new Map<string | undefined, { readonly since: number; lastSeenAt: number }>()
  private readonly maxHold: number

  constructor(maxHold: number) {
    this.maxHold = maxHold
  }

  /** How long to hold a call, or undefined once the outage has gone on too long. */
  hold({ key, until }: Extract<Decision, { _tag: "Hold" }>, clock: Clock): number | undefined {
    // The monotonic clock, so that setting the system time neither stretches an outage nor ends it.
    const now = Math.round(Number(clock.unsafeCurrentTimeNanos()) / 1e6)
    const known = this.byKey.get(key)
    const outage =
      known !== undefined && now - known.lastSeenAt <= this.maxHold ? known : { since: now, lastSeenAt: now }
    this.byKey.set(key, outage)
    const wait = Math.max(until.getTime() - clock.unsafeCurrentTimeMillis(), shortestHold)
    const isBearable = now + wait <= outage.since + this.maxHold
    outage.lastSeenAt = Math.max(outage.lastSeenAt, isBearable ? now + wait : now)
    return isBearable ? wait : undefined
  }

  /** A held call got through. */
  end(key: string | undefined): void {
    this.byKey.delete(key)
  }
}
