/**
 * The series to fetch for each coin: the range that was asked for, or else what the file of `--update` has of it.
 */
import type { Plan } from "@tidegate/coingecko/CoinGecko"
import type * as Series from "@tidegate/history/Series"
import * as Reach from "@tidegate/history/unstable/Reach"
import { quoted } from "../shared/terminal/text.ts"
import type { Coin } from "./coins.ts"
import { day } from "./range.ts"
import type { Request } from "./request.ts"
import type { Stored } from "./update.ts"

export interface Planned {
  /** Those of one coin are next to each other. */
  readonly requests: ReadonlyArray<Series.Request>
  readonly warnings: ReadonlyArray<string>
}

/** CoinGecko may revise two days. */
const overlap = 3 * day

const continued = (id: string, stored: Stored, start: number, request: Request, plan: Plan, now: number) => {
  const { currency, size } = stored
  const interval = request.typedInterval ?? stored.interval
  const sizes = request.ohlc && request.typedInterval === undefined ? Reach.candleSizes(plan) : []
  const candles = sizes.find(({ name }) => name === size)
  // Days that have left the plan's reach would be reported as missing on every update.
  const oldest = candles
    ? Reach.oldestCandle(candles, now) + 2 * candles.step
    : Reach.oldestPoint(plan, request.ohlc ? "daily" : interval, now)
  const problems = [
    oldest > stored.last + Math.max(day, candles?.step ?? 0) &&
      "keeps a gap: its last row is older than the plan reaches.",
    sizes.length > 0 && !candles && `gets candles of another size: the ${plan} plan has no ${size} ones.`
  ]
  return {
    request: { id, currency, interval, candleStep: candles?.step, from: new Date(Math.max(oldest, start)) },
    warnings: problems.flatMap((problem) => (problem ? `${quoted(id)} ${problem}` : []))
  }
}

export const planSeries = (request: Request, coins: ReadonlyArray<Coin>, plan: Plan, now: number): Planned => {
  const { range, existing, interval, currency, typedCurrency } = request
  if (range !== undefined)
    return { requests: coins.map(({ id }) => ({ id, interval, currency, ...range })), warnings: [] }
  const planned = coins.flatMap(({ id }) => {
    const own = (existing?.seriesOf(id) ?? []).filter((one) => one.currency === (typedCurrency ?? one.currency))
    if (own.length > 0) {
      return own.map((one) => continued(id, one, Math.max(one.first, one.last - overlap), request, plan, now))
    }
    const usual = existing?.usual
    return usual ? [continued(id, { ...usual, currency, last: now }, usual.first, request, plan, now)] : []
  })
  return { requests: planned.map((one) => one.request), warnings: planned.flatMap((one) => one.warnings) }
}
