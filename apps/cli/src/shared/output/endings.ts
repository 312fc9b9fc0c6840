/**
 * What a file's ending says about its content.
 */
import { extname } from "node:path"

const endingsByFormat: Readonly<Record<string, ReadonlyArray<string>>> = {
  csv: ["csv"],
  tsv: ["tsv", "tab"],
  json: ["json"],
  jsonl: ["jsonl", "ndjson"],
  html: ["html", "htm"],
  ledger: ["ledger", "journal", "hledger"],
  beancount: ["beancount", "bean"]
}

// Programs would choose a reader by these, and Tidegate writes none of them. Any other ending promises nothing.
const foreignEndings = [
  "xlsx xlsm xlsb xls ods numbers docx doc odt rtf pdf md",
  "parquet feather arrow avro orc h5 hdf5 pkl pickle npy npz rds dta sav db sqlite sqlite3 duckdb sql",
  "xml yaml yml toml ofx qif png jpg jpeg gif svg webp",
  "zip tar tgz gz gzip bz2 xz zst zstd lz4 br 7z rar"
].flatMap((group) => group.split(" "))

export const isGzip = (path: string): boolean => /\.gz$/i.test(path)

/** Without a last `.gz`. */
const endingOf = (path: string): string => extname(path.replace(/\.gz$/i, ""))

/** The format that a name promises, such as `csv` or `xlsx`; undefined for no ending, or one like `.txt`. */
export const formatOfName = (path: string): string | undefined => {
  const ending = endingOf(path).slice(1).toLowerCase()
  const own = Object.keys(endingsByFormat).find((format) => endingsByFormat[format]?.includes(ending))
  return own ?? (foreignEndings.includes(ending) ? ending : undefined)
}

export const usualEnding = (format: string): string => `.${endingsByFormat[format]?.[0] ?? "txt"}`

/** `prices.csv.gz` with the mark `new` is `prices.new.csv.gz`. */
export const withMark = (path: string, mark: string): string => {
  const stem = path.length - endingOf(path).length - (isGzip(path) ? ".gz".length : 0)
  return `${path.slice(0, stem)}.${mark}${path.slice(stem)}`
}
