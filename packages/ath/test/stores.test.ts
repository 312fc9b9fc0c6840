import { assert, describe, it } from "@effect/vitest"
import { Ath, Row } from "@tidegate/ath"
import { Cache, RecordStore } from "@tidegate/cache"
import { GroundTruth, Sandbox } from "@tidegate/sandbox"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import {
  against,
  inSandbox,
  notesOf,
  origin,
  row,
  rows,
  sure,
  takeCalls,
  truth,
  unlimited,
  withBirdeye
} from "./support.ts"

const setPrice = (token: string, usd: number) =>
  Effect.flatMap(Sandbox.Sandbox, (sandbox) => sandbox.setPrice(token, usd))

const stores = Effect.provide(Layer.merge(RecordStore.layerMemory, Cache.layer()))

describe("new highs", () => {
  it.effect.each(["listed", "unlisted"] as const)("of a %s token are announced once, and kept", (kind) =>
    Effect.gen(function* () {
      const { input, ath, id } = truth(kind)
      const events: Array<Ath.NewHigh> = []
      const watch = { maxPriceAge: 0, onNewHigh: (event: Ath.NewHigh) => events.push(event) }
      const tokens = [input, input, ...(id === null ? [] : ["BTC"])]
      const tick = Effect.zipRight(
        Effect.sleep("1 minute"),
        Effect.map(rows(tokens, watch), ([first]) => sure(first))
      )
      yield* tick
      yield* tick
      assert.isEmpty(events)
      const peak = sure(ath) * 1.5
      yield* setPrice(input, peak)
      assert.closeTo(sure((yield* tick).ath) / peak, 1, 1e-9)
      yield* tick
      yield* setPrice(input, peak / 2)
      assert.closeTo(sure((yield* tick).fromAthPercent), -50, 1e-6)
      assert.deepStrictEqual(
        events.map(({ previousAth, row }) => [previousAth, row.fromAthPercent]),
        [[ath, 0]]
      )
    }).pipe(inSandbox())
  )

  it.effect("a refresh uses the batch routes; candles are read again after a day, or a price above them", () =>
    Effect.gen(function* () {
      const [one, other] = [truth("oldPeakInsideWindow"), truth("oldPeakOutsideWindow")]
      const refresh = Effect.zipRight(rows([one.input, other.input], { maxPriceAge: 0 }), takeCalls())
      const days = (calls: ReadonlyArray<string>) => calls.filter((path) => path.includes("/ohlcv/day")).length
      assert.strictEqual(days(yield* refresh), 2)
      yield* Effect.sleep("5 hours")
      assert.deepStrictEqual(
        (yield* refresh).map((path) => /tokens\/(multi|v1)/.test(path)),
        [true, true]
      )
      yield* setPrice(one.input, sure(one.ath) * 1.2)
      assert.strictEqual(days(yield* refresh), 1)
      yield* Effect.sleep("20 hours")
      assert.strictEqual(days(yield* refresh), 1)
    }).pipe(inSandbox(withBirdeye))
  )
})

