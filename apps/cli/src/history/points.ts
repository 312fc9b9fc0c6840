/**
 * Turns a market chart into rows.
 */
import type { MarketChart } from "@tidegate/coingecko/Schemas"
import { csvLines } from "../shared/output/csv.ts"
import { safeJson } from "../shared/terminal/text.ts"
import { day, hour, type Interval, type Span } from "./range.ts"

/** Time, price, market cap and volume. */
export type Point = readonly [number, number | null, number | null, number | null]

const joined = (chart: MarketChart): Array<Point> => {
  const byTime = new Map<number, [number, number | null, number | null, number | null]>()
  for (const [column, series] of [chart.prices, chart.market_caps, chart.total_volumes].entries()) {
    for (const [time, value] of series ?? []) {
      if (typeof time !== "number") continue
      const point = byTime.get(time) ?? [time, null, null, null]
      point[column + 1] = value ?? point[column + 1] ?? null
      byTime.set(time, point)
    }
  }
  return [...byTime.values()].sort((a, b) => a[0] - b[0])
}

const firstOfEach = (points: ReadonlyArray<Point>, step: number): Array<Point> =>
  points.filter(([time], index) => Math.floor(time / step) !== Math.floor((points[index - 1]?.[0] ?? -step) / step))

const usualGap = (points: ReadonlyArray<Point>): number => {
  const gaps = points.slice(1).map(([time], index) => time - (points[index]?.[0] ?? time))
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? hour
}

/**
 * The points in a span, with the provider's own times; undefined where it gave days for hours. Real hourly points
 * drift, so two in one hour are both kept, unless the whole chart is finer than was asked for.
 */
export const pointsOf = (chart: MarketChart, { start, end }: Span, interval: Interval): Array<Point> | undefined => {
  const all = joined(chart)
  const inside = all.filter(([time]) => time >= start && time < end)
  if (interval === "daily") return firstOfEach(inside, day).filter(([time]) => time % day < hour)
  if (all.length > 1 && all.every(([time]) => time % day === 0)) return undefined
  return usualGap(all) < hour / 4 ? firstOfEach(inside, hour) : inside
}

const columns = ["id", "time", "currency", "price", "market_cap", "total_volume"]

export interface Format {
  readonly header: string
  readonly lines: (id: string, currency: string, points: ReadonlyArray<Point>) => string
}

const rowsOf = (id: string, currency: string, points: ReadonlyArray<Point>) =>
  points.map(([time, ...figures]) => [id, new Date(time).toISOString(), currency, ...figures])

export const formats: Readonly<Record<"csv" | "jsonl", Format>> = {
  csv: { header: csvLines([columns]), lines: (...coin) => csvLines(rowsOf(...coin)) },
  jsonl: {
    header: "",
    lines: (...coin) =>
      rowsOf(...coin)
        .map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])))
        .map((row) => `${safeJson(JSON.stringify(row))}\n`)
        .join("")
  }
}
