/**
 * Tells an outage from calls that fail by their own fault. A call that was never sent waits, and keeps its slot. One
 * that was sent gives its slot to the next, whose answer shows whether the server is up.
 */
import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { type Decision, isUnreachable, lastAttemptOf } from "./decisions.ts"

type Hold = Extract<Decision, { _tag: "Hold" }>

/** What is known of one server. */
interface Health {
  /** Results of any age, saved and cached ones too. */
  results: number
  /** Answers in this run, and the position of the furthest call that got one. */
  answers: number
  furthest: number
  /** When the failures since the last answer began. */
  failingSince: number | undefined
  lastError: unknown
  /** The end of the last failure's wait. It spaces the probes where no circuit does. */
  nextProbeAt: number
  /** Held calls that were never sent. */
  unsent: number
  /** How often a call was held unsent, or ran as a probe because no other got an answer. */
  outageSigns: number
  /** The calls that were sent and failed, and have not ended. */
  readonly sent: Set<Tracked>
}

/** One call, through all its tries. */
export interface Tracked {
  readonly position: number
  key: string | undefined
  /** Undefined until it is first held. */
  outageSignsAtFirst: number | undefined
  /** In an earlier run of the job. */
  hasFailedAlone: boolean
  failures: number
  retriesWhileUp: number
  /** The value of `failures` when the server was last seen to be up. */
  failuresWhenUp: number
}

/** What the queue can still do. */
export interface Activity {
  /** No call has a slot. */
  readonly isIdle: () => boolean
  /** No new call can start. */
  readonly isDrained: () => boolean
}

export const track = (position: number, key: string | undefined): Tracked => ({
  position,
  key,
  outageSignsAtFirst: undefined,
  hasFailedAlone: false,
  failures: 0,
  retriesWhileUp: 0,
  failuresWhenUp: 0
})

// A circuit that is being probed names a time that has passed, or is about to.
const shortestHold = 500
const longestProbeHold = 2000
const longestPoll = 4000
// An outage may end just inside the limit while the circuit stays open for its cooldown, by default at most 80 seconds.
const longestCooldown = 90_000
// No later call can tell an outage at a job's end from calls that always fail, and those should not cost the whole limit.
const longestLateHold = 90_000

export class Outages {
  private readonly byKey = new Map<string | undefined, Health>()
  /** The results of calls without a key, which count for every server. */
  private readonly unkeyed: Health = {
    results: 0,
    answers: 0,
    furthest: -1,
    failingSince: undefined,
    lastError: undefined,
    nextProbeAt: 0,
    unsent: 0,
    outageSigns: 0,
    sent: new Set()
  }
  private readonly maxHold: number
  private readonly clock: Clock
  private readonly activity: Activity
  private hasWarned = false

  constructor(maxHold: number, clock: Clock, activity: Activity) {
    this.maxHold = maxHold
    this.clock = clock
    this.activity = activity
  }

  /** A call has its result. One that is not `isFresh` came from a store, and says nothing about the server today. */
  succeeded(call: Tracked, isFresh: boolean): void {
    const wasHeld = call.outageSignsAtFirst !== undefined
    const isKnown = wasHeld || call.key !== undefined
    for (const health of isKnown ? [this.healthOf(call.key)] : [this.unkeyed, ...this.byKey.values()]) {
      health.results++
      // While a circuit keeps calls from being sent, any other success is a cache's or another server's.
      if (!isFresh || (!wasHeld && health.unsent > 0)) continue
      health.answers++
      health.furthest = Math.max(health.furthest, call.position)
      health.failingSince = undefined
    }
  }

  /** Files a failure. Gives how long the call waits, or undefined once the outage has gone on too long. */
  failed(call: Tracked, { key, until, isSent }: Hold, error: unknown): number | undefined {
    call.key ??= key
    const health = this.healthOf(call.key)
    call.outageSignsAtFirst ??= health.outageSigns
    health.failingSince ??= this.now()
    const wait = Math.max(until.getTime() - this.clock.unsafeCurrentTimeMillis(), shortestHold)
    if (isSent) {
      health.nextProbeAt = this.now() + wait
      call.failures++
      health.sent.add(call)
      health.lastError = lastAttemptOf(error)
    }
    const left = this.timeLeft(health)
    const isTooLong =
      (left <= 0 && (isSent || wait > longestProbeHold)) || wait > left + Math.min(this.maxHold, longestCooldown)
    if (!isTooLong) return wait
    return call.failures > 0 && this.areFew(health) ? shortestHold : undefined
  }

