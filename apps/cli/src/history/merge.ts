/**
 * Merges a coin's new rows with those of an earlier file.
 */
import type { Format, Line } from "../shared/output/seriesFormat.ts"

export const readLines = (format: Format, texts: ReadonlyArray<string>): ReadonlyArray<Line> =>
  texts.flatMap((text) => format.read(text) ?? [])

const byTime = (a: Line, b: Line): number => (a.time === b.time ? 0 : a.time - b.time)

/** The usual time between rows. Undefined for fewer than two. */
export const usualStep = (lines: ReadonlyArray<Line>): number | undefined => {
  const times = lines
    .map(({ time }) => time)
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
  const gaps = times.slice(1).map((time, index) => time - (times[index] ?? time))
  return gaps.sort((a, b) => a - b)[gaps.length >> 1]
}

/**
 * An earlier row goes only where a new one takes its place: one of the same time, or of the same step where both
 * series have that step, as a revised point may have moved. Each currency's rows stay together, oldest first.
 */
export const merge = (earlier: ReadonlyArray<Line>, fresh: ReadonlyArray<Line>, step: number): ReadonlyArray<Line> => {
  if (earlier.length === 0) return fresh
  const series = new Map<string, { earlier: Array<Line>; fresh: Array<Line> }>()
  for (const [side, lines] of [
    ["earlier", earlier],
    ["fresh", fresh]
  ] as const) {
    for (const line of lines) {
      const key = `${line.currency} ${line.size}`
      const both = series.get(key) ?? { earlier: [], fresh: [] }
      series.set(key, both)
      both[side].push(line)
    }
  }
  const merged = [...series.values()].map(({ earlier, fresh }) => {
    const ratio = (usualStep(earlier) ?? 0) / step
    const placeOf = ({ time }: Line) => (ratio > 0.5 && ratio < 1.5 ? Math.floor(time / step) : time)
    const taken = new Set(fresh.map(placeOf))
    return [...earlier.filter((line) => !taken.has(placeOf(line))), ...fresh].sort(byTime)
  })
  const isTitle = (lines: ReadonlyArray<Line>) => Number(lines[0]?.time === -Infinity)
  return merged.sort((a, b) => isTitle(b) - isTitle(a)).flat()
}
