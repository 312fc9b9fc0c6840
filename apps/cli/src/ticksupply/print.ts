/**
 * Records as a table, as CSV, or as JSON with Ticksupply's own fields.
 */
import * as Json from "@tidegate/http-client/Json"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type Cell, csvLines } from "../shared/output/csv.ts"
import { type OutputError, stdout } from "../shared/output/output.ts"
import { table } from "../shared/output/table.ts"
import { safeJson } from "../shared/terminal/text.ts"

export type Format = "table" | "json" | "csv"

/** Each column's name, with what it shows. */
export type Columns<A> = Readonly<Record<string, (record: A) => Cell>>

const cellsOf = <A>(columns: Columns<A>, record: A): ReadonlyArray<Cell> =>
  Object.values(columns).map((read) => read(record))

export const printJson = (value: unknown): Effect.Effect<void, OutputError> =>
  stdout.write(`${safeJson(Json.stringify(value, 2))}\n`)

/** JSON and CSV are written as they arrive, and nothing is written before the first answer. A table needs every row. */
export const printAll = <A, E>(
  records: Stream.Stream<A, E>,
  columns: Columns<A>,
  format: Format
): Effect.Effect<void, E | OutputError> =>
  Effect.gen(function* () {
    if (format === "table") {
      const rows = Stream.map(records, (record) => cellsOf(columns, record).map((cell) => String(cell ?? "-")))
      const titles = Object.keys(columns).map((title) => ({ title }))
      return yield* stdout.write(table(titles, Chunk.toReadonlyArray(yield* Stream.runCollect(rows))))
    }
    const isJson = format === "json"
    const head = isJson ? "[" : csvLines([Object.keys(columns)])
    let count = 0
    const asJson = (record: A): string => `${count++ === 0 ? "" : ","}\n  ${safeJson(Json.stringify(record))}`
    let unwritten = head
    const write = (text: string) =>
      Effect.suspend(() => {
        const whole = unwritten + text
        unwritten = ""
        return stdout.write(whole)
      })
    yield* Stream.runForEachChunk(records, ([...some]) =>
      write(isJson ? some.map(asJson).join("") : csvLines(some.map((record) => cellsOf(columns, record))))
    )
    return yield* write(isJson ? `${count === 0 ? "" : "\n"}]\n` : "")
  })

export const printOne = <A>(record: A, columns: Columns<A>, format: Format): Effect.Effect<void, OutputError> =>
  format === "json" ? printJson(record) : printAll(Stream.succeed(record), columns, format)
