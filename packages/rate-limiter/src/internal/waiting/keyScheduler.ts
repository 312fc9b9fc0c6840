/**
 * The callers of one key in this process. One fiber at a time takes their requests to the store in batches, and one
 * timer wakes it, so waiting callers hold no timer and no slot.
 */
import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import { LimitStoreError, type Service as Store } from "../../LimitStore.ts"
import { MonthSpent, PauseTooLong } from "../errors.ts"
import type { Decision } from "../granting/admission.ts"
import { type BatchResult, type Candidate, grantBatch, leaseMillis } from "../granting/batch.ts"
import type { Completion } from "../granting/completion.ts"
import { startOfNextMonth } from "../month.ts"
import type { ModifyNow, Step } from "../state/memoryStates.ts"
import type { Grant, State } from "../state/state.ts"
import { steadyTime } from "../time.ts"
import { type Linked, WaitQueue } from "./waitQueue.ts"

/** A wait for room in a window, for a pause that the server demands, or for the store to come back. */
export interface Wait {
  readonly cause: "window" | "server" | "store"
  readonly duration: Duration.Duration
}

export type Outcome = Exit.Exit<Grant, PauseTooLong | MonthSpent | LimitStoreError>

export interface Waiter extends Candidate, Linked<Waiter> {
  outcome: Outcome | undefined
  /** A wait that the caller has yet to report. */
  notice: Wait | undefined
  wake: (() => void) | undefined
}

export interface Dependencies {
  /** The limiter's own memory answers at once, so a batch on it starts no fiber. */
  readonly store: Store | ModifyNow
  readonly clock: Clock.Clock
  readonly holder: string
  readonly fork: (effect: Effect.Effect<void>) => Fiber.RuntimeFiber<void>
}

// Other processes cannot wake us, so their slots are polled.
const pollMillis = 25
const heartbeatMillis = leaseMillis / 3
const storePatience = 60_000
const connectionIdleMillis = 4000
const warmUpMillis = 300
const longestSleep = 3_600_000
const latestDate = 8.64e15

export class KeyScheduler {
  private readonly queue = new WaitQueue<Waiter>()
  private completions: Array<Completion> = []
  private inFlight = { calls: 0, weight: 0 }
  private lastSeen: State | undefined
  private lastGrantAt = Number.NEGATIVE_INFINITY
  private coldUntil = 0
  private announcedUntil = 0
  private outage: { readonly since: number; readonly lastAt: number } | undefined
  private worker: Fiber.RuntimeFiber<void> | undefined
  private isRunning = false
  private isClosed = false
  private hasChanged = false
  private timer: { readonly at: number; readonly fiber: Fiber.RuntimeFiber<void> } | undefined
  private needsLease = false
  private readonly key: string
  private readonly dependencies: Dependencies

  constructor(key: string, dependencies: Dependencies) {
    this.key = key
    this.dependencies = dependencies
  }

  /** Nothing would be lost by forgetting this scheduler. */
  isStale(now: number): boolean {
    return (
      !this.isRunning && this.timer === undefined && this.inFlight.calls === 0 && now - this.lastGrantAt > storePatience
    )
  }

  join(waiter: Waiter): void {
    this.queue.join(waiter)
    if (this.queue.first === waiter) this.wake()
  }

  /** The caller was interrupted before it started. */
  leave(waiter: Waiter): void {
    const wasFirst = this.queue.first === waiter
    this.queue.leave(waiter)
    if (waiter.outcome?._tag === "Success") this.release(waiter.outcome.value)
    else if (wasFirst) this.wake()
  }

  finish(completion: Completion): void {
    this.completions.push(completion)
    this.count(-1, completion.grant)
    this.wake()
  }

  /** Records the calls that have ended, then stops. */
  readonly close: Effect.Effect<void> = Effect.suspend(() => {
    this.isClosed = true
    this.wake()
    return this.worker === undefined ? Effect.void : Effect.asVoid(Fiber.await(this.worker))
  })

