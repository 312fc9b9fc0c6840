import * as CallQueue from "@tidegate/queue/CallQueue"
import { JobStore } from "@tidegate/queue/JobStore"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { assert, describe, it } from "vitest"
import type { JobMutation } from "../src/simulation/jobs/instance.ts"
import { type Trouble, troubles } from "../src/simulation/jobs/scenario.ts"
import { commands, simulateJob } from "../src/simulation/jobs/simulateJob.ts"
import type { Rule } from "../src/simulation/monitor.ts"
import { describeFailure } from "../src/simulation/summary.ts"

const seedsOf = (trouble: Trouble, count: number) =>
  Array.from({ length: count }, (_, round) => (round + 1) * troubles.length + troubles.indexOf(trouble))

// In these, the calls that are left wake together, and all but a few seem to have gone.
const rareSeeds = { shortOutage: [351], longOutage: [37] }

const withJob = (change): JobMutation => ({
  invocation: (real) => ({ ...real, openJob: (name) => Effect.map(real.openJob(name), change) })
})

/** The queue takes errors of this kind for failures of single calls. */
const failing = (kind: CallQueue.Decision["_tag"]) =>
  withJob((job) => {
    const changed = ({ classify = CallQueue.classify, ...options }) => ({
      ...options,
      classify: (error, now) => (classify(error, now)._tag === kind ? { _tag: "Fail" } : classify(error, now))
    })
    const stream = (calls, options) => job.queue.stream(calls, changed(options))
    const consume = (calls, options, use) => job.queue.consume(calls, changed(options), use)
    return { ...job, queue: { ...job.queue, stream, consume } }
  })

const withRuns = (change): JobMutation => ({
  stores: (real) =>
    Context.add(real, JobStore, { open: (name) => Effect.map(Context.get(real, JobStore).open(name), change) })
})

const noCarryOver: JobMutation = { invocation: (real) => ({ ...real, rowsFor: () => Effect.succeed([]) }) }

const finishedDespiteFailures = withRuns((run) => ({
  ...run,
  save: (id, result) => (id === "@tidegate/ended-at" && result !== "" ? run.finish : run.save(id, result))
}))

const noEarlierVersions = withRuns((run) => ({
  ...run,
  save: (id, result) => (id === "list" ? Effect.void : run.save(id, result))
}))

const firstReleaseFaults: ReadonlyArray<[string, Trouble, Rule, JobMutation]> = [
  ["an outage that fails the calls that are left", "shortOutage", "outage", failing("Hold")],
  ["a bad key that is tried on every call", "badKey", "stop", failing("Stop")],
  ["a failure that replaces earlier rows", "brokenCalls", "rows", noCarryOver],
  ["an empty answer that replaces earlier rows", "emptyAnswers", "rows", noCarryOver],
  ["a rerun after failures that pays for everything", "brokenCalls", "paid", finishedDespiteFailures],
  ["a job that has grown and pays for everything", "interruption", "paid", noEarlierVersions],
  ["two identical jobs that both pay", "sameJobTwice", "paid", { hasNoLocks: true }],
  ["two jobs that both pay for the calls that they share", "overlappingJobs", "paid", { hasNoLocks: true }]
]

describe.each(commands)("$name", (command) => {
  it.each(troubles)("loses no row and pays for nothing twice: %s", (trouble) => {
    const runs = [...seedsOf(trouble, 3), ...(rareSeeds[trouble] ?? [])].map((seed) => simulateJob(command, seed))
    const failed = runs.filter(({ violations }) => violations.length > 0)
    assert.strictEqual(failed.map(describeFailure).join("\n"), "")
  })

  // A history job keeps its name when it grows.
  const faults = firstReleaseFaults.filter((fault) => command.name === "batch" || fault[3] !== noEarlierVersions)

  it.each(faults)("is caught with %s", (_, trouble, rule, mutation) => {
    const caught = seedsOf(trouble, 20).find((seed) =>
      simulateJob(command, seed, mutation).violations.some((violation) => violation.rule === rule)
    )
    assert.isDefined(caught)
    assert.isEmpty(simulateJob(command, caught).violations)
  })
})
