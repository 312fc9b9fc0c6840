/**
 * `--watch`: one pass after another, until Ctrl-C.
 */
import type { NewHigh } from "@tidegate/ath/Ath"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import { type Draft, isStdout, stdout, withOutput } from "../shared/output/output.ts"
import { duration } from "../shared/terminal/text.ts"
import { pass } from "./pass.ts"
import type { Request } from "./request.ts"
import { openScreen } from "./screen.ts"
import { announcementOf } from "./summary.ts"

const announcementsKept = 5

class FileKept extends Data.TaggedError("FileKept")<{ readonly message: string }> {}

/**
 * A file that this watch wrote can always be replaced, since its rows are kept as the last good figures. An older one
 * is protected as in any run, but only the first pass leaves results beside it.
 */
const makeWriter = (out: string | undefined) => {
  let isOurs = false
  return <A, E, R>(isFirst: boolean, use: (output: Draft) => Effect.Effect<A, E, R>) =>
    withOutput(out, (output) =>
      Effect.gen(function* () {
        let keptBecause: string | undefined
        const commit = Effect.tap(output.commit, () => {
          isOurs = true
        })
        const commitBeside = (reason: string) => {
          if (isOurs) return commit
          if (isFirst) return output.commitBeside(reason)
          keptBecause = reason
          return Effect.void
        }
        const result = yield* use({ ...output, commit, commitBeside })
        return keptBecause === undefined
          ? result
          : yield* new FileKept({ message: `${out} is left as it was, as ${keptBecause}.` })
      })
    )
}

export const watch = Effect.fnUntraced(function* (
  request: Request,
  interval: number,
  announce: (text: string) => void
) {
  const redraws =
    request.format === "table" && isStdout(request.out) && stdout.isTerminal && process.env.TERM !== "dumb"
  const screen = redraws ? yield* openScreen : undefined
  const announced: Array<string> = []
  const clock = yield* Effect.clock
  const timeOfDay = () => new Date(clock.unsafeCurrentTimeMillis()).toTimeString().slice(0, 8)
  const onNewHigh = (event: NewHigh) => {
    const text = `${timeOfDay()} ${announcementOf(event)}`
    if (announced.push(text) > announcementsKept) announced.shift()
    announce(text)
  }
  const wait = Effect.gen(function* () {
    if (redraws && process.stderr.isTTY) for (const text of announced) announce(text)
    yield* Effect.logInfo(`${timeOfDay()} Next refresh in ${duration(interval)}. Ctrl-C stops.`)
    yield* Effect.sleep(interval)
  })
  const write = makeWriter(request.out)
  const passOnce = (isFirst: boolean) =>
    write(isFirst, (output) =>
      pass(
        request,
        { onNewHigh, staleOnError: true, maxPriceAge: isFirst ? undefined : 0 },
        { output, isFirst, screen }
      )
    )
  yield* passOnce(true)
  const refresh = Effect.catchIf(
    passOnce(false),
    (error) => error._tag !== "CliError" && error._tag !== "OutputClosed",
    (error) => Effect.logWarning(`This refresh failed: ${error.message}`)
  )
  return yield* Effect.forever(Effect.zipRight(wait, refresh))
}, Effect.scoped)
