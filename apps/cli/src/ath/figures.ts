/**
 * How a row's numbers and limits read, in the table and on the page alike.
 */
import type { Row, Status } from "@tidegate/ath/Row"
import { duration } from "../shared/terminal/text.ts"

/** `staleFor` is the age, in milliseconds, of figures that a watch could not refresh. */
export type ShownRow = Row & { readonly staleFor?: number }

const decimals = (least: number, most: number) =>
  new Intl.NumberFormat("en-US", { minimumFractionDigits: least, maximumFractionDigits: most })

let formats: ReadonlyArray<readonly [from: number, Intl.NumberFormat]> | undefined

/** At least four significant digits at any size, in at most 11 characters. */
export const formatPrice = (price: number): string => {
  if (price === 0) return "0"
  const size = Math.abs(price)
  if (size < 1e-6 || size >= 999_999_999.5) return price.toExponential(3)
  if (size < 1) return price.toPrecision(4)
  formats ??= [
    [1e5, decimals(0, 0)],
    [10, decimals(2, 2)],
    [1, decimals(4, 4)]
  ]
  return formats.find(([from]) => size >= from)?.[1].format(price) ?? String(price)
}

/** Never rounds a token that is still worth something to -100%, nor one below its high to 0%. */
export const formatDistance = (percent: number): string => {
  if (percent === 0) return "0.0%"
  if (percent > -100 && percent < -99.94) return `${Math.max(percent, -99.99).toFixed(2)}%`
  if (percent < 0 && percent > -0.05) return `${Math.min(percent, -0.01).toFixed(2)}%`
  return `${percent.toFixed(1)}%`
}

/** `2.34T`, `458B`, `12.0M`. */
export const formatCap = (cap: number): string => {
  const rounded = Number(cap.toPrecision(3))
  const power = Math.floor(Math.log10(Math.max(1, rounded)) / 3)
  return power === 0 || power > 4
    ? cap.toPrecision(3)
    : `${(rounded / 1000 ** power).toPrecision(3)}${"KMBT"[power - 1]}`
}

export const formatChange = (percent: number): string =>
  Math.abs(percent) < 0.05
    ? "0.0%"
    : `${percent > 0 ? "+" : ""}${percent < 1e4 ? percent.toFixed(1) : formatCap(percent)}%`

export const toneOfChange = (change: string): Band | undefined =>
  change.startsWith("+") ? "green" : change.startsWith("-") ? "red" : undefined

export type Band = "green" | "yellow" | "orange" | "red"

export const bandOf = (percent: number): Band => {
  if (percent >= -10) return "green"
  if (percent >= -50) return "yellow"
  return percent >= -90 ? "orange" : "red"
}

/** The true high may be higher than the one that the row gives. */
export const isLimited = ({ coverage }: Row): boolean => coverage === "partial" || coverage === "lower_bound"

export const statusWords: Readonly<Record<Status, string>> = {
  ok: "ok",
  no_data: "no data",
  not_found: "not found",
  ambiguous: "ambiguous",
  error: "error"
}

const sourceNames = new Map([
  ["coingecko", "CoinGecko"],
  ["geckoterminal", "GeckoTerminal"],
  ["birdeye", "Birdeye"],
  ["dexscreener", "DexScreener"]
])

export const sourceName = (source: string): string => sourceNames.get(source) ?? source

export const dayOf = (time: string | null): string => time?.slice(0, 10) ?? ""

const coverageOf = ({ status, coverage, coveredSince }: Row): string => {
  if (status !== "ok") return statusWords[status]
  if (coverage === "partial") return coveredSince === null ? "partial" : `partial since ${dayOf(coveredSince)}`
  return coverage?.replace("_", " ") ?? ""
}

/** A row as it is shown. What is unknown is empty. Names still need the escaping of their medium. */
export const wordsOf = (row: ShownRow) => ({
  name: row.name?.trim() || row.symbol?.trim() || row.input,
  symbol: row.name?.trim() ? (row.symbol?.toUpperCase() ?? "") : "",
  price: row.price === null ? "" : formatPrice(row.price),
  ath: row.ath === null ? "" : `${isLimited(row) ? "≥" : ""}${formatPrice(row.ath)}`,
  date: dayOf(row.athDate),
  distance: row.fromAthPercent === null ? "" : `${isLimited(row) ? "≤" : ""}${formatDistance(row.fromAthPercent)}`,
  source: row.source === null ? "" : sourceName(row.source),
  coverage: coverageOf(row),
  rank: row.rank ? `#${row.rank}` : "",
  cap: row.marketCap ? formatCap(row.marketCap) : "",
  change: typeof row.change24hPercent === "number" ? formatChange(row.change24hPercent) : "",
  age: row.staleFor === undefined ? "" : `${duration(Math.max(1, Math.round(row.staleFor / 1000)) * 1000)} old`
})

export const simulatedNote = "Simulated data from the sandbox: no number here is real."

export const limitsNote =
  "≥ The true high may be higher: a partial high covers only the history since its date, and a lower bound none."

/** CoinGecko's free plan asks for this credit wherever its data, GeckoTerminal's included, is shown. */
export const credit = { text: "Data provided by CoinGecko", url: "https://www.coingecko.com/en/api" } as const

export const owesCredit = (rows: ReadonlyArray<Row>): boolean =>
  rows.some(({ id, source }) => id !== null || source === "coingecko" || source === "geckoterminal")

/** Rows, with what every format must say about them. */
export interface Report {
  readonly rows: ReadonlyArray<ShownRow>
  readonly currency: string
  readonly isSimulated: boolean
  /** Unix milliseconds. */
  readonly at: number
}
