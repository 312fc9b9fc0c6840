/**
 * `tidegate batch`, with a call for each coin.
 */
import * as Batch from "@tidegate/batch/Batch"
import * as Calls from "@tidegate/batch/Calls"
import { CoinGecko } from "@tidegate/coingecko/CoinGecko"
import * as Effect from "effect/Effect"
import { origin, rightAnswer } from "../oracle.ts"
import type { Command } from "./command.ts"

const to = origin / 1000 - 10 * 86_400
const pathOf = (coin: string): string => `/coins/${coin}/market_chart/range?vs_currency=usd&from=${to - 7200}&to=${to}`

export const batch: Command = {
  name: "batch",
  run: Effect.fnUntraced(function* ({ coins, openJob, write, rowsFor, commit }) {
    const clients = new Map([["coingecko", (yield* CoinGecko).api]])
    const calls = Calls.fromIterable(coins.map((id) => ({ id, provider: "coingecko", path: pathOf(id) })))
    const job = yield* openJob(Batch.jobName(calls, clients))
    const line = (key: string) => Effect.map(rowsFor(key), (lines) => lines[0])
    const earlier = { name: "out", line }
    return (yield* Batch.run({ calls, clients, job, output: { write, commit, earlier } })).failed
  }),
  keyOfLine: Batch.keyOfLine,
  linesOf: (id) => [JSON.stringify({ id, ok: true, data: rightAnswer(`coingecko/api/v3${pathOf(id)}`) })],
  unmarked: (line) => JSON.stringify({ ...JSON.parse(line), carriedOver: undefined })
}
