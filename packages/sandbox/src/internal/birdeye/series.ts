/** Candles and price history. Unlike GeckoTerminal's, they reach back to a token's first trade. */
import { refuse } from "../reply.ts"
import { integer } from "../router.ts"
import { type Candle, candleOf, idleCandle, type TradeHistory, tradesOf } from "../world/candles.ts"
import { isKnownTo, poolAt, skewOf } from "../world/pools.ts"
import { day, floorTo, hour, minute, seconds } from "../world/time.ts"
import { asShown, failure, type Route, type RouteContext, required, success, traded } from "./access.ts"

/** The start of the candle that is `offset` candles from the one holding `time`. */
type Grid = (time: number, offset: number) => number

const types = "1m 3m 5m 15m 30m 1H 2H 4H 6H 8H 12H 1D 3D 1W 1M".split(" ")
const lengths: Record<string, number> = { s: 1_000, m: minute, H: hour, D: day, W: 7 * day }

const gridIn = (query: URLSearchParams, allowed: ReadonlyArray<string>): Grid => {
  const type = required(query, "type")
  if (!allowed.includes(type)) refuse(failure(400, "type is invalid"))
  const step = Number.parseInt(type, 10) * (lengths[type.slice(-1)] ?? 0)
  if (step > 0) return (time, offset) => floorTo(time, step) + offset * step
  return (time, offset) => Date.UTC(new Date(time).getUTCFullYear(), new Date(time).getUTCMonth() + offset)
}

const tradesIn = (context: RouteContext, isPair: boolean): TradeHistory | undefined => {
  const { query, world, chain } = context
  const address = required(query, "address")
  const currency = query.get("currency") === "native" ? 1 / (world.byId(chain?.nativeCoin ?? "")?.price ?? 1) : 1
  if (isPair) {
    const pool = chain && poolAt(world, chain, address)
    if (pool === undefined || !isKnownTo(pool.owner, "birdeye")) return undefined
    const token = query.get("inversion") === "true" ? pool.quote : pool.base
    return tradesOf(pool, token, currency * skewOf(token, "birdeye"))
  }
  const found = traded(context, address)
  if (found === undefined) return undefined
  const { token, pools } = found
  const { wick } = pools[0]
  return {
    token,
    createdAt: token.curve.bornAt,
    volume: pools.reduce((sum, pool) => sum + pool.volume, 0),
    scale: currency * skewOf(token, "birdeye") * (query.get("chart_type") === "mcap" ? token.supply : 1),
    // `outlier` is documented both ways, so neither value takes the wick out.
    ...(wick && { wick })
  }
}

const timeIn = (query: URLSearchParams, name: string): number => {
  const time = integer(required(query, name))
  return time === undefined || Math.abs(time) > 1e10 ? refuse(failure(400, `${name} is invalid`)) : time * 1_000
}

const rangeIn = ({ query, now }: RouteContext, grid: Grid): readonly [number, number] => {
  if (query.get("mode") !== "count") return [timeIn(query, "time_from"), timeIn(query, "time_to")]
  const count = integer(query.get("count_limit") ?? "5000") ?? 0
  if (count < 1 || count > 5_000 || query.has("time_from") === query.has("time_to")) {
    refuse(failure(400, "mode=count takes count_limit up to 5000 and one of time_from and time_to"))
  }
  if (query.has("time_from")) return [timeIn(query, "time_from"), grid(timeIn(query, "time_from") - 1, count)]
  const to = Math.min(timeIn(query, "time_to"), now)
  return [grid(to, 1 - count), to]
}

interface Series {
  readonly isPair: boolean
  readonly cap: number
  readonly padded: boolean
  readonly types: ReadonlyArray<string>
}

/** Oldest first. Past the cap the newest are dropped; which end the real service drops is not known. */
const series = (context: RouteContext, { isPair, cap, padded, types: allowed }: Series): Array<Candle> => {
  const { world, now } = context
  const grid = gridIn(context.query, allowed)
  const [from, to] = rangeIn(context, grid)
  const trades = tradesIn(context, isPair)
  if (trades === undefined) return []
  const last = Math.min(to, now, padded ? now : (trades.endedAt ?? now))
  const rows: Array<Candle> = []
  let start = Math.max(grid(from - 1, 1), grid(trades.createdAt, 0))
  for (; start <= last && rows.length < cap; start = grid(start, 1)) {
    const candle =
      candleOf(world, trades, start, grid(start, 1), now) ?? (padded ? idleCandle(trades, start) : undefined)
    if (candle !== undefined) rows.push(candle)
  }
  return rows
}

const addressIn = (query: URLSearchParams): string => asShown(required(query, "address"))

const costOf = (rows: number): number =>
  rows <= 100 ? 12 : rows <= 300 ? 25 : rows <= 1_000 ? 40 : rows <= 2_000 ? 75 : 100

export const candles =
  (version: "v3" | "older", isPair: boolean): Route =>
  (context) => {
    const { query } = context
    const isV3 = version === "v3"
    const padded = query.get("padding") === "true"
    const rows = series(context, {
      isPair,
      padded,
      cap: isV3 ? 5_000 : 1_000,
      types: isV3 ? [...types, "1s", "15s", "30s"] : types
    })
    const labels = { address: addressIn(query), type: query.get("type"), currency: query.get("currency") ?? "usd" }
    const items = rows.map(({ start, open, high, low, close, volume }) => ({
      o: open,
      h: high,
      l: low,
      c: close,
      v: volume / close,
      ...(isV3 ? { v_usd: volume, unix_time: seconds(start) } : { unixTime: seconds(start) }),
      ...labels
    }))
    return success({ items }, isV3 ? costOf(items.length) : Math.min(35, costOf(items.length)))
  }

/** Closes, repeated when nothing trades: never a high. */
export const history: Route = (context) => {
  const isPair = required(context.query, "address_type") === "pair"
  const address = addressIn(context.query)
  const rows = series(context, { isPair, cap: 5_000, padded: true, types })
  const items = rows.map(({ start, close }) => ({ address, unixTime: seconds(start), value: close }))
  return success({ items }, Math.min(35, costOf(items.length)))
}
