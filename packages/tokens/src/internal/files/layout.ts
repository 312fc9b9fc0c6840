/**
 * Which columns of a table name tokens, by their titles and by what they hold.
 */
import * as Token from "../../Token.ts"
import {
  isAddress,
  isAmount,
  isPlaceholder,
  isUpperCase,
  isValue,
  type Line,
  quoted,
  some,
  Unreadable,
  unitOf
} from "./cells.ts"
import { isMoney } from "./collector.ts"
import { hasSide, isPlatform, isSameTitle, isVague, type Role, roleOf } from "./titles.ts"

export interface Column {
  readonly index: number
  readonly title: string
  readonly role: Role | undefined
  /** The filled cells of the first rows. */
  readonly values: ReadonlyArray<string>
}

type Columns = ReadonlyArray<Column>

/** The columns that together name one token of a row. */
export type Parts = Readonly<Record<"id" | "symbol" | "address" | "chain" | "any", Columns>>

export interface Layout {
  readonly columns: Columns
  readonly parts: Parts
  /** Columns that each name a further token, such as the two sides of a trade. */
  readonly legs: Columns
  /** Why a column whose title promises tokens is not used. */
  readonly doubts: ReadonlyArray<string>
}

const noParts: Parts = { id: [], symbol: [], address: [], chain: [], any: [] }

const mostColumns = 16_384

const mostly = ({ values }: Column, test: (value: string) => boolean): boolean =>
  values.filter(test).length * 2 > values.length

const having = (columns: Columns, ...roles: ReadonlyArray<Role | undefined>): Columns =>
  columns.filter(({ role }) => roles.includes(role))

/** A vague title gives way to an exact one. */
const exactFirst = (columns: Columns): Columns => {
  const exact = columns.filter(({ title }) => !isVague(title))
  return exact.length > 0 ? exact : columns
}

/** The token that a leg's cell names. An amount names its unit, or that of its title, as in `Amount (BTC)`. */
export const legOf = (cell: string, title: string): string | undefined =>
  isAmount(cell)
    ? /(?:amount|quantity|balance|value_(?:in|out)) ?\((\w+)\)/i.exec(title)?.[1]
    : ((/ /.test(cell) || /^[-+−]?\d*[.,]\d/.test(cell) || roleOf(title) === "amount" ? unitOf(cell) : undefined) ??
      cell)

