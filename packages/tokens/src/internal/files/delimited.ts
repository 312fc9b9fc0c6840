/**
 * Lines of text into rows: plain lists, CSV, TSV and their kin.
 */
import { parse } from "csv-parse/browser/esm/sync"
import { filled, type Line, lineOf, mostRows, type Sheet, tidy, tooManyRows, Unreadable } from "./cells.ts"
import { longestRow } from "./text.ts"
import { isColumnName } from "./titles.ts"

const separators = ["\t", ",", ";", "|"]

const declaration = /^\s*"?sep=(.)"?[,;\t]*$/im

/** A rank (`#`, `#1`), an error value (`#N/A`) or a section of a list (`###Alts,SOL`) is no comment. */
const isComment = (line: string): boolean =>
  /^[ \t]*(?:#|\/\/)/.test(line) &&
  !/^[ \t]*#(?:\d*[\t,;|]+[^\s,;|]|(?:N\/A|NAME\?|(?:REF|VALUE|NUM|NULL|DIV\/0)!)(?:[\t,;|]|$)|##(?:[^\s,#][^,]*, ?[^\s,]|[^,]*,[A-Z\d]))/.test(
    line
  )

/** The separator of the likeliest header, or else the one that most rows have. */
const detectSeparator = (start: string): string => {
  const rows = start
    .split("\n")
    .filter((row) => row.trim() !== "" && !isComment(row))
    .slice(0, 50)
  const scores = separators.map((separator) => {
    const split = rows.map((row) => row.trim().split(separator)).filter((cells) => cells.length > 1)
    const names = split.map((cells) => cells.slice(0, 200).map(tidy).filter(isColumnName).length)
    const outsideQuotes = rows.filter((row) =>
      row
        .replace(/"[^"]*"/g, "x")
        .trim()
        .includes(separator)
    )
    return { separator, score: Math.max(0, ...names) * 100 + outsideQuotes.length }
  })
  const best = scores.reduce((a, b) => (b.score > a.score ? b : a))
  return best.score > 0 ? best.separator : ","
}

const isDecoration = (line: Line): boolean => {
  const cells = filled(line)
  // A spreadsheet saves a comment that holds the separator in quotes.
  return cells.every((cell) => /^:?[-=_*]{3,}:?$/.test(cell)) || (cells.length === 1 && /^# /.test(line.cells[0] ?? ""))
}

/** Drops empty rows and rules, and marks the row below each. */
export function* withoutGaps(lines: Iterable<Line>): Generator<Line> {
  let isAfterGap = false
  for (const line of lines) {
    if (line.cells.length === 0) yield line
    else if (isDecoration(line)) isAfterGap = true
    else {
      yield isAfterGap ? { ...line, isAfterGap } : line
      isAfterGap = false
    }
  }
}

const unclosedQuote = (line: number) =>
  new Unreadable(`line ${line}`, 'a quote (") opens a cell and is not closed. Close it, or remove it.')

/** The text of one row, which a quoted cell may take over several lines. */
interface RowText {
  readonly number: number
  readonly text: string
  readonly kind: "comment" | "plain" | "quoted"
}

const batchSize = 65_536

/** The parser has no portable way to stream, so it is given whole rows, a batch at a time. */
function* batchesOf(lines: Iterable<string>, separator: string): Generator<ReadonlyArray<RowText>> {
  const sign = `\\u{${separator.charCodeAt(0).toString(16)}}`
  const emptyRow = new RegExp(`^[ ${sign}]*$`, "u")
  const quotedCell = new RegExp(`(^|${sign}) *("[^"]*(?:""[^"]*)*)("?)`, "gu")
  let batch: Array<RowText> = []
  let open: RowText | undefined
  let [number, size, wasEmpty] = [0, 0, false]
  for (const line of lines) {
    number++
    // A spreadsheet may save a million empty rows, which say no more than one.
    const isRepeat = wasEmpty
    wasEmpty = open === undefined && emptyRow.test(line)
    if (isRepeat && wasEmpty) continue
    const isTooWide = line.length > mostRows && line.split(separator, mostRows + 2).length > mostRows + 1
    if (isTooWide) throw tooManyRows()
    if (open === undefined && isComment(line)) batch.push({ number, text: line, kind: "comment" })
    else if (open === undefined && !line.includes('"')) batch.push({ number, text: line, kind: "plain" })
    else {
      let isOpen = false
      // Spaces before an opening quote would make it part of the cell.
      const text = (open === undefined ? line : `"${line}`).replace(quotedCell, (_, before, cell, closing) => {
        isOpen = closing === ""
        return before + cell + closing
      })
      const row: RowText =
        open === undefined ? { number, text, kind: "quoted" } : { ...open, text: `${open.text}\n${text.slice(1)}` }
      if (row.text.length > longestRow) throw unclosedQuote(row.number)
      open = isOpen ? row : undefined
      if (!isOpen) batch.push(row)
    }
    size += line.length + 1
    if (size < batchSize) continue
    yield batch
    batch = []
    size = 0
  }
  yield batch
  if (open !== undefined) throw unclosedQuote(open.number)
}

function* rowsOf(lines: Iterable<string>, separator: string): Generator<Line> {
  const options = { delimiter: separator, record_delimiter: "\n", relax_column_count: true, relax_quotes: true }
  for (const batch of batchesOf(lines, separator)) {
    const quotedRows = batch.flatMap(({ text, kind }) => (kind === "quoted" ? `${text}\n` : []))
    const parsed = parse(quotedRows.join(""), options).values()
    for (const { number, text, kind } of batch) {
      const place = `line ${number}`
      const raw = kind === "quoted" ? (parsed.next().value ?? []) : text.split(separator)
      if (raw.some((cell) => cell.startsWith('"') && cell.includes("\n"))) throw unclosedQuote(number)
      if (kind === "comment") yield { place, cells: [], raw: [text] }
      else if (number > 10 || !declaration.test(text)) yield lineOf(place, raw)
    }
  }
}

/** `start` is the beginning of the text, with every line ended by `\n`. */
export const delimitedSheet = (start: string, lines: () => Iterable<string>): Sheet => {
  const separator = declaration.exec(start.slice(0, 200))?.[1] ?? detectSeparator(start)
  return { separator, lines: () => withoutGaps(rowsOf(lines(), separator)) }
}
