/**
 * Where rows are absent, and whether to believe it.
 */
import type { Feed, Row } from "./feeds/feed.ts"
import type { Piece } from "./storage/piece.ts"
import { floorTo, isInside, type Span } from "./time.ts"

/** Real hourly points have come 1.9 hours apart with none missing. */
const longestDrift = 1.95

/** The runs of absent prices in a span that is known whole. */
export const holesIn = ({ step, grid }: Feed, rows: ReadonlyArray<Row>, span: Span): Array<Span> => {
  const priced = rows.flatMap(([time, price]) => (price !== null && isInside(time, span) ? [time] : []))
  const times = [span.start - step, ...priced, span.end - grid + step]
  return times.slice(1).flatMap((next, index) => {
    const before = times[index] ?? next
    const hole = { start: floorTo(before, grid) + step, end: floorTo(next, grid) - step + grid }
    return next - before >= longestDrift * step && hole.start < hole.end ? [hole] : []
  })
}

/**
 * An empty answer is believed where a neighbour shows that the series had stopped before it, or starts only after it.
 * Otherwise it may be a fault of the provider's.
 */
export const isExplained = ({ step }: Feed, empty: Span, pieces: ReadonlyArray<Piece>): boolean => {
  const known = pieces
    .flatMap(({ rows, start, end }) =>
      rows[0] ? [{ start, end, first: rows[0][0], last: rows.at(-1)?.[0] ?? 0 }] : []
    )
    .sort((a, b) => a.first - b.first)
  if (pieces.some(({ rows }) => rows.some(([time]) => isInside(time, empty)))) return false
  const before = known.findLast(({ last }) => last < empty.start)
  const after = known.find(({ first }) => first >= empty.end)
  const silences = [before && before.end - before.last, after && after.first - after.start]
  return silences.some((length = 0) => length > 3 * step)
}
