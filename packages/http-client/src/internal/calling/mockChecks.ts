/**
 * The real client's checks around a test's own functions.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Stream from "effect/Stream"
import { type ApiError, BadResponse, InvalidRequest } from "../../ApiError.ts"
import type * as Route from "../../Route.ts"
import { isGroup } from "../declaring/groups.ts"
import type { Provider } from "../declaring/provider.ts"
import { encode } from "../encoding/request.ts"
import { valueAt } from "../validating/rows.ts"
import { explain } from "../validating/schema.ts"

type Declared = Pick<Provider<unknown>, "name" | "listStyle">

const checksOf = ({ name: provider, listStyle }: Declared, route: Route.Any) => {
  const fields = (problem: string) => ({
    provider,
    route: route.name,
    message: `${provider} ${route.name}: ${problem}.`
  })
  return {
    params: (params: unknown): Effect.Effect<unknown, ApiError> =>
      Effect.suspend(() =>
        Either.mapLeft(encode(route, params, listStyle), (problem) => new InvalidRequest(fields(problem)))
      ),
    body: (body: unknown): Effect.Effect<unknown, ApiError> =>
      Either.mapLeft(ParseResult.validateEither(route.response)(body), (issue) => {
        const { path, message } = explain(issue)
        return new BadResponse({
          ...fields(`the test's answer does not fit at ${path || "its top"}: ${message}`),
          path
        })
      })
  }
}

type Checks = ReturnType<typeof checksOf>

const withChecks = (checks: Checks, name: string, member: unknown): unknown => {
  if (typeof member !== "function") return member
  const checkOutput = (output: unknown) =>
    name === "call"
      ? checks.body(output)
      : name === "reply" || name === "pages"
        ? checks.body(valueAt(output, ["body"]))
        : Effect.void
  return (...args: ReadonlyArray<unknown>) =>
    name === "pages" || name === "items"
      ? Stream.tap(Stream.unwrap(Effect.map(checks.params(args[0]), () => member(...args))), checkOutput)
      : Effect.tap(
          Effect.flatMap(checks.params(args[0]), () => member(...args)),
          checkOutput
        )
}

/** `given` is the function of a route, or an object of its members. */
export const checked = (provider: Declared, route: Route.Any, given: unknown): unknown => {
  const checks = checksOf(provider, route)
  return isGroup(given)
    ? Object.fromEntries(Object.entries(given).map(([name, member]) => [name, withChecks(checks, name, member)]))
    : withChecks(checks, "call", given)
}
