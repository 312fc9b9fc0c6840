/**
 * A watchlist as people save it, into tokens. What could mean two things is refused, with its line.
 */
import * as Either from "effect/Either"
import { quoted } from "../../../apps/cli/src/shared/terminal/text.ts"
import { readBare } from "./internal/files/bare.ts"
import { filled, isAddress, type Line, mostRows, tooManyRows, Unreadable, type Watchlist } from "./internal/files/cells.ts"
import { readColumns } from "./internal/files/columns.ts"
import { splitRows } from "./internal/files/delimited.ts"
import { findHeader, isTitle } from "./internal/files/header.ts"
import { isJson, readJson } from "./internal/files/json.ts"

const readRows = (lines: ReadonlyArray<Line>): Watchlist => {
  const headerAt = findHeader(lines)
  const header = lines[headerAt ?? -1]
  const start =
    headerAt ?? lines.findIndex((line, index) => index === lines.length - 1 || !isTitle(line, lines[index + 1]))
  const titles = lines.slice(0, Math.max(start, 0))
  const loose = titles.filter((line) => filled(line).length === 1 && !/\s|:$/.test(filled(line)[0] ?? ""))
  const stray = titles.find((line) => line.cells.some(isAddress)) ?? (loose.length > 1 ? loose[0] : undefined)
  if (header !== undefined && stray !== undefined) {
    throw new Unreadable(stray.place, `tokens seem to stand above the header on ${header.place}. Move them below it.`)
  }
  const { tokens, notices } =
    header === undefined ? readBare(lines.slice(titles.length)) : readColumns(header, lines.slice(start + 1), "skip")
  const skipped = titles.map((line) => `${line.place}: skipped ${quoted(filled(line).join(" "))} as a title.`)
  return { tokens, notices: [...skipped, ...notices] }
}

/** One stray control code in a note does not make a file binary. */
const isBinary = (text: string): boolean =>
  text.startsWith("%PDF-") || (text.includes("\0") && (text.slice(0, 4096).match(/[^\P{Cc}\t\n]/gu)?.length ?? 0) > 3)

const read = (source: string): Watchlist => {
  const text = source
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    .replaceAll("\u001a", "")
    .replace(/^```\w*$/gm, "")
  const markup = /^\s*(?:<(?:\?xml|!doctype|html|table)|\{\\rtf)/i.test(text.slice(0, 1000))
  if (markup) throw new Unreadable(undefined, "it is HTML, XML or rich text. Save it as CSV or as plain text.")
  if (isBinary(text)) {
    throw new Unreadable(undefined, "it is a binary file, not text. Save it as CSV or as plain text.")
  }
  const list = isJson(text) ? readJson(text, readRows) : readRows(splitRows(text))
  if (list.tokens.length > mostRows) throw new Unreadable(undefined, tooManyRows)
  return list
}

/** The tokens in order, duplicates included; or the place and the cause of what cannot be read. */
export const parseWatchlist = (text: string): Either.Either<Watchlist, string> => {
  try {
    return Either.right(read(text))
  } catch (error) {
    if (error instanceof Unreadable) return Either.left(error.message)
    throw error
  }
}
