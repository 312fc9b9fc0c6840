/**
 * Days and times as people type them and as exports hold them. What could be read in two ways is refused.
 */
import * as Either from "effect/Either"
import { day, floorTo, hour, minute } from "../internal/time.ts"
import { splitClock } from "../internal/when/clock.ts"
import { type Order, readDate, readPeriod } from "../internal/when/dates.ts"
import { makeZone } from "../internal/when/zones.ts"

export type { Order }

/** A day or an instant. */
export interface When {
  /** In Unix milliseconds. For a day, its 00:00 UTC. */
  readonly time: number
  readonly isDay: boolean
}

/** How text is read. */
export interface Options {
  /** In Unix milliseconds, for `yesterday` and `3 days ago`. */
  readonly now: number
  /** Of times that name none, and of `today`: `Europe/Berlin` or `+02:00`. A bare day is not moved. Default: UTC. */
  readonly timeZone?: string | undefined
  /** Settles dates such as `01/02/2026`; see {@link orderOf}. Default: they are refused. */
  readonly order?: Order | undefined
}

/** Gives a sentence that says what is wrong, where something is. */
export type Parser = (text: string) => Either.Either<When, string>

/** An instant, from Unix milliseconds. */
export const instant = (time: number): When => ({ time, isDay: false })

const longestText = 80

const tidy = (text: string): string => text.trim().slice(0, longestText).toLowerCase().replace(/\s+/g, " ")

const units: Readonly<Record<string, number>> = { minute, hour, day, week: 7 * day }

/** Days are counted on the wall clock, which is `offset` ahead of UTC. */
const readRelative = (text: string, now: number, offset: number): When | undefined => {
  if (text === "now") return instant(now)
  const spelt = { today: "0 days ago", yesterday: "1 day ago" }[text as "today"] ?? text
  const [, amount, unit = ""] = /^(\d{1,5}) (minute|hour|day|week|month|year)s? ago$/.exec(spelt) ?? []
  if (amount === undefined) return undefined
  const length = units[unit]
  if (length !== undefined) {
    const time = now - Number(amount) * length
    return length < day ? instant(time) : { time: floorTo(time + offset, day), isDay: true }
  }
  const today = new Date(now + offset)
  const [year, month] = [today.getUTCFullYear(), today.getUTCMonth() - Number(amount) * (unit === "year" ? 12 : 1)]
  return { time: Math.min(Date.UTC(year, month, today.getUTCDate()), Date.UTC(year, month + 1, 0)), isDay: true }
}

/** From seconds to nanoseconds. Between 2001 and 2286 their lengths differ, and none looks like `20260131`. */
const readUnix = (text: string): When | undefined =>
  /^1\d{9}(\.\d+)?$/.test(text)
    ? instant(Math.round(Number(text) * 1000))
    : /^1\d{12}(\d{3}){0,2}$/.test(text)
      ? instant(Number(text.slice(0, 13)))
      : undefined

/** A parser for many texts. It fails where the time zone is unknown. */
export const makeParser = ({ now, timeZone = "UTC", order }: Options): Either.Either<Parser, string> =>
  Either.map(makeZone(timeZone), ({ toUtc, offsetAt }) => {
    const offsetNow = offsetAt(now)
    const midnightOf = (date: string): Either.Either<number, string> => {
      const relative = readRelative(date, now, offsetNow)
      return relative?.isDay ? Either.right(relative.time) : readDate(date, order)
    }
    const read = (text: string): Either.Either<When, string> => {
      const whole = readUnix(text) ?? readRelative(text, now, offsetNow)
      if (whole !== undefined) return Either.right(whole)
      return Either.flatMap(splitClock(text), ({ date, clock, offset }) =>
        Either.flatMap(midnightOf(date), (midnight) => {
          if (clock === undefined) return Either.right({ time: midnight, isDay: true })
          return Either.map(
            offset === undefined ? toUtc(midnight + clock) : Either.right(midnight + clock - offset),
            instant
          )
        })
      )
    }
    return (text) =>
      read(tidy(text)).pipe(
        Either.filterOrLeft(
          ({ time }) => time >= 0,
          () => "must be from 1970 on"
        ),
        Either.mapLeft((problem) => `${JSON.stringify(text.slice(0, longestText))} ${problem}.`)
      )
  })

/** Reads `2026-01-31`, `31 Jan 2026`, `1/31/2026 2:30 PM`, `2026-01-31T14:30+02:00`, `yesterday`, Unix times and the like. */
export const parse = (text: string, options: Options): Either.Either<When, string> =>
  Either.flatMap(makeParser(options), (parser) => parser(text))

/** The first and the last millisecond that the text covers. It may also be a year or a month: `2025`, `March 2025`. */
export const parseSpan = (text: string, options: Options): Either.Either<{ first: number; last: number }, string> => {
  const period = readPeriod(tidy(text))
  return period !== undefined
    ? Either.right({ first: period.start, last: period.end - 1 })
    : Either.map(parse(text, options), ({ time, isDay }) => ({ first: time, last: isDay ? time + day - 1 : time }))
}

/** The order that one date proves, as `31/01/2026` does. Dates of one column that prove only one order all have it. */
export const orderOf = (text: string): Order | undefined => {
  const date = Either.getOrUndefined(splitClock(tidy(text)))?.date ?? ""
  const fitting = (["day-first", "month-first"] as const).filter((order) => Either.isRight(readDate(date, order)))
  return fitting.length === 1 ? fitting[0] : undefined
}
