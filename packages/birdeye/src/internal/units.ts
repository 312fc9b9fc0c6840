/**
 * The length of candles, and what calls cost. Costs are counted before a call is sent, so they are the most it can cost.
 */
import type { WireParams } from "@tidegate/http-client/Route"

export const intervals = [
  "1m",
  "3m",
  "5m",
  "15m",
  "30m",
  "1H",
  "2H",
  "4H",
  "6H",
  "8H",
  "12H",
  "1D",
  "3D",
  "1W",
  "1M"
] as const

export const latestTime = 10_000_000_000

export const mostCandles = 5000

// The shortest month, so that a count of rows is never too low.
const unitSeconds: Readonly<Record<string, number>> = { s: 1, m: 60, H: 3600, D: 86_400, W: 604_800, M: 28 * 86_400 }

export const secondsOf = (type: string): number =>
  Number.parseInt(type, 10) * (unitSeconds[type.slice(-1)] ?? Number.NaN)

const unitsByRows = [
  [100, 12],
  [300, 25],
  [1000, 40],
  [2000, 75]
] as const

export const candleUnits = ({ type = "", time_from, time_to, mode, count_limit }: WireParams): number => {
  const rows =
    mode === "count" ? Number(count_limit) : Math.floor((Number(time_to) - Number(time_from)) / secondsOf(type)) + 1
  return unitsByRows.find(([most]) => rows <= most)?.[1] ?? 100
}

/** Price history and the older candles. Only their range of costs is published, so the steps are those of v3. */
export const olderSeriesUnits = (params: WireParams): number => Math.min(35, candleUnits(params))

export const priceUnits = (count: number): number => Math.ceil(3 * count ** 0.8)

/** For a route whose cost is not published. */
export const assumedUnits = 35
