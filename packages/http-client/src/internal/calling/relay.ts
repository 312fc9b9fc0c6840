/**
 * Builds a client's relay over a connection.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type { Entry } from "@tidegate/cache/CacheStore"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type * as Route from "../../Route.ts"
import type { Answer, Read, Relay } from "../../unstable/Relay.ts"
import { cacheKey, pack, pagingHeaders, ttlOf, unpack } from "../caching/entries.ts"
import type { Connection } from "../configuring/connection.ts"
import { flattenRoutes } from "../declaring/groups.ts"
import type { Prepared } from "../encoding/request.ts"
import { withoutParams } from "../encoding/text.ts"
import { prepareTyped, type RouteTable } from "../encoding/typedPath.ts"
import { makeError } from "../failing/errors.ts"
import { withoutKey } from "../failing/redaction.ts"
import { versionPathOf } from "../failing/remedies.ts"
import { creditsOf } from "../retrying/attempts.ts"
import { call, isEmpty } from "./call.ts"

const keyNamesOf = ({ credentials: { auth }, provider }: Connection): ReadonlySet<string> =>
  new Set([auth.header, auth.query, ...(provider.keyParams ?? [])].flatMap((name) => name?.toLowerCase() ?? []))

/** The headers that the cache would keep, so that an answer has the same ones however it comes. */
const keptOf = (connection: Connection, headers: Route.Headers, paging: ReadonlyArray<string>): Route.Headers => {
  const link = headers.link?.replace(/(?<=<)[^<>]*/g, (address) => withoutParams(address, keyNamesOf(connection)))
  const safe = JSON.parse(withoutKey(connection, JSON.stringify({ ...headers, link })))
  const head = pack(connection, { status: 200, headers: safe, text: "", json: undefined }, paging)
  return head === undefined ? {} : JSON.parse(head).headers
}

const makeRead = (connection: Connection, request: Prepared, opened: WeakMap<Entry, Answer>): Read => {
  const { cache } = connection
  const key = cacheKey(connection, request)
  const ttl = (): number => Duration.toMillis(ttlOf(connection, request, {}))
  const usable = (packed: string) =>
    Option.getOrUndefined(Option.filter(unpack(connection, packed), (parsed) => !isEmpty(request, parsed)))
  const open = (entry: Entry | undefined): Answer | undefined => {
    const known = entry && opened.get(entry)
    if (entry === undefined || known !== undefined) return known
    const parsed = usable(entry.value)
    if (parsed === undefined) return undefined
    const answer = { status: parsed.status, headers: parsed.headers, text: parsed.text, receivedAt: entry.storedAt }
    opened.set(entry, answer)
    return answer
  }
  return {
    key,
    route: request.route,
    params: request.params,
    credits: creditsOf(connection, request),
    ttl,
    peek: (maxAge) => open(cache.peek?.(key, maxAge)),
    stored: (maxAge) => Effect.map(cache.getMany([key], maxAge), (entries) => open(entries.get(key))),
    store: (answer) =>
      Effect.suspend(() => {
        const packed = pack(connection, { ...answer, json: undefined }, [])
        return packed === undefined || usable(packed) === undefined
          ? Effect.void
          : cache.setMany([[key, packed]], ttl())
      }),
    send: ({ onSend, ...options } = {}) => {
      const http = onSend ? HttpClient.tapRequest(connection.http, () => Effect.sync(onSend)) : connection.http
      return Effect.map(call({ ...connection, http }, request, { ...options, raw: true }), (answered) => {
        const { status, headers, body, origin, receivedAt } = answered.reply
        return {
          status,
          headers: keptOf(connection, headers, answered.isValid ? pagingHeaders(request, body, headers) : []),
          text: withoutKey(connection, answered.parsed.text),
          receivedAt: receivedAt.getTime(),
          origin
        }
      })
    }
  }
}

export const makeRelay = (connection: Connection, table: RouteTable): Relay => {
  const routes = flattenRoutes(connection.provider.routes)
  const headerNames = [...new Set(routes.flatMap(({ headerParams = {} }) => Object.values(headerParams)))]
  const opened = new WeakMap<Entry, Answer>()
  const withHeaders = (request: Prepared, headers: Route.Headers): Prepared => {
    const names = request.route ? Object.values(request.route.headerParams ?? {}) : headerNames
    const given = names.flatMap((name) => (headers[name] ? [[name, headers[name]]] : []))
    return { ...request, headers: { ...request.headers, ...Object.fromEntries(given) } }
  }
  return {
    routes,
    versionPath: versionPathOf(connection),
    keyNames: [...keyNamesOf(connection)],
    headerNames,
    spent: Effect.orElseSucceed(connection.credits.spent(connection.info.account), () => undefined),
    prepare: (path, headers = {}) =>
      Either.mapBoth(prepareTyped(connection, table, path, true), {
        onLeft: (problem) => makeError(connection, "GET", { ...problem, tag: "InvalidRequest" }),
        onRight: (request) => makeRead(connection, withHeaders(request, headers), opened)
      })
  }
}
