/**
 * Reads the times at which a server says that it will take calls again.
 */
import type { Headers } from "./reading.ts"

const toIso = (_: string, day: string, time: string, hours?: string, minutes?: string): string =>
  `${day}T${time}${hours === undefined ? "Z" : `${hours}:${minutes}`}`

/** A time without a zone, as in HTTP's asctime form, is UTC; `Date.parse` alone would take it as local. */
const parseDate = (text = ""): number =>
  Date.parse(
    text
      .trim()
      .replace(/^(\d{4}-\d\d-\d\d)[ T]([\d:.]+) ?(?:([+-]\d\d):?(\d\d))?(?: UTC)?$/, toIso)
      .replace(/ \d\d:\d\d:\d\d(?: \d{4})?$/, "$& GMT")
  )

/** A delay in seconds, a Unix time or a date, as milliseconds from now. */
export const resetDelay = (
  text: string | undefined,
  headers: Headers,
  localTime: number,
  longest: number
): number | undefined => {
  if (text === undefined || text.trim() === "") return undefined
  // A header that was sent twice arrives joined by a comma.
  const number = Math.max(...text.split(",", 8).map(Number))
  if (number < 1e9) return Math.max(0, number * 1000)
  const resetAt = Number.isNaN(number) ? parseDate(text) : number < 1e12 ? number * 1000 : number
  if (!Number.isFinite(resetAt)) return undefined
  const serverTime = parseDate(headers.date)
  if (!Number.isNaN(serverTime)) return Math.max(0, resetAt - serverTime)
  // Without the server's time, ours is believed only as far as it is plausible.
  const delay = resetAt - localTime
  return delay > 0 && delay <= longest ? delay : undefined
}
