/**
 * The table for a terminal. As room runs out, names are cut, then words are abbreviated, and at last each token takes
 * several lines. Only rank, market cap and the day's change are ever left out.
 */

import { clip, paint, type Style, type Terminal, widthOf, wrap } from "../../shared/terminal/style.ts"
import { safe } from "../../shared/terminal/text.ts"
import {
  credit,
  dayOf,
  isLimited,
  limitsNote,
  owesCredit,
  type Report,
  simulatedNote,
  toneOfChange
} from "../figures.ts"
import {
  type Cell,
  columnsFor,
  densities,
  type Entry,
  entryOf,
  type Fit,
  fits,
  hidesSince,
  initials
} from "./columns.ts"

const gap = "  "
const widestName = 48

/** Numbers the notes in order of appearance. Rows with the same notes share a number. */
const makeFootnotes = () => {
  const numbers = new Map<string, number>()
  return {
    mark: (notes: ReadonlyArray<string>): string => {
      if (notes.length === 0) return ""
      const text = safe(notes.join(" "))
      if (!numbers.has(text)) numbers.set(text, numbers.size + 1)
      return `[${numbers.get(text)}]`
    },
    lines: (terminal: Terminal): ReadonlyArray<string> => {
      const indent = `[${numbers.size}] `.length
      return [...numbers].flatMap(([text, number]) =>
        wrap(text, Math.max(2, terminal.width - indent)).map(
          (line, index) => paint(terminal, "dim", (index === 0 ? `[${number}]` : "").padEnd(indent)) + line
        )
      )
    }
  }
}

const label = ({ words }: Entry, mark: string, width: number): ReadonlyArray<Cell> => {
  const room = Math.max(2, width - (mark === "" ? 0 : mark.length + 1))
  const symbol = clip(words.symbol, 10)
  const nameRoom = room - (symbol === "" ? 0 : widthOf(symbol) + 1)
  const isSymbolShown = nameRoom >= Math.min(widthOf(words.name), 10)
  const parts: ReadonlyArray<Cell> = [
    { text: clip(words.name, isSymbolShown ? nameRoom : room) },
    { text: isSymbolShown ? symbol : "", style: "dim" },
    { text: mark, style: "dim" }
  ]
  return parts.filter(({ text }) => text !== "")
}

const measure = (parts: ReadonlyArray<Cell>): number => widthOf(parts.map(({ text }) => text).join(" "))

const painted = (terminal: Terminal, parts: ReadonlyArray<Cell>): string =>
  parts.map(({ text, style }) => paint(terminal, style, text)).join(" ")

const widest = <A>(items: ReadonlyArray<A>, width: (item: A) => number, least: number): number =>
  items.reduce((most, item) => Math.max(most, width(item)), least)

interface Body {
  readonly lines: ReadonlyArray<string>
  readonly footnotes: ReadonlyArray<string>
  readonly legend?: string | undefined
}

