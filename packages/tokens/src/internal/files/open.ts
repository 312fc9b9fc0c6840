/**
 * From a file's content to its sheets, whatever its form, and from a sheet to its header.
 */
import { type Line, lineOf, type Sheet, Unreadable } from "./cells.ts"
import { delimitedSheet } from "./delimited.ts"
import { findHeader } from "./header.ts"
import { cellOf, demandModest, type Item, isJson, itemsOf } from "./json.ts"
import { demandPlain, linesOf, piecesOf, signatureOf } from "./text.ts"

export const mostBytes = 50_000_000

export interface Decoding {
  readonly encoding?: string | undefined
  /** Bytes that do not decode become U+FFFD. Otherwise they are refused. */
  readonly isLenient: boolean
}

/** JSON that is not an array of rows gives `items`. */
export type Opened = { readonly sheets: ReadonlyArray<Sheet> } | { readonly items: ReadonlyArray<Item> }

const openJson = (text: string): Opened => {
  const items = itemsOf(text)
  if (items.length === 0 || !items.every(({ value }) => Array.isArray(value))) return { items }
  function* lines() {
    for (const { place, value } of items)
      if (Array.isArray(value) && value.length > 0) yield lineOf(place, value.map(cellOf))
  }
  return { sheets: [{ lines }] }
}

export const open = async (content: Uint8Array | string, { encoding, isLenient }: Decoding): Promise<Opened> => {
  if (content.length > mostBytes)
    throw new Unreadable(undefined, "it is larger than 50.0 MB. Split it into several files.")
  if (typeof content !== "string" && signatureOf(content) === "504b0304") {
    return { sheets: await (await import("./workbook.ts")).sheetsOf(content) }
  }
  const pieces = () => piecesOf(content, encoding)
  const [first = ""] = pieces()
  const start = [...linesOf([first], true)].join("\n")
  demandPlain(start)
  if (!isJson(start)) return { sheets: [delimitedSheet(start, () => linesOf(pieces(), isLenient))] }
  demandModest(pieces())
  return openJson([...linesOf(pieces(), isLenient, mostBytes)].join("\n"))
}

const sampleRows = 1000
const sampleCells = 500_000

/** Whether these rows are enough to judge columns by. */
export const isSample = (rows: ReadonlyArray<Line>): boolean =>
  rows.length >= sampleRows || rows.length * (rows.at(-1)?.cells.length ?? 0) > sampleCells

/** The first rows of a sheet, without comments, and the header's index among them. */
export const headOf = (
  sheet: Sheet,
  chosen: ReadonlyArray<string>
): { readonly head: ReadonlyArray<Line>; readonly headerAt: number | undefined } => {
  const head: Array<Line> = []
  for (const line of sheet.lines()) {
    if (line.cells.length > 0) head.push(line)
    if (isSample(head)) break
  }
  return { head, headerAt: findHeader(head, chosen) }
}
