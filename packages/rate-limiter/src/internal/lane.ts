/**
 * The callers of one key in this process. One fiber at a time takes their business to the store in rounds, and one
 * timer wakes it, so waiting callers hold no timer and no slot.
 */
import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import { LimitStoreError, type Service as Store } from "../LimitStore.ts"
import type { Wait } from "../RateLimiter.ts"
import type { Verdict } from "./admission.ts"
import { MonthSpent, PauseTooLong } from "./errors.ts"
import { startOfNextMonth } from "./month.ts"
import { type Candidate, leaseMillis, playRound, type RoundResult } from "./round.ts"
import type { Settlement } from "./settlement.ts"
import type { State, Ticket } from "./state.ts"
import { steadyTime } from "./time.ts"
import { type Linked, WaitingLine } from "./waiters.ts"

export type Outcome = Exit.Exit<Ticket, PauseTooLong | MonthSpent | LimitStoreError>

export interface Waiter extends Candidate, Linked<Waiter> {
  outcome: Outcome | undefined
  /** A wait that the caller has yet to report. */
  notice: Wait | undefined
  wake: (() => void) | undefined
}

export interface Surroundings {
  readonly store: Store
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

export class Lane {
  private readonly line = new WaitingLine<Waiter>()
  private settlements: Array<Settlement> = []
  private inFlight = { calls: 0, weight: 0 }
  private lastSeen: State | undefined
  private lastGrantAt = Number.NEGATIVE_INFINITY
  private coldUntil = 0
  private announcedUntil = 0
  private outage: { readonly since: number; readonly lastAt: number } | undefined
  private pump: Fiber.RuntimeFiber<void> | undefined
  private isRunning = false
  private isClosed = false
  private hasNews = false
  private alarm: { readonly at: number; readonly fiber: Fiber.RuntimeFiber<void> } | undefined
  private hasCap = false
  private readonly key: string
  private readonly surroundings: Surroundings

  constructor(key: string, surroundings: Surroundings) {
    this.key = key
    this.surroundings = surroundings
  }

  /** Nothing would be lost by forgetting this lane. */
  isStale(now: number): boolean {
    return (
      !this.isRunning && this.alarm === undefined && this.inFlight.calls === 0 && now - this.lastGrantAt > storePatience
    )
  }

  join(waiter: Waiter): void {
    this.line.join(waiter)
    if (this.line.first === waiter) this.stir()
  }

  /** The caller was interrupted before it started. */
  leave(waiter: Waiter): void {
    const wasFirst = this.line.first === waiter
    this.line.leave(waiter)
    if (waiter.outcome?._tag === "Success") this.giveBack(waiter.outcome.value)
    else if (wasFirst) this.stir()
  }

  finish(settlement: Settlement): void {
    this.settlements.push(settlement)
    this.count(-1, settlement.ticket)
    this.stir()
  }

  /** Files the calls that have ended, then stops. */
  readonly close: Effect.Effect<void> = Effect.suspend(() => {
    this.isClosed = true
    this.stir()
    return this.pump === undefined ? Effect.void : Effect.asVoid(Fiber.await(this.pump))
  })

  private giveBack(ticket: Ticket): void {
    this.finish({ ticket, outcome: "unsent", isBilled: false, readings: [], retryAfter: undefined })
  }

  private count(sign: 1 | -1, ticket: Ticket): void {
    const calls = this.inFlight.calls + sign
    this.inFlight = { calls, weight: calls === 0 ? 0 : this.inFlight.weight + sign * ticket.weight }
  }

  private stir(): void {
    this.hasNews = true
    if (this.isRunning) return
    this.isRunning = true
    this.pump = this.surroundings.fork(this.loop)
  }

  private answer(waiter: Waiter, outcome: Outcome): void {
    this.line.leave(waiter)
    waiter.outcome = outcome
    waiter.wake?.()
  }

  private answerAll(outcome: Outcome): void {
    while (this.line.first !== undefined) this.answer(this.line.first, outcome)
  }

  private announce(cause: Wait["cause"], millis: number, now: number): void {
    const waiter = this.line.first
    if (waiter === undefined || now + millis < this.announcedUntil + 500) return
    this.announcedUntil = now + millis
    waiter.notice = { cause, duration: Duration.millis(Math.ceil(millis)) }
    waiter.wake?.()
  }

  /** Slots are leased, so that those of a process that died come free. A live one has to renew its lease. */
  private get holdsSlots(): boolean {
    return this.hasCap && this.inFlight.calls > 0 && !this.isClosed
  }

  private get hasBusiness(): boolean {
    return this.line.first !== undefined || this.settlements.length > 0 || this.holdsSlots
  }

