/**
 * CSV that is safe to open in a spreadsheet.
 */
import { stringify } from "csv-stringify/sync"

export type Cell = string | number | bigint | null | undefined

// Control codes other than tabs and line ends: no field needs them, and a terminal would act on them.
const controlCodes = /[^\P{Cc}\t\n\r]/gu

// The library's own option would also put an apostrophe before negative numbers.
export const asText = (text: string): string =>
  (/^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text).replace(controlCodes, "\ufffd")

/** Whole lines. Null is an empty field; text that a spreadsheet would run as a formula gets a leading apostrophe. */
export const csvLines = (rows: ReadonlyArray<ReadonlyArray<Cell>>): string =>
  stringify(rows as Array<Array<Cell>>, { cast: { string: asText }, quoted_match: /[\r;\t]/ })
