/**
 * Builds a client's methods over a connection.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { flow } from "effect/Function"
import * as Stream from "effect/Stream"
import type { ApiError } from "../../ApiError.ts"
import type { Api, PathOptions, WalkOptions } from "../../Client.ts"
import * as Json from "../../Json.ts"
import type * as Route from "../../Route.ts"
import { relayKey } from "../../unstable/Relay.ts"
import { cacheKey, holdsSecretCursor, ttlOf } from "../caching/entries.ts"
import type { Connection } from "../configuring/connection.ts"
import { flattenRoutes, mapRoutes } from "../declaring/groups.ts"
import { encode, type Prepared } from "../encoding/request.ts"
import { prepareTyped, routeTable } from "../encoding/typedPath.ts"
import { makeError } from "../failing/errors.ts"
import { withoutKey } from "../failing/redaction.ts"
import { pages } from "../paging/pages.ts"
import { items } from "../paging/storedWalk.ts"
import { creditsOf } from "../retrying/attempts.ts"
import { withoutBadRows } from "../validating/rows.ts"
import { type Answered, call, isEmpty, refusal } from "./call.ts"
import { makeOptionChecker } from "./callOptions.ts"
import { makeRelay } from "./relay.ts"

const invalidate = (connection: Connection, route: string, prefix: string): Effect.Effect<void, ApiError> =>
  Effect.mapError(connection.cache.invalidate(prefix), ({ message }) =>
    makeError(connection, route, { tag: "StoreUnavailable", message })
  )

type WithOptions = ReturnType<typeof makeOptionChecker>

/** What a method does with a request and the options of its call, once both are checked. */
type Use<A> = (request: Prepared, options: PathOptions) => Effect.Effect<A, ApiError>

const bodyOf = ({ reply }: Answered): unknown => reply.body

const makeMethod = (connection: Connection, withOptions: WithOptions, route: Route.Any): unknown => {
  const method =
    <A>(use: Use<A>) =>
    (params: unknown, given?: WalkOptions): Effect.Effect<A, ApiError> =>
      withOptions(route.name, given, (options) => {
        const request = encode(route, params, connection.provider.listStyle)
        return Either.isRight(request)
          ? use(request.right, options)
          : Effect.fail(makeError(connection, route.name, { tag: "InvalidRequest", message: request.left }))
      })
  const walk = <A>(make: (request: Prepared, options: PathOptions) => Stream.Stream<A, ApiError>) =>
    flow(
      method((request, options) => Effect.succeed(make(request, options))),
      Stream.unwrap
    )
  return Object.assign(
    method((request, options) => Effect.map(call(connection, request, options), bodyOf)),
    {
      reply: method((request, options) => Effect.map(call(connection, request, options), ({ reply }) => reply)),
      invalidate: method((request) => invalidate(connection, route.name, cacheKey(connection, request)))
    },
    route.paging && {
      pages: walk((request, options) => pages(connection, request, options, bodyOf)),
      items: walk((request, options) => items(connection, request, options))
    }
  )
}

const asSent =
  ({ route }: Prepared) =>
  ({ parsed, reply }: Answered): unknown =>
    parsed.text === "" ? null : withoutBadRows(Json.parse(parsed.text), route?.rows ?? [], reply.badRows)

const makeApi = (connection: Connection, withOptions: WithOptions): Api => {
  const table = routeTable(flattenRoutes(connection.provider.routes))
  const method =
    <A>(use: Use<A>) =>
    (path: string, given?: PathOptions): Effect.Effect<A, ApiError> => {
      const name = withoutKey(connection, `GET ${String(path).split(/[?&]/, 1)[0]}`)
      return withOptions(name, given, (options) => {
        const request = prepareTyped(connection, table, String(path), options.raw === true)
        return Either.isRight(request)
          ? use(request.right, options)
          : Effect.fail(makeError(connection, name, { ...request.left, tag: "InvalidRequest" }))
      })
    }
  return {
    info: connection.info,
    get: method((request, options) =>
      Effect.map(call(connection, request, options), (answered) => ({
        ...answered.reply,
        body: asSent(request)(answered),
        text: answered.parsed.text,
        isEmpty: answered.isValid && isEmpty(request, answered.parsed),
        isSecret:
          request.route?.isSecret === true || holdsSecretCursor(request, answered.reply.body, answered.reply.headers)
      }))
    ),
    pages: flow(
      method((request, options) => Effect.succeed(pages(connection, request, options, asSent(request)))),
      Stream.unwrap
    ),
    preview: method(
      Effect.fnUntraced(function* (request, options) {
        const refused = refusal(connection, request, options)
        if (refused !== undefined) return yield* refused
        const cached = yield* connection.cache.getMany(
          [cacheKey(connection, request)],
          ttlOf(connection, request, options)
        )
        const isPaged = request.route?.paging !== undefined
        return { route: request.name, isPaged, isCached: cached.size > 0, credits: creditsOf(connection, request) }
      })
    ),
    invalidate: invalidate(connection, "cache", connection.cachePrefix),
    ...{ [relayKey]: Effect.sync(() => makeRelay(connection, table)) }
  }
}

export const makeClient = (connection: Connection): unknown => {
  const withOptions = makeOptionChecker(connection)
  return {
    ...mapRoutes(connection.provider.routes, (route) => makeMethod(connection, withOptions, route)),
    api: makeApi(connection, withOptions)
  }
}
