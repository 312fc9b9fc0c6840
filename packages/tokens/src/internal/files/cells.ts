/**
 * What every form of watchlist is reduced to, and what a single cell can be.
 */
import type { Token } from "@tidegate/ath/Token"
import { quoted } from "../../../../../apps/cli/src/shared/terminal/text.ts"

/** A row with something in it. `place` is where a user finds it: `line 7`, `item 3`. */
export interface Line {
  readonly place: string
  readonly cells: ReadonlyArray<string>
  /** An empty row stands right above it. */
  readonly isAfterGap?: boolean
}

export interface Watchlist {
  readonly tokens: ReadonlyArray<Token>
  /** What was passed over, so that no guess is a silent one. */
  readonly notices: ReadonlyArray<string>
}

/** Thrown inside this folder only; `parseWatchlist` returns it as a value. */
export class Unreadable extends Error {
  constructor(place: string | undefined, cause: string) {
    super(place === undefined ? cause : `${place}: ${cause}`)
  }
}

export const mostRows = 200_000

export const tooManyRows = "it has more than 200,000 rows. Split it into smaller lists."

export const filled = ({ cells }: Line): ReadonlyArray<string> => cells.filter((cell) => cell !== "")

/** Drops what copying and spreadsheets add: invisible characters, and the `'` or `="…"` that force text. */
export const tidy = (cell: string): string =>
  cell
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/[０-９Ａ-Ｚａ-ｚ＄：－]/g, (wide) => wide.normalize("NFKC"))
    .trim()
    .replace(/^(?:="(.*)"|["“](.*)["”]|['‘](.*)['’]|'(.*))$/, "$1$2$3$4")
    .trim()

export const withoutComment = (text: string): string => text.replace(/\s(?:#|\/\/).*/, "").trimEnd()

export const isPlaceholder = (cell: string): boolean => /^(?:[-–—?]+|[#＃]?n\/a)$/i.test(cell)

/** Judged by shape alone. No id or symbol is such a long run of letters and digits. */
export const isAddress = (cell: string): boolean =>
  /^0x[0-9a-f]{20,}$|^0x[0-9a-f]+::|^[EU]Q[\w-]{46}$/i.test(cell) || (/^[a-z0-9]{32,}$/i.test(cell) && !isAmount(cell))

export const isAmount = (cell: string): boolean => /^[-+−(]?\p{Sc}?\d[\d.,'\s]*(?:e[-+]?\d+)?[%)\p{Sc}]?$/iu.test(cell)

/** Refuses a cell that once named a token, and no longer does. */
export const demandIntact = (cell: string, place: string): void => {
  const refuse = (cause: string) => {
    throw new Unreadable(place, `${quoted(cell)} ${cause}`)
  }
  if (/(?:^|:)(?:\d+(?:[.,]\d+)?e\+\d{2,3}|\d{38,}0{4}(?:\.0+)?)$/i.test(cell)) {
    refuse("is an address that a spreadsheet has turned into a number. Format the column as text, and paste it again.")
  }
  if (/^[#＃](?:N\/A|NAME\?|[A-Z/0]+!)$/.test(cell)) refuse("is a spreadsheet's error value. Mend the cell's formula.")
  if (/^[\w:]{4,}(?:…|\.{3})\w*$/.test(cell)) refuse("is cut short. Paste the whole of it.")
  if (cell.includes("\ufffd"))
    refuse("is not UTF-8 text. Save the file as UTF-8, or name its code page with --encoding.")
  if (cell.includes("\n")) refuse("runs over several lines. Give one token in each row, and close every quote.")
  if (/[^\P{Cc}\t]/u.test(cell)) refuse("holds a control code. Type it again.")
}
