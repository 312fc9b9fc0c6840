import type { PathOptions } from "@tidegate/http-client/Client"
import * as Json from "@tidegate/http-client/Json"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Handler } from "../shared/declaration/command.ts"
import { isProviderName } from "../shared/declaration/providerNames.ts"
import { type CliError, usageError } from "../shared/errors.ts"
import { type Output, withOutput } from "../shared/output/output.ts"
import { type Connected, connect, unknownProvider } from "../shared/session/providers.ts"
import * as Session from "../shared/session/session.ts"
import { quoted } from "../shared/terminal/text.ts"
import type { flags } from "./command.ts"
import { indent } from "./indent.ts"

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

const printBody = (api: Connected, path: string, options: PathOptions, output: Output) =>
  Effect.flatMap(api.get(path, options), ({ text }) => {
    const json = api.printable(text)
    return output.write(`${output.isTerminal ? indent(json) : json}\n`)
  })

const printItems = Effect.fnUntraced(function* (api: Connected, path: string, options: PathOptions, output: Output) {
  let hasBadRows = false
  const pages = api.pages(path, { ...options, onBadRows: () => {} })
  yield* Stream.runForEach(
    pages,
    Effect.fnUntraced(function* ({ items, badRows }) {
      hasBadRows ||= badRows.length > 0
      for (const row of badRows) yield* Effect.logWarning(`A row is left out, at ${row.path}: ${row.message}`)
      yield* output.write(items.map((item) => `${api.printable(Json.stringify(item))}\n`).join(""))
    })
  )
  return hasBadRows ? "partial" : undefined
})

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const [typed = "", path = ""] = input.args
  const provider = typed.toLowerCase()
  if (!isProviderName(provider)) return yield* usageError(unknownProvider(typed))
  const options = { raw: input.raw, ...(input.pages === undefined ? {} : yield* readRange(input.pages)) }
  const isPaged = input.paginate || input.pages !== undefined
  return yield* withOutput(input.out, (output) =>
    connect[provider].pipe(
      Effect.flatMap((api) =>
        isPaged ? printItems(api, path, options, output) : printBody(api, path, options, output)
      ),
      Effect.provide(Session.layer(input))
    )
  )
})
