/**
 * A statement or other table, row by row and with its cells as the file has them. It reads the same text files and
 * workbooks as `Watchlist`, and finds the same header and the same columns of tokens.
 */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type Sheet, Unreadable } from "./internal/files/cells.ts"
import { attempt, type FileError, toFileError } from "./internal/files/error.ts"
import { having } from "./internal/files/layout/column.ts"
import { layoutOf, tokenColumns } from "./internal/files/layout/layout.ts"
import { headOf, open } from "./internal/files/open.ts"

export { FileError } from "./internal/files/error.ts"

/** How to read a file. */
export interface Options {
  /** The columns that hold the tokens, each by its title or by its number from 1. Default: they are found. */
  readonly columns?: ReadonlyArray<string> | undefined
  /** A code page, such as `windows-1252`. A byte-order mark outranks it. Default: UTF-8 or UTF-16, as detected. */
  readonly encoding?: string | undefined
}

/** A row that is not empty. A comment is one cell. */
export interface Row {
  /** Where a person finds it: `line 7`. */
  readonly place: string
  /** Without their quotes, and otherwise unchanged, but that a line break is `\n`. */
  readonly cells: ReadonlyArray<string>
  readonly isComment: boolean
}

/** Columns are given by their index in `header.cells`, from left to right. */
export interface Table {
  /** What stands above the header. */
  readonly preamble: ReadonlyArray<Row>
  readonly header: Row
  /** Undefined for a workbook or JSON. */
  readonly separator: string | undefined
  readonly assets: ReadonlyArray<number>
  /** By their titles. */
  readonly amounts: ReadonlyArray<number>
  /** By their titles. */
  readonly times: ReadonlyArray<number>
  /** The rows below the header. Each run reads them anew, and keeps none. */
  readonly rows: Stream.Stream<Row, FileError>
}

function* rowsOf(sheet: Sheet): Generator<Row> {
  for (const { place, cells, raw } of sheet.lines()) yield { place, cells: raw, isComment: cells.length === 0 }
}

const tableOf = (sheet: Sheet, chosen: ReadonlyArray<string>): Table | undefined => {
  const { head, headerAt = -1 } = headOf(sheet, chosen)
  const header = head[headerAt]
  if (header === undefined) return undefined
  const layout = layoutOf(header, head.slice(headerAt + 1), chosen)
  const preamble: Array<Row> = []
  for (const row of rowsOf(sheet)) {
    if (row.place === header.place) break
    preamble.push(row)
  }
  return {
    preamble,
    header: { place: header.place, cells: header.raw, isComment: false },
    separator: sheet.separator,
    assets: tokenColumns(layout).map(({ index }) => index),
    amounts: having(layout.columns, "amount").map(({ index }) => index),
    times: having(layout.columns, "time").map(({ index }) => index),
    rows: Stream.suspend(() => Stream.fromIteratorSucceed(rowsOf(sheet), 1000)).pipe(
      Stream.drop(preamble.length + 1),
      Stream.catchAllCause((cause) => Stream.fromEffect(Effect.catchAllDefect(Effect.failCause(cause), toFileError)))
    )
  }
}

/** Reads a file's bytes or its text; of a workbook, the first sheet with a header. Bytes that do not decode are refused. */
export const read = (
  content: Uint8Array | string,
  { columns = [], encoding }: Options = {}
): Effect.Effect<Table, FileError> =>
  attempt(async () => {
    const opened = await open(content, { encoding, isLenient: false })
    for (const sheet of "sheets" in opened ? opened.sheets : []) {
      const table = tableOf(sheet, columns)
      if (table !== undefined) return table
    }
    throw new Unreadable(undefined, "it is not a table with a header. Give it a first row such as date,asset,amount.")
  })
