import { assert, describe, it } from "@effect/vitest"
import * as FastCheck from "effect/FastCheck"
import { checkCandles, highest, tidy } from "../src/internal/prices/candles.ts"
import { combine, type Report } from "../src/internal/prices/combine.ts"
import { day, origin } from "./support.ts"

const runs = { seed: 5, numRuns: 500 }
const maybe = <A>(arbitrary: FastCheck.Arbitrary<A>) => FastCheck.option(arbitrary, { nil: undefined })
const price = FastCheck.constantFrom(0.5, 1, 1.1, 1.9, 2.1, 3, 8, 1000)
const past = FastCheck.integer({ min: 1, max: 400 }).map((days) => origin - days * day)

const history = FastCheck.tuple(price, past, past, FastCheck.boolean()).map(([price, a, b, isWholeLife]) => ({
  peak: { price, at: Math.max(a, b) },
  since: Math.min(a, b),
  isWholeLife,
  readAt: origin
}))

const reports = FastCheck.array(
  FastCheck.record({
    confidence: FastCheck.constantFrom(0.6, 0.8, 0.9),
    quote: maybe(
      FastCheck.record({ price: maybe(price), liquidity: maybe(FastCheck.constantFrom(33, 1e6)), bornAt: maybe(past) })
    ),
    history: maybe(history)
  }),
  { maxLength: 5 }
).map((all) => all.map((one, at): Report => ({ ...one, source: `source-${at}` })))

const seen = (source: string, confidence: number, price: number, daysAgo: number, sinceDays: number): Report => ({
  source,
  confidence,
  history: {
    peak: { price, at: origin - daysAgo * day },
    since: origin - sinceDays * day,
    isWholeLife: sinceDays > 180,
    readAt: origin
  }
})

describe("combining sources", () => {
  it("gives a high that the named source saw, with its date, and never one below the price", () =>
    FastCheck.assert(
      FastCheck.property(reports, (all) => {
        const { high, price } = combine(all, origin)
        if (high === undefined) return assert.isTrue(all.every((one) => !one.history || one.quote?.price !== undefined))
        const report = all.find(({ source }) => source === high.source)
        const sightings = [report?.history?.peak, { price: report?.quote?.price, at: origin }]
        assert.deepInclude(sightings, { price: high.price, at: Date.parse(high.date ?? "") })
        assert.isAtLeast(high.price, price ?? 0)
        if (high.coverage === "all_time") assert.isTrue(all.some((one) => one.history?.isWholeLife))
      }),
      runs
    ))

  it("does not depend on their order", () =>
    FastCheck.assert(
      FastCheck.property(
        reports.chain((all) =>
          FastCheck.tuple(FastCheck.constant(all), FastCheck.shuffledSubarray(all, { minLength: all.length }))
        ),
        ([all, shuffled]) => assert.deepStrictEqual(combine(shuffled, origin), combine(all, origin))
      ),
      runs
    ))

  it.each([
    [
      "the more trusted speaks for the time that both saw",
      [seen("a", 0.9, 2, 9, 180), seen("b", 0.8, 2.2, 9, 900)],
      "a"
    ],
    ["an older peak is added", [seen("a", 0.9, 2, 9, 180), seen("b", 0.8, 50, 400, 900)], "b"],
    [
      "a far higher peak that the other did not see is rejected",
      [seen("a", 0.9, 2, 9, 180), seen("b", 0.8, 50, 9, 900)],
      "a"
    ],
    ["two outweigh one", [seen("a", 0.9, 50, 9, 180), seen("b", 0.8, 2, 9, 180), seen("c", 0.5, 2, 9, 180)], "b"]
  ])("%s", (_, all, source) => assert.strictEqual(combine(all, origin).high?.source, source))
})

describe("judging candles", () => {
  it("is not moved by a spike on a few dollars, whether it is a wick or a close", () =>
    FastCheck.assert(
      FastCheck.property(
        FastCheck.array(FastCheck.integer({ min: 100, max: 105 }), { minLength: 8, maxLength: 60 }),
        FastCheck.nat(),
        FastCheck.integer({ min: 300, max: 1e9 }),
        FastCheck.boolean(),
        (closes, place, spike, isClose) => {
          const candles = closes.map((close, at) => ({ at: at * day, open: close, high: close, close, volume: 5000 }))
          const at = (place % closes.length) * day
          const spiked = candles.map((one) =>
            one.at === at ? { ...one, high: spike, close: isClose ? spike : one.close, volume: 40 } : one
          )
          assert.closeTo(highest(checkCandles(tidy(spiked), false))?.price ?? 0, 102.5, 2.5)
        }
      ),
      runs
    ))
})
