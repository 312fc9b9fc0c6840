/**
 * What every form of file is reduced to, and what a single cell can be.
 */
import * as Token from "../../unstable/Token.ts"

/** A row with something in it. `place` is where a user finds it: `line 7`, `item 3`. */
export interface Line {
  readonly place: string
  /** Tidied. A comment has none. */
  readonly cells: ReadonlyArray<string>
  /** The cells as the file has them, or a comment's text. */
  readonly raw: ReadonlyArray<string>
  /** An empty row stands right above it. */
  readonly isAfterGap?: boolean
}

/** A text file, or one sheet of a workbook. Its lines are made anew for each pass, so that none is kept. */
export interface Sheet {
  readonly name?: string
  readonly separator?: string
  readonly lines: () => Iterable<Line>
}

/** Thrown inside this folder only; the public modules give it as a `FileError`. */
export class Unreadable extends Error {
  constructor(place: string | undefined, cause: string) {
    super(place === undefined ? cause : `${place}: ${cause}`)
  }
}

export const mostRows = 200_000

export const tooManyRows = (): Unreadable =>
  new Unreadable(undefined, "it has more than 200,000 rows. Split it into smaller lists.")

export const quoted = (text: string): string => JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text)

/** The first few, quoted. */
export const some = (texts: ReadonlyArray<string>, most: number): string =>
  texts.slice(0, most).map(quoted).join(", ") + (texts.length > most ? ", ..." : "")

export const lineOf = (place: string, raw: ReadonlyArray<string>, isAfterGap = false): Line => ({
  place,
  cells: raw.map(tidy),
  raw,
  isAfterGap
})

export const filled = ({ cells }: Line): ReadonlyArray<string> => cells.filter((cell) => cell !== "")

/** Drops what copying and spreadsheets add: invisible characters, and the `'` or `="…"` that force text. */
export const tidy = (cell: string): string =>
  /^(?:\w(?:[ -~]*[!-~])?)?$/.test(cell)
    ? cell
    : cell
        .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
        .replace(/[０-９Ａ-Ｚａ-ｚ＄：－]/g, (wide) => wide.normalize("NFKC"))
        .trim()
        .replace(/^(?:="(.*)"|["“](.*)["”]|['‘](.*)['’]|'(.*))$/, "$1$2$3$4")
        .trim()

export const withoutComment = (text: string): string => text.replace(/\s(?:#|\/\/).*/, "").trimEnd()

export const isPlaceholder = (cell: string): boolean => /^(?:[-–—?]+|#?n\/a)$/i.test(cell)

/** Judged by shape alone. No id or symbol is such a long run of letters and digits. */
export const isAddress = (cell: string): boolean =>
  /^0x[0-9a-f]{20,}$|^0x[0-9a-f]+::|^[EU]Q[\w-]{46}$/i.test(cell) || (/^[a-z0-9]{32,}$/i.test(cell) && !isAmount(cell))

export const isAmount = (cell: string): boolean => /^[-+−(]?\p{Sc}?\d[\d.,'\s]*(?:e[-+]?\d+)?[%)\p{Sc}]?$/iu.test(cell)

/** A number or a date: what no title is. */
export const isValue = (cell: string): boolean => isAmount(cell) || (/\d/.test(cell) && Token.formOf(cell) === "date")

export const isUpperCase = (cell: string): boolean => /^\$?\d*[A-Z][A-Z0-9]*$/.test(cell)

/** TradingView's heading of a part of a list. */
export const isSection = (cell: string): boolean => cell.startsWith("###")

/** The `BTC` of `0.1BTC`, `-1,5 BTC` or `BTC 0.1`. */
export const unitOf = (cell: string): string | undefined => {
  const match =
    /^[-+−]?\d[\d.,']{0,40}(?:\s(\d*[A-Z][A-Z0-9]{1,11})|([A-Z]{2}[A-Z0-9]{0,10}))$|^([A-Z]{2,12})\s[-+−]?\d[\d.,']*$/.exec(
      cell
    )
  return match?.[1] ?? match?.[2] ?? match?.[3]
}

/** Refuses a cell that once named a token, and no longer does. */
export const demandIntact = (cell: string, place: string): void => {
  const refuse = (cause: string) => {
    throw new Unreadable(place, `${quoted(cell)} ${cause}`)
  }
  if (/(?:^|:)(?:\d+(?:[.,]\d+)?e\+\d{2,3}|\d{38,}0{4}(?:\.0+)?)$/i.test(cell)) {
    refuse("is an address that a spreadsheet has turned into a number. Format the column as text, and paste it again.")
  }
  if (/^#(?:N\/A|NAME\?|[A-Z/0]+!)$/.test(cell)) refuse("is a spreadsheet's error value. Mend the cell's formula.")
  if (/^[\w:]{4,}(?:…|\.{3})\w*$/.test(cell)) refuse("is cut short. Paste the whole of it.")
  if (cell.includes("\ufffd"))
    refuse("is not UTF-8 text. Save the file as UTF-8, or name its code page with --encoding.")
  if (cell.includes("\n")) refuse("runs over several lines. Give one token in each row, and close every quote.")
  if (/[^\P{Cc}\t]/u.test(cell)) refuse("holds a control code. Type it again.")
}
