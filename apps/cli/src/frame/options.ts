/**
 * Declared flags as options of @effect/cli, which turns their text into values.
 */
import type { CliApp } from "@effect/cli/CliApp"
import * as CliConfig from "@effect/cli/CliConfig"
import * as Options from "@effect/cli/Options"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Flags, Input } from "../shared/declaration/command.ts"
import { type CliError, usageError } from "../shared/errors.ts"
import { count, quoted } from "../shared/terminal/text.ts"
import type { Invocation } from "./argv.ts"
import { flagsOf, type NamedFlag } from "./flags.ts"

const rangeOf = ({ min = 1, max = Number.MAX_SAFE_INTEGER }: NamedFlag) => ({ min, max })

const single = (flag: NamedFlag): Options.Options<unknown> => {
  if (flag.kind === "toggle") return Options.boolean(flag.name)
  if (flag.kind === "choice") return Options.choice(flag.name, flag.choices ?? [])
  return Options.text(flag.name)
}

const optionOf = (flag: NamedFlag): Options.Options<unknown> => {
  const option = single(flag)
  if (flag.kind !== "integer") return option
  const { min, max } = rangeOf(flag)
  // Options.integer would take 0x10 and 1e3 too.
  const read = (text: unknown) =>
    Option.liftPredicate(Number(text), (value) => /^\d+$/.test(String(text)) && value >= min && value <= max)
  return Options.filterMap(option, read, "out of range")
}

const expected = (flag: NamedFlag): string => {
  if (flag.choices !== undefined) return `one of ${flag.choices.join(", ")}`
  const { min, max } = rangeOf(flag)
  return `a whole number from ${count(min)} ${flag.max === undefined ? "up" : `to ${count(max)}`}`
}

const valueOf = (flag: NamedFlag, text: string): Effect.Effect<unknown, CliError> => {
  const words = [`--${flag.name}`, ...(text === "" ? [] : [flag.kind === "choice" ? text.toLowerCase() : text])]
  // Only its options for paths and prompts use the file system and the terminal that its type asks for.
  const parsed = Effect.provide(
    Options.processCommandLine(optionOf(flag), words, CliConfig.defaultConfig),
    Context.empty() as Context.Context<CliApp.Environment>
  )
  return Effect.mapBoth(parsed, {
    onSuccess: ([, , value]) => value,
    onFailure: () => usageError(`--${flag.name} must be ${expected(flag)}, not ${quoted(text)}.`)
  })
}

/** What the command's handler is given. */
export const inputOf = ({ leaf, given, args }: Invocation): Effect.Effect<Input<Flags>, CliError> =>
  Effect.gen(function* () {
    const input: Record<string, unknown> = {}
    for (const flag of flagsOf(leaf)) {
      const values = yield* Effect.forEach(given.get(flag.name) ?? [], (text) => valueOf(flag, text))
      input[flag.key] = flag.isRepeated ? values : (values[0] ?? (flag.kind === "toggle" ? false : flag.fallback))
    }
    return { ...input, args }
  })
