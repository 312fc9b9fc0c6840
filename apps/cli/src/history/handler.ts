import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as History from "@tidegate/history/History"
import type * as Series from "@tidegate/history/Series"
import * as Reach from "@tidegate/history/unstable/Reach"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Handler, Input } from "../shared/declaration/command.ts"
import { failure, usageError } from "../shared/errors.ts"
import { currencyError } from "../shared/input/currency.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import { forecast } from "../shared/jobs/forecast.ts"
import * as Job from "../shared/jobs/job.ts"
import { creditLine } from "../shared/output/credit.ts"
import { type Draft, withOutput } from "../shared/output/output.ts"
import { pricesLayer } from "../shared/session/prices.ts"
import * as Progress from "../shared/terminal/progress.ts"
import { count, plural } from "../shared/terminal/text.ts"
import { type Coin, forecastCoins, type Selection, savedSelection, selectCoins, withNames } from "./coins.ts"
import { download } from "./download.ts"
import type { flags } from "./flags.ts"
import { openJob } from "./job.ts"
import { candlesNotice, reachProblem } from "./range.ts"
import { type Request, requestOf } from "./request.ts"
import { planSeries } from "./series.ts"

type Flags = Input<typeof flags>

/** Under `--update`, coins keep their places in the file. */
const inFileOrder = (coins: ReadonlyArray<Coin>, { existing }: Request): ReadonlyArray<Coin> => {
  const places = new Map(existing?.ids.map((id, place) => [id, place]))
  return coins.toSorted((a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size))
}

const write = Effect.fnUntraced(function* (
  input: Flags,
  request: Request,
  selection: Selection,
  job: Job.Job,
  output: Draft
) {
  const history = yield* History.History
  const { info } = (yield* CoinGecko.CoinGecko).api
  const showsNames = ["ledger", "beancount", "html"].includes(request.formatName)
  const coins = inFileOrder(showsNames ? yield* withNames(selection.coins) : selection.coins, request)
  const { requests, warnings } = planSeries(request, coins, Reach.planOf(info), yield* Clock.currentTimeMillis)
  for (const warning of warnings) yield* Effect.logWarning(warning)
  const progress = yield* Progress.make({
    unit: "coins",
    total: requests.length,
    leastTime: (left) => Job.leastTime(info, left)
  })
  const options = { job, concurrency: input.concurrency }
  const all: Stream.Stream<Series.Outcome<Series.Point | Series.Candle>, unknown> = request.ohlc
    ? history.streamCandles(requests, options)
    : history.streamSeries(requests, options)
  const outcomes = Stream.tap(all, ({ series }) =>
    Effect.sync(() => progress.advance(1, { free: series?.answers.fetched === 0 }))
  )
  return yield* download({ request, coins, requests, outcomes, output, selection })
}, Effect.scoped)

const execute = Effect.fnUntraced(function* (input: Flags, request: Request, now: number) {
  const { info } = (yield* CoinGecko.CoinGecko).api
  const plan = Reach.planOf(info)
  const { own, job } = yield* openJob(input, request, info.baseUrl)
  const saved = yield* savedSelection(own.run)
  const { range, interval, ohlc, existing } = request
  // A range that was in reach when the job began goes on with what is left of it.
  const tooDeep = range && reachProblem(range, request, plan, "from" in range ? (saved?.startedAt ?? now) : now)
  if (tooDeep !== undefined) return yield* usageError(tooDeep)
  const notice = ohlc && range ? candlesNotice(range, interval, plan, now) : undefined
  if (notice !== undefined) yield* Effect.logWarning(notice)
  if (saved !== undefined) yield* Effect.logInfo("Resuming an unfinished job. To start afresh, add --restart.")

  if (input.dryRun) {
    const { coins, ...lookups } = saved ? { coins: saved.coins, least: 0, most: 0 } : yield* forecastCoins(request)
    const { requests } = planSeries(request, coins, plan, now)
    return yield* Effect.flatMap(
      forecast(ohlc ? { candles: requests } : { series: requests }, lookups, { job }),
      printPlan
    )
  }

  const explain = <A, R>(work: Effect.Effect<A, unknown, R>) =>
    Job.explainStops(Effect.mapError(work, (error) => currencyError(error, request.currency) ?? error))
  const use = Effect.fnUntraced(function* (output: Draft) {
    const selection = saved ?? (yield* explain(selectCoins(request, own, now)))
    const counts = yield* explain(write(input, request, selection, job, output))
    yield* job.finish(counts.isRetryable)
    if (counts.coins === 0) return yield* failure("No coin could be fetched, so there is no result.")
    return counts
  })
  const { rows, coins, failed, incomplete, resumed } = yield* withOutput(input.out, use, {
    isJsonArray: request.formatName === "json"
  })
  if (!input.sandbox) yield* Effect.logInfo(creditLine)
  const result = `${plural(rows, "row")} for ${plural(coins, "coin")}${existing ? ` merged into ${input.out}` : ""}`
  yield* Job.logSummary(failed === 0 ? result : `${result}; ${count(failed)} failed`, resumed)
  return failed + incomplete > 0 ? "partial" : undefined
}, Effect.scoped)

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const now = yield* Clock.currentTimeMillis
  const request = yield* requestOf(input, now)
  return yield* Effect.provide(execute(input, request, now), pricesLayer(input))
})
