/**
 * From a request to the spans to load, and from the pieces to a series.
 */
import type { Candle, Gap, Observation, Point, Range, Series } from "../Series.ts"
import { startOf } from "../unstable/Reach.ts"
import type { Feed, Row } from "./feeds/feed.ts"
import { holesIn } from "./gaps.ts"
import type { Loaded } from "./loader.ts"
import { spikesIn } from "./spikes.ts"
import type { Piece } from "./storage/piece.ts"
import { ceilTo, floorTo, hasLength, isInside, joined, overlap, type Span, without } from "./time.ts"

/** Whole steps, so that requests within one step agree. */
export const spanOf = (range: Range, { grid, oldest }: Feed, now: number): Span => {
  const start = startOf(range, now)
  const last = Math.min(now, ("to" in range ? range.to?.getTime() : undefined) ?? now)
  if (Number.isNaN(last)) throw new RangeError("A range needs a valid Date as `to`, or none.")
  return { start: start === "max" ? oldest(now) : ceilTo(start, grid), end: floorTo(last, grid) + grid }
}

export interface Seen {
  readonly row: Row
  readonly piece: Piece
}

/** Oldest first, each from the newest piece that covers its time. */
export const rowsIn = (pieces: ReadonlyArray<Piece>, span: Span): Array<Seen> =>
  pieces
    .flatMap((piece, index) => {
      const own = without([overlap(piece, span)], pieces.slice(0, index))
      return piece.rows.flatMap((row) => (own.some((part) => isInside(row[0], part)) ? [{ row, piece }] : []))
    })
    .sort((a, b) => a.row[0] - b.row[0])

export const observationOf = ({ source, finalAfter }: Feed, { row: [time], piece }: Seen): Observation => ({
  time: new Date(time),
  source,
  isFinal: piece.receivedAt - time >= finalAfter
})

export type Shape<A extends Observation> = (row: Row, observation: Observation) => A

export const asPoint: Shape<Point> = (
  [, price = null, marketCap = null, volume = null],
  { time, source, isFinal }
) => ({
  time,
  price,
  marketCap,
  volume,
  source,
  isFinal
})

export const asCandle: Shape<Candle> = (
  [, open = null, high = null, low = null, close = null],
  { time, source, isFinal }
) => ({
  time,
  open,
  high,
  low,
  close,
  source,
  isFinal
})

export const seriesOf = <A extends Observation>(
  feed: Feed,
  range: Range,
  span: Span,
  { pieces, doubts, reachAt, answers }: Loaded,
  shape: Shape<A>
): Series<A> => {
  const wider = rowsIn(pieces, { start: span.start - feed.step, end: span.end + feed.step })
  const seen = wider.filter(({ row }) => isInside(row[0], span))
  const rows = seen.map(({ row }) => row)
  const isMax = "days" in range && range.days === "max"
  // All of a coin's history starts where the coin does.
  const expected = isMax && rows[0] ? { ...span, start: floorTo(rows[0][0], feed.grid) } : span
  const within = (spans: ReadonlyArray<Span>) => joined(spans.map((part) => overlap(part, expected)))
  const gapOf = ({ start, end }: Span): Gap => ({ from: new Date(start), to: new Date(end - feed.grid) })
  const [unheld] = without([span], pieces).filter(hasLength)
  return {
    items: seen.map((one) => shape(one.row, observationOf(feed, one))),
    step: feed.step,
    holes: within(pieces)
      .flatMap((known) => holesIn(feed, rows, known))
      .map(gapOf),
    spikes: spikesIn(wider.map(({ row }) => row))
      .filter((time) => isInside(time, span))
      .map((time) => new Date(time)),
    doubts: joined(doubts.map((part) => overlap(part, span))).map(gapOf),
    outOfReach: isMax || unheld === undefined ? undefined : feed.reachProblem(unheld.start, reachAt),
    answers
  }
}