  private release(grant: Grant): void {
    this.finish({ grant, outcome: "unsent", isBilled: false, readings: [], retryAfter: undefined })
  }

  private count(sign: 1 | -1, grant: Grant): void {
    const calls = this.inFlight.calls + sign
    this.inFlight = { calls, weight: calls === 0 ? 0 : this.inFlight.weight + sign * grant.weight }
  }

  private wake(): void {
    this.hasChanged = true
    if (this.isRunning) return
    this.isRunning = true
    const rest = this.work()
    if (rest !== undefined) this.worker = this.dependencies.fork(rest)
  }

  private resolve(waiter: Waiter, outcome: Outcome): void {
    this.queue.leave(waiter)
    waiter.outcome = outcome
    waiter.wake?.()
  }

  private resolveAll(outcome: Outcome): void {
    while (this.queue.first !== undefined) this.resolve(this.queue.first, outcome)
  }

  private announce(cause: Wait["cause"], millis: number, now: number): void {
    const waiter = this.queue.first
    if (waiter === undefined || now + millis < this.announcedUntil + 500) return
    this.announcedUntil = now + millis
    waiter.notice = { cause, duration: Duration.millis(Math.ceil(millis)) }
    waiter.wake?.()
  }

  /** Slots are leased, so that those of a process that died come free. A live one has to renew its lease. */
  private get holdsSlots(): boolean {
    return this.needsLease && this.inFlight.calls > 0 && !this.isClosed
  }

  private get hasWork(): boolean {
    return this.queue.first !== undefined || this.completions.length > 0 || this.holdsSlots
  }

  /** Runs one batch, and gives what is left to do where that has to wait. */
  private work(): Effect.Effect<void> | undefined {
    if (this.isClosed) this.resolveAll(Exit.interrupt(FiberId.none))
    this.hasChanged = false
    const delay = this.hasWork ? this.runBatch() : heartbeatMillis
    return typeof delay === "number"
      ? this.afterBatch(delay)
      : Effect.flatMap(delay, (millis) => this.afterBatch(millis) ?? Effect.void)
  }

  private afterBatch(delay: number): Effect.Effect<void> | undefined {
    if (this.hasChanged || (delay === 0 && this.hasWork)) {
      return Effect.flatMap(Effect.yieldNow(), () => this.work() ?? Effect.void)
    }
    this.isRunning = false
    this.setTimer(this.holdsSlots ? Math.min(delay, heartbeatMillis) : delay)
    return undefined
  }

  /** Gives the time until the next batch. */
  private runBatch(): number | Effect.Effect<number> {
    const { clock, holder, store } = this.dependencies
    const wallTime = clock.unsafeCurrentTimeMillis()
    const startedAt = steadyTime(clock)
    if (startedAt - this.lastGrantAt > connectionIdleMillis) this.coldUntil = Number.POSITIVE_INFINITY
    const { completions, lastSeen } = this
    const isCold = startedAt < this.coldUntil
    const batch = {
      holder,
      ownInFlight: this.inFlight,
      completions,
      waiting: this.queue,
      wallTime,
      startedAt,
      isCold,
      lastSeen
    }
    this.completions = []
    const step: Step<BatchResult<Waiter> | undefined> = (state, now) => grantBatch(batch, state, now)
    if (typeof store === "function") return this.deliver(store(this.key, step))
    return Effect.suspend(() => store.modify(this.key, step)).pipe(
      Effect.match({
        onSuccess: (result) => this.deliver(result),
        onFailure: (error) => this.fail(error, completions)
      }),
      Effect.catchAllCause((cause) =>
        Effect.sync(() => {
          this.resolveAll(Exit.failCause(cause))
          return heartbeatMillis
        })
      )
    )
  }

