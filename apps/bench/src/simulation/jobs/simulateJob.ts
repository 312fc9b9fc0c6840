/**
 * One run of a whole job: it starts over a good output file, meets one trouble, and is run again without it.
 */
import { JobStopped } from "@tidegate/queue/CallQueue"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Predicate from "effect/Predicate"
import * as Random from "effect/Random"
import { makeExecutor } from "../executor.ts"
import { keyMarker, makeMonitor, type Rule, type Violation } from "../monitor.ts"
import { origin } from "../oracle.ts"
import { makeRng } from "../rng.ts"
import { openStores } from "../stores.ts"
import { batch } from "./batch.ts"
import type { Command } from "./command.ts"
import { history } from "./history.ts"
import { type JobMutation, type OutputFile, runCommand } from "./instance.ts"
import { openProvider } from "./provider.ts"
import { drawJobScenario, type JobScenario, type Trouble } from "./scenario.ts"

export interface JobRun {
  readonly seed: number
  readonly command: string
  readonly scenario: JobScenario
  readonly violations: ReadonlyArray<Violation>
  /** Every request and the end of every run, in order of time. */
  readonly timeline: ReadonlyArray<string>
}

export const commands: ReadonlyArray<Command> = [batch, history]

const whole = "0 failed"
const longestSave = 25

/** How the run that meets the trouble must end, and the rule that says so. */
const dueEnding = ({ trouble, affected }: JobScenario): readonly [Rule, string] => {
  const endings: Partial<Record<Trouble, readonly [Rule, string]>> = {
    longOutage: ["outage", "stopped by an outage"],
    badKey: ["stop", "stopped by Unauthorized"],
    emptyAnswers: ["rows", `${affected.length} failed`],
    brokenCalls: ["outage", `${affected.length} failed`],
    interruption: ["hang", "interrupted"]
  }
  return endings[trouble] ?? ["outage", whole]
}

const describeEnding = (cause: Cause.Cause<unknown>): string => {
  if (Cause.isInterruptedOnly(cause)) return "interrupted"
  const stop = Cause.squash(cause)
  if (!(stop instanceof JobStopped)) return Cause.pretty(cause)
  return `stopped by ${stop.isOutage ? "an outage" : Predicate.hasProperty(stop.cause, "_tag") && stop.cause._tag}`
}

export const simulateJob = (command: Command, seed: number, mutation: JobMutation = {}): JobRun => {
  const rng = makeRng(seed)
  const scenario = drawJobScenario(seed, rng.split())
  const { trouble, coins, laterCoins, concurrency } = scenario
  const executor = makeExecutor(origin)
  const monitor = makeMonitor()
  const provider = openProvider(scenario, executor)
  const endings: Array<{ readonly at: number; readonly text: string }> = []
  let interruptedAt = 0
  const newFile = (): OutputFile => ({ lines: coins.flatMap(command.linesOf) })

  const program = Effect.gen(function* () {
    const stores = yield* openStores({ storeFaultRate: 0, storeLatency: scenario.storeLatency }, rng.split(), monitor)
    const environment = { command, scenario, stores, http: provider.http, mutation }

    /** However a run ends, the file has every row that it had, and those of all its coins if it was committed. */
    const run = Effect.fnUntraced(function* (
      wanted: ReadonlyArray<string>,
      file: OutputFile,
      [rule, due]: readonly [Rule, string]
    ) {
      const key = due.includes("Unauthorized") ? `${keyMarker}-invalid` : keyMarker
      const fiber = yield* Effect.fork(runCommand(environment, wanted, key, file))
      if (due === "interrupted") {
        while (provider.requests.length < scenario.onset) yield* Effect.sleep(7)
        interruptedAt = executor.now()
        yield* Fiber.interrupt(fiber)
      }
      const exit = yield* Fiber.await(fiber)
      const ending = exit._tag === "Success" ? `${exit.value} failed` : describeEnding(exit.cause)
      endings.push({ at: executor.now(), text: `=> ${ending}` })
      if (ending !== due && due !== "interrupted") monitor.report(rule, `${command.name} ended ${ending}, not ${due}`)
      const rows = (exit._tag === "Success" ? wanted : coins).flatMap(command.linesOf)
      const found = file.lines.map((line) => (ending === whole ? line : command.unmarked(line)))
      if (found.join("\n") !== rows.join("\n")) {
        monitor.report("rows", `the file lacks ${rows.filter((row) => !found.includes(row)).length} of its rows`)
      }
      return ending
    })

    const file = newFile()
    const others = { sameJobTwice: [coins], overlappingJobs: [laterCoins] }[trouble as string] ?? []
    const [ending] = yield* Effect.all(
      [run(coins, file, dueEnding(scenario)), ...others.map((other) => run(other, newFile(), ["outage", whole]))],
      { concurrency: "unbounded" }
    )
    if (trouble === "badKey" && provider.requests.length > concurrency) {
      monitor.report("stop", `${provider.requests.length} calls were sent with a bad key, ${concurrency} at a time`)
    }
    provider.stopFaults()
    yield* Effect.sleep(scenario.pauseBeforeRerun + 100)
    if (ending !== whole) yield* run(laterCoins, file, ["recovery", whole])
    yield* Effect.sleep(100)
  })

  const exit = executor.run(program.pipe(monitor.observe, Effect.withRandom(Random.make(seed))))
  if (typeof exit === "string") monitor.report("hang", `${command.name}: ${exit}`)
  else if (exit._tag === "Failure") monitor.report("error", `the run crashed: ${Cause.pretty(exit.cause)}`)
  else if (executor.timers() + executor.fibers() > 0) monitor.report("leak", "a timer or a fiber outlives the job")

  // An answer that was on its way to the store at the interruption had not finished.
  const wasInFlight = (at: number): boolean => at <= interruptedAt && at > interruptedAt - longestSave
  const paid = provider.requests.filter(({ isPaid, at }) => isPaid && !wasInFlight(at)).map(({ coin }) => coin)
  const repeats = paid.length - new Set(paid).size
  if (repeats > 0) monitor.report("paid", `${command.name} paid twice for ${repeats} calls`)

  const timeline = [
    ...provider.requests.map(({ at, coin, status }) => ({ at, text: `${coin}: ${status}` })),
    ...endings
  ]
    .sort((a, b) => a.at - b.at)
    .map(({ at, text }) => `${String(at - origin).padStart(8)} ms  ${text}`)
  return { seed, command: command.name, scenario, violations: monitor.violations, timeline }
}
