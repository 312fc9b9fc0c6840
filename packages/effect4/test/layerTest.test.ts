import { Ath } from "@tidegate/ath"
import { CoinGecko } from "@tidegate/coingecko"
import { Service } from "@tidegate/effect4"
import { History } from "@tidegate/history"
import { ApiError } from "@tidegate/http-client"
import { Clock, Deferred, Effect, Exit, Fiber, Layer, Option, Stream } from "effect"
import { TestClock } from "effect/testing"
import { describe, expect, it, vi } from "vitest"
import { defectOf, Gecko, raised, run, until } from "./fixtures.ts"

const bitcoin = { id: "bitcoin", symbol: "btc", name: "Bitcoin", ath: 100 }
const usd = { vs_currency: "usd" }
const fields = { message: "No such coin.", provider: "coingecko", route: "GET /coins/{id}" }

describe("layerTest of a provider", () => {
  it("answers reply, pages, items and the look-ups from one function, whatever the environment", () => {
    vi.stubEnv("COINGECKO_PLAN", "no such plan")
    const markets = vi.fn(() => Effect.succeed([bitcoin]))
    return run(Gecko.layerTest({ coins: { markets } }), function* () {
      const { coins, lookup } = yield* Gecko
      expect(yield* coins.markets(usd)).toEqual([bitcoin])
      expect(markets).toHaveBeenCalledWith(usd)
      expect(yield* coins.markets.reply(usd)).toMatchObject({ status: 200, body: [bitcoin] })
      expect(yield* Stream.runCollect(coins.markets.pages(usd))).toMatchObject([{ items: [bitcoin] }])
      expect(yield* Stream.runCollect(coins.markets.items(usd))).toEqual([bitcoin])
      expect(yield* lookup.market({ ...usd, id: "bitcoin" })).toEqual(Option.some(bitcoin))
      expect((yield* lookup.markets({ ...usd, ids: ["bitcoin", "nope"] })).missing).toEqual(["nope"])
    })
  })

  it("takes streams, effects and look-ups of their own", () => {
    const finished = vi.fn()
    const endless = Stream.forever(Stream.make(bitcoin)).pipe(Stream.ensuring(Effect.sync(finished)))
    const layer = Gecko.layerTest({
      coins: { markets: { items: () => endless } },
      lookup: { price: () => Effect.succeedSome(7) },
      api: { invalidate: Effect.die(new Error("mine")) }
    })
    return run(layer, function* () {
      const { coins, lookup, api } = yield* Gecko
      expect(yield* Stream.runCollect(Stream.take(coins.markets.items(usd), 3))).toEqual([bitcoin, bitcoin, bitcoin])
      expect(finished).toHaveBeenCalledTimes(1)
      expect(yield* lookup.price({ ...usd, id: "bitcoin" })).toEqual(Option.some(7))
      expect((yield* defectOf(api.invalidate))?.message).toBe("mine")
    })
  })

  it("dies with the name of any other method", () =>
    run(Gecko.layerTest(), function* () {
      const { coins, api } = yield* Gecko
      expect((yield* defectOf(coins.get({ id: "bitcoin" })))?.message).toContain("coingecko.coins.get")
      expect((yield* defectOf(Stream.runDrain(coins.markets.items(usd))))?.message).toContain("coingecko.coins.markets")
      expect((yield* defectOf(Stream.runDrain(api.pages("/coins/markets"))))?.message).toContain("coingecko.api.pages")
    }))

  it.each([new ApiError.NotFound(fields), { _tag: "NotFound" as const, ...fields }])(
    "fails with an error's class or its fields: %#",
    (given) =>
      run(Gecko.layerTest({ coins: { markets: () => Effect.fail(given) } }), function* () {
        const error = yield* Effect.flip((yield* Gecko).lookup.market({ ...usd, id: "bitcoin" }))
        expect(error).toMatchObject({ _tag: "NotFound", name: "NotFound", ...fields })
        expect(error).toBeInstanceOf(Error)
        expect(yield* raised(error)).toBe(error)
      })
  )

  it("runs the test's effects on the caller's TestClock", () => {
    const slow = Effect.map(Effect.delay(Clock.currentTimeMillis, "1 hour"), (ath) => [{ ...bitcoin, ath }])
    return run(Layer.merge(Gecko.layerTest({ coins: { markets: () => slow } }), TestClock.layer()), function* () {
      const { coins, lookup } = yield* Gecko
      const fiber = yield* Effect.forkChild(
        Effect.all(
          [
            coins.markets(usd),
            Stream.runCollect(coins.markets.items(usd)),
            Effect.map(lookup.markets({ ...usd, ids: ["bitcoin"] }), ({ found }) => [...found.values()]),
            Effect.map(lookup.market({ ...usd, id: "bitcoin" }), Option.toArray)
          ],
          { concurrency: "unbounded" }
        )
      )
      yield* TestClock.adjust("1 hour")
      expect((yield* Fiber.join(fiber)).map((rows) => rows[0]?.ath)).toEqual(Array(4).fill(3_600_000))
    })
  })

  it("interrupts the test's effect with the call", () => {
    const steps: Array<string> = []
    const never = Effect.sync(() => steps.push("started")).pipe(
      Effect.andThen(Effect.never),
      Effect.onInterrupt(() =>
        Effect.delay(
          Effect.sync(() => steps.push("stopped")),
          1
        )
      )
    )
    return run(Gecko.layerTest({ ping: () => never }), function* () {
      const fiber = yield* Effect.forkChild((yield* Gecko).ping())
      yield* until(() => steps.length === 1)
      yield* Fiber.interrupt(fiber)
      expect(steps).toEqual(["started", "stopped"])
    })
  })

  it("ends a call that is interrupted just as the test's effect ends", () => {
    const gate = Deferred.makeUnsafe<never, ApiError.NotFound>()
    return run(Gecko.layerTest({ ping: () => Deferred.await(gate) }), function* () {
      const fiber = yield* Effect.forkChild((yield* Gecko).ping(), { startImmediately: true })
      yield* Effect.all([Fiber.interrupt(fiber), Deferred.fail(gate, new ApiError.NotFound(fields))], {
        concurrency: 2
      })
      expect(Exit.hasInterrupts(yield* Fiber.await(fiber))).toBe(true)
    })
  })

  it("can be the value of a promise", async () => {
    const { api } = await Effect.runPromise(Effect.provide(Gecko, Gecko.layerTest()))
    expect(api.info.provider).toBe("coingecko")
  })

  it("checks parameters and answers where asked to", () =>
    run(Gecko.layerTest({ coins: { markets: () => Effect.succeed([{}] as never) } }, { check: true }), function* () {
      const { coins } = yield* Gecko
      expect((yield* Effect.flip(coins.markets({ ...usd, per_page: 9999 })))._tag).toBe("InvalidRequest")
      expect((yield* Effect.flip(coins.markets(usd)))._tag).toBe("BadResponse")
    }))

  it("never gives a real client", async () => {
    const Deaf = Service.make("test/Deaf", { makePromise: () => CoinGecko.makePromise() })
    const defect = await Effect.runPromise(defectOf(Effect.provide(Deaf, Deaf.layerTest())))
    expect(defect?.message).toContain("makePromise must pass on its option fetch")
  })
})

describe("layerTest of a service", () => {
  it("has the methods given, and dies with the name of any other", () => {
    const Highs = Service.make("test/Highs", Ath)
    return run(Highs.layerTest({ forgetAll: Effect.succeed(3), top: () => Stream.empty }), function* () {
      const highs = yield* Highs
      expect([yield* highs.forgetAll, yield* Stream.runCollect(highs.top(1))]).toEqual([3, []])
      expect((yield* defectOf(highs.rows(["btc"])))?.message).toMatch(/test\/Highs.*rows/)
      expect((yield* defectOf(Stream.runDrain(highs.stream(["btc"]))))?.message).toMatch(/test\/Highs.*stream/)
    })
  })

  it("fails with the service's own errors", () => {
    const Prices = Service.make("test/Prices", History)
    const layer = Prices.layerTest({ price: () => Effect.fail({ _tag: "JobStopped", message: "Stopped.", cause: 1 }) })
    return run(layer, function* () {
      const price = (yield* Prices).price("bitcoin", "2026-01-01")
      expect(yield* Effect.catchTag(price, "JobStopped", ({ cause }) => Effect.succeed(cause))).toBe(1)
    })
  })
})
