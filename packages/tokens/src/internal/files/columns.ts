/**
 * Rows below a header into tokens.
 */
import type { Token } from "../../Token.ts"
import {
  demandIntact,
  filled,
  isAddress,
  isPlaceholder,
  isSection,
  isUpperCase,
  type Line,
  quoted,
  Unreadable,
  withoutComment
} from "./cells.ts"
import { type Collector, isExact } from "./collector.ts"
import { isPlainlyHeader } from "./header.ts"
import { type Column, has } from "./layout/column.ts"
import { type Layout, layoutOf, type Parts, tokenColumns } from "./layout/layout.ts"
import { legOf } from "./layout/legs.ts"
import { hasPairsInTrades, isTrade, makeOtherAssetFinder, spareColumns } from "./layout/rows.ts"
import { isSample } from "./open.ts"

const isAbsent = (cell: string, part: keyof Parts): boolean =>
  cell === "" || isPlaceholder(cell) || (part !== "symbol" && /^(?:null|none|nan?|native)$/i.test(cell))

export const isTotal = (line: Line): boolean =>
  line.cells.length > 1 && /^(?:(?:grand )?totals?|summe|gesamt|итого|合计|合計):?$/i.test(filled(line)[0] ?? "")

const toToken = (read: (part: keyof Parts) => string | undefined): Token | undefined => {
  const address = read("address")
  const chain = read("chain")
  if (address !== undefined)
    return chain === undefined || /^[a-z][\w -]*:[^:]/i.test(address) ? address : { chain, address }
  const [id, symbol] = [read("id"), read("symbol")]
  const text = id ?? symbol ?? read("any")
  if (text === undefined) return undefined
  // People keep addresses in whichever column they have.
  if (isAddress(text)) return chain === undefined ? text : { chain, address: text }
  if (isAddress(text.slice(text.indexOf(":") + 1))) return text
  if (id !== undefined) return { id, symbol, chain }
  const name = read("name")
  if (symbol !== undefined) return { symbol, chain, name }
  return chain === undefined && name === undefined ? text : { text, chain, name }
}

type UseColumn = (title: string) => void

const cellOf = ({ place, cells }: Line, { index, title }: Column, part: keyof Parts, use: UseColumn): Array<string> => {
  const value = withoutComment(cells[index] ?? "")
  if (isAbsent(value, part)) return []
  // A name is only a hint, so a damaged one stops nothing.
  if (part === "name") return [value]
  demandIntact(value, place)
  if (part !== "chain") use(title)
  return [value]
}

/** The token that a row's parts name together. */
export const mainTokenOf = (line: Line, parts: Parts, use: UseColumn = () => {}): Token | undefined =>
  toToken((part) => {
    const values = parts[part].flatMap((column) => cellOf(line, column, part, use))
    if (part !== "any" && values.some((value) => value.toLowerCase() !== values[0]?.toLowerCase())) {
      const both = parts[part].map(({ title }) => quoted(title)).join(" and ")
      throw new Unreadable(line.place, `the columns ${both} disagree. Choose one with --column.`)
    }
    return values[0]
  })

const tokensIn = (line: Line, leg: Column, found: Collector): ReadonlyArray<Token> =>
  cellOf(line, leg, "any", found.useColumn).flatMap((value): Token | [] =>
    leg.role === "pair" ? { pair: value } : (legOf(value, leg.title) ?? [])
  )

export const asPair = (token: Token): Token =>
  typeof token === "string" || token.symbol === undefined || token.id !== undefined ? token : { pair: token.symbol }

const tokensOf = (line: Line, { parts, legs }: Layout, isPair: boolean, found: Collector): ReadonlyArray<Token> => {
  const main = mainTokenOf(line, parts, found.useColumn)
  const others = legs.flatMap((leg) => tokensIn(line, leg, found))
  return [...(main === undefined ? [] : [isPair ? asPair(main) : main]), ...new Set(others)]
}

