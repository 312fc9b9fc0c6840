/**
 * CSV and JSON: a row for each point or candle.
 */
import type { Candle, Point } from "@tidegate/history/Series"
import { parse } from "csv-parse/sync"
import { type Cell, csvLines } from "../../shared/output/csv.ts"
import { type Format, type Settings, sizeOf } from "../../shared/output/seriesFormat.ts"
import { safeJson } from "../../shared/terminal/text.ts"

const columnsOf = (ohlc: boolean): ReadonlyArray<string> => [
  "id",
  "time",
  "currency",
  ...(ohlc ? ["open", "high", "low", "close", "interval"] : ["price", "market_cap", "total_volume"])
]

const figuresOf = (item: Point | Candle, size: string): ReadonlyArray<Cell> =>
  "price" in item ? [item.price, item.marketCap, item.volume] : [item.open, item.high, item.low, item.close, size]

interface Syntax {
  readonly header: string
  readonly write: (rows: ReadonlyArray<ReadonlyArray<Cell>>) => ReadonlyArray<string>
  readonly cellsOf: (text: string) => ReadonlyArray<unknown> | null
}

const formatOf = ({ ohlc }: Settings, { header, write, cellsOf }: Syntax): Format => ({
  header,
  lines: ({ id }, currency, { items, step }) => {
    const size = ohlc ? sizeOf(step) : undefined
    const texts = write(items.map((item) => [id, item.time.toISOString(), currency, ...figuresOf(item, size ?? "")]))
    return items.map(({ time }, index) => ({ text: texts[index] ?? "", time: time.getTime(), currency, size }))
  },
  read: (text) => {
    const cells = cellsOf(text)
    if (cells === null) return null
    const [id, written, code] = cells
    // A time without a zone, as a spreadsheet saves it, would be read as local.
    const time = /^\d{4}-.*(Z|[+-]\d\d:\d\d)$/.test(String(written)) ? Date.parse(String(written)) : Number.NaN
    if (cells.length !== columnsOf(ohlc).length || typeof id !== "string" || Number.isNaN(time)) return undefined
    return { id, text, time, currency: String(code), size: ohlc ? String(cells.at(-1)) : undefined }
  }
})

export const csv = (settings: Settings): Format => {
  const columns = columnsOf(settings.ohlc)
  return formatOf(settings, {
    header: csvLines([columns]),
    write: (rows) => csvLines(rows).split("\n"),
    cellsOf: (text) => {
      const [id = "", ...rest]: Array<string> = text.includes('"') ? (parse(text)[0] ?? []) : text.split(",")
      // The apostrophe keeps a spreadsheet from running an id such as -10.
      return [id, ...rest].join() === columns.join() ? null : [id.replace(/^'/, ""), ...rest]
    }
  })
}

export const jsonLines = (settings: Settings): Format => {
  const columns = columnsOf(settings.ohlc)
  return formatOf(settings, {
    header: "",
    write: (rows) =>
      rows.map((row) => safeJson(JSON.stringify(Object.fromEntries(columns.map((name, index) => [name, row[index]]))))),
    cellsOf: (text) => {
      const record: Record<string, unknown> = JSON.parse(text)
      return columns.filter((name) => name in record).map((name) => record[name])
    }
  })
}
