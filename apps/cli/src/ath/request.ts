/**
 * What the flags ask for, checked before anything is opened or sent.
 */
import type { Token } from "@tidegate/ath/Token"
import * as Effect from "effect/Effect"
import type { Input } from "../shared/declaration/command.ts"
import { type CliError, usageError } from "../shared/errors.ts"
import { inputsOf, readTokens } from "../shared/input/tokens.ts"
import { checkDestination } from "../shared/output/destination.ts"
import { quoted } from "../shared/terminal/text.ts"
import { type flags, formats } from "./flags.ts"
import type { View } from "./view.ts"

type Flags = Input<typeof flags>

export interface Request {
  readonly tokens: ReadonlyArray<Token>
  /** 0 for none. */
  readonly top: number
  readonly currency: string
  readonly format: (typeof formats)[number]
  readonly out: string | undefined
  readonly view: View
  readonly isSimulated: boolean
  /** Milliseconds between refreshes. */
  readonly interval: number | undefined
}

/** The table prints distances with a minus sign, so that is allowed here too. */
const percentOf = (flag: string, text: string | undefined): Effect.Effect<number | undefined, CliError> => {
  if (text === undefined) return Effect.succeed(undefined)
  const percent = Number(/^-?(\d+(?:\.\d+)?)%?$/.exec(text)?.[1])
  return percent <= 100 ? Effect.succeed(percent) : usageError(`${flag} must be from 0 to 100, not ${quoted(text)}.`)
}

const units: Readonly<Record<string, number>> = { "": 1000, s: 1000, m: 60_000, h: 3_600_000 }

const intervalOf = (text: string | undefined): Effect.Effect<number | undefined, CliError> => {
  if (text === undefined) return Effect.succeed(undefined)
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?([smh]?)$/.exec(text) ?? []
  const millis = Number(amount) * (units[unit] ?? 0)
  return millis >= 1000 && millis <= 86_400_000
    ? Effect.succeed(millis)
    : usageError(`--watch must be an interval from 1s to 24h, such as 30s or 5m, not ${quoted(text)}.`)
}

const conflictOf = (input: Flags): string | undefined => {
  const modes = {
    "--watch": input.watch,
    "--dry-run": input.dryRun,
    "--forget": input.forget,
    "--forget-all": input.forgetAll
  }
  const [first, second] = Object.entries(modes).flatMap(([name, value]) => (value ? [name] : []))
  if (second !== undefined) return `${first} and ${second} do not go together. Leave one out.`
  if (input.forget && input.top !== undefined) return "--forget takes tokens or --file, not --top."
  if (input.forgetAll && (input.top !== undefined || input.args.length + input.file.length > 0)) {
    return "--forget-all takes no tokens. To clear some highs only, use --forget."
  }
  return undefined
}

const tokensOf = (input: Flags): Effect.Effect<ReadonlyArray<Token>, CliError> =>
  input.forgetAll
    ? Effect.succeed([])
    : Effect.filterOrFail(
        readTokens(input),
        (tokens) => tokens.length > 0 || input.top !== undefined,
        () => usageError("Name some tokens, or give --file FILE or --top N. See tidegate ath --help.")
      )

export const requestOf = (input: Flags): Effect.Effect<Request, CliError> =>
  Effect.gen(function* () {
    const conflict = conflictOf(input)
    if (conflict !== undefined) return yield* usageError(conflict)
    const { out, sort, reverse } = input
    const currency = input.currency.trim().toLowerCase()
    if (!/^[a-z]{3,4}$/.test(currency)) {
      return yield* usageError(`--currency must be one code, such as usd, eur or btc, not ${quoted(input.currency)}.`)
    }
    const minDrop = yield* percentOf("--min-drop", input.minDrop)
    const maxDrop = yield* percentOf("--max-drop", input.maxDrop)
    if ((minDrop ?? 0) > (maxDrop ?? 100))
      return yield* usageError("--min-drop is above --max-drop, so no row can pass.")
    const interval = yield* intervalOf(input.watch)
    const format = yield* checkDestination({ out, format: input.format, formats, inputs: inputsOf(input) })
    if (format === "html" && interval !== undefined && out === undefined) {
      return yield* usageError("--watch with --format html needs --out FILE, which it rewrites at each refresh.")
    }
    const tokens = yield* tokensOf(input)
    const view = { sort, reverse, unique: input.unique, minDrop, maxDrop }
    return { tokens, top: input.top ?? 0, currency, format, out, view, interval, isSimulated: input.sandbox }
  })
