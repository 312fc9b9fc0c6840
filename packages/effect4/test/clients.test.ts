import { Ath } from "@tidegate/ath"
import { Birdeye } from "@tidegate/birdeye"
import { Coinranking } from "@tidegate/coinranking"
import { DexScreener } from "@tidegate/dexscreener"
import { Service } from "@tidegate/effect4"
import { GeckoTerminal } from "@tidegate/geckoterminal"
import { History } from "@tidegate/history"
import { PriceFetch } from "@tidegate/pricefetch"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import { Ticksupply } from "@tidegate/ticksupply"
import { Tokens } from "@tidegate/tokens"
import { Duration, Effect, Option, Redacted, Result, Stream } from "effect"
import * as ManagedRuntime3 from "effect3/ManagedRuntime"
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest"
import { Gecko, raised, run } from "./fixtures.ts"

const runtime = ManagedRuntime3.make(SandboxServer.layer({ limits: "none" }))
const { env, sandbox } = await runtime.runPromise(SandboxServer.SandboxServer)
afterAll(() => runtime.dispose())
beforeEach(() => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  return runtime.runPromise(sandbox.reset)
})

const options = { apiKey: Redacted.make("key"), rateLimit: "1000/1s" }
const requests = Effect.promise(async () => (await runtime.runPromise(sandbox.stats())).requests)

describe("over the sandbox", () => {
  it("CoinGecko walks, and merges look-ups that are made at once", () =>
    run(Gecko.layer(options), function* () {
      const { coins, lookup } = yield* Gecko
      const ranking = coins.markets.items({ vs_currency: "usd" }, { concurrency: 1 })
      const top = yield* Stream.runCollect(Stream.take(ranking, 300))
      expect([new Set(top.map(({ id }) => id)).size, yield* requests]).toEqual([300, 2])
      const ids = [...top.slice(0, 50).map(({ id }) => id), "no-such-coin"]
      const prices = yield* Effect.forEach(ids, (id) => lookup.price({ id, vs_currency: "usd" }), {
        concurrency: "unbounded"
      })
      expect(prices.map(Option.isSome)).toEqual([...Array(50).fill(true), false])
      expect(yield* requests).toBe(3)
      expect((yield* Effect.flip(coins.get({ id: "no-such-coin" })))._tag).toBe("NotFound")
    }))

  it("Coinranking, GeckoTerminal, DexScreener and Birdeye answer side by side", () => {
    const Ranking = Service.make("test/Ranking", Coinranking)
    const Terminal = Service.make("test/Terminal", GeckoTerminal)
    const Screener = Service.make("test/Screener", DexScreener)
    const Bird = Service.make("test/Bird", Birdeye)
    return Effect.gen(function* () {
      const sol = (yield* (yield* Gecko).coins.get({ id: "bonk" })).platforms?.solana ?? ""
      expect(yield* Stream.runCount(Stream.take((yield* Ranking).coins.list.items(), 120))).toBe(120)
      const found = [
        yield* (yield* Terminal).lookup.tokens({ network: "solana", addresses: [sol] }),
        yield* (yield* Screener).lookup.tokens({ chainId: "solana", addresses: new Set([sol]) }),
        yield* (yield* Bird).lookup.prices({ chain: "solana", addresses: [sol] })
      ]
      expect(found.map((result) => [...result.found.keys()])).toEqual([[sol], [sol], [sol]])
    }).pipe(
      Effect.provide([
        Gecko.layer(options),
        Ranking.layer(options),
        Terminal.layer(),
        Screener.layer(),
        Bird.layer(options)
      ]),
      Effect.runPromise
    )
  })

  it("PriceFetch gives each outcome as a Result, whose error can be raised", () => {
    const Pages = Service.make("test/Pages", PriceFetch)
    return run(Pages.layer(options), function* () {
      const outcomes = yield* (yield* Pages).price.readMany({ urls: ["https://shop.example/kettle", "no address"] })
      expect(outcomes.map(({ result }) => Result.isResult(result) && result._tag)).toEqual(["Success", "Failure"])
      const errors = outcomes.flatMap(({ result }) => (Result.isFailure(result) ? [raised(result.failure)] : []))
      expect(yield* Effect.all(errors)).toMatchObject([{ _tag: "InvalidRequest" }])
    })
  })

  it("Ticksupply makes an export and waits for it", () => {
    const Ticks = Service.make("test/Ticks", Ticksupply)
    return run(Ticks.layer(options), function* () {
      const { exports } = yield* Ticks
      const { id } = yield* exports.create({ datastream_id: 1, start_time: "2024-01-01", end_time: "2024-01-02" })
      const onProgress = vi.fn(() => {})
      const job = yield* exports.wait({ id }, { poll: { base: Duration.millis(20) }, onProgress })
      expect(job.status).toBe("succeeded")
      expect(onProgress).toHaveBeenLastCalledWith({ _tag: "Status", job })
    })
  })

  it("Tokens resolves", () => {
    const Names = Service.make("test/Names", Tokens)
    return run(Names.layer(options), function* () {
      const answers = yield* Stream.runCollect((yield* Names).stream(["btc"]))
      expect(answers).toMatchObject([{ index: 0, resolution: { id: "bitcoin" } }])
    })
  })

  it("Ath gives highs", () => {
    const Highs = Service.make("test/Highs", Ath)
    return run(Highs.layer({ ...options, birdeye: { apiKey: Redacted.make("other") } }), function* () {
      const rows = yield* (yield* Highs).rows(["btc"], { maxPriceAge: Duration.minutes(5) })
      expect(rows).toMatchObject([{ id: "bitcoin", ath: expect.any(Number) }])
    })
  })

  it("History gives series, and errors that lie inside an outcome or another error", () => {
    const Prices = Service.make("test/Prices", History)
    const asked = ["bitcoin", "no-such-coin"].map((id) => ({ id, days: 7 }))
    return run(Prices.layer(options), function* () {
      const history = yield* Prices
      const [found, absent] = yield* Stream.runCollect(history.streamSeries(asked))
      expect(found?.series?.items.length).toBeGreaterThan(6)
      expect(absent?.error && (yield* raised(absent.error))._tag).toBe("NotFound")
      yield* Effect.promise(() => runtime.runPromise(sandbox.configure("coingecko", { keys: {} })))
      const stopped = yield* Effect.flip(Stream.runDrain(history.streamSeries([{ id: "ethereum", days: 7 }])))
      expect(stopped.message).toContain("The job stopped early")
      expect(Effect.isEffect(stopped.cause)).toBe(true)
    })
  })
})
