import { resolve } from "node:path"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import type * as History from "@tidegate/history/History"
import * as When from "@tidegate/history/unstable/When"
import * as Valuation from "@tidegate/history/Valuation"
import * as Table from "@tidegate/tokens/unstable/Table"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Handler, Input } from "../shared/declaration/command.ts"
import { usageError } from "../shared/errors.ts"
import { currencyError, currencyOf } from "../shared/input/currency.ts"
import { nameOf, readBytes } from "../shared/input/lines.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import { forecast } from "../shared/jobs/forecast.ts"
import * as Job from "../shared/jobs/job.ts"
import { creditLine } from "../shared/output/credit.ts"
import { checkDestination } from "../shared/output/destination.ts"
import { withOutput } from "../shared/output/output.ts"
import { pricesLayer } from "../shared/session/prices.ts"
import * as Progress from "../shared/terminal/progress.ts"
import { quoted } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"
import { addedTitles } from "./rows.ts"
import { describe, write } from "./write.ts"

type Flags = Input<typeof flags>

/** So that a wrong flag is not blamed on the file. */
const checkFlags = Effect.fnUntraced(function* ({ timezone, at, time, dateOrder, token, column }: Flags) {
  if (token !== undefined && column.length > 0) return yield* usageError("Give --token or --column, not both.")
  if (at !== undefined && time.length > 0) return yield* usageError("Give --at or --time, not both.")
  const now = yield* Clock.currentTimeMillis
  const parse = yield* Either.mapLeft(When.makeParser({ now, timeZone: timezone }), (why) =>
    usageError(`--timezone ${why}`)
  )
  if (at !== undefined && dateOrder === undefined) yield* Either.mapLeft(parse(at), (why) => usageError(`--at ${why}`))
})

const meaningOf = (text: string) => {
  const [, asset, token] = /^\s*([^=]*[^=\s])\s*=\s*(\S.*)$/.exec(text) ?? []
  return asset === undefined || token === undefined
    ? usageError(`--coin must be an asset and its token, such as LUNA=terra-luna-2, not ${quoted(text)}.`)
    : Effect.succeed([asset, token] as const)
}

const readStatement = Effect.fnUntraced(function* (path: string, input: Flags) {
  const { column: columns, amount: amounts, time: times, timezone: timeZone } = input
  const coins = Object.fromEntries(yield* Effect.forEach(input.coin, meaningOf))
  const statement = yield* Effect.mapError(
    Valuation.read(yield* readBytes(path, Table.mostBytes), { ...input, columns, amounts, times, timeZone, coins }),
    ({ message }) => usageError(`Cannot read ${nameOf(path)}: ${message}`)
  )
  for (const notice of statement.notices) yield* Effect.logInfo(`${nameOf(path)}: ${notice}`)
  for (const title of addedTitles(statement).filter((added) => statement.header.values.includes(added)))
    yield* Effect.logWarning(`The output has two columns ${quoted(title)}. The first is the statement's own.`)
  return statement
})

const fetchPrices = Effect.fnUntraced(function* (
  statement: Valuation.Statement,
  options: { readonly currency: string; readonly interval: Flags["interval"]; readonly job: Job.Job }
) {
  const { info } = (yield* CoinGecko.CoinGecko).api
  const progress = yield* Progress.make({ unit: "charts", leastTime: (left) => Job.leastTime(info, left) })
  const onProgress: History.JobOptions["onProgress"] = ({ total = 0 }) => {
    progress.setTotal(total)
    progress.advance()
  }
  return yield* Valuation.value(statement, { ...options, onProgress }).pipe(
    Effect.mapError((error) => currencyError(error, options.currency) ?? error),
    Job.explainStops
  )
}, Effect.scoped)

const execute = Effect.fnUntraced(function* (
  input: Flags,
  path: string,
  currency: string,
  statement: Valuation.Statement
) {
  const { baseUrl } = (yield* CoinGecko.CoinGecko).api.info
  // Without the rows, so that a statement which has grown keeps its answers.
  const job = yield* Job.open(["value", 1, baseUrl, resolve(path), currency], input)
  const options = { currency, interval: input.interval, job }
  if (input.dryRun) {
    const work = yield* Valuation.workOf(statement)
    return yield* Effect.flatMap(forecast(work, work.lookups, options), printPlan)
  }
  const counts = yield* withOutput(input.out, (output) =>
    Effect.flatMap(fetchPrices(statement, options), (rows) => write(statement, rows, output))
  )
  yield* job.finish(counts.isRetryable)
  if (!input.sandbox) yield* Effect.logInfo(creditLine)
  yield* Job.logSummary(describe(counts, currency), 0)
  return counts.isPartial ? "partial" : undefined
}, Effect.scoped)

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const [path = "-"] = input.args
  const currency = yield* currencyOf(input.currency)
  yield* checkFlags(input)
  yield* checkDestination({ out: input.out, formats: ["csv"], inputs: [path] })
  yield* Job.tuneEngine
  const statement = yield* readStatement(path, input)
  return yield* Effect.provide(execute(input, path, currency, statement), pricesLayer(input))
})
