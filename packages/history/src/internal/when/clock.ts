/**
 * The time of day and the offset at the end of a text, in lower case.
 */
import * as Either from "effect/Either"
import { hour, minute } from "../time.ts"
import { notADate } from "./dates.ts"

export interface Split {
  readonly date: string
  /** Since midnight. Undefined for a bare day. */
  readonly clock?: number
  /** Ahead of UTC. Undefined where the text names none. */
  readonly offset?: number | undefined
}

/** Of `z`, `utc`, `+02:00`, `-0500`, `gmt+2` and the like. */
export const readOffset = (text: string): number | undefined => {
  const match = /^\(?(?:z|utc|gmt|(?:utc|gmt)? ?([+-])(\d\d?)(?::?([0-5]\d))?(?: utc)?)\)?$/.exec(text)
  if (match === null) return undefined
  const [, sign, hours = 0, minutes = 0] = match
  return Number(hours) > 14 ? undefined : (sign === "-" ? -1 : 1) * (Number(hours) * hour + Number(minutes) * minute)
}

const timeOfDay =
  /^(.+?)(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?= ?[ap]m\b))(?: ?([ap])\.?m\.?)? ?(.*)$/

export const splitClock = (text: string): Either.Either<Split, string> => {
  const [, date, hours, minutes = "0", seconds = "0", half, zone = ""] = timeOfDay.exec(text) ?? []
  if (date === undefined) return Either.right({ date: text })
  const [h, m, s] = [Number(hours), Number(minutes), Number(seconds.replace(",", "."))]
  const clock = (half === undefined ? h : (h % 12) + (half === "p" ? 12 : 0)) * hour + m * minute + Math.round(s * 1000)
  if (m > 59 || s >= 61 || clock > 24 * hour || (half !== undefined && (h < 1 || h > 12))) return Either.left(notADate)
  // JavaScript's own text for a date spells out the zone after its offset.
  const offset = readOffset(zone.replace(/(?<=^gmt[+-]\d{4}) \(.*$/, ""))
  // CST and IST each name several zones.
  return zone !== "" && offset === undefined
    ? Either.left("must give its time zone as UTC or as an offset, such as +02:00")
    : Either.right({ date, clock, offset })
}
