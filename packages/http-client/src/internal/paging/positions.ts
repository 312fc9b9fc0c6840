/**
 * From a position in a list to its request, and from an answer to the next position.
 */
import type { Position } from "@tidegate/paginator/Walk"
import * as Either from "effect/Either"
import type { ApiError } from "../../ApiError.ts"
import type { Reply } from "../../Client.ts"
import type * as Route from "../../Route.ts"
import type { Connection } from "../configuring/connection.ts"
import { type Prepared, urlOf, withParams } from "../encoding/request.ts"
import { withoutParams } from "../encoding/text.ts"
import { makeError } from "../failing/errors.ts"
import { withoutKey } from "../failing/redaction.ts"
import { checkAddress } from "../failing/remedies.ts"

export type Paging = Route.Paging<unknown, unknown>

const hasUrls = (paging: Paging): boolean => paging.by === "cursor" && paging.isUrl === true

/** An address as a cursor: relative to the base URL where it lies below that, and without credentials. */
const toCursor = (connection: Connection, request: Prepared, address: string): string => {
  const { baseUrl, credentials } = connection
  const current = urlOf(baseUrl, request)
  if (!URL.canParse(address, current)) return "about:invalid"
  const { origin, pathname, search } = new URL(address, current)
  if (origin === "null") return "about:invalid"
  const url = withoutParams(origin + pathname + search, credentials.params)
  return `${origin}${pathname}/`.startsWith(`${baseUrl}/`) ? url.slice(baseUrl.length) : url
}

/** Undefined where the cursor leaves the origin. */
const atCursor = (connection: Connection, request: Prepared, cursor: string): Prepared | undefined => {
  const { baseUrl } = connection
  const isBelowBase = !URL.canParse(cursor)
  const url = new URL(isBelowBase ? baseUrl + cursor : cursor)
  if (url.origin !== new URL(baseUrl).origin) return undefined
  const address = url.origin + url.pathname
  return {
    ...request,
    url: url.href,
    path: isBelowBase ? address.slice(baseUrl.length) : withoutKey(connection, address),
    query: url.search.slice(1),
    params: { ...request.params, ...Object.fromEntries(url.searchParams) }
  }
}

/** What to add to the provider's page number to count from 1. */
export const pageShift = (paging: Paging): number => (paging.by === "page" ? 1 - (paging.firstPage ?? 1) : 0)

/** The request for the page at a position. `sizes` are set too, but not on an address, which has its own. */
export const requestAt = (
  connection: Connection,
  given: Prepared,
  paging: Paging,
  sizes: Readonly<Record<string, number>>,
  param: string,
  at: string | number | undefined
): Either.Either<Prepared, ApiError> => {
  const isUrl = hasUrls(paging)
  const position = isUrl ? {} : { [param]: typeof at === "number" ? at - pageShift(paging) : at }
  const request = Either.mapLeft(
    withParams(given, { ...sizes, ...position }, connection.provider.listStyle),
    (message) => makeError(connection, given.name, { tag: "InvalidRequest", message })
  )
  if (!isUrl || at === undefined) return request
  return Either.flatMap(request, (first) =>
    Either.fromNullable(atCursor(connection, first, String(at)), () =>
      makeError(connection, given.name, {
        tag: "BadResponse",
        message: `the next page is at ${String(at).split("/", 3).join("/")}, outside the origin, where the key must not go`,
        remedy: checkAddress(connection)
      })
    )
  )
}

export const positionOf = (
  connection: Connection,
  request: Prepared,
  paging: Paging,
  reply: Reply<unknown>
): Position => {
  const position = paging.position?.(reply.body, reply.headers) ?? {}
  if (!hasUrls(paging)) return position
  const { next, previous } = position
  return {
    ...position,
    next: next && toCursor(connection, request, next),
    previous: previous && toCursor(connection, request, previous)
  }
}
