/**
 * The table of prices. As room runs out the sparkline shrinks, and then columns go; a price and its notes never do.
 */
import type { Quote } from "@tidegate/history/Quote"
import { creditLine, simulatedNote } from "../shared/output/credit.ts"
import { statusWords, tokenWords, toneOfChange } from "../shared/terminal/figures.ts"
import type { Terminal } from "../shared/terminal/style.ts"
import { type Cell, type Column, figure, type Layout, tokenTable } from "../shared/terminal/tokenTable.ts"
import type { Request } from "./request.ts"
import { sparkline } from "./sparkline.ts"

const minuteOf = (time: Date | number): string => new Date(time).toISOString().slice(0, 16).replace("T", " ")

const entryOf = (row: Quote) => ({ row, words: tokenWords(row) })

type Entry = ReturnType<typeof entryOf>

const priceOf = ({ row: { status }, words }: Entry, unit = ""): Cell =>
  status === "ok"
    ? { text: words.price + unit }
    : { text: statusWords[status], style: status === "error" ? "red" : "magenta" }

const weekOf = ({ row: { week } }: Entry, width: number): Cell => {
  const known = week.filter((price) => price !== null)
  const change = (known.at(-1) ?? 1) / (known[0] ?? 1) - 1
  return { text: sparkline(week, width), style: Math.abs(change) < 0.005 ? "dim" : change > 0 ? "green" : "red" }
}

const timeOf = ({ row }: Entry): string => (row.time === null ? "" : minuteOf(row.time) + (row.isFinal ? "" : "*"))

/** A row names a source other than CoinGecko in a column, or else in its notes. */
const isOnChain = ({ row }: Entry): boolean => row.source === "geckoterminal"

const withSource = (entry: Entry): ReadonlyArray<string> =>
  isOnChain(entry) ? [`From ${entry.words.source}.`, ...entry.row.notes] : entry.row.notes

const layoutsOf = (entries: ReadonlyArray<Entry>, currency: string, isLive: boolean): ReadonlyArray<Layout<Entry>> => {
  const ifAny = (title: string, cell: (entry: Entry) => Cell, isRight = true): ReadonlyArray<Column<Entry>> =>
    entries.some((entry) => cell(entry).text !== "")
      ? [{ title, isRight, cell: (entry) => figure(cell(entry).text, cell(entry).style) }]
      : []
  const rank = ifAny("Rank", ({ words }) => ({ text: words.rank, style: "dim" }))
  const price = ifAny(`Price ${currency}`, (entry) => priceOf(entry))
  const change = ifAny("24h", ({ words }) => ({ text: words.change, style: toneOfChange(words.change) }))
  const cap = ifAny("Cap", ({ words }) => ({ text: words.cap }))
  const week = (width: number) => ifAny("7 days", (entry) => weekOf(entry, width), false)
  const source = entries.some(isOnChain) ? ifAny("Source", ({ words }) => ({ text: words.source }), false) : []
  const time = ifAny("Time UTC", (entry) => ({ text: timeOf(entry) }), false)
  const layout = (leastNameWidth: number, ...parts: ReadonlyArray<ReadonlyArray<Column<Entry>>>): Layout<Entry> => ({
    leastNameWidth,
    columns: parts.flat(),
    ...(!parts.includes(source) && { notesOf: withSource })
  })
  return isLive
    ? [
        layout(28, rank, price, change, cap, week(28), source),
        layout(22, rank, price, change, cap, week(21)),
        layout(18, rank, price, change, cap, week(14)),
        layout(12, rank, price, change, cap, week(7)),
        layout(12, price, change, week(7))
      ]
    : [layout(18, price, time, source), layout(12, price, time)]
}

const meaningOf = ({ at }: Request): string => {
  if (at === undefined) return ""
  return at.isDay
    ? `The close of ${minuteOf(at.time).slice(0, 10)}, which is the price at the next 00:00 UTC.`
    : `The hourly point nearest to ${minuteOf(at.time)} UTC.`
}

export const renderTable = (quotes: ReadonlyArray<Quote>, request: Request, terminal: Terminal): string => {
  const entries = quotes.map(entryOf)
  const currency = request.currency.toUpperCase()
  const isLive = request.at === undefined
  const factsOf = (entry: Entry): ReadonlyArray<Cell> => {
    const { change, cap, rank, source } = entry.words
    return [
      priceOf(entry, ` ${currency}`),
      { text: isLive ? "" : timeOf(entry) },
      { text: change && `24h ${change}`, style: toneOfChange(change) },
      { text: cap && `cap ${cap}` },
      { text: rank, style: "dim" },
      weekOf(entry, 7),
      { text: isOnChain(entry) ? source : "" }
    ]
  }
  const mayChange = !isLive && quotes.some(({ isFinal }) => isFinal === false)
  const remarks = (): ReadonlyArray<Cell> => [
    { text: meaningOf(request), style: "dim" },
    { text: mayChange ? "* Not final: CoinGecko may revise the last two days." : "", style: "cyan" },
    request.isSimulated ? { text: simulatedNote, style: "yellow" } : { text: creditLine, style: "dim" }
  ]
  return tokenTable({ entries, layouts: layoutsOf(entries, currency, isLive), factsOf, remarks }, terminal)
}
