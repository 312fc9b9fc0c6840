/**
 * One provider: sends calls through its client, and keeps what they show of its line and its credits.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Info } from "@tidegate/http-client/Client"
import * as Events from "@tidegate/http-client/Events"
import type { Answer, Read, Relay } from "@tidegate/http-client/unstable/Relay"
import * as Limits from "@tidegate/rate-limiter/Limits"
import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Activity, Origin } from "../showing/activity.ts"
import { Fairness } from "./fairness.ts"
import { endOfMonth, Pace, shortestLifetime } from "./pace.ts"

export type Source = Relay & { readonly info: Info }

export type Wait = Extract<Events.Event, { _tag: "Wait" }>

export interface Served {
  readonly answer: Answer
  readonly origin: Origin
}

/** One who needs the answer of a call. A merged call has several. */
export interface Order {
  readonly read: Read
  readonly priority: number
  /** An expired answer is stored, which could stand in. */
  readonly isRefresh: boolean
  readonly onSend: () => void
  readonly onWait: (wait: Wait) => void
}

export const isForRate = ({ kind, cause }: Wait): boolean =>
  kind === "window" || kind === "server" || /429|its rate/.test(cause)

const recountMillis = 10_000

// With an answer to fall back on, nobody should sit through a whole backoff.
const fewRetries = { attempts: 2, throttleWindow: "1 minute" } as const

export class Upstream {
  readonly relay: Source
  readonly name: string
  /** The smaller of the plan's credits and the budget. */
  readonly allowance: number | undefined
  readonly pace: Pace | undefined
  readonly fairness = new Fairness()
  private readonly clock: Clock.Clock
  private readonly activity: Activity
  private count = { spent: 0, validUntil: Number.NEGATIVE_INFINITY }
  private unsent = 0
  private roomAt = 0

  constructor(relay: Source, isPaced: boolean, clock: Clock.Clock, activity: Activity) {
    const { cap = Number.POSITIVE_INFINITY, budget = Number.POSITIVE_INFINITY } = relay.info.credits ?? {}
    this.relay = relay
    this.name = relay.info.provider
    this.allowance = Number.isFinite(Math.min(cap, budget)) ? Math.min(cap, budget) : undefined
    this.pace = isPaced && this.allowance !== undefined ? new Pace(this.allowance) : undefined
    this.clock = clock
    this.activity = activity
  }

  /** This month's credits. Those of other processes show within seconds. */
  readonly spent: Effect.Effect<number> = Effect.suspend(() => {
    const now = this.clock.unsafeCurrentTimeMillis()
    if (now < this.count.validUntil || this.relay.info.credits === undefined) return Effect.succeed(this.count.spent)
    this.count.validUntil = Math.min(now + recountMillis, endOfMonth(now))
    return Effect.map(this.relay.spent, (spent) => {
      this.count.spent = spent ?? this.count.spent
      return this.count.spent
    })
  })

  /** Until the limiter has room for the last of the calls that wait now. */
  millisUntilRoom(): number {
    const backlog = Duration.toMillis(Limits.leastTime(this.relay.info.limits, this.unsent))
    return Math.max(0, this.roomAt - this.clock.unsafeCurrentTimeMillis()) + backlog
  }

  /** A `read` that is none of the orders' own is a merged one, which is not stored. */
  send(
    read: Read,
    orders: ReadonlyArray<Order>,
    admission: Effect.Effect<void> = Effect.void
  ): Effect.Effect<Served, ApiError> {
    let isUnsent = false
    const setUnsent = (value: boolean): void => {
      this.unsent += Number(value) - Number(isUnsent)
      isUnsent = value
    }
    const isRefresh = orders.some((order) => order.isRefresh)
    const listener = (event: Events.Event): void => {
      const now = this.clock.unsafeCurrentTimeMillis()
      if (event._tag === "Sent") {
        this.activity.noteCall(this.name, read.route?.path, event.credits, now)
        this.count.spent += event.credits
        if (isRefresh && event.credits > 0) this.pace?.noteRefresh(event.credits, this.count.spent, now)
      } else if (event._tag === "Wait") {
        setUnsent(true)
        if (isForRate(event)) this.roomAt = Math.max(this.roomAt, now + Duration.toMillis(event.duration))
        for (const order of orders) order.onWait(event)
      }
    }
    const isOwn = orders.some((order) => order.read.key === read.key)
    const send = Effect.suspend(() =>
      read.send({
        ttl: isOwn ? Math.max(read.ttl(), this.pace === undefined ? 0 : shortestLifetime) : 0,
        priority: orders.reduce((best, { priority }) => Math.max(best, priority), Number.NEGATIVE_INFINITY),
        retry: orders.every((order) => order.isRefresh) ? fewRetries : undefined,
        onSend: () => {
          setUnsent(false)
          for (const order of orders) order.onSend()
        }
      })
    )
    return Effect.sync(() => setUnsent(true)).pipe(
      Effect.zipRight(admission),
      Effect.zipRight(this.pace === undefined ? Effect.void : this.spent),
      Effect.zipRight(Events.listen(listener)(send)),
      Effect.ensuring(Effect.sync(() => setUnsent(false))),
      Effect.map((answer) => ({ answer, origin: answer.origin }))
    )
  }
}
