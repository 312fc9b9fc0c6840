/** Which points a series has. With `traps` they are as untidy as the real ones; without, they lie on a grid. */
import { unit } from "../random.ts"
import { type Curve, priceAt } from "../world/curve.ts"
import { day, floorTo, hour, isWithin, minute } from "../world/time.ts"
import { isPriced, type Token } from "../world/token.ts"
import type { RouteContext } from "./access.ts"

export const fiveMinutes: number = 5 * minute

/** Where CoinGecko's hourly points begin, and where its 5-minute points and candles by range do. */
const hourlyStart = Date.UTC(2018, 0, 30)
export const finerStart: number = Date.UTC(2018, 1, 9)

export const grid = (from: number, to: number, step: number): Array<number> => {
  const times: Array<number> = []
  for (let time = Math.ceil(from / step) * step; time <= to; time += step) times.push(time)
  return times
}

export const hasDataAt = ({ usage }: RouteContext, token: Token, time: number): boolean =>
  isPriced(token) &&
  !token.coin?.holes?.some((hole) => isWithin(hole, time)) &&
  !usage.options.holes?.some((hole) => (hole.id ?? token.id) === token.id && isWithin(hole, time))

/** A recent point is a little off, until it is revised two days later. */
export const reportedPrice = ({ world, call }: RouteContext, token: Token, time: number): number =>
  priceAt(token.curve, time) * (world.hasTraps && call.now - time < 2 * day ? 1.002 : 1)

/** Points within a day are up to four minutes late, and one daily point in fifty is too. */
const lagOf = ({ curve }: Token, time: number, step: number): number => {
  const draw = unit(curve.seed + 3, time / fiveMinutes)
  if (step < day) return Math.floor(draw * Math.min(4 * minute, 0.8 * step))
  return draw < 0.02 ? 328_000 : 0
}

export interface Chart {
  readonly from: number
  readonly to: number
  readonly step: number
  /** Whether it was asked for by `from` and `to`, not by `days`. */
  readonly isRange: boolean
}

type Point = readonly [time: number, price: number]

export const tidyPoints = (
  { call: { now } }: RouteContext,
  curve: Curve,
  { from, to, step, isRange }: Chart
): Array<Point> => {
  // The point for midnight appears some minutes late.
  const times = grid(Math.max(from, curve.bornAt), Math.min(to, step === day ? now - 10 * minute : now), step)
  const latest = floorTo(now, Math.min(step, fiveMinutes))
  if (!isRange && times.at(-1) !== latest) times.push(latest)
  return times.map((time) => [time, priceAt(curve, time)])
}

const untidyPoints = (context: RouteContext, token: Token, { from, to, step, isRange }: Chart): Array<Point> => {
  const { now } = context.call
  const first = Math.max(token.curve.bornAt, step === day ? from : step === hour ? hourlyStart : finerStart)
  const published = step === day ? now - (isRange ? 35 : 10) * minute : now
  const live = floorTo(now, 30_000)
  const points = grid(Math.max(first, floorTo(from, step)), Math.min(to, published), step)
    .map((time) => time + lagOf(token, time, step))
    .filter((time) => from <= time && time <= to && time < live)
    .map((time): Point => [time, reportedPrice(context, token, time)])
  return from <= live && live <= to ? [...points, [live, context.world.current(token).price]] : points
}

export const pointsOf = (context: RouteContext, token: Token, chart: Chart): Array<Point> =>
  (context.world.hasTraps ? untidyPoints(context, token, chart) : tidyPoints(context, token.curve, chart)).filter(
    ([time]) => hasDataAt(context, token, time)
  )
