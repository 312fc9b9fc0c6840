/**
 * The sheets of an `.xlsx` workbook. The library has no limits of its own, so it is given a copy of the archive whose
 * every part has been unpacked and measured here. This module is loaded only when a workbook is met.
 */
import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate"
import readWorkbook from "read-excel-file/universal"
import { lineOf, type Sheet, Unreadable } from "./cells.ts"
import { withoutGaps } from "./delimited.ts"

const mostBytes = 80_000_000
const mostCells = 2_000_000
const mostParts = 5000
/** Deflate makes at most about 1,000 bytes of one, which bounds what a step adds. */
const step = 8192

const tooLarge = (what: string) =>
  new Unreadable(undefined, `the workbook ${what}. Save the sheet that you need as CSV.`)

/** The XML parts. Sizes are counted as they unpack, since an archive may state false ones. */
const unpack = (archive: Uint8Array): Map<string, Array<Uint8Array<ArrayBuffer>>> => {
  const parts = new Map<string, Array<Uint8Array<ArrayBuffer>>>()
  let [size, count] = [0, 0]
  const unzip = new Unzip((file) => {
    if (++count > mostParts) throw tooLarge("has more than 5,000 parts")
    if (!/\.xml(?:\.rels)?$/.test(file.name)) return
    const pieces: Array<Uint8Array<ArrayBuffer>> = []
    parts.set(file.name, pieces)
    file.ondata = (error, piece) => {
      if (error !== null) throw error
      size += piece.length
      if (size > mostBytes) throw tooLarge("unpacks to more than 80 MB")
      pieces.push(piece as Uint8Array<ArrayBuffer>)
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < archive.length; at += step)
    unzip.push(archive.subarray(at, at + step), at + step >= archive.length)
  return parts
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)

/** What a part costs once it is read: the library fills a sheet's whole rectangle, empty cells too. */
const cellsIn = (xml: string): number => {
  let [entries, lastRow, height, width] = [0, 0, 0, 0]
  for (const [tag, name] of xml.matchAll(/<(?:\w+:)?(c|row|si|xf|sheet)\b[^<>]*>/g)) {
    const [, letters = "", digits = "0"] = /\sr\s*=\s*["']([^\d"']*)([^"']*)/.exec(tag) ?? []
    const row = Number(digits) || 0
    if (name === "row") lastRow = Math.max(lastRow, row)
    else if (!tag.endsWith("/>"))
      [height, width] = [Math.max(height, row, lastRow), Math.max(width, columnNumber(letters))]
    if (name !== "row" && ++entries > mostCells) break
  }
  return Math.max(entries, lastRow, height * Math.max(1, width))
}

const repack = async (archive: Uint8Array): Promise<ArrayBuffer> => {
  const parts = unpack(archive)
  if (!parts.has("xl/workbook.xml")) {
    throw new Unreadable(
      undefined,
      "it is an archive, or a workbook that is not .xlsx. Unpack it, or save it as .xlsx or CSV."
    )
  }
  const checked: Record<string, Uint8Array> = {}
  let cells = 0
  for (const [name, pieces] of parts) {
    const bytes = new Uint8Array(await new Blob(pieces.splice(0)).arrayBuffer())
    const xml = strFromU8(bytes)
    cells += cellsIn(xml)
    if (cells > mostCells) throw tooLarge("has more than 2,000,000 cells")
    // The library reads an error value such as #REF! as an empty cell, which would drop a token silently.
    checked[name] = xml.includes(' t="e"') ? strToU8(xml.replace(/(<c\b[^<>]* t=)"e"/g, '$1"str"')) : bytes
  }
  return zipSync(checked, { level: 0 }).buffer as ArrayBuffer
}

const day = 86_400_000

/** A spreadsheet keeps a time as a fraction of a day, which misses the second by a little. */
const millisOf = (date: Date): number => {
  const second = Math.round(date.getTime() / 1000) * 1000
  return Math.abs(second - date.getTime()) <= 1 ? second : date.getTime()
}

const hasClock = (value: unknown): boolean => value instanceof Date && millisOf(value) % day !== 0

/** Times have no zone. Midnight is a bare day, unless its column has times of day; a time alone falls before 1905. */
const dateText = (date: Date, isAmongClocks: boolean): string => {
  const text = (new Date(millisOf(date)).toJSON() ?? "").replace(/(?:\.000)?Z$/, "")
  return text < "1905" && isAmongClocks ? text.slice(11) : isAmongClocks ? text : text.slice(0, 10)
}

/** A fraction has the 15 digits that a spreadsheet shows, without the noise of its formulas. */
const textOf = (value: unknown, isAmongClocks: boolean): string => {
  if (value instanceof Date) return dateText(value, isAmongClocks)
  return String(typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(15)) : (value ?? ""))
}

export const sheetsOf = async (archive: Uint8Array): Promise<ReadonlyArray<Sheet>> => {
  const sheets = await repack(archive)
    .then((copy) => readWorkbook(copy, { trim: false }))
    .catch((cause) => {
      throw cause instanceof Unreadable
        ? cause
        : new Unreadable(undefined, "the workbook is damaged. Save it again, as .xlsx or CSV.")
    })
  return sheets.map(({ sheet: name, data }) => {
    const withClocks = new Set<number>()
    for (const row of data) for (const [column, value] of row.entries()) if (hasClock(value)) withClocks.add(column)
    function* rows() {
      for (const [index, row] of data.entries()) {
        const cells = row.map((value, column) => textOf(value, withClocks.has(column)))
        yield lineOf(`${sheets.length > 1 ? `sheet ${name}, ` : ""}row ${index + 1}`, cells)
      }
    }
    return { name, lines: () => withoutGaps(rows()) }
  })
}
