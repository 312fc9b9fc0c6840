/**
 * How answers are named and kept in the cache.
 */
import type * as Duration from "effect/Duration"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { CallOptions } from "../../Client.ts"
import type * as Route from "../../Route.ts"
import type { Connection } from "../configuring/connection.ts"
import { digest } from "../digest.ts"
import type { Prepared } from "../encoding/request.ts"
import { holdsKey, withoutKey } from "../failing/redaction.ts"
import { type Parsed, parseJson } from "../retrying/attempts.ts"

const keptHeaders = ["content-type", "etag", "link", "per-page", "total", "x-total-count"]

// Databases index only short keys.
const longestPlainKey = 300

export const accountPrefix = (connection: Connection): string => `${connection.cachePrefix}account`

export const hasSecretCursors = (route: Route.Any | undefined): route is Route.Any =>
  route?.paging?.by === "cursor" && route.paging.isSecret === true

const sendsSecretCursor = ({ route, params }: Pick<Prepared, "route" | "params">): boolean =>
  hasSecretCursors(route) && params[route.paging?.param ?? ""] !== undefined

export const holdsSecretCursor = ({ route }: Prepared, body: unknown, headers: Route.Headers): boolean => {
  const position = hasSecretCursors(route) ? route.paging?.position?.(body, headers) : undefined
  return Boolean(position?.next || position?.previous)
}

/** No key is the start of another, so invalidating one leaves its neighbours. */
export const cacheKey = (connection: Connection, { route, path, query, params, headers, body }: Prepared): string => {
  const parts = [`${path}?${query}`, ...Object.values(headers).map(encodeURIComponent)]
  if (route !== undefined && route.method !== "GET") parts.push(route.method, digest(body ?? ""))
  const target = parts.join(" ")
  const prefix = route?.isAccountData ? accountPrefix(connection) : `${connection.cachePrefix}public`
  const isHashed =
    target.length > longestPlainKey || sendsSecretCursor({ route, params }) || holdsKey(connection, target)
  return `${prefix}${isHashed ? `${withoutKey(connection, path).slice(0, 100)} ${digest(target)}` : target}#`
}

export const ttlOf = (
  { clock, settings }: Connection,
  { route, params }: Prepared,
  options: CallOptions
): Duration.DurationInput =>
  route?.isSecret || sendsSecretCursor({ route, params })
    ? 0
    : (options.ttl ??
      (typeof route?.ttl === "function"
        ? route.ttl(params, clock.unsafeCurrentTimeMillis(), settings.plan)
        : route?.ttl) ??
      0)

/** The headers that a route's paging reads. Without them, a walk over cached pages would end early. */
export const pagingHeaders = ({ route }: Prepared, body: unknown, headers: Route.Headers): ReadonlyArray<string> => {
  const names: Array<string> = []
  const get = (_: Route.Headers, name: string | symbol): unknown => {
    if (typeof name === "string" && Object.hasOwn(headers, name)) names.push(name)
    return Reflect.get(headers, name)
  }
  route?.paging?.position?.(body, new Proxy(headers, { get }))
  return names
}

/** A line of JSON with the status and headers, then the body as it came. Undefined where either holds the key. */
export const pack = (
  connection: Connection,
  { status, headers, text }: Parsed,
  moreHeaders: ReadonlyArray<string>
): string | undefined => {
  const kept: Record<string, string> = {}
  for (const name of [...keptHeaders, ...moreHeaders]) if (headers[name] !== undefined) kept[name] = headers[name]
  const head = JSON.stringify({ format: 1, status, headers: kept })
  // A search of the joined text would make the engine copy the body.
  return holdsKey(connection, head) || holdsKey(connection, text) ? undefined : `${head}\n${text}`
}

export const unpack = (connection: Connection, packed: string): Option.Option<Parsed> => {
  const split = packed.indexOf("\n")
  const text = packed.slice(split + 1)
  return Either.all([Either.try(() => JSON.parse(packed.slice(0, split))), parseJson(connection, text)]).pipe(
    Either.getRight,
    Option.filter(([head]) => head?.format === 1),
    Option.map(([{ status, headers }, json]) => ({ status, headers, text, json }))
  )
}
