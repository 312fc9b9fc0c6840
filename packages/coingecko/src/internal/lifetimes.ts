/**
 * How long each kind of answer stays fresh, in milliseconds. None is shorter than CoinGecko's own cache, since asking
 * sooner spends a credit on the same data.
 */
import type { WireParams } from "@tidegate/http-client/Route"
import { parseDay } from "./parameters.ts"

const minute = 60_000
const hour = 60 * minute
const day = 24 * hour

type Lifetime = (params: WireParams, now: number, plan?: string) => number

/** The free plans' cache holds for a minute what the paid ones' holds for less. */
const whenPaid =
  (paid: number): Lifetime =>
  (_params, _now, plan = "demo") =>
    plan === "keyless" || plan === "demo" ? minute : paid

export const live: Lifetime = whenPaid(20_000)
export const markets: Lifetime = whenPaid(45_000)
export const brief: number = 30_000
export const recent: number = minute
export const tickers: number = 2 * minute
export const slow: number = 5 * minute
export const totals: number = 10 * minute
export const search: number = 15 * minute
export const hourly: number = hour
export const catalogue: number = hour

const timeOf = (text: string | undefined): number =>
  /^[\d.]+$/.test(text ?? "") ? Number(text) * 1000 : Date.parse(/T[\d:.]+$/.test(text ?? "") ? `${text}Z` : `${text}`)

/**
 * History that ends at `end` is final an hour later: a day's point is published up to 35 minutes late. The lifetime
 * never reaches back before that moment, so an answer fetched while it could still change is never taken for final.
 */
const onceFinal = (end: number, now: number, untilThen: number): number =>
  Number.isNaN(end) ? untilThen : Math.min(day, Math.max(untilThen, now - end - hour))

const bySpan = ({ days, from, to }: WireParams, now: number, lifetimes: readonly [number, number, number]): number => {
  const span = days === "max" ? Number.POSITIVE_INFINITY : days ? Number(days) * day : timeOf(to) - timeOf(from)
  // A bare day may stand for its end.
  const end = timeOf(to) + (/^\d{4}-\d\d-\d\d$/.test(to ?? "") ? day : 0)
  return onceFinal(end, now, lifetimes[span > 90 * day ? 2 : span > day ? 1 : 0])
}

/** A chart that runs up to now ends in the live price, which matters less the longer the chart is. */
export const chart: Lifetime = (params, now) => bySpan(params, now, [brief, slow, hour])

export const volumeChart: Lifetime = (params, now) => bySpan(params, now, [recent, slow, hour])

export const ohlc: Lifetime = (params, now) => bySpan(params, now, [15 * minute, 15 * minute, hour])

/** CoinGecko holds a long range for 12 hours, but drops it at 00:40 UTC, when the day's point has been added. */
export const chartRange: Lifetime = (params, now) => {
  const sinceRenewal = (now + day - 40 * minute) % day
  return bySpan(params, now, [brief, 30 * minute, Math.max(hour, Math.min(12 * hour, sinceRenewal))])
}

export const snapshot = ({ date = "" }: WireParams, now: number): number => onceFinal(parseDay(date), now, slow)

/** The candle that holds `before_timestamp` goes on forming for up to a day. */
export const candles: Lifetime = (params, now, plan) =>
  onceFinal(timeOf(params.before_timestamp) + day, now, live(params, now, plan))
