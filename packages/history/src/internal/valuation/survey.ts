/**
 * A first pass over all rows, as the one cell that shows how dates or numbers are written may be the last.
 */
import { type Column, FileError, type Row, type Table } from "@tidegate/tokens/unstable/Table"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Order } from "../../unstable/When.ts"
import { splitAmount } from "./amounts.ts"
import { type DecimalMark, markOf } from "./decimals.ts"
import { doubtOf, isWallTime, provenOrder, type TimeColumns, textOf } from "./times.ts"
import { quoted } from "./titles.ts"
import type { DateOrder } from "./types.ts"

export interface Given {
  readonly decimal?: DecimalMark | undefined
  readonly dateOrder?: DateOrder | undefined
}

export interface Survey {
  /** Of the widest row. */
  readonly width: number
  /** Of the narrowest row of data. */
  readonly narrowest: number
  readonly comments: number
  readonly order: DateOrder | undefined
  /** For the cells of each column of amounts that could be read in two ways. */
  readonly marks: ReadonlyMap<Column, DecimalMark>
  readonly hasWallTimes: boolean
}

export const refuse = (place: string, cause: string): FileError => new FileError({ message: `${place}: ${cause}` })

interface Example {
  readonly place: string
  readonly cell: string
}

const onlyOne = <A>(set: ReadonlySet<A>): A | undefined => (set.size === 1 ? [...set][0] : undefined)

/** `own` is what the other cells of the column prove, and `all` what those of the whole file do. */
const markFor = (
  { separator }: Table,
  { cell }: Example,
  own: ReadonlySet<DecimalMark>,
  all: ReadonlySet<DecimalMark>
): DecimalMark | undefined => {
  const hasPoint = cell.includes(".")
  // A workbook's numbers come with a point whatever its language, so they say nothing about its text.
  if (separator === undefined) return own.has("comma") === hasPoint ? undefined : hasPoint ? "point" : "comma"
  if (own.size > 0) return onlyOne(own)
  // Commas between cells speak for a decimal point as much as a stray 1,5 in another column speaks against it.
  return onlyOne(separator === "," && hasPoint ? new Set([...all, "point" as const]) : all)
}

/** Rows of other columns that are looked at. */
const sampleRows = 1000

const shapeProblem = ({ kind, values }: Row, { header }: Table): string | undefined => {
  if (kind === "header" && values.some((title, at) => title !== (header.values[at] ?? "")))
    return "a second table starts here. Save each table as a file of its own."
  return values.some((value, at) => at >= header.cells.length && value !== "")
    ? `it has ${values.length} cells, but the header has ${header.cells.length}. Put quotes around a cell that holds the separator.`
    : undefined
}

export const survey = Effect.fnUntraced(function* (
  table: Table,
  amounts: ReadonlyArray<Column>,
  times: TimeColumns | undefined,
  given: Given
): Effect.fn.Return<Survey, FileError> {
  const numbers = amounts.map((column) => ({
    column,
    marks: new Set<DecimalMark>(),
    doubts: new Map<boolean, Example>()
  }))
  const allMarks = new Set<DecimalMark>()
  const orders = new Set<Order>()
  const dateDoubts: { order?: Example; year?: Example } = {}
  let [width, count, comments, hasWallTimes] = [table.header.cells.length, 0, 0, false]

  let narrowest = Infinity

  const markIn = (cell = "") => (/[.,]/.test(cell) ? markOf(splitAmount(cell)?.digits ?? "") : undefined)
  const look = (row: Row) => {
    const { place, values } = row
    narrowest = Math.min(narrowest, values.length)
    for (const { column, marks, doubts } of numbers) {
      const cell = values[column.index] ?? ""
      const mark = markIn(cell)
      if (mark !== "either" && mark !== undefined) for (const set of [marks, allMarks]) set.add(mark)
      if (mark === "either" && !doubts.has(cell.includes("."))) doubts.set(cell.includes("."), { place, cell })
    }
    for (const mark of count++ < sampleRows ? values.map(markIn) : []) if (mark && mark !== "either") allMarks.add(mark)
    if (times === undefined) return
    const cell = textOf(row, times)
    const [order, doubt] = [provenOrder(cell), doubtOf(cell)]
    if (order !== undefined) orders.add(order)
    if (doubt !== undefined) dateDoubts[doubt] ??= { place, cell }
    hasWallTimes ||= isWallTime(cell) && !values[times.zone?.index ?? -1]
  }
  yield* Stream.runForEachChunk(table.rows, (rows) => {
    for (const row of rows) {
      const problem = shapeProblem(row, table)
      if (problem !== undefined) return refuse(row.place, problem)
      width = Math.max(width, row.cells.length)
      comments += Number(row.kind === "comment")
      if (row.kind === "data") look(row)
    }
    return Effect.void
  })

  const order = given.dateOrder ?? onlyOne(orders)
  if (dateDoubts.year !== undefined && given.dateOrder === undefined) {
    const { place, cell } = dateDoubts.year
    const remedy = "Give --date-order day-first, month-first or year-first."
    return yield* refuse(place, `${quoted(cell)} does not show which number is the year. ${remedy}`)
  }
  if (dateDoubts.order !== undefined && order === undefined) {
    const { place, cell } = dateDoubts.order
    const remedy = "Give --date-order day-first or month-first."
    return yield* refuse(place, `${quoted(cell)} does not show whether the day or the month is first. ${remedy}`)
  }
  const marks = new Map<Column, DecimalMark>()
  for (const { column, marks: own, doubts } of given.decimal === undefined ? numbers : []) {
    for (const doubt of doubts.values()) {
      const mark = markFor(table, doubt, own, allMarks)
      if (mark === undefined) {
        const remedy = "Give --decimal point for numbers such as 1,234.5, or --decimal comma for 1.234,5."
        return yield* refuse(doubt.place, `${quoted(doubt.cell)} could be a fraction or thousands. ${remedy}`)
      }
      marks.set(column, mark)
    }
  }
  return { width, narrowest, comments, order, marks, hasWallTimes }
})
