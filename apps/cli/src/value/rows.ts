/**
 * The statement as CSV, with the added columns. Its own cells are the user's, so they are not guarded against formulas.
 */
import type { Statement, Value, ValuedRow } from "@tidegate/history/Valuation"
import type { Row } from "@tidegate/tokens/unstable/Table"
import { stringify } from "csv-stringify/sync"
import { asText } from "../shared/output/csv.ts"

const added = ["coin_id", "price", "price_time", "value", "price_note"]

export const titleOf = (leg: string, column: string): string => (leg === "" ? column : `${leg}_${column}`)

export const addedTitles = ({ legs }: Statement): ReadonlyArray<string> =>
  legs.flatMap((leg) => added.map((column) => titleOf(leg, column)))

const cellsOf = (leg: Value | undefined): ReadonlyArray<string> =>
  leg === undefined
    ? added.map(() => "")
    : [
        asText(leg.id ?? ""),
        leg.price ?? "",
        leg.time?.toISOString() ?? "",
        leg.value ?? "",
        asText(leg.notes.join(" "))
      ]

export const padded = ({ cells }: Row, width: number): ReadonlyArray<string> =>
  cells.length >= width ? cells : [...cells, ...Array<string>(width - cells.length).fill("")]

// Without its quotes, a first cell that starts with # would be read back as a comment.
const options = { quoted_match: /[\r;\t]|^\s*(?:#|\/\/)/ }

/** A comment is text. Rows without one are written together, as each call of the library has a cost. */
const linesOf = (rows: ReadonlyArray<string | ReadonlyArray<string>>): string =>
  rows.some((row) => typeof row === "string")
    ? rows.map((row) => (typeof row === "string" ? `${row}\n` : linesOf([row]))).join("")
    : stringify(rows as Array<Array<string>>, options)

const orComment = (row: Row, cells: ReadonlyArray<string>) => (row.kind === "comment" ? (row.cells[0] ?? "") : cells)

export const headLines = (statement: Statement): string =>
  linesOf([
    ...statement.preamble.map((row) => orComment(row, row.cells)),
    [...padded(statement.header, statement.width), ...addedTitles(statement)]
  ])

export const rowLines = (statement: Statement, rows: ReadonlyArray<ValuedRow>): string =>
  linesOf(
    rows.map(({ row, legs }) =>
      orComment(row, [
        ...padded(row, statement.width),
        ...(row.kind === "header" ? addedTitles(statement) : legs.flatMap(cellsOf))
      ])
    )
  )
