/**
 * Writes the quotes in the format that was asked for, and says on stderr what a file or a pipe would hide.
 */
import type { Quote } from "@tidegate/history/Quote"
import * as Effect from "effect/Effect"
import { warnIfMostAreMissing } from "../shared/input/tokens.ts"
import { isLedger } from "../shared/output/ledger.ts"
import type { Draft, OutputError } from "../shared/output/output.ts"
import { withEarlierRows } from "../shared/output/tokenRecords.ts"
import { terminalOf } from "../shared/terminal/style.ts"
import { count, quoted } from "../shared/terminal/text.ts"
import { writeLedger } from "./ledger.ts"
import { readRecords, renderCsv, renderJson } from "./records.ts"
import type { Request } from "./request.ts"
import { renderTable } from "./table.ts"

/** Commits the output. It tells whether earlier rows were carried over. */
export const write = (
  quotes: ReadonlyArray<Quote>,
  request: Request,
  output: Draft
): Effect.Effect<boolean, OutputError> =>
  Effect.gen(function* () {
    const { format } = request
    if (isLedger(format)) return yield* writeLedger(format, quotes, request, output)
    const { rows, isPartial, commit } = yield* withEarlierRows(quotes, output, {
      read: (text) => readRecords(text, request),
      isWhole: ({ price }) => price !== null,
      isWorse: ({ status }, earlier) => status === "error" || earlier.price !== null
    })
    const terminal = terminalOf(process.env, output.isTerminal ? process.stdout.columns || 80 : undefined)
    yield* output.write({ table: renderTable, json: renderJson, csv: renderCsv }[format](rows, request, terminal))
    yield* commit
    return isPartial
  })

const mostCauses = 5

/** Tokens that lack a price for the same cause share a line. */
export const advise = Effect.fnUntraced(function* (quotes: ReadonlyArray<Quote>, areNotesSeen: boolean) {
  const inputsByCause = new Map<string, Set<string>>()
  for (const { input, status, notes } of quotes) {
    if (status === "ok" || (areNotesSeen && status !== "error")) continue
    const cause = notes.find((note) => note.includes(" failed: ")) ?? notes.at(-1) ?? ""
    inputsByCause.set(cause, (inputsByCause.get(cause) ?? new Set<string>()).add(input))
  }
  for (const [cause, [first = "", ...others]] of [...inputsByCause].slice(0, mostCauses)) {
    const more = others.length === 0 ? "" : ` and ${count(others.length)} more`
    yield* Effect.logWarning(`No price for ${quoted(first)}${more}. ${cause}`)
  }
  const noted = quotes.filter(({ status, notes }) => status === "ok" && notes.length > 0).length
  if (noted > 0 && !areNotesSeen) yield* Effect.logInfo(`Prices that come with a note: ${count(noted)}.`)
  const missing = quotes.filter(({ status }) => status === "not_found").map(({ input }) => input)
  yield* warnIfMostAreMissing(missing, quotes.length)
})
