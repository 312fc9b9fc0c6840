/** Candles of any length from one price history, so that they agree across lengths and providers. */
import { unit } from "../random.ts"
import { priceAt, type Span, spanOf } from "./curve.ts"
import type { Pool } from "./pools.ts"
import { day, floorTo } from "./time.ts"
import type { Token } from "./token.ts"
import type { World } from "./world.ts"

export interface Candle extends Span {
  readonly start: number
  /** In USD; 0 for a span without trades. */
  readonly volume: number
}

/** The trades in one token: those of a pool, or of the token as a whole. */
export interface Tape extends Pick<Pool, "createdAt" | "endedAt" | "volume" | "wick" | "spike"> {
  readonly token: Token
  /** Multiplies every price, for another currency or a source that is off. */
  readonly scale: number
}

export const tapeOf = (pool: Pool, token: Token, scale: number): Tape => {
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

const withinDay = (world: World, tape: Tape, start: number, end: number, now: number): Candle | undefined => {
  const { token, wick, spike, createdAt, endedAt = Number.POSITIVE_INFINITY } = tape
  if (end <= createdAt || start >= endedAt || start > now) return undefined
  const from = Math.max(start, createdAt)
  const to = Math.min(end, endedAt, now)
  const dayNumber = Math.floor(start / day)
  const isSpike = spike !== undefined && start >= spike.from && start < spike.from + 2 * day
  if (to < from || (spike !== undefined && !isSpike && dayNumber % 3 !== 0)) return undefined
  const volume = (tape.volume * (0.5 + unit(token.curve.seed + 2, dayNumber)) * (to - from)) / day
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
export const candleOf = (world: World, tape: Tape, start: number, end: number, now: number): Candle | undefined => {
  const parts: Array<Candle> = []
  for (let from = start; from < end; from = floorTo(from, day) + day) {
    const part = withinDay(world, tape, from, Math.min(end, floorTo(from, day) + day), now)
    if (part !== undefined) parts.push(part)
  }
  const [first] = parts
  if (first === undefined) return undefined
  return {
    start,
    open: first.open * tape.scale,
    high: Math.max(...parts.map(({ high }) => high)) * tape.scale,
    low: Math.min(...parts.map(({ low }) => low)) * tape.scale,
    close: (parts.at(-1) ?? first).close * tape.scale,
    volume: parts.reduce((sum, { volume }) => sum + volume, 0)
  }
}

/** The candle of a span without trades: the last price, repeated. */
export const idleCandle = (tape: Tape, start: number): Candle => {
  const lastTrade = Math.min(tape.endedAt ?? start, tape.spike === undefined ? start : floorTo(start, 3 * day) + day)
  const price = priceAt(tape.token.curve, lastTrade) * tape.scale
  return { start, open: price, high: price, low: price, close: price, volume: 0 }
}
