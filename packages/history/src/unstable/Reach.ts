/**
 * How far back each of CoinGecko's plans reaches, and which candles it has. Times are Unix milliseconds.
 */
import type { Plan } from "@tidegate/coingecko/CoinGecko"
import * as Plans from "@tidegate/coingecko/Plans"
import { ceilTo, day, floorTo, hour, minute, show, steps } from "../internal/time.ts"
import type { Interval, Range } from "../Series.ts"

const dailySince = Date.UTC(2013, 0, 1)
const fineSince = Date.UTC(2018, 1, 9)

/** The plan of a client, from its `api.info`. */
export const planOf = ({ plan }: { readonly plan: string | undefined }): Plan => (Plans.isPlan(plan) ? plan : "keyless")

/** The first time of a range. */
export const startOf = (range: Range, now: number): number | "max" => {
  const start = "from" in range ? range.from.getTime() : range.days === "max" ? "max" : now - range.days * day + 1
  if (Number.isNaN(start)) throw new RangeError("A range needs a number of `days`, or a valid Date as `from`.")
  return start
}

const daysOf = (plan: Plan, interval: Interval): number | undefined =>
  interval === "5m" && plan !== "enterprise" ? 1 : Plans.history(plan).days

/** The time of the oldest point that a plan serves now. */
export const oldestPoint = (plan: Plan, interval: Interval, now: number): number => {
  const days = daysOf(plan, interval)
  const since = { daily: dailySince, hourly: Plans.history(plan).hourlySince.getTime(), "5m": fineSince }[interval]
  return days === undefined ? since : floorTo(now - days * day, steps[interval]) + steps[interval]
}

const upgrade = (serves: (plan: Plan) => boolean): string => {
  const plan = Plans.names.find(serves)
  return plan === undefined ? "" : ` With a key of the ${plan} plan or above, set COINGECKO_PLAN.`
}

/** Why a plan has no points as old as `from`, and which plan has. Undefined where it has them. */
export const pointsProblem = (plan: Plan, interval: Interval, from: number, now: number): string | undefined => {
  const step = steps[interval]
  // No coin has older days, so a range that starts before them loses nothing.
  const serves = (other: Plan) => Math.max(ceilTo(from, step), dailySince) >= oldestPoint(other, interval, now)
  if (serves(plan)) return undefined
  const name = interval === "5m" ? "5-minute" : interval
  if (!serves("enterprise")) {
    return `CoinGecko has no ${name} points before ${show(oldestPoint("enterprise", interval, now), day)}, only daily ones.`
  }
  const what = interval === "5m" ? `${name} points for the last 24 hours` : `the last ${daysOf(plan, interval)} days`
  return `CoinGecko's ${plan} plan serves ${what}.${upgrade(serves)}`
}

/** One size of candle that a plan has. */
export interface CandleSize {
  /** Its length. */
  readonly step: number
  readonly name: "30m" | "1h" | "4h" | "1d" | "4d"
  /** How many days back they reach. Undefined: to {@link oldestCandle}. */
  readonly days: 1 | 30 | 90 | 180 | 365 | "max" | undefined
  /** What CoinGecko calls this size, where it must be asked for. */
  readonly interval?: "daily" | "hourly"
}

const hours = { step: hour, name: "1h", interval: "hourly" } as const
const days = { step: day, name: "1d", interval: "daily" } as const
const halfHours: CandleSize = { step: 30 * minute, name: "30m", days: 1 }
const fourHours: CandleSize = { step: 4 * hour, name: "4h", days: 30 }
const fourDays: CandleSize = { step: 4 * day, name: "4d", days: 365 }

/** The candles of a plan, finest first. */
export const candleSizes = (plan: Plan): ReadonlyArray<CandleSize> => {
  if (plan === "keyless" || plan === "demo") return [halfHours, fourHours, fourDays]
  if (plan === "basic") return [halfHours, { ...hours, days: 90 }, { ...days, days: 180 }, fourDays]
  return [halfHours, { ...hours, days: undefined }, { ...days, days: undefined }, { ...fourDays, days: "max" }]
}

/** The earliest time that candles of this size cover. */
export const oldestCandle = ({ days }: CandleSize, now: number): number =>
  days === undefined ? fineSince : days === "max" ? dailySince : now - days * day

const reaches = (size: CandleSize, from: number, now: number): boolean =>
  Math.max(from, dailySince) >= oldestCandle(size, now)

/**
 * Among the sizes that reach back to `from`, the largest that is no larger than `interval`, or else the finest. `max`
 * takes a size that reaches a year or more.
 */
export const candleSize = (plan: Plan, interval: Interval, from: number | "max", now: number): CandleSize => {
  const sizes = candleSizes(plan).filter((size) => reaches(size, from === "max" ? now - 365 * day : from, now))
  return sizes.findLast(({ step }) => step <= steps[interval]) ?? sizes[0] ?? fourDays
}

/** Why a plan has no candles as old as `from`, and which plan has. Undefined where it has them. */
export const candlesProblem = (plan: Plan, from: number, now: number): string | undefined => {
  const serves = (other: Plan) => candleSizes(other).some((size) => reaches(size, from, now))
  return serves(plan)
    ? undefined
    : `CoinGecko's ${plan} plan serves candles for the last ${fourDays.days} days.${upgrade(serves)}`
}

/** In milliseconds. */
export const stepOf = (interval: Interval): number => steps[interval]
