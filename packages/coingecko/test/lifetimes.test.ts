import { assert, describe, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { connect, json } from "./fixtures.ts"

const now = Date.parse("2026-03-10T12:00:00Z") / 1000
const [minute, hour, day] = [60, 3600, 86_400]
const range = (from: number | string, to: number | string) => `/coins/a/ohlc/range?from=${from}&to=${to}`
const bodies = { "/simple/price": {}, "/coins/a/history": { id: "a" }, "/ping": { gecko_says: "" } }

const at = (seconds: number) => TestClock.setTime((now + seconds) * 1000)

const open = Effect.zipRight(
  at(0),
  Effect.suspend(() => connect((url) => json(bodies[url.pathname.replace("/api/v3", "")] ?? [])))
)

describe("cache lifetimes", () => {
  it.scoped.each([
    ["/simple/price?ids=a", 5, 30],
    ["/coins/markets", 5, 30],
    ["/coins/list", hour - 1, day],
    ["/coins/a/ohlc?days=1", 5, 30],
    ["/coins/a/ohlc?days=max", 30 * minute, 2 * hour],
    ["/coins/a/history?date=01-03-2026", day - 1, day + 1],
    ["/coins/a/history?date=2026-03-11", minute, 10 * minute],
    [range(now - 20 * day, now - 10 * day), day - 1, day + 1],
    [range("2026-01-01", "2026-02-01T10:00"), day - 1, day + 1],
    [range("2026-03-01", "2026-03-10"), minute, 10 * minute],
    [range(now - 20 * day, now), minute, 10 * minute],
    [range("soon", "later"), 5, 30]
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

  it.scoped("always asks the server for a ping", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* open
      yield* Effect.all([client.ping(), client.ping()])
      assert.lengthOf(sent, 2)
    })
  )
})
