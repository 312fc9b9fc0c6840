/**
 * Times and spans of time, in Unix milliseconds.
 */
export const minute = 60_000
export const hour: number = 60 * minute
export const day: number = 24 * hour

export const steps: Readonly<Record<"daily" | "hourly" | "5m", number>> = { daily: day, hourly: hour, "5m": 5 * minute }

export const floorTo = (time: number, step: number): number => Math.floor(time / step) * step
export const ceilTo = (time: number, step: number): number => Math.ceil(time / step) * step

/** A day for steps of days, and otherwise a minute: `2026-01-31` or `2026-01-31T12:00`. */
export const show = (time: number, step: number): string => new Date(time).toISOString().slice(0, step >= day ? 10 : 16)

/** From `start`, up to but not including `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

export const isInside = (time: number, { start, end }: Span): boolean => time >= start && time < end

export const overlap = (a: Span, b: Span): Span => ({ start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) })

export const hasLength = ({ start, end }: Span): boolean => start < end

/** The same times, as spans in order that do not touch. */
export const joined = (spans: ReadonlyArray<Span>): Array<Span> => {
  const result: Array<{ start: number; end: number }> = []
  for (const { start, end } of spans.filter(hasLength).sort((a, b) => a.start - b.start)) {
    const last = result.at(-1)
    if (last !== undefined && start <= last.end) last.end = Math.max(last.end, end)
    else result.push({ start, end })
  }
  return result
}

export const without = (spans: ReadonlyArray<Span>, removed: ReadonlyArray<Span>): ReadonlyArray<Span> =>
  joined(removed).reduce(
    (rest, { start, end }) =>
      rest
        .flatMap((span) => [
          overlap(span, { start: -Infinity, end: start }),
          overlap(span, { start: end, end: Infinity })
        ])
        .filter(hasLength),
    spans
  )
