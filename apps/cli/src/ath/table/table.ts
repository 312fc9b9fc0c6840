/**
 * The table of highs. As room runs out, words are abbreviated; only rank, market cap and the day's change are ever left out.
 */
import { creditLine, simulatedNote } from "../../shared/output/credit.ts"
import { toneOfChange } from "../../shared/terminal/figures.ts"
import type { Terminal } from "../../shared/terminal/style.ts"
import { type Cell, type Layout, tokenTable } from "../../shared/terminal/tokenTable.ts"
import { dayOf, isLimited, limitsNote, owesCredit, type Report } from "../figures.ts"
import {
  columnsFor,
  densities,
  type Entry,
  entryOf,
  type Fit,
  fits,
  hasColumn,
  hidesSince,
  initials,
  marketWords
} from "./columns.ts"

const isOnMarketBlanks = (note: string): boolean => /^No .+ came with (the|a sound) price\.$/.test(note)

const layoutOf = (entries: ReadonlyArray<Entry>, fit: Fit, currency: string): Layout<Entry> => {
  const { density } = fit
  const used = [...initials].filter(([name]) => entries.some(({ words }) => words.source === name))
  const shown = marketWords.filter((word) => hasColumn(entries, fit, word))
  return {
    columns: columnsFor(entries, fit, currency),
    leastNameWidth: densities[density],
    notesOf: ({ row, words }) => {
      // A blank in a column that is left out needs no footnote.
      const hasBlank = shown.some((word) => words[word] === "")
      const notes = hasBlank ? row.notes : row.notes.filter((note) => !isOnMarketBlanks(note))
      const isLost = hidesSince(density) && !notes.some((note) => note.includes(dayOf(row.coveredSince)))
      return isLost && row.coveredSince ? [`Coverage is ${words.coverage}.`, ...notes] : notes
    },
    legend: density === "initials" ? used.map(([name, short]) => `${short}: ${name}.`).join(" ") : undefined
  }
}

const factsOf = ({ words, distanceStyle, coverageStyle }: Entry, currency: string): ReadonlyArray<Cell> => [
  { text: words.price && `${words.price} ${currency}` },
  { text: words.age, style: "yellow" },
  { text: words.distance, style: distanceStyle },
  { text: words.ath && `ATH ${words.ath}` },
  { text: words.date },
  { text: words.source },
  { text: words.coverage, style: coverageStyle },
  { text: words.change && `24h ${words.change}`, style: toneOfChange(words.change) },
  { text: words.cap && `cap ${words.cap}` },
  { text: words.rank, style: "dim" }
]

export const renderTable = ({ rows, currency: code, isSimulated }: Report, terminal: Terminal): string => {
  const entries = rows.map(entryOf)
  const currency = code.toUpperCase()
  const remarks = (legend: Cell): ReadonlyArray<Cell> => [
    { text: rows.some(isLimited) ? limitsNote : "", style: "cyan" },
    legend,
    { text: isSimulated ? simulatedNote : "", style: "yellow" },
    { text: !isSimulated && owesCredit(rows) ? creditLine : "", style: "dim" }
  ]
  const layouts = fits.map((fit) => layoutOf(entries, fit, currency))
  return tokenTable({ entries, layouts, factsOf: (entry) => factsOf(entry, currency), remarks }, terminal)
}
