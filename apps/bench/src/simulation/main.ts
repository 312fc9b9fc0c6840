/**
 * `pnpm simulate [--seeds N] [--seed S]`
 */
import { fork } from "node:child_process"
import { once } from "node:events"
import { availableParallelism } from "node:os"
import { inspect, parseArgs } from "node:util"
import { countsOf, describeFailure, leastSuccessShare, type Result, successShare } from "./summary.ts"

const usage = `Usage: pnpm simulate [--seeds N] [--seed S]
  --seeds N  How many seeds to run. Default: 10000.
  --seed S   The first seed. Default: 1. Alone, it replays that seed and prints what happened.`

const mostFailuresShown = 20
// Fewer runs may all have many faults by chance.
const fewestSeedsForShare = 100

const wholeNumber = (name: string, text: string | undefined): number | undefined => {
  if (text === undefined) return undefined
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`--${name} takes a whole number from 1 to 999999999.`)
  return Number(text)
}

const readArguments = () => {
  try {
    const { values } = parseArgs({ options: { seeds: { type: "string" }, seed: { type: "string" } } })
    return { seeds: wholeNumber("seeds", values.seeds), seed: wholeNumber("seed", values.seed) }
  } catch (error) {
    console.error(`${(error as Error).message}\n${usage}`)
    return process.exit(2)
  }
}

const replay = async (seed: number): Promise<boolean> => {
  const { simulate } = await import("./simulate.ts")
  const { commands, simulateJob } = await import("./jobs/simulateJob.ts")
  const run = simulate(seed)
  const limits = run.scenario.inUse.map((provider) => ({ provider, ...run.scenario.limits[provider] }))
  console.log(inspect({ ...run.scenario, limits }, { depth: null, breakLength: 120 }))
  console.log(run.timeline.join("\n"))
  const jobs = commands.map((command) => simulateJob(command, seed))
  for (const { command, scenario, timeline } of jobs) {
    console.log(`${command}: ${inspect(scenario, { breakLength: 120 })}\n${timeline.join("\n")}`)
  }
  const violations = [run, ...jobs].flatMap((each) => each.violations)
  console.log(
    violations.length > 0 ? describeFailure({ seed, violations }) : `Seed ${seed} passed (${run.fingerprint}).`
  )
  return violations.length === 0
}

const list = (names: ReadonlyArray<string>): string =>
  Array.from(countsOf(names), ([name, count]) => `${name} ${count}`).join(", ")

const campaign = async (first: number, count: number): Promise<boolean> => {
  const results: Array<Result> = []
  let failures = 0
  const receive = (result: Result): void => {
    results.push(result)
    if (result.violations.length > 0 && ++failures <= mostFailuresShown) console.log(describeFailure(result))
    if (results.length % 500 === 0) console.error(`${results.length} of ${count} seeds, ${failures} failed`)
  }
  const processes = Math.min(availableParallelism(), count)
  await Promise.all(
    Array.from({ length: processes }, (_, index) => {
      const range = [first + index, first + count - 1, processes].map(String)
      return once(fork(new URL("worker.ts", import.meta.url), range).on("message", receive), "close")
    })
  )
  const share = successShare(results)
  const isShareTooLow = count >= fewestSeedsForShare && !(share >= leastSuccessShare)
  console.log(`Faults met: ${list(results.flatMap(({ faults }) => faults))}`)
  console.log(`Calls ended: ${list(results.flatMap(({ endings }) => endings))}`)
  console.log(`${(share * 100).toFixed(1)}% of the calls that were not interrupted succeeded.`)
  if (isShareTooLow) console.log(`That is too few: at least ${leastSuccessShare * 100}% must.`)
  if (results.length < count) console.log(`A process crashed, and ${count - results.length} seeds were not run.`)
  console.log(`${results.length - failures} of ${count} seeds passed.`)
  return results.length - failures === count && !isShareTooLow
}

const { seed, seeds } = readArguments()
const hasPassed = await (seed !== undefined && seeds === undefined
  ? replay(seed)
  : campaign(seed ?? 1, seeds ?? 10_000))
process.exitCode = hasPassed ? 0 : 1
