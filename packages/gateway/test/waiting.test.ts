import { describe, expect, it } from "@effect/vitest"
import * as Cache from "@tidegate/cache/Cache"
import * as CreditStore from "@tidegate/rate-limiter/CreditStore"
import * as LimitStore from "@tidegate/rate-limiter/LimitStore"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import { Clock, Duration, Effect, Fiber, Layer } from "effect"
import { atOnce, distinct, june, open, over, sandbox, sentPaths, times } from "./gateway.ts"

const limited = sandbox({ limits: [{ limit: 40, per: "2 seconds" }], latency: { min: 5, max: 30 } })
const stats = Effect.flatMap(Sandbox.Sandbox, ({ stats }) => stats())
const seconds = (effect) => Effect.map(Effect.timed(effect), ([took]) => Duration.toSeconds(took))

describe("waiting", () => {
  it.effect("answers 240 calls at 40 per 2 s with no 429, within 1.08 of the least time", () =>
    over(limited, function* () {
      const { get } = yield* open({}, { rateLimit: "40/2s" })
      const answers = yield* atOnce(times(240, (index) => get(distinct(index), { "user-agent": `${index % 4}` })))
      expect(answers.filter(({ status }) => status === 200)).toHaveLength(240)
      const { rateLimited, firstAcceptedAt, lastAcceptedAt } = yield* stats
      expect(rateLimited).toBe(0)
      expect((lastAcceptedAt - firstAcceptedAt) / 10_000).toBeLessThanOrEqual(1.08)
    })
  )

  it.effect("shares the limit, the credits and the answers with another gateway and a client", () => {
    const stores = Layer.mergeAll(
      Layer.effect(LimitStore.LimitStore, LimitStore.makeMemory),
      Layer.effect(CreditStore.CreditStore, CreditStore.makeMemory),
      Cache.layer()
    )
    return over(Layer.merge(limited, stores), function* () {
      const [a, b] = yield* Effect.all(times(2, () => open({}, { rateLimit: "40/2s" })))
      yield* atOnce(times(100, (index) => (index % 2 ? a : b).get(distinct(index))))
      expect((yield* a.coingecko.api.get(distinct(0).replace("/api/v3", ""))).origin).toBe("cached")
      expect(yield* stats).toMatchObject({ rateLimited: 0 })
      expect((yield* a.status).providers[0].creditsLeft).toBe(9900)
    })
  })

  it.effect("gives a 429 after the longest wait, whose Retry-After is true", () =>
    over(sandbox(), function* () {
      const { get } = yield* open({ maxWait: "5 seconds" }, { rateLimit: "2/1m" })
      yield* atOnce([get(distinct(1)), get(distinct(2))])
      const refused = yield* get(distinct(3))
      expect([refused.status, (yield* Clock.currentTimeMillis) - june]).toEqual([429, 5000])
      expect(Number(refused.headers["retry-after"])).toBeOneOf([55, 56])
      yield* Effect.sleep(refused.headers["retry-after"] * 1000)
      expect(yield* seconds(get(distinct(3)))).toBe(0)
    })
  )

  it.effect("counts those who are still in line, and the provider's own pause, in Retry-After", () =>
    over(sandbox(), function* () {
      const { get } = yield* open({}, { rateLimit: "2/1m" })
      yield* (yield* Sandbox.Sandbox).script({ kind: "rateLimit", retryAfter: 120 })
      const first = yield* Effect.fork(get(distinct(0)))
      yield* Effect.fork(Effect.delay(atOnce(times(2, (index) => get(distinct(index + 1)))), "10 seconds"))
      const { status, headers } = yield* Fiber.join(first)
      expect(status).toBe(429)
      expect(Math.abs(headers["retry-after"] - (120 - 55 + 60))).toBeLessThanOrEqual(2)
    })
  )

  it.effect("hides a provider's 429 that passes in time", () =>
    over(sandbox(), function* () {
      yield* (yield* Sandbox.Sandbox).script({ kind: "rateLimit", retryAfter: 20 })
      expect((yield* (yield* open()).get(distinct(0))).status).toBe(200)
    })
  )

  it.effect("waits for a call that has left, but answers within a minute", () =>
    over(sandbox({ serverTime: "20 seconds" }), function* () {
      const { get } = yield* open({ maxWait: "1 second" }, { timeout: "5 minutes" })
      expect((yield* get(distinct(0))).status).toBe(200)
      yield* (yield* Sandbox.Sandbox).script({ kind: "hang" })
      const [took, { status }] = yield* Effect.timed(get(distinct(1)))
      expect([status, Duration.toSeconds(took)]).toEqual([504, 59])
    })
  )

  it.effect("spends nothing on callers that hang up in line", () =>
    over(sandbox(), function* () {
      const { get, status } = yield* open({}, { rateLimit: "1/10s", monthlyBudget: 100 })
      yield* get(distinct(0))
      const prices = ["bitcoin", "ethereum"].map((id) => `/api/v3/simple/price?ids=${id}&vs_currencies=usd`)
      yield* Effect.timeoutOption(atOnce([distinct(1), distinct(1), ...prices].map((url) => get(url))), "3 seconds")
      yield* Effect.sleep("2 minutes")
      expect(yield* sentPaths).toHaveLength(1)
      expect(yield* status).toMatchObject({ waiting: 0, providers: [{ creditsLeft: 99 }, {}, {}] })
    })
  )

  it.effect("keeps the answer of a call that had left when its caller hung up", () =>
    over(sandbox({ serverTime: "5 seconds" }), function* () {
      const { get } = yield* open()
      yield* Effect.timeoutOption(get(distinct(0)), "1 second")
      yield* Effect.sleep("10 seconds")
      expect((yield* get(distinct(0))).origin).toBe("cached")
    })
  )

  it.effect("serves a caller whose twin has hung up", () =>
    over(sandbox(), function* () {
      const { get } = yield* open({}, { rateLimit: "1/10s" })
      yield* get(distinct(0))
      const [, stayer] = yield* atOnce([Effect.timeoutOption(get(distinct(1)), "1 second"), get(distinct(1))])
      expect(stayer.status).toBe(200)
    })
  )

  for (const [title, url, headers, after] of [
    ["another program", distinct("single"), { "user-agent": "curl" }, 1],
    ["another route", "/api/v3/coins/bitcoin", {}, 1],
    ["a program that looks the same", distinct("single"), {}, 500]
  ]) {
    it.effect(`serves ${title} in the next window, though a bulk job waits`, () =>
      over(sandbox(), function* () {
        const { get } = yield* open({}, { rateLimit: "5/2s" })
        const bulk = yield* Effect.fork(atOnce(times(100, (index) => get(distinct(index)))))
        yield* Effect.sleep(after)
        expect(yield* seconds(get(url, headers))).toBeLessThan(2.5)
        expect((yield* Fiber.join(bulk)).every(({ status }) => status === 200)).toBe(true)
      })
    )
  }

  it.effect("serves a long line in order, without those who left it", () =>
    over(sandbox(), function* () {
      const { get } = yield* open({}, { rateLimit: "100/10s" })
      const patience = (index) => (index >= 380 && index < 390 ? "5 seconds" : "1 minute")
      yield* atOnce(times(400, (index) => Effect.timeoutOption(get(distinct(index)), patience(index))))
      const sent = (yield* sentPaths).map((path) => Number(path.split("=")[1]))
      expect(sent).toEqual(times(400, Number).filter((index) => patience(index) === "1 minute"))
    })
  )

  it.effect("refuses at once past the bound, and keeps the last places from a bulk job", () =>
    over(sandbox(), function* () {
      const { get, status } = yield* open({ maxWaiting: 20 }, { rateLimit: "1/1m" })
      yield* get(distinct(0))
      yield* Effect.fork(atOnce(times(30, (index) => get(distinct(index + 1)))))
      yield* Effect.sleep(10)
      expect(yield* status).toMatchObject({ waiting: 18, refusals: { full: 12 } })
      yield* Effect.fork(atOnce(times(2, (index) => get(distinct(`b${index}`), { "x-tidegate-caller": "b" }))))
      yield* Effect.sleep(10)
      const refused = yield* get(distinct("c"), { "x-tidegate-caller": "c" })
      expect([refused.status, refused.json.error]).toEqual([503, expect.stringContaining("20 callers")])
      expect((yield* get(distinct(0))).origin).toBe("cached")
    })
  )

  it.effect("answers those who wait before it stops, and nobody new", () =>
    over(sandbox(), function* () {
      const { get, drain } = yield* open({}, { rateLimit: "1/10s" })
      const waiting = yield* Effect.fork(atOnce(times(3, (index) => get(distinct(index)))))
      yield* Effect.sleep(10)
      expect(yield* seconds(drain)).toBeGreaterThan(19)
      expect((yield* Fiber.join(waiting)).map(({ status }) => status)).toEqual([200, 200, 200])
      expect([(yield* get(distinct(0))).status, (yield* get("/healthz")).status]).toEqual([503, 503])
    })
  )
})
