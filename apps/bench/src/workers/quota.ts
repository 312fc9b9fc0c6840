/**
 * One process's share of a job, handed to a contender all at once.
 */
import { setTimeout as sleep } from "node:timers/promises"
import { serve } from "../harness/serve.ts"
import { contenders, type Name, type Place } from "../quota/contenders.ts"

const functions = {
  /** Gives the number of calls that got their answer. */
  run: async (job: { name: Name; place: Place; startAt: number; first: number; calls: number }) => {
    // A peer's intervals count from when it is made.
    await sleep(job.startAt - Date.now())
    const caller: Awaited<ReturnType<(typeof contenders)["Tidegate"]>> = await contenders[job.name](job.place)
    const outcomes = await Promise.allSettled(
      Array.from({ length: job.calls }, (_, index) => caller.price(`bitcoin,${job.first + index}`))
    )
    await caller.close?.()
    return outcomes.filter((outcome) => outcome.status === "fulfilled" && "bitcoin" in outcome.value).length
  }
}

export type Api = typeof functions

serve(functions)
