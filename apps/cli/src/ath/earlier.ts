/**
 * What the file of `--out` holds for tokens that have lost their figures in this run.
 */
import { stat } from "node:fs/promises"
import type { Row } from "@tidegate/ath/Row"
import * as Effect from "effect/Effect"
import { earlierOf, makeCarryOver } from "../shared/output/carryOver.ts"
import { earlierText } from "../shared/output/earlier.ts"
import type { Draft } from "../shared/output/output.ts"
import { isLimited } from "./figures.ts"
import type { Findings } from "./lookup.ts"
import { readRecords } from "./records.ts"
import type { Request } from "./request.ts"

const mark = /Carried over from a file written at [^.]*\./

/** A row that is carried again keeps its first date, and gives the latest cause only. */
const marked = (earlier: Row, latest: Row, writtenAt: Date): Row => {
  const at = earlier.notes.findIndex((note) => mark.test(note))
  const notes =
    at < 0
      ? [
          ...earlier.notes,
          `Carried over from a file written at ${writtenAt.toISOString().slice(0, 16).replace("T", " ")} UTC.`
        ]
      : earlier.notes.slice(0, at + 1).map((note) => note.replace(new RegExp(`(${mark.source}).*`), "$1"))
  return { ...earlier, notes: [...notes, ...latest.notes] }
}

/** A blank may come from an empty answer, and a limited high from a source that stood in for CoinGecko. */
const isWorse = (latest: Row, earlier: Row, wasRefused: boolean): boolean =>
  latest.status === "error" ||
  (earlier.ath !== null && latest.ath === null) ||
  (earlier.price !== null && latest.price === null) ||
  (wasRefused && isLimited(latest) && earlier.coverage === "all_time")

const isUnranked = ({ input, status }: Row): boolean => status === "error" && /^#\d+$/.test(input)

/** The rows to write, and the step that commits them without losing what the earlier file had. */
export const withEarlier = Effect.fnUntraced(function* (request: Request, { rows, errors }: Findings, output: Draft) {
  const { format } = request
  const path = output.earlier
  const load = yield* Effect.cached(
    earlierText(path, (text) => {
      const records = format === "json" || format === "csv" ? readRecords(text, format, request) : undefined
      return (
        records &&
        earlierOf(
          records.filter(({ status }) => status !== "error"),
          ({ input }) => input
        )
      )
    })
  )
  const carry = yield* makeCarryOver(load, "token")
  const written = yield* Effect.promise(() =>
    stat(path ?? "").then(
      ({ mtime }) => mtime,
      () => new Date(0)
    )
  )
  // A rank that did not arrive has no name, so it takes the next coin of the earlier file that this run lacks.
  const inputs = new Set(rows.map(({ input }) => input))
  const lacking = rows.some(isUnranked) ? (yield* load).keys.filter((key) => !inputs.has(key)).values() : undefined

  const kept = yield* Effect.forEach(rows, (row, index) =>
    Effect.gen(function* () {
      const isWhole = row.ath !== null && row.price !== null && !errors.has(index)
      if (path === undefined || (isWhole && row.status !== "error") || row.status === "ambiguous") return row
      const key = (isUnranked(row) ? lacking?.next().value : undefined) ?? row.input
      const [known] = yield* (yield* load).rowsOf(key)
      if (known === undefined ? row.status !== "error" : !isWorse(row, known, errors.has(index))) return row
      const [earlier] = yield* carry.rowsFor(key)
      return earlier === undefined ? row : marked(earlier, row, written)
    })
  )
  return { rows: kept, isPartial: carry.carried() > 0, commit: carry.commit(output) }
})
