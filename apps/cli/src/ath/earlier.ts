/**
 * What the file of `--out` holds for tokens that have lost their figures in this run.
 */
import type { Row } from "@tidegate/ath/Row"
import type { Draft } from "../shared/output/output.ts"
import { withEarlierRows } from "../shared/output/tokenRecords.ts"
import { isLimited, type ShownRow } from "./figures.ts"
import type { Results } from "./lookup.ts"
import { readRecords } from "./records.ts"
import type { Request } from "./request.ts"

/** A blank may come from an empty answer, and a limited high from a source that stood in for CoinGecko. */
const isWorse = (latest: Row, earlier: Row, wasRefused: boolean): boolean =>
  latest.status === "error" ||
  (earlier.ath !== null && latest.ath === null) ||
  (earlier.price !== null && latest.price === null) ||
  (wasRefused && isLimited(latest) && earlier.coverage === "all_time")

/** The rows to write, and the step that commits them. */
export const withEarlier = (request: Request, { rows, errors }: Results, output: Draft) => {
  const { format } = request
  return withEarlierRows<ShownRow>(rows, output, {
    read: (text) => (format === "json" || format === "csv" ? readRecords(text, format, request) : undefined),
    isWhole: (row, index) => row.ath !== null && row.price !== null && !errors.has(index),
    isWorse: (row, earlier, index) => isWorse(row, earlier, errors.has(index))
  })
}
