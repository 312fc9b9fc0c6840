/**
 * A process that runs every `step`th seed from `first` to `last`, and sends each result to its parent.
 */
import { commands, simulateJob } from "./jobs/simulateJob.ts"
import { simulate } from "./simulate.ts"
import type { Result } from "./summary.ts"

const [first = 1, last = 0, step = 1] = process.argv.slice(2).map(Number)

for (let seed = first; seed <= last && process.connected; seed += step) {
  const { violations, endings, faults } = simulate(seed)
  const ofJobs = commands.flatMap((command) => simulateJob(command, seed).violations)
  const result: Result = { seed, violations: [...violations, ...ofJobs], endings, faults }
  await new Promise((resolve) => process.send?.(result, resolve))
  // Lets the process notice that its parent is gone.
  await new Promise(setImmediate)
}
