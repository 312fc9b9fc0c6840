/**
 * Columns that each name a token of their own: pairs, the sides of a trade, units of amounts, names.
 */
import * as Token from "../../../unstable/Token.ts"
import { isAmount, isUpperCase, isValue, some, unitOf } from "../cells.ts"
import { isMoney } from "../collector.ts"
import { hasSide, type Role, roleOf } from "../titles.ts"
import { type Column, type Columns, has, having, mostly } from "./column.ts"

/** The token that a leg's cell names. An amount names its unit, or that of its title, as in `Amount (BTC)`. */
export const legOf = (cell: string, title: string): string | undefined => {
  if (isAmount(cell)) return /(?:amount|quantity|balance|value_(?:in|out)) ?\((\w+)\)/i.exec(title)?.[1]
  const unit = unitOf(cell)
  // 1INCH is a symbol, except under a title such as "Amount".
  return unit !== undefined && (/[ .,]/.test(cell) || roleOf(title) === "amount") ? unit : cell
}

const actions = new Set(
  `buy sell in out trade swap deposit withdraw withdrawal send sent recv receive received fee spot limit market filled
  complete completed true false yes no ok utc kauf verkauf achat vente compra venda venta`.split(/\s+/)
)

const isAction = (value: string): boolean => actions.has(value.toLowerCase())

const isTicker = (value: string): boolean =>
  !isAction(value) &&
  (Token.formOf(value) === "pair" || (isUpperCase(value) && /^(?!.*\d.*\d.*\d)(?=.*[A-Z]{2}).{2,10}$/.test(value)))

const isWord = (value: string): boolean => !isValue(value) && !isAction(value) && value.length < 100

const hasCoin = ({ values, title }: Column): boolean => values.some((value) => !isMoney(legOf(value, title) ?? "USD"))

/**
 * Where no title plainly names a token: the first kind of column that the table has, with a coin in it. Text says why
 * there is none.
 */
export const findLegs = (columns: Columns): Columns | string => {
  const worded = (...roles: ReadonlyArray<Role | undefined>) =>
    having(columns, ...roles).filter((column) => mostly(column, isWord))
  const [legs, names, untitled] = [worded("leg"), worded("name"), worded("amount", undefined)]
  const units = having(columns, "amount", undefined).filter((column) =>
    mostly(column, (value) => (isAmount(value) ? legOf(value, column.title) : unitOf(value)) !== undefined)
  )
  const tickers = having(columns, undefined).filter((column) => mostly(column, isTicker) && hasCoin(column))
  const isDated = has(columns, "time")
  const kinds = [
    worded("pair")
      .filter((column) => mostly(column, (value) => Token.formOf(value) === "pair" || isUpperCase(value)))
      .slice(0, 1),
    legs.length > 1 ? [...legs, ...worded("fee")] : legs,
    having(units, "amount"),
    isDated && tickers.length === 1 ? [] : names.slice(0, 1),
    tickers.length === 1 ? tickers : [],
    units,
    !isDated && untitled.length === 1 && tickers.length === 0 ? untitled : []
  ]
  const taken = kinds.find((kind) => kind.some(hasCoin)) ?? (tickers.length === 0 ? legs : [])
  if (taken.length > 0 || columns.every(({ values }) => values.length === 0)) return taken
  const cause = tickers.length > 1 ? "several columns could hold the tokens" : "no column seems to hold tokens"
  const titles = (tickers.length > 1 ? tickers : columns).map(({ title }) => title)
  return `${cause}. Choose one with --column: ${some(titles, 20)}.`
}

/** Further sides beside a statement's main asset, such as "To Asset". A "Buy Currency" there is only a price's. */
export const furtherSides = (columns: Columns): Columns =>
  having(columns, "leg").filter(
    (column) =>
      hasSide(column.title) && /^(?!.*name).*(?:asset|coin|token)/i.test(column.title) && mostly(column, isWord)
  )
