/**
 * A piece is what one call told about a feed: its rows, and the span in which it has told all that there is.
 */
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Answer, Feed, Row } from "../feeds/feed.ts"
import { floorTo, isInside, minute, overlap, type Span } from "../time.ts"

const extent = {
  start: Schema.Number,
  end: Schema.Number,
  /** Later than `end` where the newest rows were not out yet. */
  askedEnd: Schema.Number,
  receivedAt: Schema.Number
}

/** A piece as an index lists it. `name` finds its rows; a piece without any has none. */
export const Entry = Schema.Struct({ ...extent, name: Schema.optional(Schema.String) })
export type Entry = typeof Entry.Type

// Checked by hand: a schema takes longer over the rows than the call that fetched them.
const Rows = Schema.declare(
  (rows: unknown): rows is ReadonlyArray<Row> =>
    Array.isArray(rows) && rows.every((row) => Array.isArray(row) && typeof row[0] === "number")
)

export const Piece = Schema.Struct({ ...extent, rows: Rows, note: Schema.optional(Schema.String) })
export type Piece = typeof Piece.Type

/** Reads stored JSON. What does not fit counts as absent, and is fetched again. */
export const reader = <A, I>(schema: Schema.Schema<A, I>): ((text: string | undefined) => A | undefined) => {
  const decode = Schema.decodeUnknownOption(Schema.parseJson(schema))
  return (text) => (text === undefined ? undefined : Option.getOrUndefined(decode(text)))
}

export const readPiece: (text: string | undefined) => Piece | undefined = reader(Piece)

export const pieceOf = (
  feed: Feed,
  window: Span,
  { rows: all, start = -Infinity, note }: Answer,
  receivedAt: number
): Piece => {
  const span = overlap(window, { start, end: Infinity })
  const rows = all.filter(([time]) => isInside(time, span))
  const newest = Math.max(receivedAt - feed.sureAfter, rows.at(-1)?.[0] ?? -Infinity)
  const end = Math.min(span.end, floorTo(newest, feed.grid) + feed.grid)
  return { start: span.start, end, askedEnd: span.end, receivedAt, rows, note }
}

export const clipped = (piece: Piece, span: Span): Piece => ({
  ...piece,
  ...overlap(piece, span),
  askedEnd: Math.min(piece.askedEnd, span.end),
  rows: piece.rows.filter(([time]) => isInside(time, span))
})

/** A row that is late is not asked for more often than this. */
export const recheckAfter: number = 10 * minute

/** What need not be asked for again now. */
export const settledSpan = ({ start, end, askedEnd, receivedAt }: Entry, now: number): Span => ({
  start,
  end: now - receivedAt < recheckAfter ? askedEnd : end
})
