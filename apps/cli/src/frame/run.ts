/**
 * Runs a command: logs to stderr, signals, and the exit status.
 */
import { getDefaultAutoSelectFamilyAttemptTimeout, setDefaultAutoSelectFamilyAttemptTimeout } from "node:net"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as HashMap from "effect/HashMap"
import * as Inspectable from "effect/Inspectable"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Option from "effect/Option"
import { messageOf, OutputClosed, toCliError } from "../shared/errors.ts"
import { printLine, setStatusLine } from "../shared/terminal/stderr.ts"
import type { Invocation } from "./argv.ts"
import type { logLevels } from "./flags.ts"
import { inputOf } from "./options.ts"

const interrupted = 130
const longestCleanUp = 5000
// The drivers of Redis and PostgreSQL take Node's default, which gives each address of a host only 250 ms.
const millisPerAddress = 1000

const levels: Readonly<Record<(typeof logLevels)[number], LogLevel.LogLevel>> = {
  debug: LogLevel.Debug,
  info: LogLevel.Info,
  warning: LogLevel.Warning,
  error: LogLevel.Error,
  none: LogLevel.None
}

const logger = Logger.make(({ logLevel, message, annotations }) => {
  // The clients log every wait; shared/session/activity.ts shows them without flooding the screen.
  if (HashMap.has(annotations, "tidegate.wait")) return
  const label = logLevel._tag === "Info" ? [] : [`${logLevel._tag.toLowerCase()}:`]
  const parts = [message].flat().map((part) => Inspectable.toStringUnknown(part, 0))
  const fields = logLevel._tag === "Debug" ? HashMap.toEntries(annotations) : []
  printLine([...label, ...parts, ...fields.map(([name, value]) => `${name}=${value}`)].join(" "))
})

// The clients know nothing of the command line, so their remedies name no flag.
const inFlagTerms = (message: string): string => message.replace(/\ba raw call\b/i, "get --raw")

const report = (cause: Cause.Cause<unknown>): number => {
  const error = Option.getOrUndefined(Cause.failureOption(cause))
  if (error instanceof OutputClosed) return 0
  if (error === undefined) {
    printLine(`error: Tidegate met a fault of its own: ${messageOf(Cause.squash(cause))}`)
    return 1
  }
  const { message, details, exitStatus } = toCliError(error)
  for (const line of [`error: ${inFlagTerms(message)}`, ...details.map((detail) => `  ${detail}`)]) printLine(line)
  return exitStatus
}

/** Gives the exit status, once everything is cleaned up. */
export const run = async (invocation: Invocation): Promise<number> => {
  setDefaultAutoSelectFamilyAttemptTimeout(Math.max(millisPerAddress, getDefaultAutoSelectFamilyAttemptTimeout()))
  const program = Effect.gen(function* () {
    const input = yield* inputOf(invocation)
    const handler = yield* Effect.promise(invocation.leaf.load)
    return yield* Logger.withMinimumLogLevel(
      Effect.scoped(handler(input)),
      levels[input.logLevel as keyof typeof levels]
    )
  })

  const stop = new AbortController()
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    // A second signal is not a demand to skip the clean-up: npx and pnpm pass on the one that the terminal also sends.
    process.on(signal, () => {
      stop.abort()
      setTimeout(() => process.exit(interrupted), invocation.leaf.cleanUpMillis ?? longestCleanUp).unref()
    })
  }
  const exit = await Effect.runPromiseExit(Effect.provide(program, Logger.replace(Logger.defaultLogger, logger)), {
    signal: stop.signal
  })
  setStatusLine("")
  if (Exit.isSuccess(exit)) return exit.value === "partial" ? 3 : 0
  return stop.signal.aborted ? interrupted : report(exit.cause)
}
