/**
 * How long each kind of answer stays fresh, in milliseconds.
 */
import type { WireParams } from "@tidegate/http-client/Route"
import { parseDay } from "./parameters.ts"

const minute = 60_000
const hour = 60 * minute
const day = 24 * hour

export const live: number = 20_000
export const recent: number = minute
export const slow: number = 5 * minute
export const catalogue: number = hour

const timeOf = (text: string | undefined): number =>
  /^[\d.]+$/.test(text ?? "") ? Number(text) * 1000 : Date.parse(/T[\d:.]+$/.test(text ?? "") ? `${text}Z` : `${text}`)

/**
 * History that ends at `end` is final an hour later: a day's point is published up to 35 minutes late. The lifetime
 * never reaches back before that moment, so an answer fetched while it could still change is never taken for final.
 */
const onceFinal = (end: number, now: number, untilThen: number): number =>
  Number.isNaN(end) ? untilThen : Math.min(day, Math.max(untilThen, now - end - hour))

/** A chart that runs up to now ends in the live price, which matters less the longer the chart is. */
export const chart = ({ days, from, to }: WireParams, now: number): number => {
  const span = days === "max" ? Number.POSITIVE_INFINITY : days ? Number(days) * day : timeOf(to) - timeOf(from)
  // A bare day may stand for its end.
  const end = timeOf(to) + (/^\d{4}-\d\d-\d\d$/.test(to ?? "") ? day : 0)
  return onceFinal(end, now, span > 90 * day ? hour : span > day ? slow : live)
}

export const snapshot = ({ date = "" }: WireParams, now: number): number => onceFinal(parseDay(date), now, slow)

/** The candle that holds `before_timestamp` goes on forming for up to a day. */
export const candles = ({ before_timestamp }: WireParams, now: number): number =>
  onceFinal(timeOf(before_timestamp) + day, now, live)
