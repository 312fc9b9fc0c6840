/**
 * What a single row of a statement says about how it is to be read.
 */
import * as Token from "../../../unstable/Token.ts"
import { isUpperCase, type Line } from "../cells.ts"
import { type Columns, having } from "./column.ts"
import type { Layout } from "./layout.ts"

export const isTrade = ({ cells }: Line): boolean => cells.some((cell) => /^(?:buy|sell|long|short)$/i.test(cell))

/** A column of symbols may hold a pair in each trade, and a coin in each deposit. `PYUSD` is too short for a pair. */
export const hasPairsInTrades = ({ parts }: Layout, sample: ReadonlyArray<Line>): boolean => {
  const symbols = sample.filter(isTrade).map(({ cells }) => cells[parts.symbol[0]?.index ?? -1] ?? "")
  return symbols.filter((cell) => cell.length > 5 && Token.formOf(cell) === "pair").length * 2 > symbols.length
}

/** Where to look if a row's own columns are empty, as the contract is in a transfer. */
export const spareColumns = ({ columns, legs }: Layout): Columns =>
  (["pair", "leg", "fee"] as const)
    .flatMap((role) => having(columns, role))
    .filter(
      (column) => !legs.includes(column) && column.values.some((value) => isUpperCase(value.replace(/[-/_]/, "")))
    )

const otherAsset = /^(?:stocks?|equit(?:y|ies)|etfs?|metals?)(?: \(.*\))?$/i

/** Finds the class of a row that holds no coin. Some coin has nearly every share's symbol. */
export const makeOtherAssetFinder = ({ columns }: Layout): ((line: Line) => string | undefined) => {
  const classes = columns.filter(({ title }) =>
    /^(?:(?:asset|instrument|security|product|quote)[ _-]?(?:class|type|category)|type)$/i.test(title)
  )
  return ({ cells }) => classes.map(({ index }) => cells[index] ?? "").find((cell) => otherAsset.test(cell))
}
