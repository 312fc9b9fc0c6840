/** Paging by cursor. A cursor names the last row that was given, so rows that arrive in mid-walk shift nothing. */
import * as Either from "effect/Either"
import * as Encoding from "effect/Encoding"
import { hashText } from "../random.ts"
import { refuse } from "../reply.ts"
import type { Call, Reply } from "../standIn.ts"
import { newestFirst, type Position } from "../world/activity.ts"
import { errorReply, type RouteContext } from "./access.ts"
import { type PageSizes, pageSizeIn } from "./parameters.ts"

interface Cursor extends Position {
  /** How many pages came before, so that even an empty page has a new cursor. */
  readonly pages: number
}

export const unreadableCursor: Reply = errorReply(400, "Invalid cursor")

// The first part makes every cursor hold a + and a /, which a URL must escape.
const encode = ({ path }: Call, { time, serial, pages }: Cursor): string =>
  Encoding.encodeBase64(`>>>???|${time}|${serial}|${pages}|${hashText(`${time} ${serial} ${path.toLowerCase()}`)}`)

const cursorIn = (call: Call): Cursor => {
  const given = call.query.get("cursor")
  if (given === null) return { time: call.now, serial: Number.POSITIVE_INFINITY, pages: 0 }
  const text = Either.getOrElse(Encoding.decodeBase64String(given), () => "")
  const [, time = 0, serial = 0, pages = 0] = text.split("|").map(Number)
  return encode(call, { time, serial, pages }) === given ? { time, serial, pages } : refuse(unreadableCursor)
}

export interface Listing<A> {
  readonly sizes: PageSizes
  /** Newest first. Rows after `latest` are skipped, so they need not be made. */
  readonly rows: (latest: number) => Iterable<A>
  readonly isWanted: (row: A) => boolean
  readonly resource: (row: A) => unknown
  /** Whether an answer that fits one page comes without `meta`. */
  readonly mayLackMeta?: boolean
}

export const cursorPage = <A extends Position>(
  { call, query }: RouteContext,
  { sizes, rows, isWanted, resource, mayLackMeta }: Listing<A>
): { readonly data: Array<unknown>; readonly meta?: unknown } => {
  const asked = pageSizeIn(query, sizes)
  const size = call.isEmptied ? 0 : asked
  const after = cursorIn(call)
  const found: Array<A> = []
  for (const row of rows(after.time)) {
    if (newestFirst(after, row) < 0 && isWanted(row) && found.push(row) > size) break
  }
  const page = found.slice(0, size)
  const data = page.map(resource)
  if (found.length > size) {
    return { data, meta: { next_cursor: encode(call, { ...(page.at(-1) ?? after), pages: after.pages + 1 }) } }
  }
  return mayLackMeta && after.pages === 0 ? { data } : { data, meta: { next_cursor: null } }
}
