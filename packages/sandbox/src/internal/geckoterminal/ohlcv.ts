import { json } from "../reply.ts"
import { integer } from "../router.ts"
import { candleOf, idleCandle, tradesOf } from "../world/candles.ts"
import { type Pool, poolsOf } from "../world/pools.ts"
import { day, floorTo, hour, minute, seconds, windowStart } from "../world/time.ts"
import type { Token } from "../world/token.ts"
import { chainIn, fail, poolIn, type Route, type RouteContext, requestId, sideIn, tokenIn } from "./access.ts"
import { identity } from "./resources.ts"

const timeframes = new Map<string, readonly [number, ReadonlyArray<number>]>([
  ["day", [day, [1]]],
  ["hour", [hour, [1, 4, 12]]],
  ["minute", [minute, [1, 5, 15]]],
  ["second", [1_000, [1, 15, 30]]]
])

const stepIn = ({ params, query, isAnalyst }: RouteContext): number => {
  const [length, aggregates] =
    timeframes.get(params[2] ?? "") ?? fail(400, "Invalid timeframe. Allowed values: day, hour, minute")
  if (params[2] === "second" && !isAnalyst) fail(401, "timeframe=second is exclusive to Paid plan subscribers only.")
  const aggregate = Number(query.get("aggregate") ?? 1)
  if (!aggregates.includes(aggregate)) fail(400, `Invalid aggregate. Allowed values: ${aggregates.join(", ")}`)
  return length * aggregate
}

const candles = (context: RouteContext, pool: Pool, token: Token): unknown => {
  const { query, world, call, isAnalyst } = context
  const step = stepIn(context)
  const limit = integer(query.get("limit") ?? "100") ?? 0
  if (limit < 1 || limit > 1_000) fail(400, "Invalid limit. must be positive integer less than or equal to 1000")
  const asked = query.get("before_timestamp")
  const before = asked === null ? call.now : (integer(asked) ?? fail(400, "Invalid before_timestamp")) * 1_000
  if (!isAnalyst && before < call.now - 180 * day) fail(401, "Only the past 180 days are available on this plan.")
  if (pool.third !== undefined) fail(422, "Pools with more than 2 tokens are not supported")

  const other = token.index === pool.base.index ? pool.quote : pool.base
  const trades = tradesOf(pool, token, query.get("currency") === "token" ? 1 / other.price : 1)
  const padded = query.get("include_empty_intervals") === "true"
  const newest = Math.min(before, call.now, padded ? call.now : (pool.endedAt ?? call.now))
  const oldest = Math.max(windowStart(isAnalyst ? Math.min(before, call.now) : call.now), floorTo(pool.createdAt, step))
  const rows: Array<ReadonlyArray<number>> = []
  for (let start = floorTo(newest, step); start >= oldest && rows.length < limit; start -= step) {
    const candle =
      candleOf(world, trades, start, start + step, call.now) ?? (padded ? idleCandle(trades, start) : undefined)
    if (candle === undefined) continue
    const row = [seconds(start), candle.open, candle.high, candle.low, candle.close, candle.volume]
    rows.push(row)
    // Real answers now and then hold a timestamp twice.
    if (rows.length === 50 && limit > 50 && pool.owner.index % 7 === 0) rows.push(row)
  }
  return {
    data: { id: requestId, type: "ohlcv_request_response", attributes: { ohlcv_list: rows } },
    meta: { base: identity(token, pool.chain), quote: identity(other, pool.chain) }
  }
}

export const poolCandles: Route = (context) => json(candles(context, poolIn(context), sideIn(context, poolIn(context))))

export const tokenCandles: Route = (context) => {
  if (!context.isAnalyst) fail(401, "This endpoint is exclusive to Paid plan subscribers only.")
  const token = tokenIn(context)
  const pool = poolsOf(context.world, token, chainIn(context)).find(({ third }) => third === undefined)
  return json(candles(context, pool ?? fail(404, "Not Found"), token))
}
