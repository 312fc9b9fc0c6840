/**
 * Columns whose titles promise tokens, and whose cells are something else. Each doubt completes "the column ...".
 */
import * as Token from "../../../unstable/Token.ts"
import { isAddress, type Line } from "../cells.ts"
import { isMoney } from "../collector.ts"
import { isVague } from "../titles.ts"
import { type Column, type Columns, has, having, mostly } from "./column.ts"

const isTitled = (columns: Columns, title: RegExp): boolean => columns.some((column) => title.test(column.title))

export const isOfTransfers = (columns: Columns): boolean =>
  has(columns, "time") &&
  (has(columns, "transfer") ||
    columns.some(({ values }) =>
      values.some((value) => /^(?:deposit|withdraw(?:al)?|sen[dt]|received?|transfer)$/i.test(value))
    ))

/** Outside a list of transfers, a "currency" beside an id or an address is only that of a price. */
const assetOf = (columns: Columns): Column | undefined =>
  [...having(columns, "symbol", "any"), ...(isOfTransfers(columns) ? having(columns, "leg") : [])].find(
    ({ values }) => !values.every(isMoney)
  )

/** Each filled cell of a column, with its row's asset in lower case. */
const withAssets = (column: Column, asset: Column | undefined, rows: ReadonlyArray<Line>) =>
  rows.flatMap(({ cells }) => {
    const [value, symbol] = [cells[column.index], cells[asset?.index ?? -1]?.toLowerCase()]
    return value && symbol ? [{ value, symbol }] : []
  })

const distinct = (values: ReadonlyArray<string>): number => new Set(values).size

const isSerial = (cell: string): boolean => /^(?:\d+(?:\.0)?|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/i.test(cell)

export const idDoubt = (column: Column, columns: Columns, rows: ReadonlyArray<Line>): string | undefined => {
  const { title, values } = column
  if (values.length > 0 && values.every(isSerial)) return "holds serial numbers, not CoinGecko ids such as bitcoin"
  if (!isVague(title)) return undefined
  const beside = withAssets(column, assetOf(columns), rows)
  const symbols = new Set(beside.map(({ symbol }) => symbol))
  const isCounter = distinct(values) > 2 && distinct(values.map((value) => value.replace(/\d+/g, ""))) === 1
  // Ids such as spx6900 have digits too, so fewer count only in a statement.
  const referenceForm = has(columns, "time") ? /\d.*\d|^.{0,3}\d$|^(?:tx|trade|order)[-_]/i : /(?:\d\D*){6}/
  const isReference = (value: string) =>
    Token.formOf(value) === "hash" ||
    (!isAddress(value.slice(value.indexOf(":") + 1)) &&
      !symbols.has(value.toLowerCase().replace(/[-\d]+$/, "")) &&
      (isCounter || referenceForm.test(value.slice(0, 100))))
  // Most coins' ids start as their symbols do.
  const isUnlikeSymbols =
    beside.filter(({ value, symbol }) => value[0]?.toLowerCase() !== symbol[0]).length * 2 > beside.length
  const isOfTrades = has(columns, "time") && isTitled(columns, /type|side|operation|fee/i)
  return mostly(column, isReference) || (isOfTrades && isUnlikeSymbols)
    ? "holds references, not CoinGecko ids such as bitcoin"
    : undefined
}

/** A chain's own coin has no contract. A rollup's token spells a chain too, but has one. */
const isNativeCoin = (symbol: string): boolean =>
  Token.isChain(symbol) && !/^(?:arb|op|matic|blast|linea)$/.test(symbol)

/** A wallet's address looks like a contract's on most chains, so the rest of the table must tell. */
export const addressDoubt = (column: Column, columns: Columns, rows: ReadonlyArray<Line>): string | undefined => {
  if (!isVague(column.title) || column.values.length === 0) return undefined
  const doubt = "seems to hold wallets, not token contracts"
  const asset = assetOf(columns)
  const hasWalletForm = column.values.some((value) => Token.formOf(value) === "wallet")
  if (asset === undefined) return hasWalletForm && having(columns, "name", "leg").length > 0 ? doubt : undefined

  const beside = withAssets(column, asset, rows).filter(({ value }) => isAddress(value))
  const symbols = beside.map(({ symbol }) => symbol)
  const isShared = distinct(symbols) >= Math.max(1, 1.5 * distinct(beside.map(({ value }) => value)))
  const natives = symbols.filter(isNativeCoin).length
  const isOfPayments = has(columns, "time") && has(columns, "amount") && asset.role !== "symbol"
  // A chain beside an address speaks for a contract, so more is needed against it.
  const seemsSo = has(columns, "chain")
    ? natives * 2 >= Math.max(1, symbols.length) && (has(columns, "wallet") || isTitled(columns, /balance/i))
    : natives * 2 > symbols.length || has(columns, "wallet") || isOfPayments
  return hasWalletForm || isOfTransfers(columns) || isShared || seemsSo ? doubt : undefined
}
