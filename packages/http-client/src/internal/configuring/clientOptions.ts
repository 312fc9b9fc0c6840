/**
 * A client's options, checked, and the settings that the provider makes of them.
 */
import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import * as Setting from "../../unstable/Setting.ts"
import type { Options, Provider, Settings } from "../declaring/provider.ts"
import { noSettings } from "../declaring/shapes.ts"
import { isHeaderSafe } from "../encoding/text.ts"
import { settingName } from "./config.ts"
import { anything, clientOptions, runtimeOptions } from "./optionRules.ts"
import { readOptions } from "./options.ts"

export const invalidSetting = (provider: string, setting: string, problem: string): ConfigError.ConfigError => {
  const name = settingName(provider, setting)
  return ConfigError.InvalidData([name], `${name}: ${problem}`)
}

/** Programs pass `process.env.X` as an option, so options are tidied as settings are. */
export const tidy = (
  provider: string,
  setting: string,
  value: string
): Either.Either<string, ConfigError.ConfigError> => {
  const text = Setting.clean(value, settingName(provider, setting))
  const problem = Setting.problemOf(text)
  return problem === undefined ? Either.right(text) : Either.left(invalidSetting(provider, setting, problem))
}

const pick = <O extends object>(options: O, isKept: (name: string) => boolean): O =>
  Object.fromEntries(Object.entries(options).filter(([name]) => isKept(name))) as O

export const checkOptions = <Routes, Own, Extras>(
  provider: Provider<Routes, Own, Extras>,
  given: Options & Own
): Effect.Effect<{ readonly options: Options; readonly settings: Settings }, ConfigError.ConfigError> =>
  Effect.gen(function* () {
    const { name, plans } = provider
    const wrong = (problem: string) => ConfigError.InvalidData([], `${name}: ${problem}`)
    if (typeof provider.settings !== "function") return yield* Effect.fail(wrong(noSettings))
    const ignored: Array<string> = []
    const ignore = (option: string): number => ignored.push(option)
    const isCommon = (option: string): boolean => Object.hasOwn(clientOptions, option)
    const common = yield* Either.mapLeft(readOptions(clientOptions, pick(given, isCommon), ignore), wrong)

    const key = common.apiKey === undefined ? "" : yield* tidy(name, "API_KEY", Redacted.value(common.apiKey))
    if (key !== "" && !isHeaderSafe(key)) {
      return yield* Effect.fail(
        invalidSetting(name, "API_KEY", "the key has a character that no key has. Copy it again.")
      )
    }
    const { plan } = given as { readonly plan?: string }
    if (plan !== undefined && plans?.includes(plan) === false) {
      const problem = `${JSON.stringify(plan)} is not a plan. Use one of ${plans.join(", ")}.`
      return yield* Effect.fail(invalidSetting(name, "PLAN", problem))
    }
    const options = { ...given, ...common, apiKey: key === "" ? undefined : Redacted.make(key) }

    // A provider's own options are only types, so they are known by what `settings` reads.
    const own = new Set<string | symbol>(plans === undefined ? [] : ["plan"])
    const settings = provider.settings(
      new Proxy(options, {
        get: (target, option) => {
          own.add(option)
          return Reflect.get(target, option)
        }
      })
    )
    const known = [...Object.keys(clientOptions), ...Object.keys(runtimeOptions), ...own]
    const others = pick(given, (option) => !isCommon(option) && !own.has(option))
    yield* Either.mapLeft(readOptions(Object.fromEntries(known.map((option) => [option, anything])), others), wrong)
    ignored.push(...Object.entries(others).flatMap(([option, value]) => (value === undefined ? [] : [option])))
    for (const option of ignored) yield* Effect.logWarning(`${name}: there is no option ${option}, so it is ignored.`)
    return { options, settings }
  })
