import type { PathOptions } from "@tidegate/http-client/Client"
import * as Json from "@tidegate/http-client/Json"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Handler } from "../shared/declaration/command.ts"
import { isProviderName } from "../shared/declaration/providerNames.ts"
import { type CliError, usageError } from "../shared/errors.ts"
import { nothingEarlier } from "../shared/output/carryOver.ts"
import { checkDestination } from "../shared/output/destination.ts"
import { earlierLines, earlierText } from "../shared/output/earlier.ts"
import { type Draft, withOutput } from "../shared/output/output.ts"
import { type Connected, connect, unknownProvider } from "../shared/session/providers.ts"
import * as Session from "../shared/session/session.ts"
import { plural, quoted } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"
import { indent } from "./indent.ts"
import { WalkEnd } from "./walkEnd.ts"

const readRange = (text: string): Effect.Effect<PathOptions, CliError> => {
  const [, first, dots, last] = /^(\d{1,9})(\.\.(\d{1,9})?)?$/.exec(text.trim()) ?? []
  const start = Number(first)
  const end = dots === undefined ? start : last === undefined ? undefined : Number(last)
  return start >= 1 && (end ?? start) >= start
    ? Effect.succeed({ start, end })
    : Effect.fail(
        usageError(`--pages must be a page or a rising range from 1, as in 3, 2..5 or 2.., not ${quoted(text)}.`)
      )
}

/** Whether JSON holds no value, as `[]` and `{"prices":[]}` do not. */
const isEmpty = (json: string): boolean => /^[\s{}[\],]*$/.test(json.replace(/"[^"\\]*"\s*:|null/g, ""))

/** An empty answer is a doubt, so it replaces only a file that is empty too. */
const commitEmpty = Effect.fnUntraced(function* (output: Draft, json = "") {
  const earlier = yield* earlierText(output.earlier, (text) =>
    isEmpty(text) || text.trim() === json ? nothingEarlier : undefined
  )
  return earlier.isUnderstood ? undefined : yield* Effect.as(output.commitBeside("the answer is empty"), "partial")
})

const countRows = Effect.fnUntraced(function* (path: string | undefined) {
  let rows = 0
  yield* earlierLines(path, () => {
    rows++
    return null
  })
  return rows
}, Effect.scoped)

const printBody = Effect.fnUntraced(function* (api: Connected, path: string, options: PathOptions, output: Draft) {
  const reply = yield* api.get(path, options)
  const json = api.printable(reply.text)
  yield* output.write(`${output.isTerminal ? indent(json) : json}\n`)
  return reply.isEmpty || isEmpty(json) ? yield* commitEmpty(output, json) : undefined
})

const printItems = Effect.fnUntraced(function* (api: Connected, path: string, options: PathOptions, output: Draft) {
  const rows = { good: 0, bad: 0 }
  const walk = new WalkEnd(path, options)
  const pages = api.pages(path, { ...options, onBadRows: () => {} })
  yield* Stream.runForEach(
    pages,
    Effect.fnUntraced(function* (page) {
      const { items, badRows } = page
      walk.note(page)
      rows.good += items.length
      rows.bad += badRows.length
      for (const row of badRows) yield* Effect.logWarning(`A row is left out, at ${row.path}: ${row.message}`)
      yield* output.write(items.map((item) => `${api.printable(Json.stringify(item))}\n`).join(""))
    })
  )
  if (rows.bad > 0) return yield* Effect.as(output.commitBeside(`this run lacks ${plural(rows.bad, "row")}`), "partial")
  if (rows.good === 0) return yield* commitEmpty(output)
  if (!walk.mayBeEarly() || (yield* countRows(output.earlier)) <= rows.good) return undefined
  const reason = `it has more than the ${plural(rows.good, "row")} that came before an empty page`
  return yield* Effect.as(output.commitBeside(reason), "partial")
})

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const [typed = "", path = ""] = input.args
  const provider = typed.toLowerCase()
  if (!isProviderName(provider)) return yield* usageError(unknownProvider(typed))
  const options = { raw: input.raw, ...(input.pages === undefined ? {} : yield* readRange(input.pages)) }
  const isPaged = input.paginate || input.pages !== undefined
  const format = yield* checkDestination({ out: input.out, formats: ["jsonl", "json"] })
  const print = (output: Draft) =>
    connect[provider].pipe(
      Effect.flatMap((api) => (isPaged ? printItems : printBody)(api, path, options, output)),
      Effect.provide(Session.layer(input))
    )
  return yield* withOutput(input.out, print, { isJsonArray: isPaged && format === "json" })
})
