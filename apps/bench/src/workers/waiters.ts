/**
 * The CPU time of a grant, with a line of callers that stays as long as it began: each one joins it again.
 */
import * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import * as Effect from "effect/Effect"
import { serve } from "../harness/serve.ts"

const request = { key: "bench", policy: { windows: [{ limit: 250, per: 10 }] } }

const functions = {
  /** Counts from grant number `grants` to twice that. The callers go on until the process is stopped. */
  microsPerGrant: ({ callers, grants }: { callers: number; grants: number }) =>
    new Promise<number>((resolve) => {
      let granted = 0
      let start: NodeJS.CpuUsage | undefined
      const count = Effect.sync(() => {
        if (++granted === grants) start = process.cpuUsage()
        if (granted !== grants * 2) return
        const { user, system } = process.cpuUsage(start)
        resolve((user + system) / grants)
      })
      Effect.gen(function* () {
        const limiter = yield* RateLimiter.make
        const caller = Effect.forever(limiter.run(request, () => count))
        for (let index = 0; index < callers; index++) yield* Effect.fork(caller)
        yield* Effect.never
      }).pipe(Effect.scoped, Effect.runFork)
    })
}

export type Api = typeof functions

serve(functions)
