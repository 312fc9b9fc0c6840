/**
 * `tidegate price`. Past prices are a job, which the same command resumes; live ones would be out of date by then.
 */
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as History from "@tidegate/history/History"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Handler, Input } from "../shared/declaration/command.ts"
import { currencyError } from "../shared/input/currency.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import { planOf } from "../shared/jobs/forecast.ts"
import * as Job from "../shared/jobs/job.ts"
import { creditLine } from "../shared/output/credit.ts"
import { type Draft, isStdout, withOutput } from "../shared/output/output.ts"
import { pricesLayer } from "../shared/session/prices.ts"
import { tally } from "../shared/terminal/figures.ts"
import * as Progress from "../shared/terminal/progress.ts"
import type { flags } from "./flags.ts"
import { advise, write } from "./report.ts"
import { type Request, requestOf } from "./request.ts"

type Flags = Input<typeof flags>

const lookUp = Effect.fnUntraced(function* (request: Request, job: Job.Job | undefined) {
  const { info } = (yield* CoinGecko.CoinGecko).api
  const progress = yield* Progress.make({ unit: "tokens", leastTime: job && ((left) => Job.leastTime(info, left)) })
  const onProgress: History.JobOptions["onProgress"] = ({ total }) => {
    progress.setTotal(total ?? 0)
    progress.advance()
  }
  const work = (yield* History.History)
    .quotes(request, { job, onProgress })
    .pipe(Effect.mapError((error) => currencyError(error, request.currency) ?? error))
  const quotes = yield* job
    ? Job.explainStops(work)
    : Effect.catchTag(work, "JobStopped", ({ cause }) => Effect.fail(cause))
  const [refusal] = quotes.flatMap(
    ({ status, notes }) => (status === "error" && currencyError(notes.join(" "), request.currency)) || []
  )
  return refusal === undefined ? quotes : yield* refusal
}, Effect.scoped)

const execute = Effect.fnUntraced(function* (input: Flags, request: Request) {
  const { baseUrl } = (yield* CoinGecko.CoinGecko).api.info
  const { at, currency, format } = request
  // Without the tokens, so that a list which has grown keeps its answers.
  const job = at && (yield* Job.open(["price", 1, baseUrl, input.at, input.timezone, currency], input))
  if (input.dryRun) {
    const bounds = yield* (yield* History.History).estimateQuotes(request, { job })
    const isOnChain = bounds.most.providers.some(({ provider }) => provider === "geckoterminal")
    const notes = isOnChain ? ["An unlisted address without its chain also takes a call to DexScreener."] : []
    return yield* Effect.flatMap(planOf(bounds, notes), printPlan)
  }
  const use = Effect.fnUntraced(function* (output: Draft) {
    const quotes = yield* lookUp(request, job)
    return { quotes, isCarried: yield* write(quotes, request, output) }
  })
  const { quotes, isCarried } = yield* withOutput(input.out, use)
  const hasFailed = quotes.some(({ status }) => status === "error")
  if (job) yield* job.finish(hasFailed)
  yield* advise(quotes, format === "table" && isStdout(input.out))
  if (!input.sandbox && (format === "json" || format === "csv")) yield* Effect.logInfo(creditLine)
  yield* Job.logSummary(tally(quotes), 0)
  return hasFailed || isCarried ? "partial" : undefined
}, Effect.scoped)

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const request = yield* requestOf(input, yield* Clock.currentTimeMillis)
  return yield* Effect.provide(execute(input, request), pricesLayer(input))
})
