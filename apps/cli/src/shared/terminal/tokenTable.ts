/**
 * A table of tokens for a terminal, with their notes as footnotes. As room runs out, names are cut, then tighter layouts
 * are tried, and at last each token takes several lines.
 */
import { clip, paint, type Style, type Terminal, widthOf, wrap } from "./style.ts"
import { safe } from "./text.ts"

/** Its text must be safe for a terminal. */
export interface Cell {
  readonly text: string
  readonly style?: Style | undefined
}

/** A dash stands for what is unknown. */
export const figure = (text: string, style?: Style): Cell =>
  text === "" ? { text: "-", style: "dim" } : { text, style }

export interface Column<Entry> {
  readonly title: string
  readonly isRight?: boolean
  readonly cell: (entry: Entry) => Cell
}

export interface Layout<Entry> {
  /** After the name. */
  readonly columns: ReadonlyArray<Column<Entry>>
  /** The layout does not fit where names would be cut to less. */
  readonly leastNameWidth: number
  /** In place of the rows' own notes. */
  readonly notesOf?: (entry: Entry) => ReadonlyArray<string>
  readonly legend?: string | undefined
}

interface Names {
  readonly name: string
  readonly symbol: string
}

export interface Named {
  readonly words: Names
  readonly row: { readonly notes: ReadonlyArray<string> }
}

export interface Table<Entry> {
  readonly entries: ReadonlyArray<Entry>
  /** The roomiest first. */
  readonly layouts: ReadonlyArray<Layout<Entry>>
  /** What stands under a name where no layout fits. */
  readonly factsOf: (entry: Entry) => ReadonlyArray<Cell>
  /** Below the notes. Empty ones are left out. */
  readonly remarks: (legend: Cell) => ReadonlyArray<Cell>
}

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

const label = (words: Names, mark: string, width: number): ReadonlyArray<Cell> => {
  const room = Math.max(2, width - (mark === "" ? 0 : mark.length + 1))
  const symbol = clip(safe(words.symbol.slice(0, 100)), 10)
  const name = safe(words.name.slice(0, 300))
  const nameRoom = room - (symbol === "" ? 0 : widthOf(symbol) + 1)
  const isSymbolShown = nameRoom >= Math.min(widthOf(name), 10)
  const parts: ReadonlyArray<Cell> = [
    { text: clip(name, isSymbolShown ? nameRoom : room) },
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
const grid = <Entry extends Named>(
  entries: ReadonlyArray<Entry>,
  layout: Layout<Entry>,
  terminal: Terminal
): Body | undefined => {
  const footnotes = makeFootnotes()
  const marks = entries.map((entry) => footnotes.mark(layout.notesOf?.(entry) ?? entry.row.notes))
  const columns = layout.columns.map((column) => {
    const cells = entries.map(column.cell)
    return { ...column, cells, width: widest(cells, ({ text }) => widthOf(text), column.title.length) }
  })
  const labels = (width: number) => entries.map(({ words }, index) => label(words, marks[index] ?? "", width))
  const wanted = widest(labels(widestName), measure, "Token".length)
  const room = terminal.width - columns.reduce((sum, { width }) => sum + gap.length + width, 0)
  if (room < Math.min(wanted, layout.leastNameWidth)) return undefined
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
  return {
    lines: [
      line([{ text: "Token", style: "bold" }], ({ title }) => ({ text: title, style: "bold" })),
      ...labels(nameWidth).map((name, index) => line(name, ({ cells }) => cells[index]))
    ],
    footnotes: footnotes.lines(terminal),
    legend: layout.legend
  }
}

const cards = <Entry extends Named>({ entries, factsOf }: Table<Entry>, terminal: Terminal): Body => {
  const footnotes = makeFootnotes()
  const width = Math.max(2, terminal.width - gap.length)
  const lines = entries.flatMap((entry) => {
    const filled: Array<{ text: string; width: number }> = []
    for (const fact of factsOf(entry)) {
      for (const part of wrap(fact.text, width)) {
        const [last, text] = [filled.at(-1), paint(terminal, fact.style, part)]
        const together = (last?.width ?? width) + gap.length + widthOf(part)
        if (last === undefined || together > width) filled.push({ text, width: widthOf(part) })
        else Object.assign(last, { text: last.text + gap + text, width: together })
      }
    }
    const name = label(entry.words, footnotes.mark(entry.row.notes), terminal.width)
    const title = name.map((part): Cell => ({ style: "bold", ...part }))
    return [painted(terminal, title), ...filled.map(({ text }) => gap + text)]
  })
  return { lines, footnotes: footnotes.lines(terminal) }
}

export const tokenTable = <Entry extends Named>(table: Table<Entry>, terminal: Terminal): string => {
  const {
    lines,
    footnotes,
    legend = ""
  } = table.layouts.reduce<Body | undefined>(
    (body, layout) => body ?? grid(table.entries, layout, terminal),
    undefined
  ) ?? cards(table, terminal)
  const closing = table
    .remarks({ text: legend, style: "dim" })
    .flatMap(({ text, style }) => wrap(text, terminal.width).map((line) => paint(terminal, style, line)))
  const blocks = [lines, footnotes, closing].filter((block) => block.length > 0)
  return blocks.map((block) => `${block.join("\n")}\n`).join("\n")
}
