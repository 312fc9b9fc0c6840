/**
 * What users do with the clients. Each activity judges its own calls.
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
import type { Dice } from "./dice.ts"
import type { Judge } from "./judge.ts"
import type { Machine } from "./machine.ts"
import type { Witness } from "./witness.ts"
import type { Writes } from "./writes.ts"

export interface Scene {
  /** Differs between the activities of a run. */
  readonly label: string
  readonly provider: Provider
  readonly machine: Machine
  readonly dice: Dice
  readonly judge: Judge
  readonly witness: Witness
  readonly writes: Writes
}

type Activity = (scene: Scene) => Effect.Effect<void>

const drawRead = ({ provider, dice }: Scene): Read => reads[provider](dice.between(0, 7))

const together = ({ machine, dice, judge }: Scene, calls: ReadonlyArray<Read>) =>
  Effect.forEach(
    calls,
    ({ name, run, expected }) => {
      const options = { priority: dice.pick([0, 0, 1]), ttl: dice.pick([undefined, undefined, 0, 500]) }
      return Effect.map(judge.disturb(name, run(machine, options)), (exit) => {
        judge.ending(name, exit)
        if (exit?._tag === "Success") judge.compare("value", name, exit.value, expected)
      })
    },
    { concurrency: "unbounded", discard: true }
  )

const differentCalls: Activity = (scene) =>
  together(
    scene,
    Arr.makeBy(scene.dice.between(1, 6), () => drawRead(scene))
  )

const identicalCalls: Activity = (scene) => together(scene, Arr.replicate(drawRead(scene), scene.dice.between(2, 4)))

const mergedLookups: Activity = (scene) =>
  together(
    scene,
    Arr.makeBy(scene.dice.between(2, 5), () => drawLookup(scene.dice))
  )

/** A walk that fails or is interrupted must have given the start of the list, and nothing else. */
const walkPages: Activity = Effect.fnUntraced(function* (scene) {
  const { judge } = scene
  const walk = walks[scene.provider]?.(scene.dice)
  if (walk === undefined) return yield* differentCalls(scene)
  const items: Array<unknown> = []
  const exit = yield* judge.disturb(
    walk.name,
    Stream.runForEach(walk.run(scene.machine), (item) => Effect.sync(() => items.push(item)))
  )
  judge.ending(walk.name, exit)
  const due = exit?._tag === "Success" ? walk.expected : walk.expected.slice(0, items.length)
  judge.compare("items", walk.name, items, due)
})

const write: Activity = ({ machine, judge, writes }) =>
  Effect.map(judge.disturb("a write", writes.next(machine)), (exit) => judge.ending("a write", exit))

/** Nothing interrupts a finalizer, so only the client's own timeout can end a call that hangs there. */
const writeInFinalizer: Activity = ({ machine, judge, writes }) =>
  Effect.map(judge.disturb("a write in a finalizer", Effect.uninterruptible(writes.next(machine)), 0), (exit) =>
    judge.ending("a write in a finalizer", exit)
  )

/** One pass through a job. It gives the outcomes that came, and whether the job ran to its end. */
const runJob = Effect.fnUntraced(function* (
  { label, machine, judge, witness }: Scene,
  calls: ReadonlyArray<CallQueue.Call<unknown, ApiError>>,
  options: CallQueue.StreamOptions<unknown, ApiError>,
  interruptedShare: number
) {
  const outcomes: Array<CallQueue.Outcome<unknown, ApiError>> = []
  const source = Stream.fromIterable(calls)
  const results = machine.queue.stream<unknown, ApiError, never, never, never>(source, options)
  const job = Stream.runForEach(results, (outcome) => Effect.sync(() => outcomes.push(outcome)))
  const stoppable = Effect.catchIf(
    Effect.as(job, true),
    (error) => error instanceof CallQueue.JobStopped,
    (stop) => Effect.as(Effect.log(stop), false)
  )
  const exit = yield* judge.disturb(`job ${label}`, stoppable, interruptedShare)
  if (exit?._tag === "Failure") judge.ending(`job ${label}`, exit)
  const isWhole = exit?._tag === "Success" && exit.value
  const ids = outcomes.map(({ id }) => id)
  const due = calls.map(({ id }) => id).filter((id) => isWhole || ids.includes(id))
  if (String(options.ordered ? ids : ids.toSorted()) !== String(due)) {
    witness.report("items", `job ${label} gave outcomes for [${ids}], not [${due}]`)
  }
  for (const { id, result } of outcomes) judge.ending(`call ${id} of job ${label}`, Exit.fromEither(result))
  return { outcomes, isWhole }
})

const drawSettings = (dice: Dice) => ({
  concurrency: dice.between(1, 4),
  buffer: dice.pick([0, undefined]),
  ordered: dice.chance(0.5)
})

/** A job that is cut short is run again, and must not repeat a call whose result it has given. */
const resumedJob: Activity = Effect.fnUntraced(function* (scene) {
  const { label, dice, judge, witness } = scene
  const wanted = Arr.makeBy(dice.between(3, 7), () => drawRead(scene))
  const calls = wanted.map(({ run }, index) => ({ id: String(index), run: run(scene.machine) }))
  const options = { ...drawSettings(dice), job: { name: label, schema: Schema.parseJson() } }
  const saved = new Set<string>()
  for (const interruptedShare of [0.6, 0]) {
    const { outcomes, isWhole } = yield* runJob(scene, calls, options, interruptedShare)
    for (const { id, result, isResumed } of outcomes) {
      if (saved.has(id) && !isResumed) witness.report("items", `job ${label} lost the saved result of call ${id}`)
      if (result._tag === "Left") continue
      judge.compare("value", `call ${id} of job ${label}`, result.right, wanted[Number(id)]?.expected)
      saved.add(id)
    }
    // After its last outcome a job may have been marked as finished, and would rightly start afresh.
    if (isWhole || outcomes.length === calls.length) return
  }
})

const jobOfWrites: Activity = (scene) => {
  const calls = Arr.makeBy(scene.dice.between(2, 4), (id) => ({
    id: String(id),
    run: scene.writes.next(scene.machine)
  }))
  return Effect.asVoid(runJob(scene, calls, drawSettings(scene.dice), 0.2))
}

const anywhere = [differentCalls, differentCalls, identicalCalls, walkPages, walkPages, walkPages, resumedJob]

const only: Partial<Record<Provider, ReadonlyArray<Activity>>> = {
  coingecko: [mergedLookups, mergedLookups, mergedLookups],
  ticksupply: [write, write, write, writeInFinalizer, jobOfWrites, jobOfWrites]
}

export const drawActivity = (scene: Scene): Effect.Effect<void> =>
  Effect.suspend(() => scene.dice.pick([...anywhere, ...(only[scene.provider] ?? [])])(scene))
