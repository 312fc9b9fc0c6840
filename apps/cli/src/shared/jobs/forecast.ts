/**
 * What a history job would cost, from its saved results and the cache.
 */
import { CoinGecko } from "@tidegate/coingecko/CoinGecko"
import { History, type Work } from "@tidegate/history/History"
import * as Effect from "effect/Effect"
import { count } from "../terminal/text.ts"
import type { Plan } from "./dryRun.ts"
import * as Job from "./job.ts"

/** `lookups` are the calls that find the coins. */
export const forecast = (
  work: Work,
  lookups: { readonly least: number; readonly most: number },
  job: Job.Job
): Effect.Effect<Plan, unknown, CoinGecko | History> =>
  Effect.gen(function* () {
    const { info } = (yield* CoinGecko).api
    const { providers, held } = yield* (yield* History).estimate(work, { job })
    const charts = providers[0]?.calls ?? 0
    const calls = { least: charts + lookups.least, most: charts + lookups.most }
    const credits = info.credits === undefined ? 0 : calls
    return {
      providers: [{ provider: info.provider, calls, credits }],
      millis: { least: Job.leastTime(info, calls.least), most: Job.leastTime(info, calls.most) },
      notes: [
        `Chart calls: ${count(charts)}`,
        ...(lookups.most === 0 ? [] : ["A coin that has yet to be looked up counts as not cached."]),
        ...(held === 0 ? [] : [`Saved or in the cache: ${count(held)}`]),
        ...(yield* Job.shortfall(info, credits))
      ]
    }
  })
