import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Plans from "@tidegate/coingecko/Plans"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Handler } from "../shared/declaration/command.ts"
import { usageError } from "../shared/errors.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import * as Job from "../shared/jobs/job.ts"
import { withOutput } from "../shared/output/output.ts"
import * as Session from "../shared/session/session.ts"
import { quoted } from "../shared/terminal/text.ts"
import type { flags } from "./command.ts"
import { download } from "./download.ts"
import { forecast } from "./forecast.ts"
import { savedOrder, saveOrder, topCoins } from "./order.ts"
import { formats } from "./points.ts"
import { depthProblem, show, spanOf, windowsOf } from "./range.ts"

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const { top, days, from, to, interval } = input
  const currency = input.currency.trim().toLowerCase()
  const ids = [...new Set(input.args.flatMap((arg) => arg.toLowerCase().split(/[\s,]+/)).filter((id) => id !== ""))]
  if (ids.length === 0 && top === undefined) return yield* usageError("Name the coins by their ids, or give --top N.")
  if (!/^[a-z\d]{2,10}$/.test(currency)) {
    return yield* usageError(`--currency must be a code such as usd, eur or btc, not ${quoted(input.currency)}.`)
  }
  const now = yield* Clock.currentTimeMillis
  const asked = yield* Either.mapLeft(spanOf(input, now), (problem) => usageError(problem))
  const format = formats[input.format ?? (/\.(jsonl|ndjson)$/i.test(input.out ?? "") ? "jsonl" : "csv")]

  const work = Effect.gen(function* () {
    const { info } = (yield* CoinGecko.CoinGecko).api
    const plan = Plans.isPlan(info.plan) ? info.plan : "keyless"
    // Without the key: prices are public, so a job may go on under another one.
    const job = yield* Job.open(["history", 1, info.baseUrl, ids, top, days, from, to, interval, currency], input)
    const saved = yield* savedOrder(job.run)
    const { span, startedAt } = saved ?? { span: asked, startedAt: now }
    const tooDeep = depthProblem(span, plan, interval, startedAt)
    if (tooDeep !== undefined) return yield* usageError(tooDeep)
    if (saved !== undefined) {
      const range = `${show(span.start, interval)} to ${show(span.end - 1, interval)}`
      yield* Effect.logInfo(`Resuming an unfinished job, for ${range}. To start afresh, add --restart.`)
    }
    const known = {
      coins: saved?.coins ?? ids,
      windows: windowsOf(span, plan, interval, startedAt),
      interval,
      currency
    }
    const unranked = saved === undefined ? (top ?? 0) : 0
    if (input.dryRun) return yield* Effect.flatMap(forecast(known, unranked, job), printPlan)

    return yield* withOutput(
      input.out,
      Effect.fnUntraced(function* (output) {
        const coins = [...new Set([...known.coins, ...(unranked === 0 ? [] : yield* topCoins(unranked, currency))])]
        if (saved === undefined) yield* saveOrder(job.run, { startedAt, span, coins })
        return yield* download({ task: { ...known, coins }, plan, job, format, output })
      })
    )
  })
  return yield* work.pipe(
    Effect.provide(CoinGecko.layerConfig()),
    Effect.provide(Session.layer({ ...input, maxMemoryBytes: Job.maxMemoryBytes }))
  )
})
