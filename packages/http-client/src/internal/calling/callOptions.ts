import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import type { ApiError } from "../../ApiError.ts"
import type { PathOptions } from "../../Client.ts"
import type { Connection } from "../configuring/connection.ts"
import { callOptions } from "../configuring/optionRules.ts"
import { readOptions } from "../configuring/options.ts"
import { makeError } from "../failing/errors.ts"

const none: PathOptions = {}

const ignoredSignal = "an Effect takes no option signal, so it is ignored. Interrupt the call, or use makePromise."

/** A function that runs `use` with a call's checked options. It warns once of each option that is ignored. */
export const makeOptionChecker = (connection: Connection) => {
  const warned = new Set<string>()
  return <A>(
    route: string,
    given: PathOptions | undefined,
    use: (options: PathOptions) => Effect.Effect<A, ApiError>
  ): Effect.Effect<A, ApiError> =>
    Effect.suspend(() => {
      // `ids.map(method)` passes an index here.
      if (!Predicate.isObject(given)) return use(none)
      const warnings = Reflect.get(given, "signal") ? [ignoredSignal] : []
      const options = readOptions(callOptions, given, (name) =>
        warnings.push(`there is no option ${name}, so it is ignored.`)
      )
      if (Either.isLeft(options)) {
        return Effect.fail(makeError(connection, route, { tag: "InvalidRequest", message: options.left }))
      }
      if (warnings.length === 0) return use(options.right)
      const unsaid = warnings.filter((warning) => !warned.has(warning) && warned.add(warning))
      const warn = (warning: string) => Effect.logWarning(`${connection.info.provider} ${route}: ${warning}`)
      return Effect.flatMap(Effect.forEach(unsaid, warn), () => use(options.right))
    })
}