const isSerial = (cell: string): boolean => /^(?:\d+(?:\.0)?|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/i.test(cell)

const idDoubt = (column: Column, columns: Columns): string | undefined => {
  const { title, values } = column
  if (values.length > 0 && values.every(isSerial)) return "holds serial numbers, not CoinGecko ids such as bitcoin"
  if (!isVague(title)) return undefined
  const symbols = new Set(
    having(columns, "symbol", "any").flatMap(({ values }) => values.map((value) => value.toLowerCase()))
  )
  const isDated = having(columns, "time").length > 0
  const isCounter = new Set(values).size > 2 && new Set(values.map((value) => value.replace(/\d+/g, ""))).size === 1
  const isReference = (value: string) =>
    !isAddress(value.slice(value.indexOf(":") + 1)) &&
    !symbols.has(value.toLowerCase().replace(/[-\d]+$/, "")) &&
    (isCounter ||
      (isDated ? /\d.*\d|^.{0,3}\d$|^[A-Z-]{12,}$|^(?:tx|trade|order)[-_]/ : /(?:\d.*){6}/).test(value.slice(0, 100)))
  const isHash = (value: string) => Token.formOf(value) === "hash"
  return mostly(column, (value) => isHash(value) || isReference(value))
    ? "holds references, not CoinGecko ids such as bitcoin"
    : undefined
}

const isOfTransfers = (columns: Columns): boolean =>
  having(columns, "time").length > 0 &&
  (having(columns, "transfer").length > 0 ||
    columns.some(({ values }) =>
      values.some((value) => /^(?:deposit|withdraw(?:al)?|sen[dt]|received?|transfer)$/i.test(value))
    ))

/** A chain's own coin has no contract. A rollup's token spells a chain too, but has one. */
const isNativeCoin = (symbol: string): boolean =>
  Token.isChain(symbol) && !/^(?:arb|op|matic|blast|linea)$/.test(symbol)

/** A wallet's address looks like a contract's on most chains, so the rest of the table must tell. */
const addressDoubt = (column: Column, columns: Columns, rows: ReadonlyArray<Line>): string | undefined => {
  if (!isVague(column.title) || column.values.length === 0) return undefined
  const [asset] = having(columns, "symbol", "any", "leg").filter((one) => !one.values.every(isMoney))
  const beside = rows.flatMap(({ cells }) => {
    const [address, symbol] = [cells[column.index] ?? "", cells[asset?.index ?? -1]?.toLowerCase()]
    return isAddress(address) && symbol ? [{ address, symbol }] : []
  })
  const isShared =
    new Set(beside.map(({ address }) => address)).size * 1.5 <= new Set(beside.map(({ symbol }) => symbol)).size
  const isOfNativeCoins = beside.filter(({ symbol }) => isNativeCoin(symbol)).length * 2 > beside.length
  const hasNoChain = having(columns, "chain").length === 0
  const isOfWallets =
    column.values.some((value) => Token.formOf(value) === "wallet") ||
    isOfTransfers(columns) ||
    (beside.length > 0 && isShared) ||
    (hasNoChain && (isOfNativeCoins || having(columns, "wallet").length > 0))
  return isOfWallets && asset !== undefined ? "holds wallets, not token contracts" : undefined
}

const isAction = (value: string): boolean =>
  /^(?:buy|sell|in|out|trade|swap|deposit|withdraw(?:al)?|sen[dt]|recv|received?|fee|spot|limit|market|filled|completed?|true|false|yes|no|ok|utc|kauf|verkauf|achat|vente|compra|ven[dt]a)$/i.test(
    value
  )

const isTicker = (value: string): boolean =>
  !isAction(value) &&
  (Token.formOf(value) === "pair" || (isUpperCase(value) && /^(?!.*\d.*\d.*\d)(?=.*[A-Z]{2}).{2,10}$/.test(value)))

const isWord = (value: string): boolean => !isValue(value) && !isAction(value) && value.length < 100

/** Where no title plainly names a token. The first kind of column that the table has, with a coin in it, is taken. */
const legsOf = (columns: Columns, header: Line): Columns => {
  const hasCoin = ({ values, title }: Column) => values.some((value) => !isMoney(legOf(value, title) ?? "USD"))
  const worded = (role: Role) => having(columns, role).filter((column) => mostly(column, isWord))
  const [legs, names] = [worded("leg"), worded("name")]
  const units = having(columns, "amount", undefined).filter((column) =>
    mostly(column, (value) => (isAmount(value) ? legOf(value, column.title) : unitOf(value)) !== undefined)
  )
  const tickers = having(columns, undefined).filter((column) => mostly(column, isTicker) && hasCoin(column))
  const isDated = having(columns, "time").length > 0
  const kinds = [
    worded("pair")
      .filter((column) => mostly(column, (value) => Token.formOf(value) === "pair" || isUpperCase(value)))
      .slice(0, 1),
    legs.length > 1 ? [...legs, ...worded("fee")] : legs,
    having(units, "amount"),
    isDated && tickers.length === 1 ? [] : names.slice(0, 1),
    tickers.length === 1 ? tickers : [],
    units
  ]
  const taken = kinds.find((kind) => kind.some(hasCoin)) ?? (tickers.length === 0 ? legs : [])
  if (taken.length > 0 || columns.every(({ values }) => values.length === 0)) return taken
  const cause = tickers.length > 1 ? "several columns could hold the tokens" : "no column seems to hold tokens"
  const titles = (tickers.length > 1 ? tickers : columns).map(({ title }) => title)
  throw new Unreadable(header.place, `${cause}. Choose one with --column: ${some(titles, 20)}.`)
}

const chosenLayout = (columns: Columns, header: Line, chosen: ReadonlyArray<string>): Layout => {
  const taken = chosen.flatMap((typed) => {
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
      `there is no column ${quoted(typed)}. Give --column a number from 1 to ${columns.length}, or one of ${titles}.`
    )
  })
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
  const trusted = (role: Role, doubtOf: (column: Column) => string | undefined) =>
    exactFirst(having(columns, role)).filter((column) => {
      const doubt = doubtOf(column)
      if (doubt !== undefined) doubts.push(`the column ${quoted(column.title)} ${doubt}`)
      return doubt === undefined
    })
  const address = trusted("address", (column) => addressDoubt(column, columns, rows))
  // Without a contract beside it, a transfer's network says how a coin travelled, not which it is.
  const isRoute = address.length === 0 && (doubts.length > 0 || isOfTransfers(columns))
  const chain = exactFirst(having(columns, "chain")).filter(
    ({ title }) => address.length > 0 || !(isRoute || isPlatform(title))
  )
  const id = trusted("id", (column) => idDoubt(column, columns))
  const [symbol, any] = [having(columns, "symbol"), having(columns, "any")]
  const named = [...id, ...address, ...symbol, ...any]

  if (!named.some(({ values }) => values.length > 0)) {
    try {
      return { columns, parts: noParts, legs: legsOf(columns, header), doubts }
    } catch (error) {
      if (doubts[0] !== undefined)
        throw new Unreadable(
          header.place,
          `${doubts[0]}. Add a column "symbol" or "address", or choose one with --column.`
        )
      if (named.length === 0) throw error
    }
  }
  // A statement may repeat a title for each side of a trade, or have further sides beside its main asset.
  const isDated = having(columns, "time").length > 0
  const repeats = isDated
    ? [...symbol, ...any].filter((column) =>
        named.some(({ title, index }) => title === column.title && index < column.index)
      )
    : []
  const sides = isDated
    ? having(columns, "leg").filter(
        (column) =>
          hasSide(column.title) &&
          /asset|coin|token/i.test(column.title) &&
          !/name/i.test(column.title) &&
          mostly(column, isWord)
      )
    : []
  const once = (all: Columns) => all.filter((column) => !repeats.includes(column))
  return {
    columns,
    parts: { id, symbol: once(symbol), address, chain, any: once(any) },
    legs: [...repeats, ...sides],
    doubts
  }
}

/** The columns that name tokens, from left to right. */
export const tokenColumns = ({ parts: { id, symbol, address, any }, legs }: Layout): Columns =>
  [...id, ...symbol, ...address, ...any, ...legs].sort((a, b) => a.index - b.index)
