import type { Forecast } from "@tidegate/batch/Batch"
import type { CreditStoreError } from "@tidegate/rate-limiter/CreditStore"
import * as Effect from "effect/Effect"
import type { Plan } from "../shared/jobs/dryRun.ts"
import * as Job from "../shared/jobs/job.ts"
import { count } from "../shared/terminal/text.ts"

/** A forecast as `--dry-run` prints it. */
export const toPlan = ({ providers, saved, cached, refused }: Forecast): Effect.Effect<Plan, CreditStoreError> =>
  Effect.gen(function* () {
    const time = (bound: "least" | "most"): number =>
      Math.max(0, ...providers.map(({ client, calls }) => Job.leastTime(client.info, calls[bound])))
    const shortfalls = yield* Effect.forEach(providers, ({ client, credits }) => Job.shortfall(client.info, credits))
    const notes = Object.entries({
      "Saved by an earlier run": saved,
      "In the cache": cached,
      "Would fail without being sent": refused
    }).flatMap(([label, amount]) => (amount === 0 ? [] : [`${label}: ${count(amount)}`]))
    return { providers, millis: { least: time("least"), most: time("most") }, notes: [...notes, ...shortfalls.flat()] }
  })
