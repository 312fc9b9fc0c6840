/**
 * Which columns of a table name tokens, by their titles and by what they hold.
 */
import * as Token from "../../../unstable/Token.ts"
import { isPlaceholder, type Line, quoted, some, Unreadable } from "../cells.ts"
import { isPlatform, isSameTitle, isVague, type Role, roleOf } from "../titles.ts"
import { type Column, type Columns, has, having, mostly } from "./column.ts"
import { addressDoubt, idDoubt, isOfTransfers } from "./doubts.ts"
import { findLegs, furtherSides } from "./legs.ts"

/** The columns that together name one token of a row. */
export type Parts = Readonly<Record<"id" | "symbol" | "address" | "chain" | "any" | "name", Columns>>

export interface Layout {
  readonly columns: Columns
  readonly parts: Parts
  /** Columns that each name a further token, such as the two sides of a trade. */
  readonly legs: Columns
  /** Why a column whose title promises tokens is not used. */
  readonly doubts: ReadonlyArray<string>
}

const noParts: Parts = { id: [], symbol: [], address: [], chain: [], any: [], name: [] }

const mostColumns = 16_384

/** A vague title gives way to an exact one. */
const exactFirst = (columns: Columns): Columns => {
  const exact = columns.filter(({ title }) => !isVague(title))
  return exact.length > 0 ? exact : columns
}

/** The columns that the value of `flag` names: all with that title, or else the one of that number. */
export const columnsNamed = (columns: Columns, header: Line, typed: string, flag: string): Columns => {
  const exact = columns.filter(({ title }) => title.toLowerCase() === typed.toLowerCase())
  const titled = exact.length > 0 ? exact : columns.filter(({ title }) => isSameTitle(title, typed))
  const found = titled.length > 0 ? titled : columns.filter(({ index }) => String(index + 1) === typed)
  if (found.length > 0) return found
  const titles = some(
    columns.map(({ title }) => title),
    20
  )
  throw new Unreadable(
    header.place,
    `there is no column ${quoted(typed)}. Give ${flag} a number from 1 to ${columns.length}, or one of ${titles}.`
  )
}

const chosenLayout = (columns: Columns, header: Line, chosen: ReadonlyArray<string>): Layout => {
  const taken = chosen.flatMap((typed) => columnsNamed(columns, header, typed, "--column"))
  const [only, ...others] = taken
  const role = others.length === 0 ? only?.role : undefined
  if (role !== "id" && role !== "symbol" && role !== "address")
    return { columns, parts: noParts, legs: taken, doubts: [] }
  const chain = role === "address" ? exactFirst(having(columns, "chain")) : []
  return { columns, parts: { ...noParts, [role]: taken, chain }, legs: [], doubts: [] }
}

/** `rows` are the first below the header. `chosen` holds the titles or numbers that the user gave. */
export const layoutOf = (header: Line, rows: ReadonlyArray<Line>, chosen: ReadonlyArray<string>): Layout => {
  if (header.cells.length > mostColumns)
    throw new Unreadable(header.place, "it has more than 16,384 columns. Keep those that name tokens.")
  const columns = header.cells.map((title, index): Column => {
    const values = rows.map(({ cells }) => cells[index] ?? "").filter((cell) => cell !== "" && !isPlaceholder(cell))
    const column = { index, title, role: roleOf(title), values }
    // Lists of orders call a pair a symbol or a contract.
    const mayBePair =
      column.role === "address" || (column.role === "symbol" && header.cells.some((cell) => /^side$/i.test(cell)))
    return mayBePair && mostly(column, (value) => Token.formOf(value) === "pair") ? { ...column, role: "pair" } : column
  })
  if (chosen.length > 0) return chosenLayout(columns, header, chosen)

  const doubts: Array<string> = []
  const trusted = (role: Role, doubtOf: typeof idDoubt) =>
    exactFirst(having(columns, role)).filter((column) => {
      const doubt = doubtOf(column, columns, rows)
      if (doubt !== undefined) doubts.push(`the column ${quoted(column.title)} ${doubt}`)
      return doubt === undefined
    })
  const address = trusted("address", addressDoubt)
  // Without a contract beside it, a transfer's network says how a coin travelled, not which it is.
  const isRoute = address.length === 0 && (doubts.length > 0 || isOfTransfers(columns))
  const chain = exactFirst(having(columns, "chain")).filter(
    ({ title }) => address.length > 0 || !(isRoute || isPlatform(title))
  )
  const id = trusted("id", idDoubt)
  const [symbol, any] = [having(columns, "symbol"), having(columns, "any")]
  const named = [...id, ...address, ...symbol, ...any]

  if (!named.some(({ values }) => values.length > 0)) {
    const legs = findLegs(columns)
    if (typeof legs !== "string") return { columns, parts: noParts, legs, doubts }
    if (doubts[0] !== undefined) {
      throw new Unreadable(
        header.place,
        `${doubts[0]}. Add a column "symbol" or "address", or choose one with --column.`
      )
    }
    if (named.length === 0) throw new Unreadable(header.place, legs)
  }
  const name = having(columns, "name").slice(0, 1)
  if (!has(columns, "time")) return { columns, parts: { id, symbol, address, chain, any, name }, legs: [], doubts }
  // A statement may repeat a title for each side of a trade.
  const repeats = [...symbol, ...any].filter((column) => named.find(({ title }) => title === column.title) !== column)
  const once = (all: Columns) => all.filter((column) => !repeats.includes(column))
  const parts = { id, symbol: once(symbol), address, chain, any: once(any), name }
  return { columns, parts, legs: [...repeats, ...furtherSides(columns)], doubts }
}

/** The columns that name tokens, from left to right. */
export const tokenColumns = ({ parts: { id, symbol, address, any }, legs }: Layout): Columns =>
  [...id, ...symbol, ...address, ...any, ...legs].sort((a, b) => a.index - b.index)
