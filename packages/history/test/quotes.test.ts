import { describe, expect, it } from "@effect/vitest"
import * as History from "@tidegate/history/History"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { day, dayOf, hour, inHistory, midnight, now } from "./setup.ts"

const inputOf = (kind) => GroundTruth.token(kind, { origin: now }).input
const unlisted = inputOf("unlisted")
const statuses = (quotes) => quotes.map(({ status }) => status)
const markets = (...rows) => ({
  kind: "reply",
  path: "/coins/markets",
  body: rows.map((row) => ({ id: "bitcoin", symbol: "btc", name: "Bitcoin", ath: 69_000, atl: 67, ...row }))
})

describe("live quotes", () => {
  it.effect(
    "stop at a refused key, unless some token has an answer all the same",
    inHistory({}, function* ({ history, sandbox }) {
      yield* history.quotes({ tokens: ["BTC"] })
      yield* sandbox.script({ kind: "reply", path: "/coins/", status: 401, body: {}, times: Infinity })
      const { cause } = yield* Effect.flip(history.quotes({ tokens: ["ETH", "nothing-at-all"] }))
      expect(cause._tag).toBe("Unauthorized")
      expect(statuses(yield* history.quotes({ tokens: ["ETH", unlisted] }))).toEqual(["error", "ok"])
    })
  )

  it.effect(
    "give a row for each input and then the ranking, and cost nothing for a minute",
    inHistory({}, function* ({ history, calls }) {
      const request = { tokens: ["BTC", "nothing-at-all", inputOf("ambiguousSymbol"), "BTC"], top: 2, withWeek: true }
      const { least, most } = yield* history.estimateQuotes(request)
      expect(yield* calls).toEqual([])
      const quotes = yield* history.quotes(request)
      expect(statuses(quotes)).toEqual(["ok", "not_found", "ambiguous", "ok", "ok", "ok"])
      expect(quotes.map(({ input }) => input)).toEqual([...request.tokens, "bitcoin", "ethereum"])
      expect(quotes[0]).toMatchObject({ id: "bitcoin", rank: 1, isFinal: false, source: "coingecko", notes: [] })
      expect(quotes[0].week).toHaveLength(168)
      const { length } = yield* calls
      expect(length).toBeGreaterThanOrEqual(least.providers[0].calls)
      expect(length).toBeLessThanOrEqual(most.providers[0].calls)

      expect((yield* history.estimateQuotes(request)).most.providers).toEqual([])
      expect(yield* history.quotes(request)).toEqual(quotes)
      expect(yield* calls).toEqual([])
      yield* TestClock.adjust("61 seconds")
      yield* history.quotes(request)
      expect(yield* calls).not.toEqual([])
    })
  )

  it.effect.each([
    [8e11, "no_data", /far above/],
    [0.06, "no_data", /far below/],
    [0, "no_data", /no price/],
    [null, "no_data", /no price/],
    [100_000, "ok", /^$/]
  ])("judge a price of %s by the coin's records", ([current_price, status, note]) =>
    inHistory({ noCache: true }, function* ({ history, sandbox }) {
      yield* sandbox.script(markets({ current_price, market_cap: 1e9 }))
      const [quote] = yield* history.quotes({ top: 1 })
      expect(quote).toMatchObject(status === "ok" ? { price: current_price } : { status, price: null, marketCap: null })
      expect(quote.notes.join()).toMatch(note)
    })()
  )

  it.effect(
    "bear the time of a price that is old, and say so",
    inHistory({}, function* ({ history, sandbox }) {
      const time = new Date(now - 40 * day)
      yield* sandbox.script(markets({ current_price: 100, last_updated: time.toISOString() }))
      const [quote] = yield* history.quotes({ top: 1 })
      expect(quote).toMatchObject({ time, notes: [expect.stringContaining(dayOf(time))] })
    })
  )

  it.effect(
    "follow an unlisted token's unfinished candle, in any currency",
    inHistory({}, function* ({ history, sandbox }) {
      yield* sandbox.setPrice(unlisted, 0.00002)
      const [usd, poolless] = yield* history.quotes({ tokens: [unlisted, inputOf("noPools")] })
      expect(usd).toMatchObject({ status: "ok", id: null, isFinal: false, source: "geckoterminal" })
      expect(usd.price / 0.00002).toBeCloseTo(1)
      expect(poolless.status).toBe("no_data")
      const [eur, bitcoinInEur] = yield* history.quotes({ tokens: [unlisted, "bitcoin"], currency: "EUR" })
      const [bitcoin] = yield* history.quotes({ tokens: ["bitcoin"] })
      expect(eur.price / usd.price).toBeCloseTo(bitcoinInEur.price / bitcoin.price)
    })
  )

  it.effect(
    "fail only the tokens of a provider that is down, and do not keep the failure",
    inHistory({}, function* ({ history, sandbox }) {
      const request = { tokens: ["bitcoin", unlisted] }
      yield* sandbox.down("geckoterminal")
      expect(statuses(yield* history.quotes(request))).toEqual(["ok", "error"])
      yield* sandbox.up("geckoterminal")
      yield* TestClock.adjust("40 seconds")
      expect(statuses(yield* history.quotes(request))).toEqual(["ok", "ok"])
    })
  )
})

describe("past quotes", () => {
  it.effect(
    "wait out an outage that begins before the coins are known",
    inHistory({}, function* ({ history, sandbox }) {
      yield* sandbox.script({ kind: "serverError", lasts: "85 seconds" })
      const quotes = yield* history.quotes({ tokens: ["ETH", "nothing-at-all"], top: 1, at: "10 days ago" })
      expect(statuses(quotes)).toEqual(["ok", "not_found", "ok"])
      expect(quotes[0]).toMatchObject({ input: "ETH", time: new Date(midnight - 9 * day), isFinal: true })
      expect(quotes[2].price).toBe((yield* history.price("bitcoin", "10 days ago")).price)
    })
  )

  it.effect(
    "price a token whose only pool has stopped for the days when it traded, and for no other",
    inHistory({ traps: true }, function* ({ history }) {
      const tokens = [GroundTruth.trap("dormant", { origin: now }).input]
      const quotes = yield* Effect.forEach(["60 days ago", "10 days ago", undefined], (at) =>
        history.quotes({ tokens, at })
      )
      expect(statuses(quotes.flat())).toEqual(["ok", "no_data", "no_data"])
    })
  )
})

describe("a spike", () => {
  const withPrices = (prices, use) => {
    const points = prices.map((price, index) => ({ time: new Date(midnight + index * day), price }))
    return Effect.provide(Effect.flatMap(History.History, use), History.layerTest({ points: { coin: points } }))
  }

  it.effect.each([
    [[60, 8e11, 60], "no_data", 1],
    [[60, 0.5, 70], "no_data", 1],
    [[60, 8e11], "no_data", 1],
    [[60, 6000], "ok", 1],
    [[60, 0.5, 0.4], "ok", 0],
    [[60, 500, 60], "ok", 0]
  ])("is told from a true move in %j", ([prices, status, notes]) =>
    withPrices(
      prices,
      Effect.fnUntraced(function* (history) {
        const [quote] = yield* history.quotes({ tokens: ["coin"], at: dayOf(midnight) })
        expect([quote.status, quote.notes.length]).toEqual([status, notes])
        const close = new Date(midnight + day)
        const { items, spikes } = yield* history.series({ id: "coin", from: close, to: new Date(+close + hour) })
        expect([items[0].price, spikes]).toEqual([prices[1], status === "ok" ? [] : [close]])
      })
    )
  )
})