  /** A call has ended, in whatever way. */
  ended(call: Tracked): void {
    this.byKey.get(call.key)?.sent.delete(call)
  }

  /** What the server last answered, which says more than an open circuit does. */
  lastErrorOf(call: Tracked): unknown {
    return this.healthOf(call.key).lastError
  }

  holdUnsent(call: Tracked, wait: number): Effect.Effect<"retry"> {
    const health = this.healthOf(call.key)
    return Effect.gen(this, function* () {
      health.unsent++
      health.outageSigns++
      yield* this.warnOnce(call)
      yield* Effect.sleep(wait)
      health.unsent--
      return "retry" as const
    })
  }

  /** Ends once other calls have shown what the failure means, or none is left that could. */
  holdSent(call: Tracked, wait: number): Effect.Effect<"retry" | "fail"> {
    const health = this.healthOf(call.key)
    const answersBefore = health.answers
    const decide = (): "retry" | "probe" | "fail" | undefined => {
      if (health.answers > answersBefore) {
        if (call.failures === call.failuresWhenUp) return "retry"
        call.failuresWhenUp = call.failures
        // A server that comes and goes may be down again by the time of a retry.
        return ++call.retriesWhileUp > (health.outageSigns === call.outageSignsAtFirst ? 1 : 3) ? "fail" : "retry"
      }
      if (!this.activity.isIdle()) return undefined
      const isOver = this.timeLeft(health) <= 0 || (this.activity.isDrained() && !this.mayBeLateOutage(health))
      if (isOver && this.areFew(health)) return "fail"
      if (this.now() < health.nextProbeAt) return undefined
      // They take turns, as any one of them may be a call that always fails.
      return [...health.sent].every(({ failures }) => failures >= call.failures) ? "probe" : undefined
    }
    return Effect.gen(this, function* () {
      let verdict: ReturnType<typeof decide>
      for (let pause = wait; verdict === undefined; pause = Math.min(pause * 2, longestPoll)) {
        yield* Effect.sleep(pause)
        verdict = decide()
      }
      if (verdict !== "probe") return verdict
      health.outageSigns++
      return yield* Effect.as(this.warnOnce(call), "retry" as const)
    })
  }

  /**
   * With no other call left to ask, this is a guess. An outage takes the last calls, so those that an answered call
   * comes after are not counted, unless most have failed: calls that start together leave in any order.
   */
  private areFew({ results, furthest, sent, lastError }: Health): boolean {
    if (isUnreachable(lastError)) return false
    const failing = [...sent].filter(({ hasFailedAlone }) => !hasFailedAlone)
    const inDoubt = failing.length > results ? failing : failing.filter(({ position }) => position > furthest)
    return results > 0 && inDoubt.length <= Math.min(10, Math.max(3, results / 3))
  }

  /** Nothing has been answered after these calls, and their error is not the 500 of a call that the server chokes on. */
  private mayBeLateOutage(health: Health): boolean {
    const { sent, furthest, lastError } = health
    return (
      !(Predicate.hasProperty(lastError, "status") && lastError.status === 500) &&
      this.maxHold - this.timeLeft(health) < longestLateHold &&
      [...sent].some(({ position, hasFailedAlone }) => position > furthest && !hasFailedAlone)
    )
  }

  private warnOnce({ key }: Tracked): Effect.Effect<void> {
    if (this.hasWarned) return Effect.void
    this.hasWarned = true
    const { lastError } = this.healthOf(key)
    const cause = Predicate.hasProperty(lastError, "message") ? ` ${lastError.message}` : ""
    const limit = Duration.format(this.maxHold)
    return Effect.logWarning(`${key ?? "A server"} keeps failing. The job waits for up to ${limit}.${cause}`)
  }

  /** Per outage, not per call: otherwise each of 100,000 calls would wait in turn for a dead server. */
  private timeLeft({ failingSince }: Health): number {
    return failingSince === undefined ? this.maxHold : failingSince + this.maxHold - this.now()
  }

  /** The monotonic clock, so that setting the system time neither stretches an outage nor ends it. */
  private now(): number {
    return Math.round(Number(this.clock.unsafeCurrentTimeNanos()) / 1e6)
  }

  private healthOf(key: string | undefined): Health {
    const health = this.byKey.get(key) ?? { ...this.unkeyed, sent: new Set() }
    this.byKey.set(key, health)
    return health
  }
}
