/**
 * How a token's figures, status and source read for people.
 */
import type { Status } from "@tidegate/ath/Row"
import { count, plural } from "./text.ts"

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

export const toneOfChange = (change: string): "green" | "red" | undefined =>
  change.startsWith("+") ? "green" : change.startsWith("-") ? "red" : undefined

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

type Field<Key extends string, A> = { readonly [Name in Key]?: A | null | undefined }

/** What every table says of a token. What is unknown is empty. Names still need the escaping of their medium. */
export const tokenWords = (
  row: { readonly input: string } & Field<"name" | "symbol" | "source", string> &
    Field<"price" | "rank" | "marketCap" | "change24hPercent", number>
) => ({
  name: row.name?.trim() || row.symbol?.trim() || row.input,
  symbol: row.name?.trim() ? (row.symbol?.toUpperCase() ?? "") : "",
  price: typeof row.price === "number" ? formatPrice(row.price) : "",
  source: sourceName(row.source ?? ""),
  rank: row.rank ? `#${row.rank}` : "",
  cap: row.marketCap ? formatCap(row.marketCap) : "",
  change: typeof row.change24hPercent === "number" ? formatChange(row.change24hPercent) : ""
})

/** `15 tokens: 11 from CoinGecko, 4 not found`. */
export const tally = (rows: ReadonlyArray<{ readonly status: Status; readonly source: string | null }>): string => {
  const groups = new Map<string, number>()
  for (const { status, source } of rows.toSorted((a, b) => Number(b.status === "ok") - Number(a.status === "ok"))) {
    const group = status === "ok" ? `from ${sourceName(source ?? "")}` : statusWords[status].replace("error", "failed")
    groups.set(group, (groups.get(group) ?? 0) + 1)
  }
  const parts = [...groups].map(([group, size]) => `${count(size)} ${group}`)
  return `${plural(rows.length, "token")}${parts.length > 0 ? ": " : ""}${parts.join(", ")}`
}
