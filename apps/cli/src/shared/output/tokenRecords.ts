/**
 * JSON and CSV with a row for each token: written, read back, and carried over where a token has lost its figures.
 */
import { stat } from "node:fs/promises"
import { parse } from "csv-parse/sync"
import * as Effect from "effect/Effect"
import { safe, safeJson } from "../terminal/text.ts"
import { earlierOf, makeCarryOver } from "./carryOver.ts"
import { simulatedNote } from "./credit.ts"
import { csvLines } from "./csv.ts"
import { earlierText } from "./earlier.ts"
import type { Draft } from "./output.ts"

interface TokenRow {
  readonly input: string
  readonly status: string
  readonly notes: ReadonlyArray<string>
}

/** One row a line, which both `jq` and `grep` can read. */
export const jsonRows = (records: ReadonlyArray<object>): string => {
  const lines = records.map((record) => `\n  ${safeJson(JSON.stringify(record))}`)
  return lines.length === 0 ? "[]\n" : `[${lines.join(",")}\n]\n`
}

/** Without a header. */
export const csvRows = (records: ReadonlyArray<object>): string =>
  csvLines(
    records.map((record) =>
      Object.values(record).map((cell) =>
        cell === null || typeof cell === "number" ? cell : safe([cell].flat().join(" "))
      )
    )
  )

/** Records as JSON would give them. In CSV, the columns that are no text are those of `typed`. It may throw. */
export const parseRows = (text: string, format: "json" | "csv", typed: ReadonlyArray<string>): unknown => {
  if (format === "json") return JSON.parse(text)
  const fieldOf = (name: string, cell: string): unknown => {
    const value = cell.replace(/^'(?=\s*[=+\-@＝＋－＠])/, "")
    if (name === "notes") return value === "" ? [] : [value]
    if (value === "" || !typed.includes(name)) return value || null
    return /^(true|false)$/i.test(value) ? /^t/i.test(value) : Number(value)
  }
  const records = parse<Record<string, string>>(text, { columns: true, skip_empty_lines: true })
  if (records.length === 0 && !text.startsWith("input,")) return undefined
  return records.map((record) =>
    Object.fromEntries(Object.entries(record).map(([name, cell]) => [name, fieldOf(name, cell)]))
  )
}

/** The rows without their note on simulated data. Undefined where simulated and real rows would be mixed. */
export const withoutSimulatedNote = <Row extends TokenRow>(
  rows: ReadonlyArray<Row>,
  isSimulated: boolean
): ReadonlyArray<Row> | undefined =>
  rows.some(({ notes }) => notes.join().endsWith(simulatedNote) !== isSimulated)
    ? undefined
    : rows.map((row) => ({ ...row, notes: row.notes.flatMap((note) => note.replace(simulatedNote, "").trim() || []) }))

const mark = /Carried over from a file written at [^.]*\./

/** A row that is carried again keeps its first date, and gives the latest cause only. */
const marked = <Row extends TokenRow>(earlier: Row, latest: Row, writtenAt: Date): Row => {
  const at = earlier.notes.findIndex((note) => mark.test(note))
  const notes =
    at < 0
      ? [
          ...earlier.notes,
          `Carried over from a file written at ${writtenAt.toISOString().slice(0, 16).replace("T", " ")} UTC.`
        ]
      : earlier.notes.slice(0, at + 1).map((note) => note.replace(new RegExp(`(${mark.source}).*`), "$1"))
  return { ...earlier, notes: [...notes, ...latest.notes] }
}

const isUnranked = ({ input, status }: TokenRow): boolean => status === "error" && /^#\d+$/.test(input)

export interface CarryRule<Row> {
  /** Undefined, or a throw, where the text is no earlier output, or its figures mean something else. */
  readonly read: (text: string) => ReadonlyArray<Row> | undefined
  /** Whether the earlier file need not be read for this row. */
  readonly isWhole: (row: Row, index: number) => boolean
  readonly isWorse: (row: Row, earlier: Row, index: number) => boolean
}

/** The rows to write, and the step that commits them without losing what the earlier file had. */
export const withEarlierRows = Effect.fnUntraced(function* <Row extends TokenRow>(
  rows: ReadonlyArray<Row>,
  output: Draft,
  { read, isWhole, isWorse }: CarryRule<Row>
) {
  const path = output.earlier
  const load = yield* Effect.cached(
    earlierText(path, (text) => {
      const records = read(text)?.filter(({ status }) => status !== "error")
      return records && earlierOf(records, ({ input }) => input)
    })
  )
  const carry = yield* makeCarryOver(load, "token")
  const written = yield* Effect.promise(() =>
    stat(path ?? "").then(
      ({ mtime }) => mtime,
      () => new Date(0)
    )
  )
  // A rank that did not arrive has no name, so it takes the next coin of the earlier file that this run lacks.
  const inputs = new Set(rows.map(({ input }) => input))
  const lacking = rows.some(isUnranked) ? (yield* load).keys.filter((key) => !inputs.has(key)).values() : undefined

  const kept = yield* Effect.forEach(rows, (row, index) =>
    Effect.gen(function* () {
      if (path === undefined || (isWhole(row, index) && row.status !== "error") || row.status === "ambiguous")
        return row
      const key = (isUnranked(row) ? lacking?.next().value : undefined) ?? row.input
      const [known] = yield* (yield* load).rowsOf(key)
      if (known === undefined ? row.status !== "error" : !isWorse(row, known, index)) return row
      const [earlier] = yield* carry.rowsFor(key)
      return earlier === undefined ? row : marked(earlier, row, written)
    })
  )
  return { rows: kept, isPartial: carry.carried() > 0, commit: carry.commit(output) }
})
