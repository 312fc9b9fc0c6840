/**
 * Opens the job of a command. One whose coins have changed since it stopped is a new job, which draws on the old one.
 */
import type { DurableTier } from "@tidegate/cache/CacheStore"
import { JobStore, type JobStoreError } from "@tidegate/queue/JobStore"
import { label } from "@tidegate/tokens/Token"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Input } from "../shared/declaration/command.ts"
import type { CliError } from "../shared/errors.ts"
import * as Job from "../shared/jobs/job.ts"
import type { flags } from "./flags.ts"
import { daysOf } from "./range.ts"
import type { Request } from "./request.ts"

export interface Opened {
  readonly own: Job.Job
  /** The same job, which also finds the answers of the stopped ones. */
  readonly job: Job.Job
}

const mostPredecessors = 3

/** The name is the first release's, so that its jobs resume. It lacks the key: a job may go on under another one. */
export const openJob = (
  input: Input<typeof flags>,
  { tokens, top, interval, currency, ohlc }: Request,
  baseUrl: string
): Effect.Effect<Opened, JobStoreError | CliError, JobStore | DurableTier | Scope.Scope> =>
  Effect.gen(function* () {
    const words = new Set(
      tokens
        .flatMap((token) =>
          label(token)
            .toLowerCase()
            .split(/[\s,]+/)
        )
        .filter(Boolean)
    )
    const series = [
      input.days && daysOf(input.days),
      input.from,
      input.to,
      interval,
      currency,
      ...(ohlc ? ["ohlc"] : [])
    ]
    const own = yield* Job.open(["history", 1, baseUrl, [...words], top, ...series], input)

    const store = yield* JobStore
    const register = yield* store.open(JSON.stringify(["history stopped", 1, baseUrl, ...series]))
    const listed = input.restart ? [] : ((yield* register.get("names"))?.split("\n") ?? [])
    const names = listed.filter((name) => name !== "" && name !== own.name).slice(0, mostPredecessors)
    if (!input.dryRun) yield* register.save("names", [own.name, ...names].join("\n"))
    const runs = [own.run, ...(yield* Effect.forEach(names, store.open))]
    const get = Effect.fnUntraced(function* (id: string) {
      for (const run of runs) {
        const text = yield* run.get(id)
        if (text !== undefined) return text
      }
      return undefined
    })
    const finish = (isRetryable: boolean) => Effect.zipRight(own.finish(isRetryable), Effect.ignore(register.finish))
    return { own, job: { ...own, run: { ...own.run, get }, finish } }
  })
