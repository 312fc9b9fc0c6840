/**
 * `tidegate history`, with a line for each coin and day.
 */
import * as History from "@tidegate/history/History"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { origin, rightAnswer } from "../oracle.ts"
import type { Command } from "./command.ts"

const day = 86_400_000
const [from, to] = [origin - 12 * day, origin - 10 * day]

const lineOf = (coin: string, time: number, price: number | null): string => `${coin},${time},${price}`

export const history: Command = {
  name: "history",
  run: Effect.fnUntraced(function* ({ coins, openJob, write, rowsFor, commit }) {
    const job = yield* openJob("history")
    const requests = coins.map((id) => ({ id, from: new Date(from), to: new Date(to) }))
    let failed = 0
    let isAnyRetryable = false
    yield* Stream.runForEach(
      (yield* History.make()).streamSeries(requests, { job }),
      Effect.fnUntraced(function* ({ request: { id }, series, isRetryable }) {
        const items = series?.doubts.length === 0 ? series.items : undefined
        failed += Number(items === undefined)
        isAnyRetryable ||= isRetryable
        const lines = items?.map(({ time, price }) => lineOf(id, time.getTime(), price)) ?? (yield* rowsFor(id))
        yield* write(lines.map((line) => `${line}\n`).join(""))
      })
    )
    yield* commit
    yield* job.finish(isAnyRetryable)
    return failed
  }),
  keyOfLine: (line) => line.split(",")[0],
  linesOf: (coin) =>
    rightAnswer<{ prices: ReadonlyArray<readonly [number, number]> }>(
      `coingecko/api/v3/coins/${coin}/market_chart/range?vs_currency=usd&precision=full` +
        `&from=${(from - 100 * day) / 1000}&to=${to / 1000}`
    )
      .prices.filter(([time]) => time >= from)
      .map(([time, price]) => lineOf(coin, time, price)),
  unmarked: (line) => line
}
