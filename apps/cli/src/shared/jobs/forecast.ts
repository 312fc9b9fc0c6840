/**
 * What work on prices would cost, from its saved results and the cache.
 */
import { CoinGecko } from "@tidegate/coingecko/CoinGecko"
import { type Bounds, type Estimate, History, type Service, type Work } from "@tidegate/history/History"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { count } from "../terminal/text.ts"
import type { Plan } from "./dryRun.ts"
import * as Job from "./job.ts"

export const planOf = (
  { least, most }: Bounds,
  notes: ReadonlyArray<string>
): Effect.Effect<Plan, unknown, CoinGecko> =>
  Effect.gen(function* () {
    const { info } = (yield* CoinGecko).api
    const providers = most.providers.map(({ provider, calls, credits }, index) => ({
      provider,
      calls: { least: least.providers[index]?.calls ?? 0, most: calls },
      credits: { least: least.providers[index]?.credits ?? 0, most: credits }
    }))
    const credits = providers.find(({ provider }) => provider === info.provider)?.credits ?? 0
    return {
      providers,
      millis: { least: least.seconds * 1000, most: most.seconds * 1000 },
      notes: [
        ...notes,
        ...(most.held === 0 ? [] : [`Saved or in the cache: ${count(most.held)}`]),
        ...(yield* Job.shortfall(info, credits))
      ]
    }
  })

/** `lookups` are the calls to CoinGecko that find the coins. */
export const forecast = (
  work: Work,
  lookups: { readonly least: number; readonly most: number },
  options: Parameters<Service["estimate"]>[1]
): Effect.Effect<Plan, unknown, CoinGecko | History> =>
  Effect.gen(function* () {
    const { info } = (yield* CoinGecko).api
    const { providers, held, seconds } = yield* (yield* History).estimate(work, options)
    const charts = providers.find(({ provider }) => provider === "coingecko")?.calls ?? 0
    const withCalls = (calls: number): Estimate => ({
      providers: [
        { provider: "coingecko", calls, credits: info.credits === undefined ? 0 : calls },
        ...providers.filter(({ provider }) => provider !== "coingecko")
      ],
      held,
      seconds: Math.max(seconds, Duration.toSeconds(Job.leastTime(info, calls)))
    })
    return yield* planOf({ least: withCalls(charts + lookups.least), most: withCalls(charts + lookups.most) }, [
      `Chart calls: ${count(charts)}`,
      ...(lookups.most === 0 ? [] : ["A coin that has yet to be looked up counts as not cached."])
    ])
  })