/** Undefined where it does not fit. */
const grid = (entries: ReadonlyArray<Entry>, fit: Fit, currency: string, terminal: Terminal): Body | undefined => {
  const { density } = fit
  const footnotes = makeFootnotes()
  const marks = entries.map(({ row, words }) => {
    const isLost = hidesSince(density) && !row.notes.some((note) => note.includes(dayOf(row.coveredSince)))
    return footnotes.mark(isLost && row.coveredSince ? [`Coverage is ${words.coverage}.`, ...row.notes] : row.notes)
  })
  const columns = columnsFor(entries, fit, currency).map((column) => {
    const cells = entries.map(column.cell)
    return { ...column, cells, width: widest(cells, ({ text }) => widthOf(text), column.title.length) }
  })
  const labels = (width: number) => entries.map((entry, index) => label(entry, marks[index] ?? "", width))
  const wanted = widest(labels(widestName), measure, "Token".length)
  const room = terminal.width - columns.reduce((sum, { width }) => sum + gap.length + width, 0)
  if (room < Math.min(wanted, densities[density])) return undefined
  const nameWidth = Math.min(wanted, room)

  const pad = (parts: ReadonlyArray<Cell>, width: number, isRight = false): string => {
    const padding = " ".repeat(Math.max(0, width - measure(parts)))
    return isRight ? padding + painted(terminal, parts) : painted(terminal, parts) + padding
  }
  const line = (name: ReadonlyArray<Cell>, cellOf: (column: (typeof columns)[number]) => Cell | undefined): string =>
    [
      pad(name, nameWidth),
      ...columns.map((column) => pad([cellOf(column) ?? { text: "" }], column.width, column.isRight))
    ]
      .join(gap)
      .trimEnd()
  const used = [...initials].filter(([name]) => entries.some(({ words }) => words.source === name))
  return {
    lines: [
      line([{ text: "Token", style: "bold" }], ({ title }) => ({ text: title, style: "bold" })),
      ...labels(nameWidth).map((name, index) => line(name, ({ cells }) => cells[index]))
    ],
    footnotes: footnotes.lines(terminal),
    legend: density === "initials" ? used.map(([name, short]) => `${short}: ${name}.`).join(" ") : undefined
  }
}

const cards = (entries: ReadonlyArray<Entry>, currency: string, terminal: Terminal): Body => {
  const footnotes = makeFootnotes()
  const width = Math.max(2, terminal.width - gap.length)
  const lines = entries.flatMap((entry) => {
    const { row, words } = entry
    const facts: ReadonlyArray<Cell> = [
      { text: words.price && `${words.price} ${currency}` },
      { text: words.age, style: "yellow" },
      { text: words.distance, style: entry.distanceStyle },
      { text: words.ath && `ATH ${words.ath}` },
      { text: words.date },
      { text: words.source },
      { text: words.coverage, style: entry.coverageStyle },
      { text: words.change && `24h ${words.change}`, style: toneOfChange(words.change) },
      { text: words.cap && `cap ${words.cap}` },
      { text: words.rank, style: "dim" }
    ]
    const filled: Array<{ text: string; width: number }> = []
    for (const fact of facts) {
      for (const part of wrap(fact.text, width)) {
        const [last, text] = [filled.at(-1), paint(terminal, fact.style, part)]
        const together = (last?.width ?? width) + gap.length + widthOf(part)
        if (last === undefined || together > width) filled.push({ text, width: widthOf(part) })
        else Object.assign(last, { text: last.text + gap + text, width: together })
      }
    }
    const name = label(entry, footnotes.mark(row.notes), terminal.width)
    return [
      painted(
        terminal,
        name.map((part) => ({ style: "bold", ...part }))
      ),
      ...filled.map(({ text }) => gap + text)
    ]
  })
  return { lines, footnotes: footnotes.lines(terminal) }
}

export const renderTable = ({ rows, currency: code, isSimulated }: Report, terminal: Terminal): string => {
  const entries = rows.map(entryOf)
  const currency = code.toUpperCase()
  const { lines, footnotes, legend } =
    fits.reduce<Body | undefined>((body, fit) => body ?? grid(entries, fit, currency, terminal), undefined) ??
    cards(entries, currency, terminal)
  const remark = (text: string | false | undefined, style: Style) =>
    text ? wrap(text, terminal.width).map((line) => paint(terminal, style, line)) : []
  const closing = [
    ...remark(rows.some(isLimited) && limitsNote, "cyan"),
    ...remark(legend, "dim"),
    ...remark(isSimulated && simulatedNote, "yellow"),
    ...remark(!isSimulated && owesCredit(rows) && `${credit.text}: ${credit.url}`, "dim")
  ]
  const blocks = [lines, footnotes, closing].filter((block) => block.length > 0)
  return blocks.map((block) => `${block.join("\n")}\n`).join("\n")
}
