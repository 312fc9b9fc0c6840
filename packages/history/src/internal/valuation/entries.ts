/**
 * What one leg of one row says: an asset and how much of it.
 */
import type { Row, Table } from "@tidegate/tokens/unstable/Table"
import * as Token from "@tidegate/tokens/unstable/Token"
import * as BigDecimal from "effect/BigDecimal"
import * as Either from "effect/Either"
import { type Amount, isSubunit, splitAmount } from "./amounts.ts"
import { type DecimalMark, decimalOf, markOf } from "./decimals.ts"
import type { LegColumns } from "./legs.ts"
import { type Meaning, type MeaningFinder, sureMeaning } from "./meanings.ts"
import { quoted, unitInTitle } from "./titles.ts"

/** A problem is a sentence. */
export interface Entry {
  readonly token: Either.Either<Token.Token, string>
  /** Undefined for an empty cell. */
  readonly amount: Either.Either<BigDecimal.BigDecimal, string> | undefined
  /** What the amount says that it counts, where another cell names the asset. */
  readonly unit?: string | undefined
  /** Where it is sure, `token` is the user's already. */
  readonly meaning?: Meaning | undefined
}

export interface Marks {
  /** Every cell must have this one. */
  readonly given: DecimalMark | undefined
  /** For the cells that could have either. */
  readonly inferred: DecimalMark | undefined
}

export interface Reading {
  readonly marks: Marks
  /** The asset of every row. */
  readonly token: string | undefined
  readonly meaningOf: MeaningFinder
  /** The number of cells in the narrowest row. */
  readonly narrowest: number
}

/** Inverse futures, and those of OKX and Deribit, count contracts of a fixed size. */
const countsContracts = /-SWAP$|USD_(?:PERP|\d{6})$|-USD[TC]?-\d{6}$|^[PF]I_|^[A-Z]+-PERPETUAL$/i

const isKnownPair = (token: Token.Token): boolean => typeof token !== "string" && token.pair !== undefined

const isPair = (token: Token.Token): boolean =>
  isKnownPair(token) || (/[-/_]|.{3}USD/i.test(Token.label(token)) && Token.formOf(Token.label(token)) === "pair")

const numberOf = (cell: string, parts: Amount | undefined, marks: Marks): NonNullable<Entry["amount"]> => {
  if (parts?.doubt !== undefined) return Either.left(`${quoted(cell)} ${parts.doubt}.`)
  const own = markOf(parts?.digits ?? "")
  const size = parts && decimalOf(parts.digits, marks.given ?? (own === "either" ? marks.inferred : own) ?? "point")
  if (size !== undefined) return Either.right(parts?.isNegative ? BigDecimal.negate(size) : size)
  return Either.left(`${quoted(cell)} is not an amount${own && marks.given ? ` with a decimal ${marks.given}` : ""}.`)
}

/** The reader gives undefined where the row lacks this leg. */
export const makeEntryReader = (
  table: Table,
  { name, asset, amount: column }: LegColumns,
  { marks, token, meaningOf, narrowest }: Reading
): ((row: Row) => Entry | undefined) => {
  // Only there is an asset without an amount a leg too.
  const isOnly = name === ""
  const titleUnit = unitInTitle(column)
  const [first] = asset?.columns ?? []
  const isMarket = first?.role === "pair"
  const tokenOf = (row: Row): Either.Either<Token.Token | undefined, string> => {
    if (token !== undefined) return Either.right(token)
    if (asset?.isMain) return table.tokenOf(row)
    const text = row.values[first?.index ?? -1] || undefined
    return Either.right(text !== undefined && isMarket ? { pair: text } : text)
  }
  /** The user's one token is a coin, and so is the `RON` of `5RON` beside `RONUSDT`. */
  const meaningIn = (counted: Token.Token, written: Token.Token | undefined): Meaning | undefined => {
    const meaning = meaningOf(counted)
    if (typeof counted !== "string" || (meaning !== undefined && meaning.token !== "money")) return meaning
    const code = counted.toLowerCase()
    const isBase =
      written !== undefined && written !== counted && Token.isRareCurrency(code) && Token.showsCoin(written, code)
    return isBase || (counted === token && meaning === undefined) ? sureMeaning(code, counted) : meaning
  }
  /** `1,5` without its quotes, in a row whose last cell is empty. */
  const mayBeSplit = ({ values }: Row) =>
    table.separator === "," &&
    values.length > Math.max(narrowest, table.header.cells.length) &&
    /^[-+]?\d+,\d[\d.]*$/.test(`${values[column.index]},${values[column.index + 1]}`)

  return (row) => {
    const cell = row.values[column.index] ?? ""
    if (cell === "" && !isOnly) return undefined
    const named = tokenOf(row)
    const written = Either.getOrUndefined(named)
    const label = written === undefined ? "" : Token.label(written)
    const parts = splitAmount(cell, label)
    const unit = parts?.unit ?? titleUnit
    let amount = cell === "" ? undefined : numberOf(cell, parts, marks)
    if (unit !== undefined && isSubunit(unit))
      return { token: Either.left(`The amount is in ${unit}. Give it in whole coins.`), amount }
    if (mayBeSplit(row)) amount = Either.left("This row has more cells than the header. Put quotes around its amount.")
    else if (unit === undefined && countsContracts.test(label))
      amount = Either.left("This market counts contracts, whose size the statement does not give.")

    if (Either.isLeft(named)) return { token: Either.left(named.left), amount }
    const counted = unit !== undefined && (written === undefined || isPair(written)) ? unit : written
    if (counted !== undefined) {
      const meaning = meaningIn(counted, written)
      if (meaning?.isSure) return { token: Either.right(meaning.token), amount, unit, meaning }
      // Some coin has nearly every share's symbol.
      const other = table.otherAssetOf(row)
      return other === undefined || Token.isMoney(Token.label(counted))
        ? { token: Either.right(counted), amount, unit, meaning }
        : { token: Either.left(`This row holds ${quoted(other)}, which is no coin.`), amount }
    }
    const isNothing = amount === undefined || (Either.isRight(amount) && BigDecimal.isZero(amount.right))
    return isNothing && !isOnly ? undefined : { token: Either.left("No asset is named."), amount }
  }
}
