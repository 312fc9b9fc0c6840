/**
 * The formats for programs. Their fields and the order of these are a contract.
 */
import * as Row from "@tidegate/ath/Row"
import { csvLines } from "../shared/output/csv.ts"
import { safe, safeJson } from "../shared/terminal/text.ts"
import { type Report, simulatedNote } from "./figures.ts"

const recordsOf = ({ rows, isSimulated }: Report): ReadonlyArray<Row.Row> =>
  rows.map((row) => Row.make(isSimulated ? { ...row, notes: [...row.notes, simulatedNote] } : row))

/** One row a line, which both `jq` and `grep` can read. */
export const renderJson = (report: Report): string => {
  const lines = recordsOf(report).map((row) => `\n  ${safeJson(JSON.stringify(row))}`)
  return lines.length === 0 ? "[]\n" : `[${lines.join(",")}\n]\n`
}

export const renderCsv = (report: Report, hasHeader: boolean): string => {
  const header = Object.keys(Row.make({ input: "", status: "ok" }))
  const cells = recordsOf(report).map((row) =>
    Object.values({ ...row, notes: row.notes.join(" ") }).map((cell) => (typeof cell === "string" ? safe(cell) : cell))
  )
  return csvLines(hasHeader ? [header, ...cells] : cells)
}