/** Reads rows one by one. `isSheet` is false for JSON, which has no headings to pass over. */
export const makeRowReader = (
  header: Line,
  sample: ReadonlyArray<Line>,
  chosen: ReadonlyArray<string>,
  isSheet: boolean,
  found: Collector
): ((line: Line) => void) => {
  const layout = layoutOf(header, sample, chosen)
  for (const doubt of layout.doubts) found.note(header.place, `${doubt}, and is ignored.`)
  const isStatement = has(layout.columns, "time") || layout.legs.length > 0
  const add = isStatement || has(layout.columns, "amount") ? found.addUnlessMoney : found.add
  const used = [...tokenColumns(layout), ...layout.parts.chain].map(({ index }) => index)
  const hasPairs = hasPairsInTrades(layout, sample)
  const spares = isStatement && chosen.length === 0 ? spareColumns(layout) : []
  const otherAssetIn = makeOtherAssetFinder(layout)
  // A stray separator in another column shifts every column after it.
  const canShift = header.cells.length === 1 || Math.max(...used) >= used.length

  return (line) => {
    const { place, cells } = line
    const excess = cells.slice(header.cells.length)
    if (canShift && excess.some((cell) => cell !== "")) {
      for (const cell of excess) demandIntact(cell, place)
      const counts = `${cells.length} cells, but the header has ${header.cells.length}`
      throw new Unreadable(place, `it has ${counts}. Put quotes around a cell that holds the separator.`)
    }
    let tokens = tokensOf(line, layout, hasPairs && isTrade(line), found)
    for (const spare of spares) if (tokens.length === 0) tokens = tokensIn(line, spare, found)
    const otherAsset = chosen.length > 0 || tokens.some(isExact) ? undefined : otherAssetIn(line)
    if (otherAsset !== undefined)
      return found.skip(place, `skipped as ${quoted(otherAsset)}, which is no coin. With --column it is read.`)
    for (const token of tokens) add(token)
    if (tokens.length > 0) return
    if (isStatement || chosen.length > 0 || (isSheet && filled(line).length === 1))
      found.skip(place, "skipped, since it names no token.")
    else
      throw new Unreadable(
        place,
        "it has no id, symbol or address. Add one, remove it, or choose a column with --column."
      )
  }
}

/** A further header, below a gap or a heading, starts a table with columns of its own. */
export const readColumns = (
  first: Line,
  lines: Iterable<Line>,
  chosen: ReadonlyArray<string>,
  found: Collector
): void => {
  let [header, above] = [first, first]
  let waiting: Array<Line> = []
  let read: ((line: Line) => void) | undefined
  const flush = () => {
    read ??= makeRowReader(header, waiting, chosen, true, found)
    for (const line of waiting) read(line)
    waiting = []
  }
  const endTable = () => {
    const last = waiting.at(-1)
    if (last !== undefined && isTotal(last)) found.note(waiting.pop()?.place ?? "", "skipped as a row of totals.")
    flush()
  }
  for (const line of lines) {
    const { place, cells, isAfterGap } = line
    const isBelowHeading =
      header.cells.length > 1 && waiting.at(-1) === above && filled(above).length === 1 && above.isAfterGap === true
    if (cells.length > 1 && cells.every((cell, column) => cell === (header.cells[column] ?? ""))) continue
    if (isSection(cells[0] ?? "")) found.skip(place, `skipped ${quoted(filled(line).join(" "))} as a heading.`)
    else if ((isAfterGap || isBelowHeading) && isPlainlyHeader(line) && !cells.some(isUpperCase)) {
      if (isBelowHeading)
        found.skip(above.place, `skipped ${quoted(waiting.pop()?.cells.join("") ?? "")} as a heading.`)
      endTable()
      header = line
      read = undefined
    } else {
      if (isSample(waiting)) flush()
      waiting.push(line)
    }
    above = line
  }
  endTable()
}
