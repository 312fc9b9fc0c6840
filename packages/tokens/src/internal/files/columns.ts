/**
 * Rows below a header.
 */
import type { Token } from "@tidegate/ath/Token"
import { quoted } from "../../../../../apps/cli/src/shared/terminal/text.ts"
import {
  demandIntact,
  filled,
  isAddress,
  isPlaceholder,
  type Line,
  Unreadable,
  type Watchlist,
  withoutComment
} from "./cells.ts"
import { columnsOf, isPlatform, type Role } from "./header.ts"

const isSerial = (cell: string): boolean => /^(?:\d+(?:\.0)?|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/i.test(cell)

const isAbsent = (cell: string, role: Role): boolean =>
  cell === "" || isPlaceholder(cell) || (role !== "symbol" && /^(?:null|none|nan?|native)$/i.test(cell))

const isTotal = (line: Line): boolean => line.cells.length > 1 && /^(?:grand )?totals?:?$/i.test(filled(line)[0] ?? "")

const toToken = (read: (role: Role) => string | undefined): Token | undefined => {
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
  if (id === undefined && symbol === undefined) return chain === undefined ? text : { id: text, symbol: text, chain }
  return { id, symbol, chain }
}

/** `asides` says what becomes of totals, section headings and repeated headers, which only sheets have. */
export const readColumns = (header: Line, lines: ReadonlyArray<Line>, asides: "skip" | "refuse"): Watchlist => {
  const skips = asides === "skip"
  const notices: Array<string> = []
  const nameOf = (column: number) => header.cells[column] ?? ""
  const isRepeat = ({ cells }: Line) => cells.length > 1 && cells.every((cell, column) => cell === nameOf(column))
  const rows = lines.filter((line) => !(skips && isRepeat(line)))
  const last = rows.at(-1)
  if (skips && last !== undefined && isTotal(last)) {
    rows.pop()
    notices.push(`${last.place}: skipped as a row of totals.`)
  }

  const address = columnsOf(header, "address")
  const [symbol, any] = [columnsOf(header, "symbol"), columnsOf(header, "any")]
  const chain = columnsOf(header, "chain").filter((column) => address.length > 0 || !isPlatform(nameOf(column)))
  const id = columnsOf(header, "id").filter((column) => {
    const values = rows.map(({ cells }) => cells[column] ?? "").filter((cell) => cell !== "")
    if (values.length === 0 || !values.every(isSerial)) return true
    const cause = `the column ${quoted(nameOf(column))} holds serial numbers, not CoinGecko ids such as bitcoin`
    if (address.length + symbol.length + any.length === 0) {
      throw new Unreadable(header.place, `${cause}. Add a column "symbol" or "address".`)
    }
    notices.push(`${header.place}: ${cause}, and is ignored.`)
    return false
  })
  const columns = { id, symbol, address, chain, any }
  const used = Object.values(columns).flat()
  // A stray separator in another column shifts every column after it.
  const canShift = header.cells.length === 1 || Math.max(...used) >= used.length

  const tokens: Array<Token> = []
  for (const line of rows) {
    const { place, cells } = line
    const excess = cells.slice(header.cells.length)
    if (canShift && excess.some((cell) => cell !== "")) {
      for (const cell of excess) demandIntact(cell, place)
      const counts = `${cells.length} cells, but the header has ${header.cells.length}`
      throw new Unreadable(place, `it has ${counts}. Put quotes around a cell that holds the separator.`)
    }
    const token = toToken((role) => {
      const values = columns[role]
        .map((column) => withoutComment(cells[column] ?? ""))
        .filter((cell) => !isAbsent(cell, role))
      for (const value of values) demandIntact(value, place)
      if (role !== "any" && new Set(values.map((value) => value.toLowerCase())).size > 1) {
        const both = columns[role].map((column) => quoted(nameOf(column))).join(" and ")
        throw new Unreadable(place, `the columns ${both} disagree. Remove or rename one of them.`)
      }
      return values[0]
    })
    if (token !== undefined) tokens.push(token)
    else if (skips && filled(line).length === 1) notices.push(`${place}: skipped, since it names no token.`)
    else throw new Unreadable(place, "it has no id, symbol or address. Add one, or remove it.")
  }
  return { tokens, notices }
}
