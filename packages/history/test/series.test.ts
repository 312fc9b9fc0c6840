import { describe, expect, it } from "@effect/vitest"
import * as Cache from "@tidegate/cache/Cache"
import * as JobStore from "@tidegate/queue/JobStore"
import * as NamedJob from "@tidegate/queue/NamedJob"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { rowsOfChart } from "../src/internal/feeds/chart.ts"
import { pointsShape } from "../src/internal/feeds/coingecko.ts"
import { joined, without } from "../src/internal/time.ts"
import { planWindows } from "../src/internal/windows.ts"
import { day, emptyChart, hour, inHistory, midnight, now, spans } from "./setup.ts"

const id = "bitcoin"
const timesOf = ({ items }) => items.map(({ time }) => time.getTime())
const holes = (...list) => ({ providers: { coingecko: { holes: list.map((hole) => ({ id, ...hole })) } } })

describe("windows", () => {
  it("cover what is missing, get the step asked for, stay inside the plan, and none is spare", () => {
    const { array, boolean, constantFrom, integer, property, tuple } = FastCheck
    const ago = integer({ min: 0, max: 364 })
    const holds = (interval, ranges, isNarrow) => {
      const feed = pointsShape("demo", id, "usd", interval)
      const missing = joined(
        ranges.map((ends) => ({
          start: midnight - Math.max(...ends) * day,
          end: midnight - Math.min(...ends) * day + feed.step
        }))
      )
      const windows = planWindows(feed, missing, now, isNarrow)
      expect(without(missing, windows)).toEqual([])
      for (const window of windows) {
        const days = (window.end - window.start) / day
        expect(interval === "daily" ? days > 91 : days > 1 && days <= 90).toBe(true)
        expect(window.start >= feed.oldest(now) && window.end <= now + feed.step).toBe(true)
        expect(
          without(
            missing,
            windows.filter((other) => other !== window)
          )
        ).not.toEqual([])
      }
    }
    FastCheck.assert(
      property(constantFrom("daily", "hourly"), array(tuple(ago, ago), { maxLength: 4 }), boolean(), holds),
      { seed: 1, numRuns: 300 }
    )
  })
})

describe("a chart's rows", () => {
  const times = (list, step, at = 9 * day) =>
    rowsOfChart({ prices: list.map((time) => [time, 1]) }, step, at)?.map(([time]) => time)

  it("are joined by time, and gaps stay empty", () => {
    const chart = {
      prices: [
        [0, null],
        [day, 2]
      ],
      market_caps: [[day, 20]],
      total_volumes: [[0, 0]]
    }
    expect(rowsOfChart(chart, day, 9 * day)).toEqual([
      [0, null, null, 0],
      [day, 2, 20, null]
    ])
  })

  it("never pass for another step", () => {
    const drifting = [60_000, hour + 3_000_000, 2 * hour + 5000, 2 * hour + 3_500_000]
    const fiveMinutes = Array.from({ length: 24 }, (_, index) => index * 300_000)
    expect(times(drifting, hour)).toEqual(drifting)
    expect(times(fiveMinutes, hour)).toEqual([0, hour])
    expect(times([0, day, 2 * day], hour)).toBeUndefined()
    expect(times([0, hour, 2 * hour], 300_000)).toBeUndefined()
    expect(times([0, day, day + 16 * hour], day)).toEqual([0, day])
  })

  it("leave out a live price that has the place of a point which is not out yet", () => {
    expect(times([0, day + 420_000], day, day + 440_000)).toEqual([0])
    expect(times([5000, hour + 20_000], hour, hour + 40_000)).toEqual([5000])
  })
})

