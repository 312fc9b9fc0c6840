/**
 * What stderr says about a run.
 */
import type { NewHigh } from "@tidegate/ath/Ath"
import * as Effect from "effect/Effect"
import { warnIfMostAreMissing } from "../shared/input/tokens.ts"
import type { Counts } from "../shared/session/activity.ts"
import { formatPrice, tally } from "../shared/terminal/figures.ts"
import { count, plural, quoted, safe } from "../shared/terminal/text.ts"
import { isLimited, wordsOf } from "./figures.ts"
import { hasFailed, type Results } from "./lookup.ts"
import { refusalIn } from "./refusal.ts"

/** `15 tokens: 11 from CoinGecko, 4 not found.`, and what they cost. */
export const summaryOf = ({ rows, cached }: Results, shown: number, { calls, credits }: Counts): string => {
  const hidden = shown < rows.length ? ` The filter hides ${count(rows.length - shown)}.` : ""
  const cost = [plural(cached, "cache hit"), plural(calls, "call"), plural(credits, "credit")].join(", ")
  return `${tally(rows)}.${hidden} ${cost}.`
}

const mostSuggestions = 5

/** The notes of a row are easily missed in a file or a pipe, so what calls for action is said here too. */
export const advise = Effect.fnUntraced(function* (results: Results, isFirst: boolean, areNotesSeen: boolean) {
  const { rows, errors } = results
  const refusal = refusalIn(results)
  const failed = rows.filter(hasFailed)
  if (failed.length > 0) {
    const error = refusal ?? errors.get(rows.findIndex(hasFailed))
    const stale = failed.filter(({ staleFor }) => staleFor !== undefined).length
    const kept = stale > 0 ? ` (${count(stale)} shown with the last good figures)` : ""
    const cause = error?.message ?? failed[0]?.notes.at(-1) ?? ""
    yield* Effect.logWarning(`${plural(failed.length, "token")} failed${kept}. ${cause}`)
  } else if (refusal !== undefined) yield* Effect.logWarning(`Other sources stood in. ${refusal.message}`)
  if (!isFirst) return
  const missing = rows.filter(({ status }) => status === "not_found")
  yield* warnIfMostAreMissing(
    missing.map(({ input }) => input),
    rows.length
  )
  const suggestions = missing.flatMap(({ input, notes }) => {
    const suggestion = /Did you mean .*?\?/.exec(notes.join(" "))?.[0]
    return suggestion === undefined || areNotesSeen ? [] : [`${quoted(input)} was not found. ${suggestion}`]
  })
  for (const text of [...new Set(suggestions)].slice(0, mostSuggestions)) yield* Effect.logInfo(text)
})

export const announcementOf = ({ row, currency, previousAth }: NewHigh): string => {
  const { name, ath } = wordsOf(row)
  const limit = isLimited(row) ? " It is the highest seen, and may not be the all-time high." : ""
  return safe(
    `New high: ${name.slice(0, 80)} at ${ath} ${currency.toUpperCase()}, up from ${formatPrice(previousAth)}.${limit}`
  )
}
