/**
 * Turns a market chart into rows of the step that was asked for.
 */
import type { MarketChart } from "@tidegate/coingecko/Schemas"
import { day, floorTo, hour, minute } from "../time.ts"
import type { Row } from "./feed.ts"

const joinedByTime = (chart: MarketChart): Array<Row> => {
  const byTime = new Map<number, [number, number | null, number | null, number | null]>()
  for (const [column, series] of [chart.prices, chart.market_caps, chart.total_volumes].entries()) {
    for (const [time, value] of series ?? []) {
      if (typeof time !== "number") continue
      const row = byTime.get(time) ?? [time, null, null, null]
      row[column + 1] = value ?? row[column + 1] ?? null
      byTime.set(time, row)
    }
  }
  return [...byTime.values()].sort((a, b) => a[0] - b[0])
}

/**
 * A chart that runs up to now ends in the live price, which nothing marks. Real points lie off the grid too, so it is
 * told by being very recent, or the second of its step.
 */
const endsLive = (rows: ReadonlyArray<Row>, step: number, now: number): boolean => {
  const [[last] = [0], [before] = [-Infinity]] = [rows.at(-1), rows.at(-2)]
  if (last % step === 0 || now - last >= Math.max(step, hour)) return false
  // In a day's first hour its point may not be out yet.
  const isEarly = step === day && now % day < hour
  return isEarly || now - last < 10 * minute || floorTo(before, step) === floorTo(last, step)
}

export const withoutLivePrice = (rows: ReadonlyArray<Row>, step: number, now: number): ReadonlyArray<Row> =>
  endsLive(rows, step, now) ? rows.slice(0, -1) : rows

const firstOfEach = (rows: ReadonlyArray<Row>, step: number): Array<Row> =>
  rows.filter(([time], index) => floorTo(time, step) !== floorTo(rows[index - 1]?.[0] ?? -step, step))

const usualGap = (rows: ReadonlyArray<Row>): number | undefined => {
  const gaps = rows.slice(1).map(([time], index) => time - (rows[index]?.[0] ?? time))
  return gaps.sort((a, b) => a - b)[gaps.length >> 1]
}

/**
 * With the provider's own times; undefined where it gave a coarser step. Real hourly points drift, so two in one hour
 * are both kept, unless the whole chart is finer than was asked for.
 */
export const rowsOfChart = (chart: MarketChart, step: number, now: number): ReadonlyArray<Row> | undefined => {
  const rows = withoutLivePrice(joinedByTime(chart), step, now)
  if (rows.every(([, price]) => price === null)) return []
  if (step === day) return firstOfEach(rows, day).filter(([time]) => time % day < hour)
  const gap = usualGap(rows) ?? step
  const isCoarser = step === hour ? rows.length > 1 && rows.every(([time]) => time % day === 0) : gap > 6 * step
  return isCoarser ? undefined : gap < step / 4 ? firstOfEach(rows, step) : rows
}
