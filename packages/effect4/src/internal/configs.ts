/**
 * Options in which a `Config` stands for some part.
 */
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { replacing } from "./children.ts"

export const configsIn = (options: unknown): ReadonlyArray<Config.Config<unknown>> => {
  const found: Array<Config.Config<unknown>> = []
  replacing((value) => (Config.isConfig(value) ? found.push(value) : undefined))(options)
  return found
}

export const readConfigs = Effect.fnUntraced(function* (
  options: unknown
): Effect.fn.Return<unknown, Config.ConfigError> {
  const values = new Map<object, unknown>()
  for (const config of configsIn(options)) {
    const value = yield* config
    // A client takes null for unset, and `replacing` takes undefined for a value that stays.
    values.set(config, (Option.isOption(value) ? Option.getOrNull(value) : value) ?? null)
  }
  return replacing((value) => values.get(value))(options)
})
