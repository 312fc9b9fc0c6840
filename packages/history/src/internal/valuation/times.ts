/**
 * When a row happened: which columns say so, and how they are read.
 */
import type { Column, Row, Table } from "@tidegate/tokens/unstable/Table"
import * as Either from "effect/Either"
import * as When from "../../unstable/When.ts"
import { day } from "../time.ts"
import { mostly, quoted, titlesOf } from "./titles.ts"
import type { DateOrder } from "./types.ts"
import { hasVagueZone, isZoneTitle, withOffset, zoneAbove, zoneIn } from "./zones.ts"

export interface TimeColumns {
  readonly date: Column
  /** The time of day, where it has a column of its own. */
  readonly clock: Column | undefined
  readonly zone: Column | undefined
  /** Its serial numbers have fractions, so a whole one is midnight, and no bare day. */
  readonly hasFractions: boolean
  /** Dates that were not taken. */
  readonly others: ReadonlyArray<Column>
}

const isClock = (column: Column): boolean => mostly(column, (value) => /^\d\d?:\d\d/.test(value))

const numbered = /^(\d\d?)([-/. ])(\d\d?)\2(\d\d?|\d{4})(?![\d:])/

const isDate = (value: string): boolean =>
  /\D/.test(value.replace(".", "")) &&
  (numbered.test(value) ||
    Either.isRight(When.parse(withOffset(value), { now: 0, order: "day-first" })) ||
    When.orderOf(value) !== undefined)

const hasClocks = (column: Column): boolean => mostly(column, (value) => /\d:\d|^1\d{9}|^\d{5}[.,]\d/.test(value))

/** Lower is better: what reads as dates, then the trade's own, then times before days, then a certain zone. */
const rankOf = (column: Column): number =>
  [
    mostly(column, (value) => isDate(value) || /^\d{5}/.test(value)),
    /trade|transaction|execut|fill|complet/i.test(column.title),
    hasClocks(column),
    /utc|gmt|unix/i.test(column.title)
  ].reduce((rank, isMet) => rank * 2 + Number(!isMet), 0)

/** Undefined where the table has no dates. */
export const findTimes = (
  table: Table,
  chosen: ReadonlyArray<Column>
): Either.Either<TimeColumns | undefined, string> => {
  const filled = table.columns.filter(({ values }) => values.length > 0)
  const titled = chosen.length > 0 ? chosen : filled.filter(({ index }) => table.times.includes(index))
  const untitled = filled.filter((column) => !titled.includes(column) && mostly(column, isDate))
  const titledDates = titled.filter((column) => !isClock(column))
  const dates = titledDates.length > 0 || chosen.length > 0 ? titledDates : untitled
  if (dates.length > 1 && (chosen.length > 0 || titledDates.length === 0))
    return Either.left(`several columns could hold the times. Choose one with --time: ${titlesOf(dates)}.`)
  const [date] = [...dates].sort((a, b) => rankOf(a) - rankOf(b))
  if (date === undefined) {
    return chosen.length === 0
      ? Either.right(undefined)
      : Either.left(`${titlesOf(chosen)} holds only times of day. Give --time for the column of days too.`)
  }
  // With several dates, a time of day belongs to its neighbour.
  const clocks = (chosen.length > 0 ? chosen : filled).filter(isClock)
  const clock = hasClocks(date)
    ? undefined
    : clocks.find(
        (column) =>
          chosen.length > 0 ||
          Math.abs(column.index - date.index) === 1 ||
          (dates.length === 1 && titled.includes(column))
      )
  const others = chosen.length > 0 ? [] : [...dates, ...untitled].filter((column) => column !== date)
  const hasFractions = date.values.some((value) => /^\d{5}[.,]\d*[1-9]/.test(value))
  return Either.right({ date, clock, hasFractions, zone: filled.find(({ title }) => isZoneTitle(title)), others })
}

/** A list of holdings may give its one date above the header. */
export const dateAbove = ({ preamble }: Table): string | undefined =>
  preamble
    .map(({ values }) => /^(?:date|datum|as of|as at)[:\s]+(.+)$/i.exec(values.join(" ").trim())?.[1])
    .find((text) => text !== undefined && isDate(text))

/** The zone that the file states for a whole column. */
export const statedZone = (
  table: Table,
  { date, clock }: TimeColumns,
  given: string | undefined
): Either.Either<string | undefined, string> => {
  const texts = [clock?.title, date.title, zoneAbove(table.preamble)].filter((text) => text !== undefined)
  const zone = texts.map(zoneIn).find(Boolean)
  const vague = texts.find(hasVagueZone) ?? zoneAbove(table.preamble)
  return zone === undefined && given === undefined && vague !== undefined
    ? Either.left(`${quoted(vague)} does not settle the time zone. Give --timezone, such as Europe/Berlin or +01:00.`)
    : Either.right(zone)
}

/** Whether the cell needs the order of day and month to be known, or the place of a short year. */
export const doubtOf = (cell: string): "order" | "year" | undefined => {
  const [, first, , second, last] = numbered.exec(cell) ?? []
  if (last === undefined) return undefined
  if (last.length < 4) return "year"
  return Number(first) !== Number(second) && Number(first) <= 12 && Number(second) <= 12 ? "order" : undefined
}

export const provenOrder = (cell: string): When.Order | undefined => {
  const date = numbered.exec(cell)?.[0]
  return date === undefined ? undefined : When.orderOf(date)
}

const withWholeYear = (text: string, order: DateOrder | undefined): string =>
  order === undefined
    ? text
    : text.replace(numbered, (date, first, sign, second, last) => {
        if (last.length === 4) return date
        return order === "year-first" ? `20${date}` : `${first}${sign}${second}${sign}20${last}`
      })

/** A spreadsheet counts days from 1899-12-30. Five digits from 39814 on are the years 2009 to 2063. */
const fromSerial = (text: string, hasFractions: boolean): string => {
  const serial = /^[345]\d{4}(?:[.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : 0
  if (serial < 39_814) return text
  const wallTime = new Date(Math.round(((serial - 25_569) * day) / 1000) * 1000).toISOString()
  return wallTime.slice(0, hasFractions || serial % 1 !== 0 ? 19 : 10)
}

export const textOf = ({ values }: Row, { date, clock, hasFractions }: TimeColumns): string => {
  const days = fromSerial(values[date.index] ?? "", hasFractions)
  return days === "" ? "" : `${days} ${values[clock?.index ?? -1] ?? ""}`.trimEnd()
}

/** Whether it has a time of day, but no zone. */
export const isWallTime = (text: string): boolean =>
  /[ t]\d\d?(?:(?::\d\d)+(?:[.,]\d+)?| ?[ap]\.?m\.?)+$/i.test(text.slice(-40))

export type TimeReader = (text: string, rowZone?: string) => Either.Either<When.When, string>

/** Fails where the zone is unknown. */
export const makeTimeReader = (
  now: number,
  timeZone: string | undefined,
  order: DateOrder | undefined
): Either.Either<TimeReader, string> => {
  const parserFor = (zone: string | undefined) =>
    When.makeParser({ now, timeZone: zone, order: order === "year-first" ? undefined : order })
  const byZone = new Map<string, Either.Either<When.Parser, string>>()
  return Either.map(parserFor(timeZone), (parser) => (cell, rowZone = "") => {
    if (cell === "") return Either.left("This row has no time.")
    const text = withOffset(withWholeYear(cell, order))
    if (rowZone === "") return parser(text)
    const own = byZone.get(rowZone) ?? parserFor(withOffset(rowZone))
    byZone.set(rowZone, own)
    return Either.flatMap(own, (read) => read(text))
  })
}
