/**
 * Quotes as price lines. What has no place in a line, such as a note or a missing price, is a comment.
 */
import type { Quote } from "@tidegate/history/Quote"
import type { Dialect } from "@tidegate/history/unstable/Ledger"
import { stepOf } from "@tidegate/history/unstable/Reach"
import * as Effect from "effect/Effect"
import { makeCarryOver } from "../shared/output/carryOver.ts"
import { earlierRows } from "../shared/output/earlier.ts"
import { isCoinId, ledger } from "../shared/output/ledger.ts"
import type { Draft } from "../shared/output/output.ts"
import { sourceName } from "../shared/terminal/figures.ts"
import { quoted, safe } from "../shared/terminal/text.ts"
import type { Request } from "./request.ts"

const keyOf = ({ id, chain, address }: Quote): string | undefined =>
  id ?? (chain === null || address === null ? undefined : `${chain}:${address}`)

const commentOn = ({ input, price, source, notes }: Quote): ReadonlyArray<string> => {
  const remarks = [
    ...(price === null ? ["No price."] : []),
    ...(source === "geckoterminal" ? [`From ${sourceName(source)}.`] : []),
    ...notes
  ]
  return remarks.length === 0 ? [] : [safe(`; ${quoted(input)}: ${remarks.join(" ")}`)]
}

/** Writes each coin once, and commits. It tells whether earlier lines were carried over. */
export const writeLedger = Effect.fnUntraced(function* (
  dialect: Dialect,
  quotes: ReadonlyArray<Quote>,
  { at, currency, isSimulated }: Request,
  output: Draft
) {
  const format = ledger(dialect, { isSimulated })
  const earlier = yield* Effect.cached(earlierRows(output.earlier, format))
  const carry = yield* makeCarryOver(earlier, "token")
  const priced = new Set(quotes.filter(({ price }) => price !== null).map(keyOf))
  const lacking = new Set(quotes.filter(({ status }) => status === "error" || status === "no_data").map(keyOf))
  const hasFailure = quotes.some(({ status }) => status === "error")
  // Read first, so that the file's commodities keep their coins.
  const { keys = [], isUnderstood = true } = lacking.size === 0 ? {} : yield* earlier
  // A token that failed before it was known may be any coin of the file.
  const lost = keys.filter((key) => isCoinId(key) && !priced.has(key) && (lacking.has(key) || lacking.has(undefined)))
  const carried = yield* Effect.forEach(hasFailure && !isUnderstood ? [""] : lost, carry.rowsFor)

  // Anyone can give a token a known symbol, so listed coins choose their commodities first.
  for (const { id, symbol } of quotes) if (id !== null) format.aliasOf?.({ id, symbol })
  const step = stepOf(at?.isDay ? "daily" : "hourly")
  const lines = quotes.flatMap((quote) => {
    const { price, time, symbol } = quote
    const id = keyOf(quote)
    const isFirst = id !== undefined && time !== null && priced.delete(id)
    const own = isFirst ? format.lines({ id, symbol }, currency, { items: [{ time, price }], step }) : []
    return [...commentOn(quote), ...own.map(({ text }) => text)]
  })
  const caution = dialect === "beancount" && !at?.isDay ? ["; These are prices within a day, not its close."] : []
  yield* output.write(format.header + [...caution, ...lines, ...carried.flat()].map((line) => `${line}\n`).join(""))
  yield* carry.commit(output)
  return carry.carried() > 0
}, Effect.scoped)
