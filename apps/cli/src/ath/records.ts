/**
 * The formats for programs, written and read back. Their fields and the order of these are a contract.
 */
import * as Row from "@tidegate/ath/Row"
import { parse } from "csv-parse/sync"
import * as Schema from "effect/Schema"
import { csvLines } from "../shared/output/csv.ts"
import { safe, safeJson } from "../shared/terminal/text.ts"
import { type Report, simulatedNote } from "./figures.ts"

/** What the figures of a file mean. */
type Basis = Pick<Report, "currency" | "isSimulated">

const recordOf = (row: Row.Row, { currency, isSimulated }: Basis) => ({
  ...Row.make(isSimulated ? { ...row, notes: [...row.notes, simulatedNote] } : row),
  currency
})

/** One row a line, which both `jq` and `grep` can read. */
export const renderJson = (report: Report): string => {
  const lines = report.rows.map((row) => `\n  ${safeJson(JSON.stringify(recordOf(row, report)))}`)
  return lines.length === 0 ? "[]\n" : `[${lines.join(",")}\n]\n`
}

export const renderCsv = (report: Report, hasHeader: boolean): string => {
  const header = Object.keys(recordOf(Row.make({ input: "", status: "ok" }), report))
  const cells = report.rows.map((row) =>
    Object.values(recordOf(row, report)).map((cell) =>
      cell === null || typeof cell === "number" ? cell : safe([cell].flat().join(" "))
    )
  )
  return csvLines(hasHeader ? [header, ...cells] : cells)
}

const figures = new Set(["price", "ath", "fromAthPercent", "confidence", "rank", "marketCap", "change24hPercent"])

const fieldOf = (name: string, cell: string): unknown => {
  const text = cell.replace(/^'(?=\s*[=+\-@＝＋－＠])/, "")
  if (name === "notes") return text === "" ? [] : [text]
  return text === "" ? null : figures.has(name) ? Number(text) : text
}

const csvRecords = (text: string): unknown =>
  parse<Record<string, string>>(text, { columns: true, skip_empty_lines: true }).map((record) =>
    Object.fromEntries(Object.entries(record).map(([name, cell]) => [name, fieldOf(name, cell)]))
  )

/** The rows of an earlier output. Undefined, or a throw, where it is not one, or its figures mean something else. */
export const readRecords = (
  text: string,
  format: "json" | "csv",
  { currency, isSimulated }: Basis
): ReadonlyArray<Row.Row> | undefined => {
  const Records = Schema.Array(Schema.Struct({ ...Row.Row.fields, currency: Schema.Literal(currency) }))
  const records = Schema.decodeUnknownSync(Records)(format === "json" ? JSON.parse(text) : csvRecords(text))
  if (records.length === 0 && !/^(?:\[|input,)/.test(text)) return undefined
  if (records.some(({ notes }) => notes.join().endsWith(simulatedNote) !== isSimulated)) return undefined
  return records.map((record) =>
    Row.make({ ...record, notes: record.notes.flatMap((note) => note.replace(simulatedNote, "").trim() || []) })
  )
}
