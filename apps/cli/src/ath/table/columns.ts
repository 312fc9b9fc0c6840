/**
 * The table's columns, for each amount of room.
 */
import type { Row } from "@tidegate/ath/Row"
import { toneOfChange } from "../../shared/terminal/figures.ts"
import type { Style } from "../../shared/terminal/style.ts"
import { safe } from "../../shared/terminal/text.ts"
import { type Column, figure } from "../../shared/terminal/tokenTable.ts"
import { bandOf, isLimited, wordsOf } from "../figures.ts"

export interface Entry {
  readonly row: Row
  readonly words: ReturnType<typeof wordsOf>
  readonly distanceStyle: Style | undefined
  readonly coverageStyle: Style
}

const barWidth = 10

export const initials = new Map([
  ["CoinGecko", "CG"],
  ["GeckoTerminal", "GT"],
  ["Birdeye", "BE"],
  ["DexScreener", "DS"]
])

export const entryOf = (row: Row): Entry => {
  const words = wordsOf(row)
  const failureStyle = row.status === "error" ? "red" : "magenta"
  return {
    row,
    words: { ...words, source: safe(words.source) },
    distanceStyle: row.fromAthPercent === null ? undefined : bandOf(row.fromAthPercent),
    coverageStyle: row.status !== "ok" ? failureStyle : isLimited(row) ? "cyan" : "dim"
  }
}

/** The price as a share of the high. It is dotted where the true share may be smaller. */
const barOf = (row: Row): string => {
  if (row.fromAthPercent === null) return ""
  return (isLimited(row) ? "·" : "━").repeat(Math.max(1, Math.round((barWidth * (100 + row.fromAthPercent)) / 100)))
}

/** From the roomiest layout to the tightest, each with the least width that it leaves for names. */
export const densities = { bars: 24, dates: 18, words: 16, initials: 12 }

type Density = keyof typeof densities

export interface Fit {
  readonly density: Density
  readonly hasMarket: boolean
}

export const fits: ReadonlyArray<Fit> = [
  ...(["bars", "dates", "words"] as const).map((density) => ({ density, hasMarket: true })),
  ...(["bars", "dates", "words", "initials"] as const).map((density) => ({ density, hasMarket: false }))
]

export const hidesSince = (density: Density): boolean => density === "words" || density === "initials"

export const marketWords = ["rank", "cap", "change"] as const

type OptionalWord = (typeof marketWords)[number] | "age"

export const hasColumn = (entries: ReadonlyArray<Entry>, { hasMarket }: Fit, word: OptionalWord): boolean =>
  (hasMarket || word === "age") && entries.some(({ words }) => words[word] !== "")

export const columnsFor = (entries: ReadonlyArray<Entry>, fit: Fit, currency: string): ReadonlyArray<Column<Entry>> => {
  const { density } = fit
  const ifAny = (
    word: OptionalWord,
    title: string,
    styleOf?: (text: string) => Style | undefined
  ): Array<Column<Entry>> =>
    hasColumn(entries, fit, word)
      ? [{ title, isRight: true, cell: ({ words }) => figure(words[word], styleOf?.(words[word])) }]
      : []
  const isTight = density === "initials"
  const bar: Column<Entry> = {
    title: "",
    cell: ({ row, distanceStyle }) => ({ text: barOf(row), style: distanceStyle })
  }
  return [
    ...ifAny("rank", "Rank", () => "dim"),
    ...ifAny("cap", "Cap"),
    { title: `Price ${currency}`, isRight: true, cell: ({ words }) => figure(words.price) },
    ...ifAny("age", "Stale", () => "yellow"),
    ...ifAny("change", "24h", toneOfChange),
    { title: `ATH ${currency}`, isRight: true, cell: ({ words }) => figure(words.ath) },
    { title: "Date", cell: ({ words }) => figure(words.date) },
    { title: "From ATH", isRight: true, cell: ({ words, distanceStyle }) => figure(words.distance, distanceStyle) },
    ...(density === "bars" ? [bar] : []),
    {
      title: isTight ? "By" : "Source",
      cell: ({ words }) => figure((isTight && initials.get(words.source)) || words.source)
    },
    {
      title: "Coverage",
      cell: ({ words, coverageStyle }) =>
        figure(hidesSince(density) ? words.coverage.replace(/ since .*/, "") : words.coverage, coverageStyle)
    }
  ]
}
