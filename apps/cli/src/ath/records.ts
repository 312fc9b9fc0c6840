/**
 * The formats for programs, written and read back. Their fields and the order of these are a contract.
 */
import * as Row from "@tidegate/ath/Row"
import * as Schema from "effect/Schema"
import { simulatedNote } from "../shared/output/credit.ts"
import { csvLines } from "../shared/output/csv.ts"
import { csvRows, jsonRows, parseRows, withoutSimulatedNote } from "../shared/output/tokenRecords.ts"
import type { Report } from "./figures.ts"

/** What the figures of a file mean. */
type Basis = Pick<Report, "currency" | "isSimulated">

const recordOf = (row: Row.Row, { currency, isSimulated }: Basis) => ({
  ...Row.make(isSimulated ? { ...row, notes: [...row.notes, simulatedNote] } : row),
  currency
})

export const renderJson = (report: Report): string => jsonRows(report.rows.map((row) => recordOf(row, report)))

export const renderCsv = (report: Report, hasHeader: boolean): string => {
  const header = Object.keys(recordOf(Row.make({ input: "", status: "ok" }), report))
  return csvLines(hasHeader ? [header] : []) + csvRows(report.rows.map((row) => recordOf(row, report)))
}

const figures = ["price", "ath", "fromAthPercent", "confidence", "rank", "marketCap", "change24hPercent"]

/** The rows of an earlier output. Undefined, or a throw, where it is not one, or its figures mean something else. */
export const readRecords = (
  text: string,
  format: "json" | "csv",
  { currency, isSimulated }: Basis
): ReadonlyArray<Row.Row> | undefined => {
  const Records = Schema.Array(Schema.Struct({ ...Row.Row.fields, currency: Schema.Literal(currency) }))
  const records = Schema.decodeUnknownSync(Records)(parseRows(text, format, figures))
  return withoutSimulatedNote(records, isSimulated)?.map(Row.make)
}
