import { assert, describe, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { connect, json } from "./fixtures.ts"

const now = Date.parse("2026-03-10T12:00:00Z") / 1000
const [minute, hour, day] = [60, 3600, 86_400]
const range = (from: number | string, to: number | string) => `/coins/a/ohlc/range?from=${from}&to=${to}`
const chartRange = (days: number) => `/coins/a/market_chart/range?from=${now - days * day}&to=${now}`
const coin = { id: "a", symbol: "a", name: "A" }
const bodies = {
  "/simple/price": { a: {} },
  "/coins/markets": [coin],
  "/coins/list": [coin],
  "/exchange_rates": { rates: {} },
  "/coins/a/market_chart/range": { prices: [[1, 2]], market_caps: [], total_volumes: [] },
  "/coins/a/history": { id: "a", market_data: {} },
  "/ping": { gecko_says: "" }
}

const at = (seconds: number) => TestClock.setTime((now + seconds) * 1000)

const open = Effect.zipRight(
  at(0),
  Effect.suspend(() => connect((url) => json(bodies[url.pathname.replace("/api/v3", "")] ?? [[1, 2, 2, 2, 2]])))
)

describe("cache lifetimes", () => {
  it.scoped.each([
    ["/simple/price?ids=a", 19, 30],
    ["/coins/markets", 44, 50],
    ["/exchange_rates", 5 * minute - 1, 6 * minute],
    [chartRange(20), 30 * minute - 1, 31 * minute],
    [chartRange(200), 11 * hour, 12 * hour],
    ["/coins/list", hour - 1, day],
    ["/coins/a/ohlc?days=1", 15 * minute - 1, 16 * minute],
    ["/coins/a/ohlc?days=max", 30 * minute, 2 * hour],
    ["/coins/a/history?date=01-03-2026", day - 1, day + 1],
    ["/coins/a/history?date=2026-03-11", minute, 10 * minute],
    [range(now - 20 * day, now - 10 * day), day - 1, day + 1],
    [range("2026-01-01", "2026-02-01T10:00"), day - 1, day + 1],
    [range("2026-03-01", "2026-03-10"), minute, 10 * minute],
    [range(now - 20 * day, now), minute, 10 * minute],
    [range("soon", "later"), 29, 31]
  ] as const)("keeps an answer for a while and no longer: %j", ([path, fresh, expired]) =>
    Effect.gen(function* () {
      const { client } = yield* open
      const originAt = (seconds: number) =>
        Effect.map(Effect.zipRight(at(seconds), client.api.get(path)), (r) => r.origin)
      assert.equal(yield* originAt(0), "loaded")
      assert.notEqual(yield* originAt(fresh), "loaded")
      assert.equal(yield* originAt(expired), "loaded")
    })
  )

  it.scoped("never takes an answer from before a range was final for the final one", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* open
      const get = client.api.get(range(now - 20 * day, now), { staleOnError: true })
      yield* Effect.all([get, at(20 * hour), get, at(22 * hour), get])
      assert.lengthOf(sent, 2)
    })
  )

  it.scoped("keeps a price for the minute that a free plan's own cache does", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => json({ a: { usd: 1 } }), { plan: "demo" })
      const get = client.api.get("/simple/price?ids=a")
      yield* Effect.all([at(0), get, at(59), get])
      assert.lengthOf(sent, 1)
      yield* Effect.all([at(61), get])
      assert.lengthOf(sent, 2)
    })
  )

  it.scoped.each([
    [chartRange(200), { prices: [], market_caps: [], total_volumes: [] }, true],
    ["/coins/a/market_chart?days=30", { prices: [], market_caps: [], total_volumes: [[1, 2]] }, true],
    [range(now - 20 * day, now - 10 * day), [], true],
    ["/coins/a/history?date=01-03-2026", { id: "a" }, true],
    ["/coins/list", [], true],
    ["/coins/markets?ids=a", [], true],
    ["/simple/price?ids=a", {}, true],
    ["/coins/markets?page=900", [], false],
    ["/coins/list?status=inactive", [], false]
  ] as const)("asks again after an empty answer, where data is expected: %j", ([path, body, isDoubt]) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => json(body))
      const [, reply] = yield* Effect.all([at(0), client.api.get(path), client.api.get(path)])
      assert.deepEqual([reply.isEmpty, sent.length], [isDoubt, isDoubt ? 2 : 1])
    })
  )

  it.scoped("always asks the server for a ping", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* open
      yield* Effect.all([client.ping(), client.ping()])
      assert.lengthOf(sent, 2)
    })
  )
})
