/**
 * CoinGecko's points and candles.
 */
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Plans from "@tidegate/coingecko/Plans"
import { BadResponse } from "@tidegate/http-client/ApiError"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Interval } from "../../Series.ts"
import * as Reach from "../../unstable/Reach.ts"
import { ceilTo, day, floorTo, hour, minute, type Span, steps } from "../time.ts"
import { rowsOfChart } from "./chart.ts"
import type { Feed, Row } from "./feed.ts"

const revisedFor = 2 * day

/** The rows are cached, which makes the answers needless. */
export const uncached = { ttl: 0 } as const

/** The end is the same all through a step, so that two runs make the same call. */
const secondsOf = ({ start, end }: Span, step: number, now: number) => ({
  from: start / 1000,
  to: Math.min(end, floorTo(now, step) + Math.min(step, hour)) / 1000
})

/** All but the call, which a test layer replaces. */
export const pointsShape = (
  plan: CoinGecko.Plan,
  id: string,
  currency: string,
  interval: Interval
): Omit<Feed, "fetch"> => {
  const step = steps[interval]
  // The server picks the step from the length of the range, and free plans cannot overrule it.
  const hourlyUpTo = Plans.history(plan).hourlyWindowDays * day
  return {
    key: `${interval} ${currency} ${id}`,
    source: "coingecko",
    step,
    grid: step,
    finalAfter: revisedFor,
    ...{
      daily: { shortest: hourlyUpTo + 3 * day, longest: Infinity, dueAfter: 10 * minute, sureAfter: hour },
      hourly: { shortest: 2 * day, longest: hourlyUpTo, dueAfter: 0, sureAfter: hour + 10 * minute },
      "5m": { shortest: step, longest: 10 * day, dueAfter: 0, sureAfter: 15 * minute }
    }[interval],
    oldest: (now) => Reach.oldestPoint(plan, interval, now),
    reachProblem: (from, now) => Reach.pointsProblem(plan, interval, from, now)
  }
}

export const pointsFeed = (client: CoinGecko.Service, id: string, currency: string, interval: Interval): Feed => {
  const plan = Reach.planOf(client.api.info)
  const shape = pointsShape(plan, id, currency, interval)
  const params = { id, vs_currency: currency, precision: "full" } as const
  const isLastDay = interval === "5m" && plan !== "enterprise"
  const fetch = Effect.fnUntraced(function* (window: Span) {
    const range = secondsOf(window, shape.step, yield* Clock.currentTimeMillis)
    const chart = yield* isLastDay
      ? client.coins.marketChart({ ...params, days: 1 }, uncached)
      : client.coins.marketChartRange({ ...params, ...range, ...(interval === "5m" && { interval }) }, uncached)
    const now = yield* Clock.currentTimeMillis
    const rows = rowsOfChart(chart, shape.step, now)
    if (rows !== undefined) return isLastDay ? { rows, start: shape.oldest(now) } : { rows }
    return yield* new BadResponse({
      provider: "coingecko",
      route: "GET /coins/{id}/market_chart/range",
      status: 200,
      path: "prices",
      message: `CoinGecko gave only ${interval === "hourly" ? "daily" : "hourly or daily"} points.`
    })
  })
  return { ...shape, fetch }
}

/** CoinGecko keeps an answer this long, so a candle that closed more lately may have been caught unfinished. */
const candlesCachedFor = 15 * minute

export const candlesShape = (
  plan: CoinGecko.Plan,
  id: string,
  currency: string,
  size: Reach.CandleSize
): Omit<Feed, "fetch"> => {
  // On which days the four-day candles close is not documented.
  const grid = Math.min(size.step, day)
  return {
    key: `${size.name} ${currency} ${id}`,
    source: "coingecko",
    step: size.step,
    grid,
    dueAfter: candlesCachedFor,
    sureAfter: hour,
    finalAfter: revisedFor,
    shortest: size.step,
    longest: size.days !== undefined ? Infinity : (size.interval === "hourly" ? 31 : 180) * day,
    // A candle that opens before the plan's reach is only a part of one.
    oldest: (now) => ceilTo(Reach.oldestCandle(size, now) + size.step, grid),
    reachProblem: (from, now) => Reach.candlesProblem(plan, from, now)
  }
}

export const candlesFeed = (client: CoinGecko.Service, id: string, currency: string, size: Reach.CandleSize): Feed => {
  const { days, interval } = size
  const shape = candlesShape(Reach.planOf(client.api.info), id, currency, size)
  const params = { id, vs_currency: currency, precision: "full" } as const
  const fetch = Effect.fnUntraced(function* (window: Span) {
    const range = secondsOf(window, shape.grid, yield* Clock.currentTimeMillis)
    const candles = yield* days === undefined
      ? client.coins.ohlcRange({ id, vs_currency: currency, ...range, interval: interval ?? "daily" }, uncached)
      : client.coins.ohlc({ ...params, days, ...(interval && { interval }) }, uncached)
    const now = yield* Clock.currentTimeMillis
    const byTime = new Map(candles.map(([time, ...figures]): [number, Row] => [time, [time, ...figures]]))
    const rows = [...byTime.values()].filter(([time]) => time <= now - candlesCachedFor).sort((a, b) => a[0] - b[0])
    return { rows, start: shape.oldest(now) }
  })
  return { ...shape, fetch }
}
