/**
 * The range that the flags ask for, and whether the plan serves it.
 */
import type { Plan } from "@tidegate/coingecko/CoinGecko"
import type { Interval, Range } from "@tidegate/history/Series"
import * as Reach from "@tidegate/history/unstable/Reach"
import * as When from "@tidegate/history/unstable/When"
import * as Either from "effect/Either"
import { quoted } from "../shared/terminal/text.ts"

export const day: number = Reach.stepOf("daily")

const mostDays = 10_000

/** As `--from` and `--to` take it. */
export const show = (time: Date | number, step: number): string =>
  new Date(time).toISOString().slice(0, step >= day ? 10 : 16)

export interface Asked {
  readonly days?: string | undefined
  readonly from?: string | undefined
  readonly to?: string | undefined
  readonly interval: Interval
  /** Days name their closes, which lie at the next midnight. */
  readonly isByClose?: boolean
}

export const daysOf = (text: string): number | "max" => {
  if (/^\s*(max|all)\s*$/i.test(text)) return "max"
  return /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN
}

export const rangeOf = ({ days, from, to, interval, isByClose }: Asked, now: number): Either.Either<Range, string> =>
  Either.gen(function* () {
    if (days !== undefined) {
      if (from !== undefined || to !== undefined)
        return yield* Either.left("Give --days, or --from and --to, not both.")
      const amount = daysOf(days)
      if (amount === "max" || (Number.isInteger(amount) && amount >= 1 && amount <= mostDays)) return { days: amount }
      return yield* Either.left(`--days must be a whole number from 1 to 10,000, or max, not ${quoted(days)}.`)
    }
    if (from === undefined) return yield* Either.left("Give the range, with --days D or with --from DATE.")
    const read = (flag: string, text: string) =>
      Either.mapLeft(When.parseSpan(text, { now }), (problem) => `${flag} ${problem}`)
    const start = yield* read("--from", from)
    const end = to === undefined ? { first: now, last: now } : yield* read("--to", to)
    if (start.first > now) return yield* Either.left(`--from ${from} is in the future.`)
    if (start.first > end.last) return yield* Either.left(`--from ${from} is after --to ${to}.`)
    const shiftOf = ({ first, last }: typeof start) => (isByClose && first < last ? day : 0)
    const [first, last] = [start.first + shiftOf(start), Math.min(now, end.last + shiftOf(end))]
    return Math.ceil(first / Reach.stepOf(interval)) * Reach.stepOf(interval) <= last
      ? { from: new Date(first), to: new Date(last) }
      : yield* Either.left(`No ${interval} point lies in this range. Widen it.`)
  })

export interface Wanted {
  readonly interval: Interval
  readonly ohlc: boolean
  readonly isByClose: boolean
}

/** Why the plan cannot serve the range, if it cannot. */
export const reachProblem = (
  range: Range,
  { interval, ohlc, isByClose }: Wanted,
  plan: Plan,
  now: number
): string | undefined => {
  const from = Reach.startOf(range, now)
  if (from === "max") return undefined
  const problem = ohlc ? Reach.candlesProblem(plan, from, now) : Reach.pointsProblem(plan, interval, from, now)
  if (problem === undefined) return undefined
  const oldest = Reach.oldestPoint(plan, interval, now) - (isByClose ? day : 0)
  const later = ohlc ? "" : `, or --from ${show(oldest, Reach.stepOf(interval))} or later`
  const coarser =
    interval === "daily" || ohlc || Reach.pointsProblem(plan, "daily", from, now) ? "" : ", or a larger --interval"
  return `${problem} This range starts on ${show(from, day)}, so nothing was sent. For what there is, use --days max${later}${coarser}.`
}

/** Which candles the plan has, where they are not the ones that were asked for. */
export const candlesNotice = (range: Range, interval: Interval, plan: Plan, now: number): string | undefined => {
  const size = Reach.candleSize(plan, interval, Reach.startOf(range, now), now)
  if (size.step === Reach.stepOf(interval)) return undefined
  const sizes = Reach.candleSizes(plan).map(
    ({ name, days }) =>
      `${name} ${days === undefined ? "from 2018" : days === "max" ? "for all time" : `for the last ${days === 1 ? "day" : `${days} days`}`}`
  )
  return `These are ${size.name} candles, not ${interval} ones. CoinGecko's ${plan} plan has ${sizes.join(", ")}.`
}
