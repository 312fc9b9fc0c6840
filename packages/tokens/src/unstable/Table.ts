/**
 * A statement or other table, row by row and with its cells as the file has them. It reads the same text files and
 * workbooks as `Watchlist`, and finds the same header and the same columns of tokens.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { isPlaceholder, isUpperCase, type Line, type Sheet, Unreadable } from "../internal/files/cells.ts"
import { isExact } from "../internal/files/collector.ts"
import { asPair, isTotal, mainTokenOf } from "../internal/files/columns.ts"
import { attempt, FileError, toFileError } from "../internal/files/error.ts"
import { isPlainlyHeader } from "../internal/files/header.ts"
import { type Column, having } from "../internal/files/layout/column.ts"
import { columnsNamed, layoutOf, tokenColumns } from "../internal/files/layout/layout.ts"
import { hasPairsInTrades, isTrade, makeOtherAssetFinder } from "../internal/files/layout/rows.ts"
import { headOf, open } from "../internal/files/open.ts"
import type { Options } from "../internal/files/options.ts"
import type { Token } from "../Token.ts"

export { mostBytes } from "../internal/files/open.ts"
export { type Column, FileError, type Options }

/** A row that is not empty. A comment is one cell. */
export interface Row {
  /** Where a person finds it: `line 7`. */
  readonly place: string
  /** Without their quotes, and otherwise unchanged, but that a line break is `\n`. */
  readonly cells: ReadonlyArray<string>
  /** Without spaces, invisible characters and what forces text in a spreadsheet. A placeholder such as `-` is empty. */
  readonly values: ReadonlyArray<string>
  /** A `header` may also stand further down, above another table or another page of this one. */
  readonly kind: "data" | "comment" | "header" | "total"
}

/** Columns are given by their index in `header.cells`, from left to right. */
export interface Table {
  /** What stands above the header. */
  readonly preamble: ReadonlyArray<Row>
  readonly header: Row
  /** Undefined for a workbook or JSON. */
  readonly separator: string | undefined
  /** The names of a workbook's other sheets that have rows. */
  readonly otherSheets: ReadonlyArray<string>
  readonly columns: ReadonlyArray<Column>
  readonly assets: ReadonlyArray<number>
  /** Those of `assets` that name one token together, as a symbol and an address do. Each of the others names its own. */
  readonly main: ReadonlyArray<number>
  /** By their titles. */
  readonly amounts: ReadonlyArray<number>
  /** By their titles. */
  readonly times: ReadonlyArray<number>
  /** The rows below the header. Each run reads them anew, and keeps none. */
  readonly rows: Stream.Stream<Row, FileError>
  /** What a row's `main` columns name, or a sentence that says why they cannot be read. */
  readonly tokenOf: (row: Row) => Either.Either<Token | undefined, string>
  /** The class of a row that holds no coin, such as `Stock`, unless an id, an address or `columns` says otherwise. */
  readonly otherAssetOf: (row: Row) => string | undefined
  /** The columns with this title, or the one with this number from 1. An error names `flag`. */
  readonly find: (typed: string, flag: string) => Either.Either<ReadonlyArray<Column>, FileError>
}

/** Larger chunks outlive the young generation of the heap, which then grows with the file. */
const chunkRows = 100

const kindOf = (line: Line, header: Line): Row["kind"] => {
  const { cells, isAfterGap } = line
  if (cells.length === 0) return "comment"
  const isRepeat = cells.length > 1 && cells.every((cell, column) => cell === (header.cells[column] ?? ""))
  if (isRepeat || ((isAfterGap || !cells.some(isUpperCase)) && isPlainlyHeader(line))) return "header"
  return isTotal(line) ? "total" : "data"
}

const rowOf = (line: Line, header: Line): Row => ({
  place: line.place,
  cells: line.raw,
  values: line.cells.map((cell) => (isPlaceholder(cell) ? "" : cell)),
  kind: kindOf(line, header)
})

const lineOf = ({ place, cells, values }: Row): Line => ({ place, cells: values, raw: cells })

function* rowsOf(sheet: Sheet, header: Line): Generator<Row> {
  for (const line of sheet.lines()) yield rowOf(line, header)
}

const readable = <A>(read: () => A): Either.Either<A, string> =>
  Either.try({
    try: read,
    catch: (cause) => {
      if (cause instanceof Unreadable) return cause.message
      throw cause
    }
  })

const tableOf = (sheet: Sheet, chosen: ReadonlyArray<string>): Omit<Table, "otherSheets"> | undefined => {
  const { head, headerAt = -1 } = headOf(sheet, chosen)
  const header = head[headerAt]
  if (header === undefined) return undefined
  const sample = head.slice(headerAt + 1)
  const layout = layoutOf(header, sample, chosen)
  const hasPairs = hasPairsInTrades(layout, sample)
  const tokenOf = (row: Row) =>
    readable(() => {
      const token = mainTokenOf(lineOf(row), layout.parts)
      return token !== undefined && hasPairs && isTrade(lineOf(row)) ? asPair(token) : token
    })
  const otherAssetIn = makeOtherAssetFinder(layout)
  const otherAssetOf = (row: Row) => {
    const found = chosen.length > 0 ? undefined : otherAssetIn(lineOf(row))
    return found === undefined || isExact(Either.getOrUndefined(tokenOf(row)) ?? "") ? undefined : found
  }
  const preamble: Array<Row> = []
  for (const row of rowsOf(sheet, header)) {
    if (row.place === header.place) break
    preamble.push(row)
  }
  return {
    preamble,
    header: rowOf(header, header),
    separator: sheet.separator,
    columns: layout.columns,
    assets: tokenColumns(layout).map(({ index }) => index),
    main: tokenColumns({ ...layout, legs: [] }).map(({ index }) => index),
    amounts: having(layout.columns, "amount").map(({ index }) => index),
    times: having(layout.columns, "time").map(({ index }) => index),
    rows: Stream.suspend(() => Stream.fromIteratorSucceed(rowsOf(sheet, header), chunkRows)).pipe(
      Stream.drop(preamble.length + 1),
      Stream.catchAllCause((cause) => Stream.fromEffect(Effect.catchAllDefect(Effect.failCause(cause), toFileError)))
    ),
    tokenOf,
    otherAssetOf,
    find: (typed, flag) =>
      Either.mapLeft(
        readable(() => columnsNamed(layout.columns, header, typed, flag)),
        (message) => new FileError({ message })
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
    const sheets = "sheets" in opened ? opened.sheets : []
    for (const sheet of sheets) {
      const table = tableOf(sheet, columns)
      if (table === undefined) continue
      const others = sheets.filter((other) => other !== sheet && !other.lines()[Symbol.iterator]().next().done)
      return { ...table, otherSheets: others.map(({ name = "" }) => name) }
    }
    throw new Unreadable(undefined, "it is not a table with a header. Give it a first row such as date,asset,amount.")
  })
