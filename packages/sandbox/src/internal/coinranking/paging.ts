/** Pages by cursor or offset. A cursor holds a place, a direction and the ordering that it was made for. */
import * as Either from "effect/Either"
import * as Encoding from "effect/Encoding"
import { hashText } from "../random.ts"
import { refuse } from "../reply.ts"
import { integer } from "../router.ts"
import type { Reply } from "../standIn.ts"
import { choice, failure, invalid, type RouteContext, success } from "./access.ts"

interface Listing<A> {
  readonly items: ReadonlyArray<A>
  /** The answer's `data`, from the items of one page. */
  readonly data: (items: ReadonlyArray<A>, total: number) => unknown
  /** The value to sort on for each `orderBy`, the default first. */
  readonly orders?: Readonly<Record<string, (item: A) => number>>
  /** What cursors are bound to, in a list without `orders`. */
  readonly boundTo?: string
  readonly defaultLimit?: number
  readonly mostItems?: number
  readonly takes?: "cursor" | "offset"
}

// The tail makes cursors hold characters that a URL must escape.
const encodeCursor = (text: string): string => Encoding.encodeBase64(`${text}|${hashText(text)}>>>?`)

export const unreadableCursor: Reply = failure(422, "INVALID_CURSOR", "The cursor cannot be read")

const decodeCursor = (cursor: string, ordering: string): { readonly isBefore: boolean; readonly at: number } => {
  const text = Either.getOrElse(Encoding.decodeBase64String(cursor), () => "")
  const [side, at, madeFor] = text.split("|")
  if (encodeCursor(`${side}|${at}|${madeFor}`) !== cursor) refuse(unreadableCursor)
  if (madeFor !== ordering) refuse(failure(422, "CURSOR_MISMATCH", "The cursor was made for another ordering"))
  return { isBefore: side === "before", at: Number(at) }
}

const ordered = <A>(query: URLSearchParams, { items, orders, boundTo = "" }: Listing<A>) => {
  if (orders === undefined) return { items, ordering: boundTo }
  const by = choice(query, "orderBy", Object.keys(orders))
  const direction = choice(query, "orderDirection", ["desc", "asc"])
  const sorted = items
    .map((item) => ({ item, value: orders[by]?.(item) ?? 0 }))
    .sort((a, b) => (direction === "asc" ? a.value - b.value : b.value - a.value))
  return { items: sorted.map(({ item }) => item), ordering: `${by} ${direction}` }
}

export const page = <A>({ query, isFree, isEmptied }: RouteContext, listing: Listing<A>): Reply => {
  const { defaultLimit = 50, mostItems = isFree ? 100 : 5_000, takes } = listing
  const limit = integer(query.get("limit") ?? String(defaultLimit)) ?? 0
  if (limit < 1 || limit > mostItems) invalid(`limit must be between 1 and ${mostItems}`)
  const cursor = takes === "offset" ? null : query.get("cursor")
  if (cursor !== null && query.has("offset"))
    refuse(failure(422, "PAGINATION_CONFLICT", "Use cursor or offset, not both"))
  const offset = takes === "cursor" ? 0 : (integer(query.get("offset") ?? "0") ?? -1)
  if (offset < 0) invalid("offset must be 0 or more")

  const { items, ordering } = ordered(query, listing)
  const { isBefore, at } = cursor === null ? { isBefore: false, at: offset } : decodeCursor(cursor, ordering)
  const size = isEmptied ? 0 : limit
  const [start, end] = isBefore ? [Math.max(0, at - size), at] : [at, at + size]
  const pagination = {
    limit,
    hasNextPage: end < items.length,
    hasPreviousPage: start > 0,
    nextCursor: end < items.length ? encodeCursor(`after|${end}|${ordering}`) : null,
    previousCursor: start > 0 ? encodeCursor(`before|${start}|${ordering}`) : null
  }
  return success(listing.data(items.slice(start, end), items.length), takes === "offset" ? undefined : pagination)
}
