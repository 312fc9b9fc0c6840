/** Past prices and sentiment. The routes check what is asked for; `series.ts` says which points there are. */
import { json } from "../reply.ts"
import { spanOf, wave } from "../world/curve.ts"
import { day, floorTo, hour, minute } from "../world/time.ts"
import { needTier, plainError, type Route, type RouteContext, required, tiers, tooOld } from "./access.ts"
import { coinIn, imageOf, perCurrency, rateOf, rounding, turnover, unrounded, usualRounding } from "./figures.ts"
import { finerStart, fiveMinutes, grid, hasDataAt, pointsOf, reportedPrice } from "./series.ts"

const checkDepth = ({ call, plan }: RouteContext, from: number): void => {
  // Whole days, so that a range computed a moment before it arrives is not refused.
  if (from < floorTo(call.now, day) - plan.historyDays * day) tooOld(call, plan)
}

const daysIn = (query: URLSearchParams): number => {
  const days = required(query, "days") === "max" ? Number.POSITIVE_INFINITY : Number(query.get("days"))
  return days >= 0 ? days : plainError(422, "Invalid parameter days")
}

const rangeIn = ({ query, plan }: RouteContext): readonly [number, number] => {
  const time = (name: string): number => {
    const value = required(query, name)
    if (/^-?\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
    const parsed = plan.tier >= tiers.basic ? Date.parse(/T[\d:.]+$/.test(value) ? `${value}Z` : value) : Number.NaN
    return Number.isNaN(parsed) ? plainError(422, `Invalid parameter ${name}`) : parsed
  }
  return [time("from"), time("to")]
}

export const stepFor = ({ query, plan, call }: RouteContext, from: number, to: number): number => {
  const within = (days: number, step: number): number =>
    to - from <= days * day ? step : plainError(400, `This interval covers at most ${days} days a request`)
  switch (query.get("interval") || undefined) {
    case undefined:
      if (to - from <= day && to >= call.now - fiveMinutes) return fiveMinutes
      return to - from <= 90 * day ? hour : day
    case "daily":
      return day
    case "hourly":
      return within(100, hour)
    case "5m":
      needTier(plan, tiers.enterprise)
      return within(10, fiveMinutes)
    case "1m":
      // Its plan and span are not on record, and are taken to be those of 5m.
      needTier(plan, tiers.enterprise)
      return within(10, minute)
    default:
      return plainError(400, "invalid interval parameter")
  }
}

const chart = (context: RouteContext, from: number, to: number, isRange: boolean): unknown => {
  const token = coinIn(context)
  const rate = rateOf(context.query)
  const round = rounding(context.query, unrounded)
  checkDepth(context, from)
  const step = stepFor(context, from, to)
  const points = pointsOf(context, token, { from, to, step, isRange }).map(
    ([time, price]) => [time, price * rate] as const
  )
  const traded = token.pastSupply * turnover(token)
  return {
    prices: points.map(([time, price]) => [time, round(price)]),
    market_caps: points.map(([time, price]) => [time, price * token.pastSupply]),
    total_volumes: points.map(([time, price]) => [time, price * traded])
  }
}

export const marketChart: Route = (context) =>
  json(chart(context, context.call.now - daysIn(context.query) * day, context.call.now, false))

export const marketChartRange: Route = (context) => {
  if (context.query.get("interval")) needTier(context.plan, tiers.basic)
  return json(chart(context, ...rangeIn(context), true))
}

const candles = (context: RouteContext, from: number, to: number, step: number): unknown => {
  const token = coinIn(context)
  const { curve } = token
  const rate = rateOf(context.query)
  const round = rounding(context.query, usualRounding(token))
  checkDepth(context, from)
  const { now } = context.call
  // The candle that is still forming bears the time at which it will close.
  const last = context.world.hasTraps && to > now - minute ? floorTo(now, step) + step : Math.min(to, now)
  return grid(Math.max(from, curve.bornAt + step), last, step)
    .filter((closeAt) => hasDataAt(context, token, closeAt))
    .map((closeAt) => {
      const { open, high, low, close } = spanOf(curve, closeAt - step, Math.min(closeAt, now))
      return [closeAt, ...[open, high, low, close].map((price) => round(price * rate))]
    })
}

const candleStep = (interval: string, days: number, mostHourlyDays: number): number => {
  if (interval === "daily" && days <= 180) return day
  if (interval === "hourly" && days <= mostHourlyDays) return hour
  return plainError(400, `interval must be daily, for up to 180 days, or hourly, for up to ${mostHourlyDays}`)
}

export const ohlc: Route = (context) => {
  const days = daysIn(context.query)
  if (![1, 7, 14, 30, 90, 180, 365, Number.POSITIVE_INFINITY].includes(days)) plainError(400, "Invalid days parameter")
  const interval = context.query.get("interval")
  if (interval) needTier(context.plan, tiers.basic)
  const step = interval ? candleStep(interval, days, 90) : days <= 2 ? 30 * minute : days <= 30 ? 4 * hour : 4 * day
  return json(candles(context, context.call.now - days * day, context.call.now, step))
}

export const ohlcRange: Route = (context) => {
  needTier(context.plan, tiers.analyst)
  const [from, to] = rangeIn(context)
  const step = candleStep(required(context.query, "interval"), (to - from) / day, 31)
  return json(candles(context, context.world.hasTraps ? Math.max(from, finerStart) : from, to, step))
}

export const history: Route = (context) => {
  const token = coinIn(context)
  const date = required(context.query, "date").replace(/^(\d\d)-(\d\d)-(\d{4})$/, "$3-$2-$1")
  const time = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) : Number.NaN
  if (Number.isNaN(time)) plainError(422, "Invalid parameter date")
  checkDepth(context, time)
  const price = reportedPrice(context, token, time)
  const published = context.call.now - (context.world.hasTraps ? 50 * minute : 0)
  const market_data = {
    current_price: perCurrency((rate) => price * rate),
    market_cap: perCurrency((rate) => price * rate * token.pastSupply),
    total_volume: perCurrency((rate) => price * rate * (token.pastSupply * turnover(token)))
  }
  return json({
    id: token.id,
    symbol: token.symbol,
    name: token.name,
    image: { thumb: imageOf(token, "thumb"), small: imageOf(token, "small") },
    ...(hasDataAt(context, token, time) && time >= token.curve.bornAt && time <= published && { market_data })
  })
}

// Only `fear` is on record. The others are spelled to match.
const moods = ["extreme_fear", "fear", "neutral", "greed", "extreme_greed"]

export const fearAndGreed: Route = ({ query, plan, call, world }) => {
  needTier(plan, tiers.analyst)
  const days = Math.min(daysIn(query), 3_000)
  const points = grid(call.now - days * day + 1, call.now, day).map((time) => {
    const value = Math.floor(100 * wave(world.seed, time / (9 * day)))
    return [time, value, moods[Math.floor(value / 20)]]
  })
  return json({ fear_and_greed: points })
}
