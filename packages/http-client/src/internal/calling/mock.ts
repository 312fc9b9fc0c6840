/**
 * A client made of a test's own functions.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Api, Client } from "../../Client.ts"
import type * as Route from "../../Route.ts"
import { isGroup, mapRoutes, mergeGroups } from "../declaring/groups.ts"
import type { Options, Provider } from "../declaring/provider.ts"
import { rowsAt, valueAt } from "../validating/rows.ts"
import { checked } from "./mockChecks.ts"

type Call = (...args: ReadonlyArray<unknown>) => Effect.Effect<unknown, unknown>

const missing = (name: string): Effect.Effect<never> =>
  Effect.dieMessage(`${name} was called, but the test layer does not have it. Add it to layerTest, as a function.`)

const mockMethod = (route: Route.Any, name: string, given: unknown): unknown => {
  const members = isGroup(given) ? given : {}
  const call: Call =
    typeof given === "function"
      ? (given as Call)
      : typeof members.reply === "function"
        ? (...args) => Effect.map((members.reply as Call)(...args), (reply) => valueAt(reply, ["body"]))
        : () => missing(name)
  const reply = (...args: ReadonlyArray<unknown>) =>
    Effect.zipWith(
      call(...args),
      Effect.clockWith((clock) => clock.currentTimeMillis),
      (body, now) => ({
        body,
        status: 200,
        headers: {},
        origin: "loaded",
        receivedAt: new Date(now),
        badRows: []
      })
    )
  const onePage = (...args: ReadonlyArray<unknown>) =>
    Stream.map(reply(...args), (page) => ({ ...page, items: rowsAt(page.body, route.rows), overlap: 0 }))
  const pages = (members.pages ?? onePage) as typeof onePage
  const items = (...args: ReadonlyArray<unknown>) => Stream.mapConcat(pages(...args), (page) => page.items)
  const method: Call = (...args) => call(...args)
  return Object.assign(method, { reply, invalidate: () => Effect.void }, route.paging && { pages, items }, members)
}

const mockApi = <Own>({ name, settings }: Pick<Provider<unknown, Own>, "name" | "settings">): Api => {
  const { baseUrl, plan, limits } = settings({} as Options & Own)
  return {
    info: { provider: name, baseUrl, hasKey: true, account: `${name}:test`, plan, limits, credits: undefined },
    get: () => missing(`${name}.api.get`),
    pages: () => Stream.fromEffect(missing(`${name}.api.pages`)),
    preview: () => missing(`${name}.api.preview`),
    invalidate: Effect.void
  }
}

export const makeMock = <Routes, Own, Extras>(
  provider: Provider<Routes, Own, Extras>,
  overrides: unknown,
  isChecked: boolean
): Effect.Effect<unknown, never, Scope.Scope> =>
  Effect.gen(function* () {
    const methods = mapRoutes(provider.routes as Route.Group, (route, names) => {
      const given = valueAt(overrides, names)
      return mockMethod(route, [provider.name, ...names].join("."), isChecked ? checked(provider, route, given) : given)
    })
    const client = { ...methods, api: mergeGroups(mockApi(provider), valueAt(overrides, ["api"])) } as Client<Routes>
    const transport = HttpClient.make(() => missing(`The transport of ${provider.name}`))
    const extras = yield* provider.extend?.(client, { transport }) ?? Effect.void
    return mergeGroups(mergeGroups(extras, overrides), client)
  })