describe("stored highs", () => {
  it.effect("outlive the provider's window until they are forgotten", () =>
    Effect.gen(function* () {
      const { input, ath } = truth("unlisted")
      const service = yield* Ath.Ath
      yield* row(input)
      yield* Effect.sleep("170 days")
      const later = yield* row(input)
      assert.include(later, { ath, coverage: "all_time" })
      assert.include(notesOf(later), "from an earlier look-up")
      yield* takeCalls()
      assert.strictEqual(yield* service.forget([input, "bitcoin"]), 1)
      assert.isEmpty(yield* takeCalls())
      const cleared = yield* row(input)
      assert.isBelow(sure(cleared.ath), sure(ath))
      assert.strictEqual(cleared.coverage, "partial")
    }).pipe(inSandbox())
  )

  it.effect("are forgotten by symbol, by address or all at once, in every currency", () =>
    Effect.gen(function* () {
      const service = yield* Ath.Ath
      const tokens = ["BTC", truth("listedByAddress").input, truth("bareAddress").input]
      yield* rows([...tokens, "ethereum", "solana"])
      yield* rows(["bitcoin"], { currency: "eur" })
      assert.strictEqual(yield* service.forget(tokens), 3)
      assert.strictEqual(yield* service.forgetAll, 2)
      assert.strictEqual(yield* service.forgetAll, 0)
    }).pipe(inSandbox())
  )

  it.effect("follow CoinGecko's corrections, but keep a price that it has yet to record", () => {
    const market = { id: "coin-a", symbol: "a", name: "A", current_price: 1, ath: 900 }
    const after = (fields: object) =>
      Effect.suspend(() => Object.assign(market, fields) && row("coin-a", { maxPriceAge: 0 }))
    return Effect.gen(function* () {
      yield* after({})
      const corrected = yield* after({ ath: 9 })
      assert.strictEqual(corrected.ath, 9)
      assert.include(notesOf(corrected), "stored high of 900 USD")
      yield* after({ current_price: 12 })
      assert.include(yield* after({ current_price: 6 }), { ath: 12, fromAthPercent: -50 })
    }).pipe(against(() => [market]))
  })

  it.effect("of another base URL or namespace never mix, and those of another plan do", () =>
    Effect.gen(function* () {
      yield* row("bitcoin")
      const forgottenBy = (options: Ath.Options) => Effect.flatMap(Ath.make(options), (other) => other.forgetAll)
      assert.strictEqual(yield* forgottenBy({ coingecko: { baseUrl: "http://127.0.0.1:1/api/v3" } }), 0)
      assert.strictEqual(yield* forgottenBy({ namespace: "simulated" }), 0)
      assert.strictEqual(yield* forgottenBy({ ...withBirdeye, coingecko: { plan: "analyst" } }), 1)
    }).pipe(Effect.scoped, inSandbox(), stores)
  )

  it.effect("in a newer format are left alone", () =>
    Effect.gen(function* () {
      const records = yield* RecordStore.RecordStore
      const record = ["ath/live/high/coin/bitcoin", '{"format":2}'] as const
      yield* records.set([record])
      const found = yield* row("bitcoin")
      assert.strictEqual(found.ath, truth("listed").ath)
      assert.include(notesOf(found), "newer format")
      assert.deepStrictEqual([...(yield* records.get([record[0]]))], [[...record]])
    }).pipe(inSandbox(), stores)
  )

  it.effect("that cannot be read cost no row", () =>
    Effect.gen(function* () {
      const found = yield* row("bitcoin")
      assert.strictEqual(found.status, "ok")
      assert.include(notesOf(found), "The store of highs failed: The disk is full.")
    }).pipe(
      inSandbox(),
      Effect.provideServiceEffect(
        RecordStore.RecordStore,
        Effect.map(RecordStore.makeMemory, (store) => ({
          ...store,
          get: () => new RecordStore.RecordStoreError({ message: "The disk is full.", isTransient: false })
        }))
      )
    )
  )
})

describe("the cache", () => {
  it.effect("keeps prices for a minute and misses for five", () =>
    Effect.gen(function* () {
      const asked = Effect.map(Effect.zipRight(rows(["bitcoin", "no-such-coin"]), takeCalls()), (calls) => calls.join())
      yield* asked
      yield* Effect.sleep("59 seconds")
      assert.strictEqual(yield* asked, "")
      yield* Effect.sleep("2 seconds")
      assert.match(yield* asked, /ids=bitcoin(&|$)/)
      yield* Effect.sleep("5 minutes")
      assert.include(yield* asked, "no-such-coin")
    }).pipe(inSandbox())
  )

  it.effect("holds 2,000 coins in under 25 MB", () =>
    Effect.gen(function* () {
      yield* rows(["BTC", ...Array.from({ length: 2000 }, (_, nth) => truth("listed", nth).input)])
      const [memory] = yield* (yield* Cache.Cache).stats
      assert.isAbove(sure(memory).entries, 2000)
      assert.isBelow(sure(memory).bytes, 8_000_000)
    }).pipe(inSandbox(), stores)
  )
})

