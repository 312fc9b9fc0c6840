/**
 * A token's whole price history as a function of time. It is a straight line between whole hours and the peak, so
 * the extremes of any span are at those points, and candles of every length agree.
 */
import { unit } from "../random.ts"
import { day, floorTo, hour } from "./time.ts"

export interface Curve {
  readonly seed: number
  /** On a whole hour. */
  readonly bornAt: number
  readonly firstPrice: number
  /** In the middle of a minute, so that just one candle of each length holds it. */
  readonly peakAt: number
  readonly peak: number
  /** When the fall from the peak ends, and at what price. */
  readonly settledAt: number
  readonly level: number
  /** The largest share that noise takes off the price. */
  readonly swing: number
  /** Whether the price stays at `level` once settled. */
  readonly freezes: boolean
}

/** Smooth noise in [0, 1). */
export const wave = (seed: number, position: number): number => {
  const cell = Math.floor(position)
  return unit(seed, cell) + (unit(seed, cell + 1) - unit(seed, cell)) * (position - cell)
}

const ease = (from: number, to: number, share: number): number => {
  const x = Math.min(1, Math.max(0, share))
  return from * (to / from) ** (x * x * (3 - 2 * x))
}

const onTheHour = (curve: Curve, time: number): number => {
  const { seed, bornAt, peakAt, settledAt } = curve
  if (curve.freezes && time >= settledAt) return curve.level
  const trend =
    time < peakAt
      ? ease(curve.firstPrice, curve.peak, (time - bornAt) / (peakAt - bornAt))
      : ease(curve.peak, curve.level, (time - peakAt) / (settledAt - peakAt))
  const noise = 0.7 * wave(seed, time / (23 * day)) + 0.27 * wave(seed + 1, time / day) + 0.03 * unit(seed, time / hour)
  // Noise fades near the peak, or the true high would look like a wick.
  const calm = Math.min(Math.abs(time - peakAt), curve.freezes ? settledAt - time : Number.POSITIVE_INFINITY)
  return Math.min(trend * (1 - curve.swing * noise * Math.min(1, calm / (20 * day))), curve.peak * 0.995)
}

export const priceAt = (curve: Curve, time: number): number => {
  const start = floorTo(time, hour)
  const open = onTheHour(curve, start)
  if (time === start) return open
  const { peakAt, peak } = curve
  const close = onTheHour(curve, start + hour)
  if (floorTo(peakAt, hour) !== start) return open + ((close - open) * (time - start)) / hour
  return time <= peakAt
    ? peak - ((peak - open) * (peakAt - time)) / (peakAt - start)
    : peak - ((peak - close) * (time - peakAt)) / (start + hour - peakAt)
}

export interface Span {
  readonly open: number
  readonly high: number
  readonly low: number
  readonly close: number
}

export const spanOf = (curve: Curve, from: number, to: number): Span => {
  const open = priceAt(curve, from)
  const close = priceAt(curve, to)
  let high = from <= curve.peakAt && curve.peakAt <= to ? curve.peak : Math.max(open, close)
  let low = Math.min(open, close)
  for (let time = floorTo(from, hour) + hour; time < to; time += hour) {
    const price = onTheHour(curve, time)
    high = Math.max(high, price)
    low = Math.min(low, price)
  }
  return { open, high, low, close }
}

export const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits))
