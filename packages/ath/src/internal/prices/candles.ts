/**
 * The high in a series of candles, without the spikes that a single trade can make.
 */
import type { Peak } from "../../Source.ts"
import { day } from "../values.ts"

export interface Candle {
  /** Its start. */
  readonly at: number
  readonly open: number
  readonly high: number
  readonly close: number
  /** In USD. */
  readonly volume: number
}

/** A candle after judgement. `price` is what it proves, and is 0 where it proves nothing. */
export interface CheckedCandle extends Peak {
  readonly candle: Candle
}

/** A high this far above the closes around it needs other evidence. */
export const wickFactor = 1.1
/** No volume proves a high this far above them. */
const widestWick = 3
/** No market moves this far from one candle to the next and back, so it is a fault in the data. */
export const glitchFactor = 1000
const busyVolume = 10_000
const busyFactor = 3
/** A close on less volume counts only near the closes around it. */
const dustVolume = 1000
const dustFactor = 2

const median = (values: ReadonlyArray<number>): number =>
  values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0

/** Oldest first, one for each start, and only those with prices and trades. */
export const tidy = (candles: Iterable<Candle>): ReadonlyArray<Candle> => {
  const byStart = new Map<number, Candle>()
  for (const candle of candles) {
    const isWhole = Number.isFinite(candle.at + candle.high + candle.close) && candle.high > 0 && candle.close > 0
    if (isWhole && candle.volume > (byStart.get(candle.at)?.volume ?? 0)) byStart.set(candle.at, candle)
  }
  return [...byStart.values()].sort((a, b) => a.at - b.at)
}

/** A pool that is thin today proves something only on the days when it was busy. */
const busyDays = (candles: ReadonlyArray<Candle>): ((candle: Candle) => boolean) => {
  const volumes = new Map<number, number>()
  const dayOf = ({ at }: Candle) => Math.floor(at / day)
  for (const candle of candles) volumes.set(dayOf(candle), (volumes.get(dayOf(candle)) ?? 0) + candle.volume)
  return (candle) => (volumes.get(dayOf(candle)) ?? 0) >= busyVolume
}

/** Takes tidy candles. A high that nothing bears out gives way to its close, or to nothing. */
export const checkCandles = (candles: ReadonlyArray<Candle>, isThinPool: boolean): ReadonlyArray<CheckedCandle> => {
  const usualVolume = median(candles.map(({ volume }) => volume))
  const counts = isThinPool ? busyDays(candles) : () => true
  const around = <A>(items: ReadonlyArray<A>, index: number, reach: number) =>
    items.slice(Math.max(0, index - reach), index + reach + 1)
  const closes = candles.map(({ close, volume }, index) => {
    const usual = median(around(candles, index, 3).map((near) => near.close))
    const beside = Math.max(candles[index - 1]?.close ?? 0, candles[index + 1]?.close ?? 0)
    if (beside > 0 && close > beside * glitchFactor) return 0
    return volume >= dustVolume || close <= usual * dustFactor ? close : 0
  })
  return candles.map((candle, index) => {
    const { at, open, high, volume } = candle
    // Any later open is the close before it, which is checked as such.
    const firstOpen = index === 0 && volume >= dustVolume ? open : 0
    const support = Math.max(firstOpen, ...around(closes, index, 1))
    const isBusy = volume >= busyVolume && volume >= usualVolume * busyFactor
    const isRepeated = around(candles, index, 1).some(
      (near) => near !== candle && Math.min(near.volume, volume) >= busyVolume && near.high * wickFactor >= high
    )
    const stands = high <= support * wickFactor || ((isBusy || isRepeated) && high <= support * widestWick)
    return { candle, at, price: !counts(candle) ? 0 : stands ? high : (closes[index] ?? 0) }
  })
}

/** Of equal prices, the first. */
export const highest = <A extends Peak>(peaks: Iterable<A>): A | undefined => {
  let best: A | undefined
  for (const peak of peaks) {
    if (peak.price > (best?.price ?? 0) || (peak.price === best?.price && peak.at < best.at)) best = peak
  }
  return best
}

/** The highest of the rejected highs above `price`. */
export const spikeAbove = (checked: ReadonlyArray<CheckedCandle>, price: number): Candle | undefined =>
  highest(checked.flatMap(({ candle, at }) => (candle.high > price ? [{ candle, at, price: candle.high }] : [])))
    ?.candle
