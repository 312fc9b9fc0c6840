import { resolve } from "node:path"
import * as Batch from "@tidegate/batch/Batch"
import type { Client, Clients } from "@tidegate/batch/Calls"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Handler } from "../shared/declaration/command.ts"
import type { CliError } from "../shared/errors.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import * as Job from "../shared/jobs/job.ts"
import { makeCarryOver } from "../shared/output/carryOver.ts"
import { checkDestination } from "../shared/output/destination.ts"
import { earlierLines } from "../shared/output/earlier.ts"
import { type Draft, isStdout, withOutput } from "../shared/output/output.ts"
import { connect, unknownProvider } from "../shared/session/providers.ts"
import * as Session from "../shared/session/session.ts"
import * as Progress from "../shared/terminal/progress.ts"
import { count, duration, plural, safe } from "../shared/terminal/text.ts"
import { type Calls, readCalls } from "./calls.ts"
import type { flags } from "./flags.ts"
import { toPlan } from "./forecast.ts"

const leastTime = (calls: Calls, clients: Clients, remaining: number): number =>
  Math.max(
    0,
    ...[...calls.shares].map(([name, share]) => {
      const info = clients.get(name)?.info
      return info === undefined ? 0 : Job.leastTime(info, Math.ceil((share * remaining) / calls.total))
    })
  )

const execute = Effect.fnUntraced(function* (
  batch: Batch.Input<CliError> & { readonly calls: Calls },
  draft: Draft,
  out: string | undefined
) {
  const { calls, clients } = batch
  const progress = yield* Progress.make({
    unit: "calls",
    total: calls.total,
    leastTime: (remaining) => leastTime(calls, clients, remaining)
  })
  const carry = yield* makeCarryOver(earlierLines(draft.earlier, Batch.keyOfLine), "call")
  let isBeside = false
  let carried = 0
  const commitBeside = (reason: string) => {
    isBeside = true
    return draft.commitBeside(reason)
  }
  const summary = yield* Batch.run({
    ...batch,
    output: {
      write: draft.write,
      commit: Effect.suspend(() => carry.commit({ commit: draft.commit, commitBeside }, carried)),
      earlier: isStdout(out)
        ? undefined
        : {
            name: resolve(out),
            line: (key) => Effect.map(carry.rowsFor(key), (lines) => lines.at(-1))
          }
    },
    onLine: ({ isResumed, isCarried }) => {
      carried += Number(isCarried)
      progress.advance(1, { free: isResumed })
    },
    unknownProvider: (name) => safe(unknownProvider(name))
  })
  return { ...summary, isPartial: summary.failed > 0 || isBeside }
}, Effect.scoped)

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  yield* Job.tuneEngine
  const path = input.args[0] ?? "-"
  const format = yield* checkDestination({ out: input.out, formats: ["jsonl", "json"], inputs: [path] })
  const calls = yield* readCalls(path, input.encoding)
  if (calls.total === 0) yield* Effect.logWarning("The input holds no calls.")
  const work = Effect.gen(function* () {
    const clients = new Map<string, Client>()
    for (const name of calls.shares.keys()) clients.set(name, yield* connect[name])
    const job = yield* Job.open(Batch.jobName(calls, clients), input)
    const batch = { calls, clients, job, restart: input.restart }
    if (input.dryRun) return yield* Batch.forecast(batch).pipe(Effect.flatMap(toPlan), Effect.flatMap(printPlan))

    const { ok, failed, retryable, resumed, oldest, isPartial } = yield* withOutput(
      input.out,
      (draft) => Job.explainStops(execute(batch, draft, input.out)),
      { isJsonArray: format === "json" }
    )
    if (resumed > 0) {
      const now = yield* Clock.currentTimeMillis
      const age = oldest === undefined ? "of unknown age" : `up to ${duration(now - oldest)} old`
      yield* Effect.logWarning(`Results of an earlier run are ${age}. --restart fetches everything anew.`)
    }
    if (retryable > 0) {
      yield* Effect.logInfo(
        `${plural(retryable, "call")} may succeed later. Within 45 minutes, the same command repeats only what failed.`
      )
    }
    yield* Job.logSummary(`${count(ok)} ok, ${count(failed)} failed`, resumed)
    return isPartial ? "partial" : undefined
  })
  // The job's lock is given up before its store closes.
  return yield* Effect.provide(Effect.scoped(work), Session.layer({ ...input, maxMemoryBytes: Job.maxMemoryBytes }))
})
