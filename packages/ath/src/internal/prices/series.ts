/**
 * Reads one series of candles with as few calls as will do: finely where it is short, and otherwise by day, with a
 * closer look at the days that decide the high.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Failure, Peak } from "../../Source.ts"
import { day, hour, moment, usd } from "../values.ts"
import { type Candle, type CheckedCandle, checkCandles, highest, spikeAbove, tidy } from "./candles.ts"

export type Step = "day" | "hour" | "minute"

export interface Series<E> {
  /** Candles that start from `from` to `to`. More may come, and fewer where the provider's history ends. */
  readonly read: (step: Step, from: number | undefined, to: number) => Effect.Effect<Iterable<Candle>, E>
  readonly bornAt: number | undefined
  readonly isThin: boolean
  /** Later candles are left to another series. Default: none is. */
  readonly until?: number | undefined
  /** The high of another series. Nothing below it gets a closer look. Default: 0. */
  readonly toBeat?: number | undefined
}

export interface Reading {
  /** Undefined where no candle proves a price. */
  readonly peak: Peak | undefined
  /** The first candle; undefined where there is none. */
  readonly since: number | undefined
  /** The last candle that proves a price. */
  readonly provenUntil: number | undefined
  readonly spike: Candle | undefined
  /** Why the closer look was not had. */
  readonly failure: Failure | undefined
}

export interface NoCandles extends Failure {
  readonly _tag: "NoCandles"
}

/** An empty answer for a market that is traded is a doubt. As a failure it is not cached, and replaces nothing. */
export const noCandles: NoCandles = {
  _tag: "NoCandles",
  message: "it gave no candles, although the token is traded. Try again later."
}

/** One call of 1,000 hourly candles holds this much. */
const hourlyLife = 40 * day
const mostCloserLooks = 3
export const youngConfidence = 0.8

export const stepFor = (bornAt: number | undefined, now: number): Step =>
  bornAt === undefined || now - bornAt > hourlyLife ? "day" : now - bornAt < day ? "minute" : "hour"

export const spikeNote = ({ high, at, volume }: Candle, where: string): string =>
  `A spike to ${usd(high)} at ${moment(at)} ${where} was rejected: ` +
  `the closes around it and its volume of ${Math.round(volume)} USD do not bear it out.`

const dayOf = ({ at }: { readonly at: number }): number => Math.floor(at / day) * day

export const readSeries = <E extends Failure>(series: Series<E>, now: number): Effect.Effect<Reading, E> =>
  Effect.gen(function* () {
    const step = stepFor(series.bornAt, now)
    const candles = tidy(yield* series.read(step, step === "day" ? undefined : series.bornAt, now))
    let checked: ReadonlyArray<CheckedCandle> = checkCandles(candles, series.isThin).filter(
      ({ at }) => at <= (series.until ?? at)
    )
    let failure: Failure | undefined

    // The day with the highest claim goes first, since hours can both bear out a high and expose it.
    const unseen = new Map(step === "day" ? checked.map((one) => [dayOf(one), one]) : [])
    for (let looks = 0; looks < mostCloserLooks && failure === undefined; looks++) {
      const proven = highest(checked.filter((one) => !unseen.has(dayOf(one))))?.price ?? 0
      const claims = [...unseen.values()].filter(({ price }) => price > 0 || !series.isThin)
      const claim = highest(claims.map(({ at, candle }) => ({ at, price: candle.high })))
      if (claim === undefined || claim.price <= Math.max(proven, series.toBeat ?? 0)) break
      const start = dayOf(claim)
      const answer = yield* Effect.either(series.read("hour", start - day, Math.min(now, start + 2 * day - hour)))
      if (Either.isLeft(answer)) failure = answer.left
      const hours = checkCandles(tidy(Either.getOrElse(answer, () => [])), false)
      // Hours replace a day only where they hold its high; otherwise some of them are missing.
      const replacing = [...unseen].flatMap(([at, { candle, price }]) => {
        const own = hours.filter((one) => dayOf(one) === at)
        const holdsHigh = own.some((one) => one.candle.high >= candle.high * 0.999)
        const isCut = at !== start && own[0] === hours[0]
        return holdsHigh && !isCut && (price > 0 || !series.isThin) ? own : []
      })
      const replaced = new Set(replacing.map(dayOf))
      checked = [...checked.filter((one) => !replaced.has(dayOf(one))), ...replacing]
      for (const at of [start, ...replaced]) unseen.delete(at)
    }

    const best = highest(checked)
    const peak = best && { price: best.price, at: best.at }
    const proven = checked.filter(({ price }) => price > 0).map(({ at }) => at)
    const provenUntil = proven.length === 0 ? undefined : proven.reduce((a, b) => Math.max(a, b))
    return { peak, provenUntil, since: candles[0]?.at, spike: spikeAbove(checked, peak?.price ?? 0), failure }
  })
