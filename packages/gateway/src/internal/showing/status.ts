/**
 * The figures of the page and the metrics.
 */
import * as Effect from "effect/Effect"
import { sumAll } from "effect/Number"
import { endOfMonth } from "../calling/pace.ts"
import type { Upstream } from "../calling/upstream.ts"
import { type Activity, minute, minutesKept } from "./activity.ts"

/** One provider's figures. Counts are since the gateway started. */
interface ProviderSummary {
  readonly provider: string
  readonly requests: number
  /** Answers from the cache, or from a call that was shared. */
  readonly hits: number
  /** Attempts sent to the provider. */
  readonly calls: number
  /** Of this month's, under the plan or the budget. Undefined where there is neither. */
  readonly creditsLeft: number | undefined
  /** The factor by which lifetimes are stretched. Undefined where they are not paced. */
  readonly stretch: number | undefined
}

/** A gateway's main figures. `/metrics` has the rest. */
export interface Summary {
  readonly waiting: number
  readonly providers: ReadonlyArray<ProviderSummary>
}

export interface ProviderStatus extends ProviderSummary {
  /** Answered requests by the origin of their answer, or `failed`. */
  readonly answers: Readonly<Record<string, number>>
  readonly creditsSaved: number
  /** At the last hour's pace. Undefined where they last the month. */
  readonly runsOutAt: Date | undefined
  /** Undeclared routes are counted together, as `other`. */
  readonly routes: ReadonlyArray<{ readonly route: string; readonly calls: number; readonly credits: number }>
}

export interface Status extends Summary {
  /** Requests that the gateway turned away at once, by cause. */
  readonly refusals: Readonly<Record<string, number>>
  readonly providers: ReadonlyArray<ProviderStatus>
  /** Each minute of the last hour, oldest first. */
  readonly lastHour: ReadonlyArray<{ readonly requests: number; readonly calls: number }>
}

/** The first few calls after a start are no pace yet. */
const shortestSpan = 10 * minute

const lastMinutes = (now: number): ReadonlyArray<number> =>
  Array.from({ length: minutesKept }, (_, index) => Math.floor(now / minute) - minutesKept + 1 + index)

const providerStatus = (upstream: Upstream, activity: Activity, spent: number, now: number): ProviderStatus => {
  const counts = activity.of(upstream.name)
  const routes = [...counts.routes].map(([route, totals]) => ({ route, ...totals }))
  const answers = Object.fromEntries(counts.answers)
  const requests = sumAll(counts.answers.values())
  const calls = sumAll(routes.map((route) => route.calls))
  const creditsLeft = upstream.allowance === undefined ? undefined : Math.max(0, upstream.allowance - spent)
  const recent = sumAll(lastMinutes(now).map((index) => counts.minutes.get(index)?.credits ?? 0))
  const span = Math.max(shortestSpan, Math.min(now - activity.startedAt, minutesKept * minute))
  const runsOutAt = creditsLeft === 0 ? now : now + ((creditsLeft ?? Number.POSITIVE_INFINITY) / recent) * span
  const { failed = 0, loaded = 0, revalidated = 0 } = answers
  return {
    provider: upstream.name,
    answers,
    requests,
    hits: requests - failed - loaded - revalidated,
    calls,
    creditsSaved: Math.max(0, counts.creditsAsked - sumAll(routes.map((route) => route.credits))),
    creditsLeft,
    runsOutAt: runsOutAt < endOfMonth(now) ? new Date(runsOutAt) : undefined,
    stretch: upstream.pace?.stretch(now),
    routes
  }
}

export const readStatus = Effect.fnUntraced(function* (upstreams: ReadonlyArray<Upstream>, activity: Activity) {
  const now = yield* Effect.clockWith((clock) => clock.currentTimeMillis)
  const providers = yield* Effect.forEach(upstreams, (upstream) =>
    Effect.map(upstream.spent, (spent) => providerStatus(upstream, activity, spent, now))
  )
  const total = (index: number, field: "requests" | "calls"): number =>
    sumAll(upstreams.map(({ name }) => activity.of(name).minutes.get(index)?.[field] ?? 0))
  const status: Status = {
    waiting: activity.waiting,
    refusals: Object.fromEntries(activity.refusals),
    providers,
    lastHour: lastMinutes(now).map((index) => ({ requests: total(index, "requests"), calls: total(index, "calls") }))
  }
  return status
})
