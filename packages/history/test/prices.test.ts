import { describe, expect, it } from "@effect/vitest"
import * as History from "@tidegate/history/History"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import { describeWithReference, recordings } from "../../../test-support/recordings.ts"
import { day, dayOf, emptyChart, hour, inHistory, midnight, now, spans } from "./setup.ts"

describe("prices", () => {
  it.effect.each([
    [15 * hour, "ok"],
    [hour + 60_000, "ok"],
    [0.5 * hour, "no_data"]
  ])("take a last point at 00:05 for yesterday's close only once it cannot be live: %i ms", ([since, status]) =>
    inHistory({ at: midnight + since }, function* ({ history, sandbox }) {
      const prices = [midnight - day, midnight + 328_000].map((time) => [time, 1])
      yield* sandbox.script({ kind: "reply", body: { prices, market_caps: [], total_volumes: [] } })
      expect((yield* history.price("bitcoin", "yesterday")).status).toBe(status)
    })()
  )

  it.effect(
    "cost 10 calls for 1,000 dated rows in 10 coins, and none the second time",
    inHistory(
      {
        market: Array.from({ length: 10 }, (_, index) => ({
          id: `c${index}`,
          symbol: "c",
          name: "C",
          current_price: index + 1
        }))
      },
      function* ({ history, calls }) {
        const queries = Array.from({ length: 1000 }, (_, row) => ({
          asset: `c${row % 10}`,
          at: dayOf(midnight - (1 + (row % 365)) * day)
        }))
        expect((yield* history.estimate({ prices: queries })).providers[0].calls).toBe(10)
        const prices = yield* history.prices(queries)
        expect(yield* calls).toHaveLength(10)
        expect(yield* history.prices(queries)).toEqual(prices)
        const { items } = yield* history.series({ id: "c3", days: 365 })
        expect(prices[3]).toEqual({
          status: "ok",
          price: items.at(-4).price,
          time: new Date(midnight - 3 * day),
          isFinal: true,
          source: "coingecko",
          notes: []
        })
        expect(yield* calls).toEqual([])
      }
    )
  )

  it.effect(
    "fetch only the hourly windows that hold a time",
    inHistory({}, function* ({ history, calls }) {
      const times = [300, 250, 10].map((ago) => midnight - ago * day + 0.6 * hour)
      const queries = times.map((time) => ({ asset: "bitcoin", at: new Date(time) }))
      expect((yield* history.prices(queries)).map(({ time }) => time.getTime())).toEqual(
        times.map((time) => time + 0.4 * hour)
      )
      expect(yield* calls).toHaveLength(2)
      const daily = yield* history.prices(queries, { interval: "daily" })
      expect(daily.map(({ time }) => time.getTime())).toEqual([299, 249, 9].map((ago) => midnight - ago * day))
    })
  )

  it.effect(
    "are never invented, and one that is absent fails no other",
    inHistory(
      {
        faults: [{ ...emptyChart, path: "/solana/" }],
        providers: { coingecko: { holes: [{ id: "bitcoin", from: midnight - 20 * day, to: midnight - 15 * day }] } }
      },
      function* ({ history }) {
        const cases = [
          ["bitcoin", dayOf(midnight - day), "ok", /^$/],
          ["bitcoin", dayOf(midnight - 21 * day), "no_data", /no close for 2026-02-17.*nearest/],
          ["bitcoin", new Date(midnight - 18 * day), "no_data", /no point within an hour/],
          ["bitcoin", dayOf(midnight - 366 * day), "no_data", /365 days.*basic/],
          ["bitcoin", "2017-06-01T12:00", "no_data", /no hourly points before 2018-01-30/],
          ["bitcoin", "today", "no_data", /not closed/],
          ["bitcoin", new Date(now + 1), "no_data", /future/],
          ["bitcoin", "01/02/2026", "no_data", /2026-02-01 or 2026-01-02/],
          ["bitcoin", new Date(Number.NaN), "no_data", /not a time/],
          ["solana", "yesterday", "error", /asks again/],
          ["no-such-coin", "yesterday", "not_found", /not found/]
        ]
        const prices = yield* history.prices(cases.map(([asset, at]) => ({ asset, at })))
        expect(prices.map(({ status, notes }) => [status, notes.join()])).toEqual(
          cases.map(([, , status, note]) => [status, expect.stringMatching(note)])
        )
      }
    )
  )

  it.effect(
    "of an unlisted token are the closes of its pool",
    inHistory({}, function* ({ history, calls }) {
      const { chain, address } = GroundTruth.token("unlisted", { origin: now })
      const queries = [2, 3, 200].map((ago) => ({ asset: { chain, address }, at: dayOf(midnight - ago * day) }))
      const [first, , old] = yield* history.prices(queries)
      expect(first).toMatchObject({ status: "ok", source: "geckoterminal", time: new Date(midnight - day) })
      expect([old.notes[0], (yield* calls).length]).toEqual([expect.stringContaining("180 days"), 2])
      const hourly = yield* history.price({ chain, address }, new Date(midnight - day))
      expect(hourly.price / first.price).toBeCloseTo(1, 6)
      const [euros] = yield* history.prices(queries, { currency: "EUR" })
      const bitcoin = (currency) =>
        Effect.map(history.price("bitcoin", queries[0].at, { currency }), ({ price }) => price)
      expect(euros.price / first.price).toBeCloseTo((yield* bitcoin("eur")) / (yield* bitcoin("usd")), 9)
      expect(euros.notes.at(-1)).toContain("Converted")
    })
  )
})

