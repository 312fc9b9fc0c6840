/**
 * The flags of `tidegate sandbox` as the server's options.
 */
import * as Limits from "@tidegate/rate-limiter/Limits"
import type { Behaviour, Delay } from "@tidegate/sandbox/SandboxOptions"
import type { Options } from "@tidegate/sandbox/SandboxServer"
import * as Either from "effect/Either"
import type { Input } from "../shared/declaration/command.ts"
import { quoted } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"

const readLimits = (text: string): Either.Either<Behaviour["limits"], string> =>
  text === "documented" || text === "none"
    ? Either.right(text)
    : Either.flatMap(Limits.parse(text), (windows) =>
        Either.all(
          windows.map(({ limit, per }) =>
            per === "month" ? Either.left("For a monthly cap, use --credits.") : Either.right({ limit, per })
          )
        )
      ).pipe(Either.mapLeft((problem) => `--limits: ${problem}`))

const readDelay = (flag: string, text: string | undefined): Either.Either<Delay | undefined, string> => {
  if (text === undefined) return Either.right(undefined)
  const [, low, lowUnit, high = low, highUnit = lowUnit] =
    /^(\d{1,7}(?:\.\d+)?)(ms|s)?(?:(?:\.\.|-)(\d{1,7}(?:\.\d+)?)(ms|s)?)?$/.exec(text) ?? []
  const millis = (amount?: string, unit?: string): number => Number(amount) * (unit === "s" ? 1000 : 1)
  const [min, max] = [millis(low, lowUnit ?? highUnit), millis(high, highUnit)]
  return min <= max
    ? Either.right({ min, max })
    : Either.left(`${flag} must be a time or a rising range, such as 100ms, 3s or 5..30ms, not ${quoted(text)}.`)
}

/** The server checks the kinds, and names them all where one is wrong. */
const readFaults = (text: string | undefined): Either.Either<Behaviour["faultRates"], string> =>
  Either.all(
    (text?.split(",") ?? []).map((part) => {
      const [, kind, rate] = /^\s*(\w+)=(\d*\.?\d+)\s*$/.exec(part) ?? []
      return kind === undefined
        ? Either.left(`--faults takes a kind and a share, as in serverError=0.1, not ${quoted(part)}.`)
        : Either.right([kind, Number(rate)] as const)
    })
  ).pipe(Either.map(Object.fromEntries))

export const optionsOf = (input: Input<typeof flags>): Either.Either<Options, string> =>
  Either.all({
    limits: readLimits(input.limits),
    latency: readDelay("--latency", input.latency),
    serverTime: readDelay("--server-time", input.serverTime),
    faultRates: readFaults(input.faults)
  }).pipe(
    Either.map((read) => {
      const { port, seed, algorithm, credits, traps } = input
      return { ...read, port, seed, algorithm, credits, traps, retryAfter: input.noRetryAfter ? false : undefined }
    })
  )
