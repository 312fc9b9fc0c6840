/**
 * What a program sees of a statement. How its rows were understood is no part of that, and may change.
 */
import type * as Table from "@tidegate/tokens/unstable/Table"
import type { Order } from "../../unstable/When.ts"
import type { DecimalMark } from "./decimals.ts"

/** The order of a date's numbers. `year-first` matters only for years of two digits. */
export type DateOrder = Order | "year-first"

/** How a statement is read. A column is given by its title, or by its number from 1. */
export interface ReadOptions extends Table.Options {
  /** As many as `columns` pair up with them in order. Default: they are found. */
  readonly amounts?: ReadonlyArray<string> | undefined
  /** One token for every row, as in the statement of a wallet, in place of `columns`. */
  readonly token?: string | undefined
  /** What an asset of the file means, as in `{ LUNA: "terra-luna-2", RON: "money" }`. Its case is ignored. */
  readonly coins?: Readonly<Record<string, string>> | undefined
  /** The column of dates, and that of times of day if it is another. Default: they are found. */
  readonly times?: ReadonlyArray<string> | undefined
  /** One day or time for every row, in place of a column. */
  readonly at?: string | undefined
  /** Of times for which the file names none: `Europe/Berlin` or `+02:00`. Default: UTC. */
  readonly timeZone?: string | undefined
  /** Default: what the file's dates prove. */
  readonly dateOrder?: DateOrder | undefined
  /** Default: what the file's numbers prove. */
  readonly decimal?: DecimalMark | undefined
}

export const linesKey: unique symbol = Symbol.for("@tidegate/history/lines")

/** A statement whose columns, dates and numbers are understood. */
export interface Statement extends Pick<Table.Table, "preamble" | "header"> {
  /** The name of each leg, such as `sent` or `fee`. That of the only leg beside any fee is empty. */
  readonly legs: ReadonlyArray<string>
  /** The number of cells in the widest row. */
  readonly width: number
  /** Sentences that say which columns were taken, and what was assumed. */
  readonly notices: ReadonlyArray<string>
  readonly [linesKey]: unknown
}
