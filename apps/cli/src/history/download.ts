/**
 * Runs a job's calls and writes their rows, coin by coin. A coin is written whole or not at all.
 */
import { CoinGecko, type Plan } from "@tidegate/coingecko/CoinGecko"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { failure } from "../shared/errors.ts"
import * as Job from "../shared/jobs/job.ts"
import type { Draft } from "../shared/output/output.ts"
import type { Tally } from "../shared/session/activity.ts"
import * as Progress from "../shared/terminal/progress.ts"
import { count, plural, quoted } from "../shared/terminal/text.ts"
import { classify, Fetched, makeFetch } from "./fetch.ts"
import { callId, type Task } from "./order.ts"
import type { Format } from "./points.ts"

export interface Options {
  readonly task: Task
  readonly plan: Plan
  readonly job: Job.Job
  readonly format: Format
  readonly output: Draft
}

interface Counts {
  rows: number
  coins: number
  failed: number
  cut: number
  resumed: number
}

const writeAll = Effect.fnUntraced(function* ({ task, plan, job, format, output }: Options) {
  const { coins, windows, currency } = task
  const client = yield* CoinGecko
  const fetch = makeFetch(client, plan, task)
  const progress = yield* Progress.make({
    unit: "calls",
    total: coins.length * windows.length,
    leastTime: (remaining) => Job.leastTime(client.api.info, remaining)
  })
  const counts: Counts = { rows: 0, coins: 0, failed: 0, cut: 0, resumed: 0 }

  const writeCoin = (coin: string, parts: ReadonlyArray<Fetched>) => {
    const problem = parts.find((part) => part.problem !== undefined)?.problem
    if (problem !== undefined) {
      counts.failed++
      return Effect.logWarning(`${quoted(coin)} is left out. ${problem}`)
    }
    const points = parts.flatMap((part) => part.points)
    counts.coins++
    counts.rows += points.length
    counts.cut += Number(parts.some((part) => part.isCut))
    return points.length === 0
      ? Effect.logWarning(`${quoted(coin)} has no points in this range.`)
      : output.write(format.lines(coin, currency, points))
  }

  let parts: Array<Fetched> = []
  const take = Effect.fnUntraced(function* ({ id, result, isResumed }: CallQueue.Outcome<Fetched, ApiError>) {
    // The queue has already waited for the provider to come back.
    if (Either.isLeft(result) && result.left._tag === "CircuitOpen") {
      return yield* new CallQueue.JobStopped({ cause: result.left })
    }
    progress.advance(1, { free: isResumed })
    counts.resumed += Number(isResumed)
    const coin = coins[counts.coins + counts.failed] ?? ""
    const due = windows[parts.length]
    // A job that is stopping passes over the calls that it did not make.
    if (due === undefined || id !== callId(coin, due)) return
    parts.push(Either.getOrElse(result, ({ message }) => ({ points: [], problem: message })))
    if (parts.length < windows.length) return
    yield* writeCoin(coin, parts)
    parts = []
  })

  const commit = Effect.when(output.commit, () => counts.coins > 0)
  const queued = Stream.mapConcat(Stream.rechunk(Stream.fromIterable(coins), 100), (coin) =>
    windows.map((window) => ({ id: callId(coin, window), run: fetch(coin, window) }))
  )
  yield* job.queue.consume(
    queued,
    { job: { name: job.name, schema: Schema.parseJson(Fetched) }, ordered: true, classify },
    (outcomes) => Effect.all([output.write(format.header), Stream.runForEach(outcomes, take), commit])
  )
  return counts
}, Effect.scoped)

/** Gives `partial` where a coin is missing or lacks its first points. */
export const download = (options: Options): Effect.Effect<"partial" | undefined, unknown, CoinGecko | Tally> =>
  Effect.gen(function* () {
    const { rows, coins, failed, cut, resumed } = yield* Job.explainStops(writeAll(options))
    if (coins === 0) return yield* failure("No coin could be fetched, so there is no result.")
    if (cut > 0) {
      yield* Effect.logWarning(
        `The range starts late for ${plural(cut, "coin")}: its first points have left the plan's reach since the job began.`
      )
    }
    const missing = failed === 0 ? "" : `; ${count(failed)} failed`
    yield* Job.logSummary(`${plural(rows, "row")} for ${plural(coins, "coin")}${missing}`, resumed)
    return failed + cut > 0 ? "partial" : undefined
  })
