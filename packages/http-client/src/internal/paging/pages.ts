/**
 * Turns a route's paging declaration into a walk of the paginator.
 */
import type { Fetched, Walk } from "@tidegate/paginator/Walk"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { ApiError } from "../../ApiError.ts"
import type { Page, PathOptions, Reply } from "../../Client.ts"
import type * as Route from "../../Route.ts"
import { type Answered, call } from "../calling/call.ts"
import type { Connection } from "../configuring/connection.ts"
import type { Prepared } from "../encoding/request.ts"
import { makeError } from "../failing/errors.ts"
import { rowsAt } from "../validating/rows.ts"
import { type Paging, pageShift, positionOf, requestAt } from "./positions.ts"

/** Keys and times are read from the decoded item; the caller may be shown it as it was sent. */
interface Row {
  readonly decoded: unknown
  readonly shown: unknown
}

type Fetch = (
  param: string
) => (at: string | number | undefined) => Effect.Effect<Fetched<Row, Reply<unknown>>, ApiError>

const numberOf = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text))

const walkOf = (
  paging: Paging,
  params: Route.WireParams,
  options: PathOptions,
  fetchBy: Fetch
): Walk<Row, Reply<unknown>, ApiError> => {
  const ofRow = (identify: Paging["key"]) => identify && ((row: Row) => identify(row.decoded))
  const common = { fetch: fetchBy(paging.param), key: ofRow(paging.key), looseKey: ofRow(paging.looseKey) }
  const at = params[paging.param]
  switch (paging.by) {
    case "page": {
      const { start = Math.max(1, Number(at ?? 0) + pageShift(paging)), end, concurrency } = options
      return { ...common, by: "page", start, end, concurrency, isTotalExact: paging.isTotalExact }
    }
    case "offset":
      return { ...common, by: "offset", start: numberOf(at) }
    case "time":
      return {
        ...common,
        by: "time",
        start: numberOf(at),
        direction: paging.direction,
        timeOf: (row) => paging.timeOf(row.decoded)
      }
    case "cursor": {
      const { offsetParam, isRejected } = paging
      return offsetParam !== undefined && params[offsetParam] !== undefined
        ? { ...common, by: "offset", fetch: fetchBy(offsetParam), start: numberOf(params[offsetParam]) }
        : { ...common, by: "cursor", start: at, direction: options.direction, isRejected }
    }
  }
}

export const pages = (
  connection: Connection,
  given: Prepared,
  options: PathOptions,
  show: (answered: Answered) => unknown
): Stream.Stream<Page<unknown, unknown>, ApiError> => {
  const { route, name } = given
  const paging = route?.paging
  const invalid = (message: string, remedy: string) =>
    Stream.fail(makeError(connection, name, { tag: "InvalidRequest", message, remedy }))
  if (route === undefined || paging === undefined) return invalid("this route has no pages", "Call it without paging.")
  const { start = 1, end = Number.POSITIVE_INFINITY } = options
  if (!Number.isInteger(start) || start < 1 || !(end >= start)) {
    return invalid(`pages ${start}..${options.end ?? ""} are not a range`, "Start at 1 or later, and end no earlier.")
  }
  const byPlan = connection.settings.pageLimits?.(route)
  const { size } = paging
  const isRange =
    options.start !== undefined || options.end !== undefined || (paging.by === "page" && paging.param in given.params)
  const sizes =
    size === undefined || isRange || size.param in given.params ? {} : { [size.param]: byPlan?.size ?? size.max }
  const maxPage = paging.by === "page" ? (byPlan?.maxPage ?? paging.maxPage) : undefined
  const warnCut = (why: string) =>
    Effect.logWarning(`${connection.info.provider} ${name}: the list may go on, but ${why}`)
  let hasPage = false
  let pageOptions = options

  const fetchPage = (request: Prepared) =>
    Effect.mapError(call(connection, request, pageOptions), (error) => {
      // The walk starts again, and a cached page would only hand it the same dead cursor.
      if (paging.by === "cursor" && paging.isRejected?.(error)) pageOptions = { ...options, ttl: 0 }
      return error
    })

  const fetchBy: Fetch = (param) => (at) =>
    Effect.gen(function* () {
      const request = yield* requestAt(connection, given, paging, sizes, param, at)
      const answered = yield* fetchPage(request)
      const { reply } = answered
      const body = show(answered)
      const shown = rowsAt(body, route.rows)
      const items = rowsAt(reply.body, route.rows).map((decoded, index) => ({ decoded, shown: shown[index] }))
      const askedSize = numberOf(size && request.params[size.param])
      const page = {
        ...(paging.by === "page" && paging.isTotalExact && { pageSize: askedSize }),
        ...positionOf(connection, request, paging, reply),
        items,
        body: { ...reply, body },
        skipped: reply.badRows.length
      }
      hasPage = true
      const lacksCursor =
        paging.by === "cursor" && param === paging.param && at === undefined && page.next === undefined
      if (lacksCursor && !page.isLast && (page.total ?? 0) > items.length + page.skipped) {
        const remedy = paging.offsetParam === undefined ? "" : ` Walk it with ${paging.offsetParam}=0 instead.`
        return yield* Effect.as(warnCut(`the answer has no cursor.${remedy}`), page)
      }
      if (paging.by === "cursor" && paging.endsWithNull && page.next === undefined) {
        // Where no size was asked for, any page may be a full one.
        if (items.length + page.skipped >= (askedSize ?? 1)) yield* warnCut("the answer has no cursor.")
      }
      if (maxPage === undefined || at !== maxPage || at === end || page.isLast || items.length === 0) return page
      return yield* Effect.as(warnCut(`only ${maxPage} pages are served.`), { ...page, isLast: true })
    })

  const walk = walkOf(paging, given.params, options, fetchBy)
  const all = connection.paginator.pages(walk)
  // Other strategies cannot jump, so the pages before the range are read and passed over.
  const ranged =
    walk.by === "page" ? all : Stream.drop(options.end === undefined ? all : Stream.take(all, end), start - 1)
  return ranged.pipe(
    Stream.map(({ body, items, skipped: _, ...position }) => ({
      ...body,
      ...position,
      items: items.map((row) => row.shown)
    })),
    Stream.catchAll((error) => {
      if (error._tag === "PagingError") {
        const tag = error.reason === "BadRange" ? "InvalidRequest" : "BadResponse"
        return Stream.fail(makeError(connection, name, { tag, message: error.message }))
      }
      return hasPage && paging.endsOn?.(error)
        ? Stream.execute(warnCut(`it ends here. ${error.message}`))
        : Stream.fail(error)
    })
  )
}
