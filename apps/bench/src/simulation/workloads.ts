/**
 * What users do with the clients. Each workload checks its own calls.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as CallQueue from "@tidegate/queue/CallQueue"
import type { Provider } from "@tidegate/sandbox/Sandbox"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { drawLookup, type Read, reads, walks } from "./calls.ts"
import type { Checker } from "./checker.ts"
import type { Instance } from "./instance.ts"
import type { Monitor } from "./monitor.ts"
import type { Rng } from "./rng.ts"
import type { Writes } from "./writes.ts"

export interface Setup {
  /** Differs between the workloads of a run. */
  readonly label: string
  readonly provider: Provider
  readonly instance: Instance
  readonly rng: Rng
  readonly checker: Checker
  readonly monitor: Monitor
  readonly writes: Writes
}

type Workload = (setup: Setup) => Effect.Effect<void>

const drawRead = ({ provider, rng }: Setup): Read => reads[provider](rng.between(0, 7))

const together = ({ instance, rng, checker }: Setup, calls: ReadonlyArray<Read>) =>
  Effect.forEach(
    calls,
    ({ name, run, expected }) => {
      const options = { priority: rng.pick([0, 0, 1]), ttl: rng.pick([undefined, undefined, 0, 500]) }
      return Effect.map(checker.run(name, run(instance, options)), (exit) => {
        checker.ending(name, exit)
        if (exit?._tag === "Success") checker.compare("value", name, exit.value, expected)
      })
    },
    { concurrency: "unbounded", discard: true }
  )

const differentCalls: Workload = (setup) =>
  together(
    setup,
    Arr.makeBy(setup.rng.between(1, 6), () => drawRead(setup))
  )

const identicalCalls: Workload = (setup) => together(setup, Arr.replicate(drawRead(setup), setup.rng.between(2, 4)))

const mergedLookups: Workload = (setup) =>
  together(
    setup,
    Arr.makeBy(setup.rng.between(2, 5), () => drawLookup(setup.rng))
  )

/** A walk that fails or is interrupted must have given the start of the list, and nothing else. */
const walkPages: Workload = Effect.fnUntraced(function* (setup) {
  const { checker } = setup
  const walk = walks[setup.provider]?.(setup.rng)
  if (walk === undefined) return yield* differentCalls(setup)
  const items: Array<unknown> = []
  const exit = yield* checker.run(
    walk.name,
    Stream.runForEach(walk.run(setup.instance), (item) => Effect.sync(() => items.push(item)))
  )
  checker.ending(walk.name, exit)
  const due = exit?._tag === "Success" ? walk.expected : walk.expected.slice(0, items.length)
  checker.compare("items", walk.name, items, due)
})

const write: Workload = ({ instance, checker, writes }) =>
  Effect.map(checker.run("a write", writes.next(instance)), (exit) => checker.ending("a write", exit))

/** Nothing interrupts a finalizer, so only the client's own timeout can end a call that hangs there. */
const writeInFinalizer: Workload = ({ instance, checker, writes }) =>
  Effect.map(checker.run("a write in a finalizer", Effect.uninterruptible(writes.next(instance)), 0), (exit) =>
    checker.ending("a write in a finalizer", exit)
  )

/** One pass through a job. It gives the outcomes that came, and whether the job ran to its end. */
const runJob = Effect.fnUntraced(function* (
  { label, instance, checker, monitor }: Setup,
  calls: ReadonlyArray<CallQueue.Call<unknown, ApiError>>,
  options: CallQueue.StreamOptions<unknown, ApiError>,
  interruptedShare: number
) {
  const outcomes: Array<CallQueue.Outcome<unknown, ApiError>> = []
  const source = Stream.fromIterable(calls)
  const results = instance.queue.stream<unknown, ApiError, never, never, never>(source, options)
  const job = Stream.runForEach(results, (outcome) => Effect.sync(() => outcomes.push(outcome)))
  const stoppable = Effect.catchIf(
    Effect.as(job, true),
    (error) => error instanceof CallQueue.JobStopped,
    (stop) => Effect.as(Effect.log(stop), false)
  )
  const exit = yield* checker.run(`job ${label}`, stoppable, interruptedShare)
  if (exit?._tag === "Failure") checker.ending(`job ${label}`, exit)
  const isWhole = exit?._tag === "Success" && exit.value
  const ids = outcomes.map(({ id }) => id)
  const due = calls.map(({ id }) => id).filter((id) => isWhole || ids.includes(id))
  if (String(options.ordered ? ids : ids.toSorted()) !== String(due)) {
    monitor.report("items", `job ${label} gave outcomes for [${ids}], not [${due}]`)
  }
  for (const { id, result } of outcomes) checker.ending(`call ${id} of job ${label}`, Exit.fromEither(result))
  return { outcomes, isWhole }
})

const drawSettings = (rng: Rng) => ({
  concurrency: rng.between(1, 4),
  buffer: rng.pick([0, undefined]),
  ordered: rng.chance(0.5)
})

/** A job that is cut short is run again, and must not repeat a call whose result it has given. */
const resumedJob: Workload = Effect.fnUntraced(function* (setup) {
  const { label, rng, checker, monitor } = setup
  const wanted = Arr.makeBy(rng.between(3, 7), () => drawRead(setup))
  const calls = wanted.map(({ run }, index) => ({ id: String(index), run: run(setup.instance) }))
  const options = { ...drawSettings(rng), job: { name: label, schema: Schema.parseJson() } }
  const saved = new Set<string>()
  for (const interruptedShare of [0.6, 0]) {
    const { outcomes, isWhole } = yield* runJob(setup, calls, options, interruptedShare)
    for (const { id, result, isResumed } of outcomes) {
      if (saved.has(id) && !isResumed) monitor.report("items", `job ${label} lost the saved result of call ${id}`)
      if (result._tag === "Left") continue
      checker.compare("value", `call ${id} of job ${label}`, result.right, wanted[Number(id)]?.expected)
      saved.add(id)
    }
    // After its last outcome a job may have been marked as finished, and would rightly start afresh.
    if (isWhole || outcomes.length === calls.length) return
  }
})

const jobOfWrites: Workload = (setup) => {
  const calls = Arr.makeBy(setup.rng.between(2, 4), (id) => ({
    id: String(id),
    run: setup.writes.next(setup.instance)
  }))
  return Effect.asVoid(runJob(setup, calls, drawSettings(setup.rng), 0.2))
}

const anywhere = [differentCalls, differentCalls, identicalCalls, walkPages, walkPages, walkPages, resumedJob]

const only: Partial<Record<Provider, ReadonlyArray<Workload>>> = {
  coingecko: [mergedLookups, mergedLookups, mergedLookups],
  ticksupply: [write, write, write, writeInFinalizer, jobOfWrites, jobOfWrites]
}

export const drawWorkload = (setup: Setup): Effect.Effect<void> =>
  Effect.suspend(() => setup.rng.pick([...anywhere, ...(only[setup.provider] ?? [])])(setup))