describe("series", () => {
  it.effect(
    "pays one call for any daily range inside a year, until a day has passed or the cache is cleared",
    inHistory({}, function* ({ history, calls }) {
      expect(timesOf(yield* history.series({ id, days: 7 }))).toEqual(
        [6, 5, 4, 3, 2, 1, 0].map((ago) => midnight - ago * day)
      )
      const month = { id, from: new Date("2025-06-01"), to: new Date("2025-06-30") }
      const year = yield* history.series({ id, days: "max" })
      expect([
        year.items.length,
        year.holes,
        (yield* history.series(month)).items.length,
        (yield* calls).length
      ]).toEqual([365, [], 30, 1])
      expect(year.items.slice(-4).map(({ isFinal, source }) => `${source} ${isFinal}`)).toEqual(
        [true, true, false, false].map((is) => `coingecko ${is}`)
      )
      yield* TestClock.adjust(day)
      yield* history.series(month)
      yield* (yield* Cache.Cache).invalidate("")
      yield* history.series(month)
      expect(yield* calls).toHaveLength(2)
    })
  )

  it.effect(
    "fetches only the last window of 360 hourly days two hours later",
    inHistory({ traps: true }, function* ({ history, calls }) {
      const request = { id, days: 360, interval: "hourly" }
      expect((yield* history.estimate({ series: [request] })).providers).toEqual([
        { provider: "coingecko", calls: 4, credits: 4 }
      ])
      yield* history.series(request)
      yield* history.series(request)
      expect(yield* calls).toHaveLength(4)
      yield* TestClock.adjust(2 * hour)
      expect((yield* history.estimate({ series: [request] })).providers[0].calls).toBe(1)
      const series = yield* history.series(request)
      const hours = timesOf(series).map((time) => Math.floor(time / hour))
      expect(hours).toEqual(Array.from({ length: 8640 }, (_, index) => Math.floor(now / hour) + 2 - 8639 + index))
      expect([(yield* calls).length, series.holes]).toEqual([1, []])
    })
  )

  it.effect(
    "asks for midnight's point once it can be out, and takes no live price for it",
    inHistory({ at: midnight + 5 * 60_000, traps: true }, function* ({ history, calls }) {
      const early = yield* history.series({ id, days: 3 })
      yield* history.series({ id, days: 3 })
      expect([timesOf(early).at(-1), early.holes, (yield* calls).length]).toEqual([midnight - day, [], 1])
      yield* TestClock.adjust(hour)
      expect(timesOf(yield* history.series({ id, days: 3 })).at(-1)).toBe(midnight)
    })
  )

  it.effect(
    "names a missing week and an early end, and does not ask for them again",
    inHistory(
      holes({ from: midnight - 50 * day, to: midnight - 44 * day + 1 }, { from: midnight - 19 * day }),
      function* ({ history, calls }) {
        yield* history.series({ id, days: 60 })
        yield* TestClock.adjust(hour)
        expect(spans((yield* history.series({ id, days: 60 })).holes)).toEqual([
          [midnight - 50 * day, midnight - 44 * day],
          [midnight - 19 * day, midnight]
        ])
        expect(yield* calls).toHaveLength(1)
      }
    )
  )

  it.effect(
    "believes empty windows before a coin's first point",
    inHistory(holes({ from: 0, to: midnight - 30 * day }), function* ({ history, calls }) {
      yield* history.series({ id, days: 360, interval: "hourly" })
      yield* TestClock.adjust(2 * hour)
      const { holes, doubts } = yield* history.series({ id, days: 360, interval: "hourly" })
      expect([holes.length, doubts, (yield* calls).length]).toEqual([1, [], 5])
    })
  )

  it.effect.each(["daily", "hourly"])("doubts an empty %s answer, and asks only for that again", (interval) =>
    inHistory({ faults: [emptyChart] }, function* ({ history, calls }) {
      const first = yield* history.series({ id, days: 200, interval })
      expect([first.doubts.length, first.holes]).toEqual([1, []])
      yield* calls
      const second = yield* history.series({ id, days: 200, interval })
      expect([second.items.length, second.doubts, (yield* calls).length]).toEqual([
        interval === "daily" ? 200 : 4800,
        [],
        1
      ])
    })()
  )

  it.effect(
    "gives what the plan reaches, and names the plan that has the rest",
    inHistory({}, function* ({ history }) {
      const { items, holes, outOfReach } = yield* history.series({ id, days: 500 })
      expect([items.length, holes]).toEqual([365, []])
      expect(outOfReach).toMatch(/demo plan serves the last 365 days.*basic plan/)
    })
  )

  it.effect(
    "asks for less where the key's plan is smaller than the setting says",
    inHistory({ plan: "analyst", realPlan: "basic" }, function* ({ history, calls }) {
      for (const coin of [id, "ethereum"])
        expect((yield* history.series({ id: coin, days: 30 })).items).toHaveLength(30)
      expect(yield* calls).toHaveLength(3)
    })
  )

  it.effect.each([
    ["demo", 1, 1],
    ["enterprise", 25, 3]
  ])("has 5-minute points on %s", ([plan, days, cost]) =>
    inHistory({ plan }, function* ({ history, calls }) {
      const { items, holes, outOfReach } = yield* history.series({ id, days, interval: "5m" })
      expect([items.length, holes, outOfReach, (yield* calls).length]).toEqual([days * 288, [], undefined, cost])
    })()
  )
})

