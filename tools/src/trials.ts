/**
 * Runs independent trials side by side, and reports every one that fails.
 */
import { availableParallelism } from "node:os"
import * as Effect from "effect/Effect"

export interface Trial {
  readonly name: string
  /** Rejects on a failure. */
  readonly run: () => Promise<unknown>
}

const attempt = async ({ name, run }: Trial): Promise<boolean> => {
  const start = Date.now()
  try {
    await run()
    console.log(`ok (${Math.round((Date.now() - start) / 1000)} s) ${name}`)
    return true
  } catch (error) {
    console.error(`FAILED ${name}\n${error instanceof Error ? error.message : error}\n`)
    return false
  }
}

const isChosen = ({ name }: Trial): boolean => process.argv.slice(2).every((word) => name.includes(word))

/** Each stage waits for the one before. Words on the command line choose the trials whose names hold them all. */
export const runTrials = async (...stages: ReadonlyArray<ReadonlyArray<Trial>>): Promise<void> => {
  // Scripts have process groups of their own, which Ctrl-C does not reach. Each ends its group when this process exits.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1))
  process.setMaxListeners(0)
  // An install often waits for the registry, so one more than there are cores.
  const concurrency = availableParallelism() + 1
  const runStage = (trials: ReadonlyArray<Trial>) =>
    Effect.forEach(trials.filter(isChosen), (trial) => Effect.promise(() => attempt(trial)), { concurrency })
  const results = (await Effect.runPromise(Effect.forEach(stages, runStage))).flat()
  const failed = results.filter((hasPassed) => !hasPassed).length
  console.log(`${results.length - failed} passed, ${failed} failed`)
  if (failed > 0 || results.length === 0) process.exitCode = 1
}
