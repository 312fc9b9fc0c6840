/**
 * What a history job would cost, from its saved results and the cache.
 */
import { CoinGecko } from "@tidegate/coingecko/CoinGecko"
import * as Effect from "effect/Effect"
import type { Plan } from "../shared/jobs/dryRun.ts"
import * as Job from "../shared/jobs/job.ts"
import { count } from "../shared/terminal/text.ts"
import { pathOf } from "./fetch.ts"
import { callId, coinsPerPage, type Task } from "./order.ts"

/** `unranked` more coins would come from the ranking, which a dry run does not fetch. */
export const forecast = (task: Task, unranked: number, job: Job.Job): Effect.Effect<Plan, unknown, CoinGecko> =>
  Effect.gen(function* () {
    const { api } = yield* CoinGecko
    let calls = Math.ceil(unranked / coinsPerPage) + unranked * task.windows.length
    let free = 0
    for (const coin of task.coins) {
      for (const window of task.windows) {
        const isFree =
          (yield* job.run.get(callId(coin, window))) !== undefined ||
          (yield* api.preview(pathOf(coin, window, task.currency))).isCached
        if (isFree) free++
        else calls++
      }
    }
    const credits = api.info.credits === undefined ? 0 : calls
    return {
      providers: [{ provider: api.info.provider, calls, credits }],
      millis: Job.leastTime(api.info, calls),
      notes: [
        ...(free === 0 ? [] : [`Saved or in the cache: ${count(free)}`]),
        ...(yield* Job.shortfall(api.info, credits))
      ]
    }
  })
