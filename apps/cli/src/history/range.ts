/**
 * The times that a job covers, and the calls that give them at the step that was asked for. All are Unix milliseconds.
 */
import type { Plan } from "@tidegate/coingecko/CoinGecko"
import * as Plans from "@tidegate/coingecko/Plans"
import * as Either from "effect/Either"
import { quoted } from "../shared/terminal/text.ts"

export type Interval = "daily" | "hourly"

/** From `start`, up to but not including `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** One call asks for `from` to `to`, and the points inside its span are kept. */
export interface Window extends Span {
  readonly from: number
  readonly to: number
}

export const hour = 3_600_000
export const day = 24 * hour

const steps = { daily: day, hourly: hour }

const floorTo = (time: number, step: number): number => Math.floor(time / step) * step
const ceilTo = (time: number, step: number): number => Math.ceil(time / step) * step

/** As `--from` and `--to` take it. */
export const show = (time: number, interval: Interval): string =>
  new Date(floorTo(time, steps[interval])).toISOString().slice(0, interval === "daily" ? 10 : 16)

const isoTime = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i

/** A bare day stands for `timeOfDay` on it. */
const readTime = (flag: string, text: string, timeOfDay: string): Either.Either<number, string> => {
  const [, date, time = timeOfDay, zone = "Z"] = isoTime.exec(text.trim()) ?? []
  const value = Date.parse(`${date}T${time}${zone.toUpperCase()}`)
  // Date.parse would roll 30 February over into March.
  return value >= 0 && new Date(`${date}`).toISOString().startsWith(`${date}`)
    ? Either.right(value)
    : Either.left(`${flag} must be a day or time such as 2025-01-31 or 2025-01-31T12:00, not ${quoted(text)}.`)
}

export interface Asked {
  readonly days: number | undefined
  readonly from: string | undefined
  readonly to: string | undefined
  readonly interval: Interval
}

/** Whole steps, so that runs within one step agree. A point may lie a little after its step's time, so an hour is added. */
export const spanOf = ({ days, from, to, interval }: Asked, now: number): Either.Either<Span, string> =>
  Either.gen(function* () {
    const step = steps[interval]
    if (days !== undefined) {
      if (from !== undefined || to !== undefined)
        return yield* Either.left("Give --days, or --from and --to, not both.")
      return { start: Math.max(0, floorTo(now, step) + step - days * day), end: floorTo(now, step) + hour }
    }
    if (from === undefined) return yield* Either.left("Give the range, with --days D or with --from DATE.")
    const first = yield* readTime("--from", from, "00:00")
    const last = to === undefined ? now : yield* readTime("--to", to, "23:59")
    if (first > now) return yield* Either.left(`--from ${from} is in the future.`)
    if (first > last) return yield* Either.left(`--from ${from} is after --to ${to}.`)
    const span = { start: ceilTo(first, step), end: floorTo(Math.min(last, now), step) + hour }
    return span.start < span.end ? span : yield* Either.left(`No ${interval} point lies in this range. Widen it.`)
  })

/** The time of the oldest point that a plan serves now. */
export const horizon = (plan: Plan, interval: Interval, now: number): number => {
  const { days, hourlySince } = Plans.history(plan)
  const byPlan = days === undefined ? 0 : floorTo(now - days * day, steps[interval]) + steps[interval]
  return Math.max(byPlan, interval === "hourly" ? hourlySince.getTime() : 0)
}

/** Why the plan cannot serve the span, if it cannot. */
export const depthProblem = (span: Span, plan: Plan, interval: Interval, now: number): string | undefined => {
  const oldest = horizon(plan, interval, now)
  if (span.start >= oldest) return undefined
  const { days } = Plans.history(plan)
  const starts = `and this range starts on ${show(span.start, "daily")}. Nothing was sent.`
  if (days === undefined) {
    return `CoinGecko has no hourly points before ${show(oldest, "daily")}, ${starts} Start later, or use --interval daily.`
  }
  const deeper = Plans.names.find((other) => span.start >= horizon(other, interval, now))
  const upgrade = deeper === undefined ? "" : ` With a key of the ${deeper} plan or above, set COINGECKO_PLAN.`
  return (
    `CoinGecko's ${plan} plan serves the last ${days} days, ${starts} ` +
    `Use at most --days ${days}, or --from ${show(oldest, interval)} or later.${upgrade}`
  )
}

/**
 * The server picks the step from the length of the range, and free plans cannot overrule it. So a long hourly range is
 * cut into windows, and a short range is asked for with room around it: later times first, as every plan has those.
 */
export const windowsOf = (span: Span, plan: Plan, interval: Interval, startedAt: number): Array<Window> => {
  const hourlyUpTo = Plans.history(plan).hourlyWindowDays * day
  const [shortest, longest] = interval === "hourly" ? [2 * day, hourlyUpTo] : [hourlyUpTo + 2 * day, span.end]
  const windows: Array<Window> = []
  for (let start = span.start; start < span.end; start += longest) {
    const end = Math.min(span.end, start + longest)
    const to = Math.max(end, Math.min(start + shortest, floorTo(startedAt, steps[interval])))
    windows.push({ start, end, from: Math.min(start, to - shortest), to })
  }
  return windows
}
