/**
 * How a row's numbers and limits read, in the table and on the page alike.
 */
import type { Row } from "@tidegate/ath/Row"
import { formatPrice, statusWords, tokenWords } from "../shared/terminal/figures.ts"
import { duration } from "../shared/terminal/text.ts"

/** `staleFor` is the age, in milliseconds, of figures that a watch could not refresh. */
export type ShownRow = Row & { readonly staleFor?: number }

/** Never rounds a token that is still worth something to -100%, nor one below its high to 0%. */
export const formatDistance = (percent: number): string => {
  if (percent === 0) return "0.0%"
  if (percent > -100 && percent < -99.94) return `${Math.max(percent, -99.99).toFixed(2)}%`
  if (percent < 0 && percent > -0.05) return `${Math.min(percent, -0.01).toFixed(2)}%`
  return `${percent.toFixed(1)}%`
}

export type Band = "green" | "yellow" | "orange" | "red"

export const bandOf = (percent: number): Band => {
  if (percent >= -10) return "green"
  if (percent >= -50) return "yellow"
  return percent >= -90 ? "orange" : "red"
}

/** The true high may be higher than the one that the row gives. */
export const isLimited = ({ coverage }: Row): boolean => coverage === "partial" || coverage === "lower_bound"

export const dayOf = (time: string | null): string => time?.slice(0, 10) ?? ""

const coverageOf = ({ status, coverage, coveredSince }: Row): string => {
  if (status !== "ok") return statusWords[status]
  if (coverage === "partial") return coveredSince === null ? "partial" : `partial since ${dayOf(coveredSince)}`
  return coverage?.replace("_", " ") ?? ""
}

/** A row as it is shown. What is unknown is empty. Names still need the escaping of their medium. */
export const wordsOf = (row: ShownRow) => ({
  ...tokenWords(row),
  ath: row.ath === null ? "" : `${isLimited(row) ? "≥" : ""}${formatPrice(row.ath)}`,
  date: dayOf(row.athDate),
  distance: row.fromAthPercent === null ? "" : `${isLimited(row) ? "≤" : ""}${formatDistance(row.fromAthPercent)}`,
  coverage: coverageOf(row),
  age: row.staleFor === undefined ? "" : `${duration(Math.max(1, Math.round(row.staleFor / 1000)) * 1000)} old`
})

export const limitsNote =
  "≥ The true high may be higher: a partial high covers only the history since its date, and a lower bound none."

/** GeckoTerminal's data is CoinGecko's too. */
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
