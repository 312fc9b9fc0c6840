/**
 * Builds a client's methods over a connection.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { ApiError } from "../../ApiError.ts"
import type { Api, CallOptions, PathOptions, WalkOptions } from "../../Client.ts"
import * as Json from "../../Json.ts"
import type * as Route from "../../Route.ts"
import { cacheKey, holdsSecretCursor, ttlOf } from "../caching/entries.ts"
import type { Connection } from "../configuring/connection.ts"
import { flattenRoutes, mapRoutes } from "../declaring/groups.ts"
import { encode, type Prepared } from "../encoding/request.ts"
import { prepareTyped, routeTable } from "../encoding/typedPath.ts"
import { makeError } from "../failing/errors.ts"
import { pages } from "../paging/pages.ts"
import { items } from "../paging/storedWalk.ts"
import { creditsOf } from "../retrying/attempts.ts"
import { withoutBadRows } from "../validating/rows.ts"
import { type Answered, call, isEmpty, refusal } from "./call.ts"

const invalidate = (connection: Connection, route: string, prefix: string): Effect.Effect<void, ApiError> =>
  Effect.mapError(connection.cache.invalidate(prefix), ({ message }) =>
    makeError(connection, route, { tag: "StoreUnavailable", message })
  )

const makeMethod = (connection: Connection, route: Route.Any): unknown => {
  const prepare = (params: unknown): Effect.Effect<Prepared, ApiError> =>
    Effect.suspend(() =>
      Either.mapLeft(encode(route, params, connection.provider.listStyle), (message) =>
        makeError(connection, route.name, { tag: "InvalidRequest", message })
      )
    )
  const answer = (params: unknown, options: CallOptions = {}) =>
    Effect.flatMap(prepare(params), (request) => call(connection, request, options))
  const walk = (params: unknown, options: WalkOptions = {}) =>
    Stream.unwrap(
      Effect.map(prepare(params), (request) => pages(connection, request, options, ({ reply }) => reply.body))
    )
  return Object.assign(
    (params: unknown, options?: CallOptions) => Effect.map(answer(params, options), ({ reply }) => reply.body),
    {
      reply: (params: unknown, options?: CallOptions) => Effect.map(answer(params, options), ({ reply }) => reply),
      invalidate: (params: unknown) =>
        Effect.flatMap(prepare(params), (request) => invalidate(connection, route.name, cacheKey(connection, request)))
    },
    route.paging && {
      pages: walk,
      items: (params: unknown, options?: WalkOptions) =>
        Stream.unwrap(Effect.map(prepare(params), (request) => items(connection, request, options ?? {})))
    }
  )
}

const asSent =
  ({ route }: Prepared) =>
  ({ parsed, reply }: Answered): unknown =>
    parsed.text === "" ? null : withoutBadRows(Json.parse(parsed.text), route?.rows ?? [], reply.badRows)

const makeApi = (connection: Connection): Api => {
  const table = routeTable(flattenRoutes(connection.provider.routes))
  const prepare = (path: string, { raw = false }: PathOptions): Effect.Effect<Prepared, ApiError> =>
    Effect.suspend(() =>
      Either.mapLeft(prepareTyped(connection, table, path, raw), (problem) =>
        makeError(connection, `GET ${path.split(/[?&]/, 1)[0]}`, { ...problem, tag: "InvalidRequest" })
      )
    )
  return {
    info: connection.info,
    get: (path, options = {}) =>
      Effect.flatMap(prepare(path, options), (request) =>
        Effect.map(call(connection, request, options), (answered) => ({
          ...answered.reply,
          body: asSent(request)(answered),
          text: answered.parsed.text,
          isEmpty: answered.isValid && isEmpty(request, answered.parsed),
          isSecret:
            request.route?.isSecret === true || holdsSecretCursor(request, answered.reply.body, answered.reply.headers)
        }))
      ),
    pages: (path, options = {}) =>
      Stream.unwrap(
        Effect.map(prepare(path, options), (request) => pages(connection, request, options, asSent(request)))
      ),
    preview: (path, options = {}) =>
      Effect.gen(function* () {
        const request = yield* prepare(path, options)
        const refused = refusal(connection, request, options)
        if (refused !== undefined) return yield* refused
        const cached = yield* connection.cache.getMany(
          [cacheKey(connection, request)],
          ttlOf(connection, request, options)
        )
        const isPaged = request.route?.paging !== undefined
        return { route: request.name, isPaged, isCached: cached.size > 0, credits: creditsOf(connection, request) }
      }),
    invalidate: invalidate(connection, "cache", connection.cachePrefix)
  }
}

export const makeClient = (connection: Connection): unknown => ({
  ...mapRoutes(connection.provider.routes, (route) => makeMethod(connection, route)),
  api: makeApi(connection)
})
