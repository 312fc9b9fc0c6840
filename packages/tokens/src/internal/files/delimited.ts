/**
 * Text into rows: plain lists, CSV, TSV and their kin.
 */
import { CsvError, parse } from "csv-parse/sync"
import { filled, type Line, mostRows, tidy, tooManyRows, Unreadable } from "./cells.ts"
import { isColumnName } from "./header.ts"

const separators = ["\t", ",", ";", "|"]

const declaration = /^\s*"?sep=(.)"?[,;\t]*$/im

/**
 * Gives every comment the one mark that the parser knows. A rank (`#`, `#1`) or an error value (`#N/A`) at the start
 * of a row is no comment, and gets a full-width sign instead.
 */
const markComments = (text: string): string =>
  text
    .replace(/^[ \t]*(?:#|\/\/)/gm, "#")
    .replace(/^#(?=\d*[\t,;|][\t,;|]*[^\s,;|]|(?:N\/A|NAME\?|(?:REF|VALUE|NUM|NULL|DIV\/0)!)(?:[\t,;|]|$))/gm, "＃")

/** The separator of the likeliest header, or else the one that most rows have. */
const detectSeparator = (text: string): string => {
  const rows = text
    .slice(0, 100_000)
    .split("\n")
    .filter((row) => row.trim() !== "" && !row.startsWith("#"))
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

const unclosedQuote = (line: number) =>
  new Unreadable(`line ${line}`, 'a quote (") opens a cell and is not closed. Close it, or remove it.')

/** The rows that have something in them. Lines must end in `\n`. */
export const splitRows = (source: string): ReadonlyArray<Line> => {
  const declared = declaration.exec(source.slice(0, 200))
  const text = markComments(declared === null ? source : source.replace(declared[0], (all) => all.replace(/.+/, "")))
  const delimiter = declared?.[1] ?? detectSeparator(text)
  const isTooWide = (row: string) => row.length > mostRows && row.split(delimiter, mostRows + 2).length > mostRows + 1
  if (text.split("\n").some(isTooWide)) throw new Unreadable(undefined, tooManyRows)
  // Spaces before an opening quote would make it part of the cell.
  const trimmed = text.replace(/(^|[\t,;|]) +(?=")/gm, "$1")
  const lines: Array<Line> = []
  let [end, isAfterGap] = [0, false]
  const onRecord = (record: Array<string>, lastLine: number) => {
    const start = lastLine - record.reduce((sum, cell) => sum + cell.split("\n").length - 1, 0)
    if (record.some((cell) => cell.startsWith('"') && cell.includes("\n"))) throw unclosedQuote(start)
    const line = { place: `line ${start}`, cells: record.map(tidy), isAfterGap }
    end = lastLine
    isAfterGap = isDecoration(line)
    if (!isAfterGap) lines.push(line)
    return null
  }
  try {
    parse(trimmed, {
      delimiter,
      record_delimiter: "\n",
      comment: "#",
      comment_no_infix: true,
      relax_column_count: true,
      relax_quotes: true,
      max_record_size: 16_000_000,
      on_record: (record, context) => onRecord(record, context.lines)
    })
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    if (error.code === "CSV_MAX_RECORD_SIZE") throw new Unreadable(`line ${end + 1}`, "it is too long to be a row.")
    throw unclosedQuote(trimmed.split("\n").findIndex((row, index) => index >= end && !row.startsWith("#")) + 1)
  }
  return lines
}
