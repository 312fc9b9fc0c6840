import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import type { Outcome, Progress, Settings } from "./types.ts"

const callsPerLineWithoutTotal = 1000

/** Gives the function that counts an ended call and reports it. */
export const makeProgress = (
  { progressStep = 10, logLevel = LogLevel.Info, onProgress }: Settings,
  total: number | undefined
): ((outcome: Outcome<unknown, unknown>) => Effect.Effect<void>) => {
  let progress: Progress = { done: 0, failed: 0, resumed: 0, total }
  const stepOf = (done: number): number =>
    Math.floor(total === undefined ? done / callsPerLineWithoutTotal : (done * 100) / (total * progressStep))
  const describe = ({ done, failed }: Progress): string =>
    (total === undefined
      ? `${done} calls done`
      : `${Math.floor((done * 100) / total)}%: ${done} of ${total} calls done`) +
    (failed === 0 ? "." : `, ${failed} failed.`)

  return ({ result, isResumed }) => {
    const done = progress.done + 1
    progress = {
      done,
      failed: progress.failed + Number(result._tag === "Left"),
      resumed: progress.resumed + Number(isResumed),
      total
    }
    const told = onProgress?.(progress) ?? Effect.void
    const isDue = logLevel._tag !== "None" && (done === total || stepOf(done) > stepOf(done - 1))
    return isDue ? Effect.zipRight(Effect.logWithLevel(logLevel, describe(progress)), told) : told
  }
}