  private deliver(result: BatchResult<Waiter> | undefined): number {
    if (result === undefined) return this.fail(newerFormat(), [])
    const { state, decisions, othersInFlight } = result
    const now = steadyTime(this.dependencies.clock)
    this.lastSeen = state
    this.outage = undefined
    let delay = 0
    for (const [waiter, decision] of decisions) {
      if (decision._tag === "Wait") {
        delay = decision.millis
        this.announce(decision.cause, decision.millis, now)
      } else if (decision._tag === "WaitForAnswers") {
        delay = othersInFlight ? pollMillis : Math.min(heartbeatMillis, nextRelease(state))
      } else this.decide(waiter, decision, now)
    }
    return this.queue.first === undefined ? heartbeatMillis : delay
  }

  private decide(waiter: Waiter, decision: Exclude<Decision, { _tag: "Wait" | "WaitForAnswers" }>, now: number): void {
    const { clock } = this.dependencies
    if (decision._tag === "Granted") {
      this.count(1, decision.grant)
      this.lastGrantAt = now
      this.needsLease ||= Number.isFinite(waiter.rules.concurrency) || waiter.rules.holdUntilAnswer
      this.announcedUntil = 0
      this.coldUntil = Math.min(this.coldUntil, now + warmUpMillis)
      if (waiter.isQueued) this.resolve(waiter, Exit.succeed(decision.grant))
      else this.release(decision.grant)
    } else if (decision._tag === "TooLong") {
      const resetAt = new Date(Math.min(clock.unsafeCurrentTimeMillis() + decision.millis, latestDate))
      this.resolve(waiter, Exit.fail(new PauseTooLong({ resetAt })))
    } else
      this.resolve(waiter, Exit.fail(new MonthSpent({ resetAt: startOfNextMonth(clock.unsafeCurrentTimeMillis()) })))
  }

  private fail(error: LimitStoreError, unrecorded: ReadonlyArray<Completion>): number {
    const now = steadyTime(this.dependencies.clock)
    // Nobody saw the store between two faults that lie far apart, so they are not one long outage.
    const since = this.outage !== undefined && now - this.outage.lastAt < storePatience ? this.outage.since : now
    this.outage = { since, lastAt: now }
    const failingFor = now - since
    if (!error.isTransient || failingFor >= storePatience || this.isClosed) {
      this.resolveAll(Exit.fail(error))
      return heartbeatMillis
    }
    // The batch may have been written after all. Only a 429 is safe to record twice, and too important to drop.
    for (const refusal of unrecorded.filter(({ outcome }) => outcome === "refused")) {
      this.completions.push({ ...refusal, isBilled: true, grant: { ...refusal.grant, slots: [] } })
    }
    const delay = Math.min(Math.max(failingFor / 2, 50), 2000)
    this.announce("store", delay, now)
    return delay
  }

  private setTimer(delay: number): void {
    const { clock, fork } = this.dependencies
    // A sleep of no length can end before it is recorded below, and would then stand in for every later timer.
    const millis = Math.max(1, Math.ceil(Math.min(delay, longestSleep)))
    const at = steadyTime(clock) + millis
    // An early batch does no harm, and is cheaper than a new timer.
    if (this.hasWork && this.timer !== undefined && this.timer.at <= at) return
    this.timer?.fiber.unsafeInterruptAsFork(FiberId.none)
    this.timer = undefined
    if (!this.hasWork) return
    const fire = Effect.map(clock.sleep(Duration.millis(millis)), () => {
      this.timer = undefined
      this.wake()
    })
    this.timer = { at, fiber: fork(fire) }
  }
}

/** Room can also return without an answer: a ceiling lapses, or an entry leaves a log. */
const nextRelease = ({ ceilings, logs, now }: State): number =>
  Math.min(
    ...Object.values(ceilings).map(({ until }) => (until > now ? until - now : Number.POSITIVE_INFINITY)),
    ...Object.entries(logs).map(([span, { entries }]) => Math.min(entries[0]?.[0] ?? now, now) + Number(span) - now)
  )

const newerFormat = (): LimitStoreError =>
  new LimitStoreError({
    message: "The stored limits were written by a newer Tidegate. Upgrade this one, or give it a store of its own.",
    isTransient: false
  })
