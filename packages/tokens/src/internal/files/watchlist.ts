/**
 * The tokens of an opened file.
 */
import * as Predicate from "effect/Predicate"
import { readBare } from "./bare.ts"
import {
  demandIntact,
  filled,
  type Line,
  lineOf,
  mostRows,
  quoted,
  type Sheet,
  some,
  tidy,
  tooManyRows,
  Unreadable
} from "./cells.ts"
import { type Collector, makeCollector, type Watchlist } from "./collector.ts"
import { makeRowReader, readColumns } from "./columns.ts"
import { demandNoTokens, isTitle } from "./header.ts"
import { cellOf, type Item } from "./json.ts"
import { headOf, type Opened } from "./open.ts"
import { isColumnName, isSameTitle, mayHoldTokens } from "./titles.ts"

const roomForTitles = 100

/** The rows from the `start`th on. A comment that looks like a list is told, in case it was not meant as one. */
function* rowsFrom(sheet: Sheet, start: number, found: Collector): Generator<Line> {
  let count = 0
  for (const line of sheet.lines()) {
    const [comment = ""] = line.cells.length === 0 ? line.raw : []
    if (/[,;|\t][^\s,;|]/.test(comment)) found.skip(line.place, `skipped ${quoted(comment)} as a comment.`)
    if (line.cells.length > 0 && count++ >= start) yield line
    if (count > mostRows + roomForTitles) throw tooManyRows()
  }
}

const readSheet = (
  sheet: Sheet,
  { head, headerAt }: ReturnType<typeof headOf>,
  chosen: ReadonlyArray<string>,
  found: Collector
): void => {
  const header = head[headerAt ?? -1]
  const start =
    headerAt ?? head.findIndex((line, index) => index === head.length - 1 || !isTitle(line, head[index + 1]))
  const titles = head.slice(0, Math.max(start, 0))
  if (header !== undefined && chosen.length === 0) demandNoTokens(titles, header)
  if (titles[0] !== undefined) {
    const texts = some(
      titles.map((line) => filled(line).join(" ")),
      3
    )
    found.note(
      titles[0].place,
      `skipped ${texts} as ${titles.length === 1 ? "a title" : `${titles.length} rows of titles`}.`
    )
  }
  if (header !== undefined) readColumns(header, rowsFrom(sheet, start + 1, found), chosen, found)
  else if (chosen.length === 0 || head.length === 0)
    readBare(rowsFrom(sheet, start, found), head.length - start === 1, found)
  else {
    const numbers = Array.from(
      { length: Math.max(...head.map(({ cells }) => cells.length)) },
      (_, index) => `${index + 1}`
    )
    readColumns(lineOf(head[start]?.place ?? "", numbers), rowsFrom(sheet, start, found), chosen, found)
  }
}

/** Of a workbook, every sheet with a title that promises tokens is read, or else the first that is not empty. */
const readSheets = (sheets: ReadonlyArray<Sheet>, chosen: ReadonlyArray<string>, found: Collector): void => {
  const all = sheets
    .map((sheet) => ({ sheet, ...headOf(sheet, chosen) }))
    .filter(({ head }) => head.length > 0 || sheets.length === 1)
  const isWanted = (title: string) =>
    chosen.length === 0 ? mayHoldTokens(title) : chosen.some((typed) => isSameTitle(title, typed))
  const promising = all.filter(({ head, headerAt }) => head[headerAt ?? -1]?.cells.some(isWanted))
  for (const one of all) {
    if (promising.length === 0 ? one === all[0] : promising.includes(one)) readSheet(one.sheet, one, chosen, found)
    else found.note(`sheet ${one.sheet.name}`, "skipped, since no title in it names tokens.")
  }
}

const sampleItems = 1000

const readItems = (items: ReadonlyArray<Item>, chosen: ReadonlyArray<string>, found: Collector): void => {
  const objects = items.flatMap(({ place, value }) => (Predicate.isRecord(value) ? [{ place, value }] : []))
  const titles = new Set<string>()
  for (const { value } of objects)
    for (const key in value) if (titles.size < sampleItems && cellOf(value[key]) !== "") titles.add(key)
  const keys = [...titles].filter((key) => chosen.length > 0 || isColumnName(key))
  const rowOf = (place: string, value: Record<string, unknown>) =>
    lineOf(
      place,
      keys.map((key) => cellOf(value[key]))
    )
  const sample = objects.slice(0, sampleItems).map(({ place, value }) => rowOf(place, value))
  const readObject = sample[0] && makeRowReader(lineOf(sample[0].place, keys), sample, chosen, false, found)
  for (const { place, value } of items) {
    const cell = tidy(cellOf(value))
    demandIntact(cell, place)
    if (Predicate.isRecord(value)) readObject?.(rowOf(place, value))
    else if (value !== null && typeof value !== "string") {
      throw new Unreadable(place, 'it is not a token. Write text such as "bitcoin", or an object with an "id".')
    } else if (cell !== "") found.add(cell)
  }
}

export const watchlistOf = (opened: Opened, chosen: ReadonlyArray<string>): Watchlist => {
  const found = makeCollector()
  if ("items" in opened) readItems(opened.items, chosen, found)
  else readSheets(opened.sheets, chosen, found)
  return found.result()
}
