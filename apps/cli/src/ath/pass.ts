/**
 * One look-up of all the tokens, and its report.
 */
import type { LookupOptions } from "@tidegate/ath/Ath"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { creditLine } from "../shared/output/credit.ts"
import { type Draft, isStdout } from "../shared/output/output.ts"
import * as Activity from "../shared/session/activity.ts"
import { terminalOf } from "../shared/terminal/style.ts"
import { withEarlier } from "./earlier.ts"
import { owesCredit, type Report } from "./figures.ts"
import { hasFailed, type Lookup, makeLookup } from "./lookup.ts"
import { renderPage } from "./page/page.ts"
import { renderCsv, renderJson } from "./records.ts"
import { fatalErrorIn } from "./refusal.ts"
import type { Request } from "./request.ts"
import type { Screen } from "./screen.ts"
import { advise, summaryOf } from "./summary.ts"
import { renderTable } from "./table/table.ts"
import { arrange } from "./view.ts"

export interface Target {
  readonly output: Draft
  readonly isFirst: boolean
  /** Takes the table in place of the output. */
  readonly screen?: Screen | undefined
}

const render = ({ format, out }: Request, report: Report, { output, isFirst }: Target): string => {
  const isAppended = !isFirst && isStdout(out)
  switch (format) {
    case "json":
      return renderJson(report)
    case "csv":
      return renderCsv(report, !isAppended)
    case "html":
      return renderPage(report)
    case "table": {
      const terminal = terminalOf(process.env, output.isTerminal ? process.stdout.columns || 80 : undefined)
      return (isAppended ? "\n" : "") + renderTable(report, terminal)
    }
  }
}

const show = Effect.fnUntraced(function* (request: Request, lookup: Lookup, target: Target) {
  const { currency, isSimulated, format, view } = request
  const { output, isFirst, screen } = target
  const at = yield* Clock.currentTimeMillis
  const results = lookup.results(at)
  const fatal = isFirst ? fatalErrorIn(results, currency) : undefined
  if (fatal !== undefined) return yield* fatal
  const kept = yield* withEarlier(request, results, output)
  const report = { rows: arrange(kept.rows, view), currency, isSimulated, at }
  if (screen !== undefined) screen.show((columns) => renderTable(report, terminalOf(process.env, columns)))
  else yield* output.write(render(request, report, target))
  yield* kept.commit
  yield* Effect.logInfo(summaryOf(results, report.rows.length, yield* Activity.totals))
  yield* advise(results, isFirst, format === "table" && output.isTerminal)
  const hasNoRoomForCredit = format === "json" || format === "csv"
  if (isFirst && hasNoRoomForCredit && !isSimulated && owesCredit(report.rows)) {
    yield* Effect.logInfo(creditLine)
  }
  return kept.isPartial || results.rows.some(hasFailed) ? "partial" : "done"
})

/** Once a whole result has been shown, Ctrl-C does not replace it with a part of the next. */
export const pass = Effect.fnUntraced(function* (request: Request, options: LookupOptions, target: Target) {
  const lookup = makeLookup(request, options)
  const showResults = Effect.suspend(() => show(request, lookup, target))
  yield* Effect.onInterrupt(lookup.run, () => (target.isFirst ? Effect.ignore(showResults) : Effect.void))
  return yield* Effect.uninterruptible(showResults)
})
