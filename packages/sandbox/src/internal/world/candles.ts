/** Candles of any length from one price history, so that they agree across lengths and providers. */
import { unit } from "../random.ts"
import { priceAt, type Span, spanOf } from "./curve.ts"
import type { Pool } from "./pools.ts"
import { day, floorTo, isWithin } from "./time.ts"
import type { Token } from "./token.ts"
import type { World } from "./world.ts"

export interface Candle extends Span {
  readonly start: number
  /** In USD; 0 for a span without trades. */
  readonly volume: number
}

/** The trades in one token: those of a pool, or of the token as a whole. */
export interface TradeHistory extends Pick<Pool, "createdAt" | "endedAt" | "volume" | "wick" | "spike"> {
  readonly token: Token
  /** Multiplies every price, for another currency or a source that is off. */
  readonly scale: number
}

export const tradesOf = (pool: Pool, token: Token, scale: number): TradeHistory => {
  const { wick: _, spike: __, ...honest } = pool
  return { ...(token.index === pool.owner.index ? pool : honest), token, scale }
}

/** The curve until the first price that was set by hand, and those prices after it. */
const marketSpan = (world: World, token: Token, from: number, to: number, end: number): Span => {
  const moves = world.moves(token).filter(({ at }) => at < end)
  const [first] = moves
  if (first === undefined) return spanOf(token.curve, from, to)
  const held = moves.findLast(({ at }) => at < from)?.price
  const lead = held === undefined ? spanOf(token.curve, from, first.at) : { open: held, high: held, low: held }
  const prices = moves.filter(({ at }) => at >= from).map(({ price }) => price)
  return {
    open: lead.open,
    high: Math.max(lead.high, ...prices),
    low: Math.min(lead.low, ...prices),
    close: (moves.at(-1) ?? first).price
  }
}

const withinDay = (world: World, trades: TradeHistory, start: number, end: number, now: number): Candle | undefined => {
  const { token, wick, spike, createdAt, endedAt = Number.POSITIVE_INFINITY } = trades
  if (end <= createdAt || start >= endedAt || start > now) return undefined
  if (token.coin?.silence && isWithin(token.coin.silence, start)) return undefined
  const from = Math.max(start, createdAt)
  const to = Math.min(end, endedAt, now)
  const dayNumber = Math.floor(start / day)
  const isSpike = spike !== undefined && start >= spike.from && start < spike.from + 2 * day
  if (to < from || (spike !== undefined && !isSpike && dayNumber % 3 !== 0)) return undefined
  const volume = (trades.volume * (0.5 + unit(token.curve.seed + 2, dayNumber)) * (to - from)) / day
  if (isSpike) {
    // The open is the previous close, so here it lies outside the candle's range.
    const open = start === spike.from ? priceAt(token.curve, start) : spike.price
    return { start, open, high: spike.price, low: spike.price, close: spike.price, volume }
  }
  const span = marketSpan(world, token, from, to, Math.min(end, endedAt))
  return {
    start,
    ...span,
    high: wick !== undefined && from <= wick.at && wick.at < to ? wick.price : span.high,
    volume
  }
}

/** Undefined when nothing traded from `start` until `end`. The candle that holds `now` is still forming. */
export const candleOf = (
  world: World,
  trades: TradeHistory,
  start: number,
  end: number,
  now: number
): Candle | undefined => {
  const parts: Array<Candle> = []
  for (let from = start; from < end; from = floorTo(from, day) + day) {
    const part = withinDay(world, trades, from, Math.min(end, floorTo(from, day) + day), now)
    if (part !== undefined) parts.push(part)
  }
  const [first] = parts
  if (first === undefined) return undefined
  return {
    start,
    open: first.open * trades.scale,
    high: Math.max(...parts.map(({ high }) => high)) * trades.scale,
    low: Math.min(...parts.map(({ low }) => low)) * trades.scale,
    close: (parts.at(-1) ?? first).close * trades.scale,
    volume: parts.reduce((sum, { volume }) => sum + volume, 0)
  }
}

/** The candle of a span without trades: the last price, repeated. */
export const idleCandle = (trades: TradeHistory, start: number): Candle => {
  const silence = trades.token.coin?.silence
  const lastTrade = Math.min(
    silence && isWithin(silence, start) ? silence.from : start,
    trades.endedAt ?? start,
    trades.spike === undefined ? start : floorTo(start, 3 * day) + day
  )
  const price = priceAt(trades.token.curve, lastTrade) * trades.scale
  return { start, open: price, high: price, low: price, close: price, volume: 0 }
}
