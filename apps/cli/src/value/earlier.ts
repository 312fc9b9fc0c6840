/**
 * Whether replacing the earlier output would lose a value. None can be carried over, as a file does not say which
 * currency, interval and time zone it was valued in.
 */
import type { Statement, ValuedRow } from "@tidegate/history/Valuation"
import { parse } from "csv-parse/sync"
import * as Effect from "effect/Effect"
import * as Hash from "effect/Hash"
import { earlierOf } from "../shared/output/carryOver.ts"
import { earlierText } from "../shared/output/earlier.ts"
import { addedTitles, padded, titleOf } from "./rows.ts"

/** A hash keeps a large file out of memory. Where two collide, the earlier file only stays without need. */
const keyOf = (cells: ReadonlyArray<string>, leg: number): number => Hash.string(`${leg} ${cells.join()}`)

export const legKey = ({ width }: Statement, { row }: ValuedRow, leg: number): number => keyOf(padded(row, width), leg)

/** `lacking` holds the `legKey` of each leg without a value. A file of another shape counts only if a call `hasFailed`. */
export const wouldLoseValues = (
  path: string | undefined,
  statement: Statement,
  lacking: ReadonlySet<number>,
  hasFailed: boolean
): Effect.Effect<boolean> => {
  const { width, legs } = statement
  const titles = addedTitles(statement)
  const valuesAt = legs.map((leg) => width + titles.indexOf(titleOf(leg, "value")))
  const lostIn = (text: string) => {
    let [isOurs, isLost] = [false, false]
    const look = (cells: Array<string>) => {
      if (cells.slice(width).join() === titles.join()) isOurs = true
      else isLost ||= isOurs && valuesAt.some((at, leg) => cells[at] && lacking.has(keyOf(cells.slice(0, width), leg)))
      return null
    }
    parse(text, { relax_column_count: true, relax_quotes: true, on_record: look })
    return isOurs ? earlierOf(isLost ? ["lost"] : [], String) : undefined
  }
  return Effect.map(earlierText(lacking.size === 0 ? undefined : path, lostIn), ({ keys, isUnderstood }) =>
    isUnderstood ? keys.length > 0 : hasFailed
  )
}
