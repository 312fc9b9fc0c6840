/**
 * What a batch would cost, from the job's saved results and the cache.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { Plan } from "../shared/jobs/dryRun.ts"
import * as Job from "../shared/jobs/job.ts"
import type { Connected } from "../shared/session/providers.ts"
import { count } from "../shared/terminal/text.ts"
import type { Calls } from "./calls.ts"

export const forecast = (
  calls: Calls,
  apis: ReadonlyMap<string, Connected>,
  job: Job.Job
): Effect.Effect<Plan, unknown> =>
  Effect.gen(function* () {
    const shares = [...apis].map(([provider, api]) => ({
      provider,
      api,
      paths: new Set<string>(),
      calls: { least: 0, most: 0 },
      credits: { least: 0, most: 0 }
    }))
    const free = { saved: 0, cached: 0, refused: 0 }

    yield* Stream.runForEach(
      calls.stream,
      Effect.fnUntraced(function* ({ id, provider, path }) {
        const share = shares.find((other) => other.provider === provider)
        if ((yield* job.run.get(id)) !== undefined) return free.saved++
        const preview = share && Either.getOrUndefined(yield* Effect.either(share.api.preview(path)))
        if (share === undefined || preview === undefined) return free.refused++
        if (preview.isCached) return free.cached++
        // A repeated path is free if its first answer is still in flight or fresh.
        for (const bound of share.paths.has(path) ? (["most"] as const) : (["least", "most"] as const)) {
          share.calls[bound]++
          share.credits[bound] += preview.credits
        }
        return share.paths.add(path)
      })
    )

    const time = (bound: "least" | "most"): number =>
      Math.max(0, ...shares.map(({ api, calls }) => Job.leastTime(api.info, calls[bound])))
    const shortfalls = yield* Effect.forEach(shares, ({ api, credits }) => Job.shortfall(api.info, credits))
    const notes = Object.entries({
      "Saved by an earlier run": free.saved,
      "In the cache": free.cached,
      "Would fail without being sent": free.refused
    }).flatMap(([label, amount]) => (amount === 0 ? [] : [`${label}: ${count(amount)}`]))
    return {
      providers: shares,
      millis: { least: time("least"), most: time("most") },
      notes: [...notes, ...shortfalls.flat()]
    }
  })
