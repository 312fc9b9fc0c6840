/**
 * The date in a text, in lower case. A problem is the rest of a sentence about that text.
 */
import * as Either from "effect/Either"
import type { Span } from "../time.ts"

/** Which of the day and the month comes first in `01/02/2026`. */
export type Order = "day-first" | "month-first"

export const notADate = "must be a day or time such as 2026-01-31, 31 Jan 2026 or 2026-01-31T12:00"

const months = "january february march april may june july august september october november december".split(" ")

/** From 1; 0 for a word that names none. */
const monthOf = (word: string): number => (word.length < 3 ? 0 : months.findIndex((name) => name.startsWith(word)) + 1)

const midnightOf = (year: number, month: number, date: number): Either.Either<number, string> => {
  const time = Date.UTC(year, month - 1, date)
  // Date.UTC would roll 30 February over into March.
  return year >= 1000 && new Date(time).getUTCMonth() === month - 1 && date >= 1 && date <= 31
    ? Either.right(time)
    : Either.left("must be a day that the calendar has")
}

const partsOf = (text: string): Array<string> =>
  text
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /, "")
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(st|nd|rd|th)\b( of)?/, "")
    .split(/[-/., ]+/)
    .filter((part) => part !== "")

const isYear = (part: string): boolean => /^\d{4}$/.test(part)
const numberOf = (part: string): number => (/^\d\d?$/.test(part) ? Number(part) : 0)

export const readDate = (text: string, order: Order | undefined): Either.Either<number, string> => {
  const parts = partsOf(text)
  const [a = "", b = "", c = ""] = parts
  if (parts.length !== 3) return Either.left(notADate)
  if (isYear(a)) return midnightOf(Number(a), monthOf(b) || numberOf(b), numberOf(c))
  if (!isYear(c)) return Either.left(/^\d\d$/.test(c) ? "must be a day with all four digits of its year" : notADate)
  if (monthOf(a)) return midnightOf(Number(c), monthOf(a), numberOf(b))
  if (monthOf(b)) return midnightOf(Number(c), monthOf(b), numberOf(a))
  const [first, second] = [numberOf(a), numberOf(b)]
  if (first === 0 || second === 0) return Either.left(notADate)
  if (order === undefined && first !== second && first <= 12 && second <= 12) {
    const iso = (month: string, date: string) => `${c}-${month.padStart(2, "0")}-${date.padStart(2, "0")}`
    return Either.left(`must be a day whose month is certain. Write ${iso(b, a)} or ${iso(a, b)}`)
  }
  const isDayFirst = order === undefined ? first > 12 : order === "day-first"
  return isDayFirst ? midnightOf(Number(c), second, first) : midnightOf(Number(c), first, second)
}

/** A whole year or month. */
export const readPeriod = (text: string): Span | undefined => {
  const parts = partsOf(text)
  const [other, ...rest] = parts.filter((part) => !isYear(part))
  const year = Number(parts.find(isYear))
  if (!(year >= 1970) || rest.length > 0 || parts.filter(isYear).length > 1) return undefined
  if (other === undefined) return { start: Date.UTC(year, 0), end: Date.UTC(year + 1, 0) }
  const month = monthOf(other) || numberOf(other)
  return month >= 1 && month <= 12 ? { start: Date.UTC(year, month - 1), end: Date.UTC(year, month) } : undefined
}
