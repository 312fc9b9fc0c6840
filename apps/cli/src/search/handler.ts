import type { Candidate } from "@tidegate/tokens/Resolution"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Query from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import type { Handler } from "../shared/declaration/command.ts"
import { usageError } from "../shared/errors.ts"
import { stdout } from "../shared/output/output.ts"
import { type Column, table } from "../shared/output/table.ts"
import * as Session from "../shared/session/session.ts"
import { count, quoted, safeJson } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"

const columns: ReadonlyArray<Column> = [
  ...["Id", "Symbol", "Name"].map((title) => ({ title })),
  ...["Rank", "Market cap (USD)"].map((title) => ({ title, align: "right" as const }))
]

const cellsOf = ({ id, symbol, name, rank, marketCap }: Candidate): ReadonlyArray<string> => [
  id,
  symbol?.toUpperCase() ?? "-",
  name ?? "-",
  ...[rank, marketCap].map((figure) => (figure === null ? "-" : count(figure)))
]

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const text = input.args.join(" ")
  const query = Query.parse(text)
  if (query.kind === "unreadable") return yield* usageError(query.reason)
  const found = yield* Effect.flatMap(Tokens.Tokens, (tokens) => tokens.search(text, { limit: input.limit })).pipe(
    Effect.provide(Tokens.layerConfig()),
    Effect.provide(Session.layer(input))
  )
  if (found.length === 0) {
    yield* Effect.logWarning(
      `CoinGecko lists no coin for ${quoted(text)}. Other commands may still know its chain:address.`
    )
  }
  if (input.format === "json") return yield* stdout.write(`${safeJson(JSON.stringify(found, null, 2))}\n`)
  if (found.length > 0) yield* stdout.write(table(columns, found.map(cellsOf)))
})