describe("currencies", () => {
  it.effect("never mix", () =>
    Effect.gen(function* () {
      const tokens = ["bitcoin", truth("unlisted").input]
      const [usd] = yield* rows(tokens)
      const [eur, onChain] = yield* rows(tokens, { currency: "EUR" })
      assert.isBelow(sure(eur?.ath), sure(usd?.ath))
      assert.isEmpty(eur?.notes)
      assert.include(onChain, { status: "no_data", price: null, ath: null })
      assert.match(notesOf(sure(onChain)), /in USD only, so there is no figure in EUR: price \S+ USD, high \S+ USD/)
      assert.include(yield* row("bitcoin", { currency: "nope" }), { status: "error" })
    }).pipe(inSandbox())
  )
})

describe("an estimate", () => {
  it.effect("sends nothing, and follows the limits and the cache", () =>
    Effect.gen(function* () {
      const ath = yield* Ath.Ath
      const tokens = Array.from({ length: 2000 }, (_, nth) => truth("listed", nth).input)
      const before = yield* ath.estimate({ tokens: [...tokens, "bitcoin"] })
      assert.isEmpty(yield* takeCalls())
      assert.deepInclude(before, { tokens: 2000, cached: 0 })
      assert.deepStrictEqual(before.providers, [
        { provider: "coingecko", calls: { least: 8, most: 10 }, credits: { least: 0, most: 0 } }
      ])
      assert.strictEqual(Duration.toSeconds(before.time.least), 60)
      yield* rows(tokens)
      assert.deepInclude(yield* ath.estimate({ tokens }), { cached: 2000, providers: [] })
      assert.strictEqual((yield* ath.estimate({ top: 251 })).providers[0]?.calls.least, 2)
    }).pipe(inSandbox({}))
  )

  it.effect("brackets what a mixed list then costs", () =>
    Effect.gen(function* () {
      const tokens = GroundTruth.mixedList(140, { origin })
        .filter(({ status }) => status === "ok")
        .map(({ input }) => input)
      yield* row("BTC")
      yield* takeCalls()
      const { providers } = yield* (yield* Ath.Ath).estimate({ tokens })
      assert.isEmpty(yield* takeCalls())
      assert.lengthOf(providers, 4)
      yield* rows(tokens)
      const log = yield* (yield* Sandbox.Sandbox).log
      for (const { provider, calls } of providers) {
        const sent = log.filter((entry) => entry.provider === provider).length
        assert.isTrue(calls.least <= sent && sent <= calls.most, `${provider}: ${calls.least} ${sent} ${calls.most}`)
      }
    }).pipe(inSandbox(withBirdeye))
  )
})

describe("layers", () => {
  it.effect("layerConfig uses Birdeye only when its key is set", () =>
    Effect.gen(function* () {
      const statusWith = (settings: Record<string, string>) =>
        row(truth("onlyBirdeye").input).pipe(
          Effect.map(({ status }) => status),
          Effect.provide(Ath.layerConfig(unlimited)),
          Effect.withConfigProvider(ConfigProvider.fromJson(settings))
        )
      assert.strictEqual(yield* statusWith({}), "not_found")
      assert.strictEqual(yield* statusWith({ BIRDEYE_API_KEY: "birdeye-key" }), "ok")
    }).pipe(inSandbox(), stores)
  )

  it.effect("layerTest answers from the rows that it is given", () =>
    Effect.map(rows(["other", "bitcoin"]), (found) =>
      assert.deepStrictEqual(
        found.map(({ status, ath }) => [status, ath]),
        [
          ["not_found", null],
          ["ok", 7]
        ]
      )
    ).pipe(Effect.provide(Ath.layerTest([Row.make({ input: "bitcoin", status: "ok", ath: 7 })])))
  )
})