  private readonly loop: Effect.Effect<void> = Effect.suspend(() => {
    if (this.isClosed) this.answerAll(Exit.interrupt(FiberId.none))
    this.hasNews = false
    return Effect.flatMap(this.hasBusiness ? this.playRound() : Effect.succeed(heartbeatMillis), (delay) => {
      if (this.hasNews || (delay === 0 && this.hasBusiness)) return Effect.zipRight(Effect.yieldNow(), this.loop)
      this.isRunning = false
      this.setAlarm(this.holdsSlots ? Math.min(delay, heartbeatMillis) : delay)
      return Effect.void
    })
  })

  /** Gives the time until the next round. */
  private playRound(): Effect.Effect<number> {
    const { clock, holder, store } = this.surroundings
    const wallTime = clock.unsafeCurrentTimeMillis()
    const startedAt = steadyTime(clock)
    if (startedAt - this.lastGrantAt > connectionIdleMillis) this.coldUntil = Number.POSITIVE_INFINITY
    const { settlements, lastSeen } = this
    const isCold = startedAt < this.coldUntil
    const round = {
      holder,
      ownInFlight: this.inFlight,
      settlements,
      waiting: this.line,
      wallTime,
      startedAt,
      isCold,
      lastSeen
    }
    this.settlements = []
    return store
      .modify(this.key, (state, now) => playRound(round, state, now))
      .pipe(
        Effect.match({
          onSuccess: (result) =>
            result === undefined ? this.fail(newerFormat(), []) : this.deliver(result, steadyTime(clock)),
          onFailure: (error) => this.fail(error, settlements)
        }),
        Effect.catchAllCause((cause) =>
          Effect.sync(() => {
            this.answerAll(Exit.failCause(cause))
            return heartbeatMillis
          })
        )
      )
  }

  private deliver({ state, verdicts, othersInFlight }: RoundResult<Waiter>, now: number): number {
    this.lastSeen = state
    this.outage = undefined
    let delay = 0
    for (const [waiter, verdict] of verdicts) {
      if (verdict._tag === "Wait") {
        delay = verdict.millis
        this.announce(verdict.cause, verdict.millis, now)
      } else if (verdict._tag === "WaitForAnswers") {
        delay = othersInFlight ? pollMillis : Math.min(heartbeatMillis, nextRelease(state))
      } else this.decide(waiter, verdict, now)
    }
    return this.line.first === undefined ? heartbeatMillis : delay
  }

  private decide(waiter: Waiter, verdict: Exclude<Verdict, { _tag: "Wait" | "WaitForAnswers" }>, now: number): void {
    const { clock } = this.surroundings
    if (verdict._tag === "Granted") {
      this.count(1, verdict.ticket)
      this.lastGrantAt = now
      this.hasCap ||= Number.isFinite(waiter.rules.concurrency)
      this.announcedUntil = 0
      this.coldUntil = Math.min(this.coldUntil, now + warmUpMillis)
      if (waiter.isInLine) this.answer(waiter, Exit.succeed(verdict.ticket))
      else this.giveBack(verdict.ticket)
    } else if (verdict._tag === "TooLong") {
      const resetAt = new Date(Math.min(clock.unsafeCurrentTimeMillis() + verdict.millis, latestDate))
      this.answer(waiter, Exit.fail(new PauseTooLong({ resetAt })))
    } else
      this.answer(waiter, Exit.fail(new MonthSpent({ resetAt: startOfNextMonth(clock.unsafeCurrentTimeMillis()) })))
  }

  private fail(error: LimitStoreError, unfiled: ReadonlyArray<Settlement>): number {
    const now = steadyTime(this.surroundings.clock)
    // Nobody saw the store between two faults that lie far apart, so they are not one long outage.
    const since = this.outage !== undefined && now - this.outage.lastAt < storePatience ? this.outage.since : now
    this.outage = { since, lastAt: now }
    const failingFor = now - since
    if (!error.isTransient || failingFor >= storePatience || this.isClosed) {
      this.answerAll(Exit.fail(error))
      return heartbeatMillis
    }
    // The round may have been written after all. Only a 429 is safe to file twice, and too important to drop.
    for (const refusal of unfiled.filter(({ outcome }) => outcome === "refused")) {
      this.settlements.push({ ...refusal, isBilled: true, ticket: { ...refusal.ticket, slots: [] } })
    }
    const delay = Math.min(Math.max(failingFor / 2, 50), 2000)
    this.announce("store", delay, now)
    return delay
  }

  private setAlarm(delay: number): void {
    const { clock, fork } = this.surroundings
    // A sleep of no length can end before it is recorded below, and would then stand in for every later alarm.
    const millis = Math.max(1, Math.ceil(Math.min(delay, longestSleep)))
    const at = steadyTime(clock) + millis
    // An early round does no harm, and is cheaper than a new timer.
    if (this.hasBusiness && this.alarm !== undefined && this.alarm.at <= at) return
    this.alarm?.fiber.unsafeInterruptAsFork(FiberId.none)
    this.alarm = undefined
    if (!this.hasBusiness) return
    const ring = Effect.map(clock.sleep(Duration.millis(millis)), () => {
      this.alarm = undefined
      this.stir()
    })
    this.alarm = { at, fiber: fork(ring) }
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
