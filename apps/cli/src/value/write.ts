/**
 * Writes the valued rows as they come, and says what has no value.
 */
import type { Statement, Value, ValuedRow } from "@tidegate/history/Valuation"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Draft, OutputError } from "../shared/output/output.ts"
import { count, plural, safe } from "../shared/terminal/text.ts"
import { legKey, wouldLoseValues } from "./earlier.ts"
import { headLines, rowLines } from "./rows.ts"

export interface Counts {
  readonly rows: number
  readonly valued: number
  /** Amounts without a value, other than money in another currency. */
  readonly failed: number
  /** Whether asking again may give more. */
  readonly isRetryable: boolean
  readonly isPartial: boolean
}

const causes: Readonly<Record<Exclude<Value["status"], "ok">, string>> = {
  no_amount: "with an empty amount",
  other_currency: "in other money",
  unreadable: "that cannot be read",
  ambiguous: "whose asset is ambiguous",
  not_found: "whose asset is not found",
  no_data: "without a price",
  error: "for which a call failed"
}

/** Commits the output, beside the earlier file if that holds values which this run lacks. */
export const write = <E>(
  statement: Statement,
  valued: Stream.Stream<ValuedRow, E>,
  output: Draft
): Effect.Effect<Counts, E | OutputError> =>
  Effect.gen(function* () {
    const tally = new Map<Value["status"], { count: number; readonly first: string }>()
    const lacking = new Set<number>()
    let rows = 0
    const note = (one: ValuedRow) => {
      rows += Number(one.row.kind === "data")
      for (const [index, leg] of one.legs.entries()) {
        if (leg === undefined) continue
        const entry = tally.get(leg.status) ?? { count: 0, first: `${one.row.place}: ${leg.notes[0]}` }
        tally.set(leg.status, entry)
        entry.count++
        if (leg.value === null && leg.status !== "other_currency") lacking.add(legKey(statement, one, index))
      }
    }
    const print = (text: string) => output.write(output.isTerminal ? text.split("\n").map(safe).join("\n") : text)
    yield* print(headLines(statement))
    yield* Stream.runForEachChunk(valued, (chunk) => {
      Chunk.forEach(chunk, note)
      return print(rowLines(statement, Chunk.toReadonlyArray(chunk)))
    })

    let failed = 0
    for (const [status, { count, first }] of tally) {
      if (status === "ok") continue
      yield* Effect.logWarning(`No value for ${plural(count, "leg")} ${causes[status]}, first on ${first}`)
      if (status !== "other_currency" && status !== "no_amount") failed += count
    }
    if (tally.has("ambiguous") || tally.has("not_found"))
      yield* Effect.logInfo("To say which coin an asset is, add --coin ASSET=ID. tidegate search finds the id.")
    const isRetryable = tally.has("error")
    const isKept = yield* wouldLoseValues(output.earlier, statement, lacking, isRetryable)
    yield* isKept ? output.commitBeside("it may hold values that this run could not get") : output.commit
    return { rows, valued: tally.get("ok")?.count ?? 0, failed, isRetryable, isPartial: isKept || failed > 0 }
  })

export const describe = ({ rows, valued, failed }: Counts, currency: string): string =>
  `${plural(valued, "value")} in ${currency.toUpperCase()} for ${plural(rows, "row")}${failed === 0 ? "" : `; ${count(failed)} missing`}`
