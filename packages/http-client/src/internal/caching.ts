/**
 * How answers are named and kept in the cache.
 */
import type * as Duration from "effect/Duration"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { CallOptions } from "../Client.ts"
import { type Parsed, parseJson } from "./attempts.ts"
import { type Connection, digest } from "./connection.ts"
import type { Prepared } from "./encoding.ts"

const keptHeaders = ["content-type", "etag", "link", "per-page", "total", "x-total-count"]

// Databases index only short keys.
const longestPlainKey = 300

export const accountPrefix = (connection: Connection): string => `${connection.cachePrefix}account`

/** No key is the start of another, so invalidating one leaves its neighbours. */
export const cacheKey = (connection: Connection, { route, path, query, headers }: Prepared): string => {
  const target = [`${path}?${query}`, ...Object.values(headers).map(encodeURIComponent)].join(" ")
  const prefix = route?.isAccountData ? accountPrefix(connection) : `${connection.cachePrefix}public`
  return `${prefix}${target.length > longestPlainKey ? `${path.slice(0, 100)} ${digest(target)}` : target}#`
}

export const ttlOf = ({ route, params }: Prepared, options: CallOptions): Duration.DurationInput =>
  options.ttl ?? (typeof route?.ttl === "function" ? route.ttl(params) : route?.ttl) ?? 0

/** A line of JSON with the status and headers, then the body as it came. */
export const pack = ({ status, headers, text }: Parsed): string => {
  const kept = Object.fromEntries(keptHeaders.map((name) => [name, headers[name]]))
  return `${JSON.stringify({ format: 1, status, headers: kept })}\n${text}`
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