describe("other forms", () => {
  it.effect("layerTest applies the real rules", () =>
    Effect.gen(function* () {
      const history = yield* History.History
      const prices = yield* history.prices(["2026-01-01", "2026-01-02"].map((at) => ({ asset: "bitcoin", at })))
      expect(prices.map(({ price }) => price)).toEqual([1, null])
      const { holes } = yield* history.series({ id: "bitcoin", from: new Date("2026-01-02") })
      expect(holes).toEqual([{ from: new Date("2026-01-03"), to: new Date("2026-01-03") }])
    }).pipe(
      Effect.provide(
        History.layerTest({
          points: {
            bitcoin: [
              { time: "2026-01-02", price: 1 },
              { time: "2026-01-04", price: 2 }
            ]
          }
        })
      )
    )
  )

  it.scopedLive("makePromise gives promises and async iterables", () =>
    Effect.gen(function* () {
      const { env } = yield* SandboxServer.make({ limits: "none" })
      yield* Effect.promise(async () => {
        const history = await History.makePromise({
          baseUrl: env.COINGECKO_BASE_URL,
          geckoterminal: { baseUrl: env.GECKOTERMINAL_BASE_URL }
        })
        expect(await history.price("bitcoin", "3 days ago")).toMatchObject({ status: "ok", isFinal: true })
        const ids = []
        for await (const { request } of history.streamSeries([{ id: "bitcoin", days: 2 }])) ids.push(request.id)
        expect(ids).toEqual(["bitcoin"])
        await expect(history.series({ asset: "bitcoin", days: 5 })).rejects.toThrow("needs an `id`")
        await expect(history.candles({ id: "bitcoin", from: "2026-01-01" })).rejects.toThrow("as Dates")
        await expect(history.series({ id: "bitcoin", days: 5, interval: "1d" })).rejects.toThrow("daily")
        await expect(history.prices([{ id: "bitcoin", at: "yesterday" }])).rejects.toThrow("needs an `asset`")
        const seen = []
        const quotes = await history.quotes({ tokens: "BTC" }, { onProgress: ({ done }) => seen.push(done) })
        await history.prices([{ asset: "bitcoin", at: "3 days ago" }], { onProgress: ({ done }) => seen.push(done) })
        expect([quotes.map(({ id }) => id), seen]).toEqual([["bitcoin"], [1, 1]])
        await history.close()
      })
    })
  )
})

describeWithReference("CoinGecko's recordings", () => {
  const replay = (name, at, test) => {
    const { body } = recordings("coingecko").find((one) => one.name === `coins-id-${name}.json`).response
    return inHistory(
      { plan: "enterprise", at: Date.parse(at), faults: [{ kind: "reply", body, times: Infinity }] },
      test
    )()
  }
  const between = (from, to) => ({ id: "coin", from: new Date(from), to: new Date(to) })

  it.effect("give a day the next midnight's price, and today none", () =>
    replay("market-chart.1", "2026-01-14T16:33Z", function* ({ history }) {
      const prices = yield* history.prices(
        ["2025-01-14", "2026-01-13", "2026-01-14"].map((at) => ({ asset: "coin", at }))
      )
      expect(prices.map(({ price, isFinal }) => [price, isFinal])).toEqual([
        [96574.07768799194, true],
        [95260.4422971001, false],
        [null, null]
      ])
      expect((yield* history.series({ id: "coin", days: 365 })).items).toHaveLength(365)
    })
  )

  it.effect("show Bitcoin's hole of 2015-01-28", () =>
    replay("market-chart-range.1", "2024-01-15", function* ({ history }) {
      const { holes } = yield* history.series(between("2014-02-17", "2015-01-30"))
      expect(spans(holes)).toEqual([[Date.parse("2015-01-28"), Date.parse("2015-01-28")]])
      expect((yield* history.price("coin", "2015-01-27")).price).toBeNull()
    })
  )

  it.effect("keep ARK's late midnights", () =>
    replay("market-chart.3", "2023-12-12T15:23Z", function* ({ history }) {
      const { items, holes } = yield* history.series({ id: "coin", days: "max" })
      expect([items.length, holes.map(({ from }) => dayOf(from))]).toEqual([2456, ["2017-04-09"]])
      const late = items.find(({ time }) => time.getTime() % day > 0)
      expect((yield* history.price("coin", dayOf(late.time.getTime() - day))).price).toBe(late.price)
    })
  )

  it.effect("keep drifting hours without calling them holes, and drop the live price", () =>
    replay("market-chart.4", "2021-05-15T14:14Z", function* ({ history }) {
      const { items, holes } = yield* history.series({
        ...between("2021-04-15T15:00Z", "2021-05-16"),
        interval: "hourly"
      })
      expect([items.length, items.at(-1).price, holes]).toEqual([721, 49052.68444471721, []])
    })
  )

  it.effect("drop the unfinished candle", () =>
    replay("ohlc.1", "2024-01-15T08:55Z", function* ({ history }) {
      const { items } = yield* history.candles({ id: "coin", days: 1, interval: "5m" })
      expect([items[0].time, items.at(-1).time]).toEqual([new Date("2024-01-14T09:30Z"), new Date("2024-01-15T08:30Z")])
    })
  )
})