describe("candles", () => {
  it.effect.each([
    ["demo", "daily", 30, 4 * hour, 1],
    ["demo", "hourly", 1, hour / 2, 1],
    ["demo", "daily", 365, 4 * day, 1],
    ["basic", "daily", 180, day, 1],
    ["analyst", "daily", 365, day, 3],
    ["analyst", "hourly", 40, hour, 2]
  ])("come whole and finished in the size that the plan has: %j", ([plan, interval, days, step, cost]) =>
    inHistory({ plan, traps: true }, function* ({ history, calls }) {
      const series = yield* history.candles({ id, days, interval })
      yield* history.candles({ id, days, interval })
      const times = timesOf(series)
      expect([series.step, series.holes, series.outOfReach, (yield* calls).length]).toEqual([step, [], undefined, cost])
      expect(times).toEqual(times.map((_, index) => times[0] + index * step))
      expect(times.at(-1)).toBeLessThan(now)
      expect(times.length).toBeGreaterThanOrEqual((days * day) / step - 2)
      expect(
        series.items.every(
          ({ low, open, close, high }) => low <= Math.min(open, close) && high >= Math.max(open, close)
        )
      ).toBe(true)
    })()
  )
})

describe("a job", () => {
  const open = Effect.provide(NamedJob.open("job"), JobStore.layerMemory)
  const collect = (history, requests, job) =>
    Effect.map(Stream.runCollect(history.streamSeries(requests, { job })), (all) => [...all])

  it.effect(
    "gives today's range the next day, and pays only for the last window",
    inHistory({ noCache: true }, function* ({ history, calls }) {
      const job = yield* open
      const requests = [{ id, days: 200, interval: "hourly" }]
      yield* collect(history, requests, job)
      yield* TestClock.adjust(day + hour)
      yield* calls
      const [{ series }] = yield* collect(history, requests, job)
      expect([series.items.length, timesOf(series).at(-1), (yield* calls).length]).toEqual([
        4800,
        midnight + day + 16 * hour,
        1
      ])
    })
  )

  it.effect(
    "loses only the days that left the plan's reach while it was stopped, and says so",
    inHistory({ noCache: true }, function* ({ history }) {
      const job = yield* open
      const range = { from: new Date(midnight - 364 * day), to: new Date(midnight) }
      yield* collect(history, [{ id, ...range }], job)
      yield* TestClock.adjust(10 * day)
      const outcomes = yield* collect(
        history,
        [id, "ethereum"].map((id) => ({ id, ...range })),
        job
      )
      expect(outcomes.map(({ series }) => [series.items.length, series.outOfReach !== undefined])).toEqual([
        [365, false],
        [355, true]
      ])
    })
  )

  it.effect(
    "repeats only the coin that failed for a passing cause",
    inHistory({ noCache: true }, function* ({ history, sandbox, calls }) {
      yield* sandbox.script({ kind: "serverError", path: "/ethereum/", times: Infinity })
      const job = yield* open
      const requests = [id, "ethereum", "no-such-coin", "solana"].map((id) => ({ id, days: 3 }))
      const first = yield* collect(history, requests, job)
      expect(first.map(({ error, isRetryable }) => [error?._tag, isRetryable])).toEqual([
        [undefined, false],
        ["Unavailable", true],
        ["NotFound", false],
        [undefined, false]
      ])
      yield* sandbox.reset
      yield* TestClock.adjust(60_000)
      yield* calls
      yield* collect(history, requests, job)
      expect(yield* calls).toEqual([expect.stringContaining("/ethereum/")])
    })
  )

  it.effect(
    "waits out an outage of 85 seconds",
    inHistory({ faults: [{ kind: "serverError", lasts: "85 seconds" }] }, function* ({ history }) {
      const outcomes = yield* collect(
        history,
        [id, "ethereum", "solana"].map((id) => ({ id, days: 3 })),
        undefined
      )
      expect(outcomes.map(({ series }) => series?.items.length)).toEqual([3, 3, 3])
    })
  )

  it.effect(
    "stops at a currency that no coin has",
    inHistory({}, function* ({ history }) {
      const error = yield* Effect.flip(collect(history, [{ id, days: 3, currency: "xyz" }], undefined))
      expect([error._tag, error.message]).toEqual(["JobStopped", expect.stringContaining("currency")])
    })
  )
})
