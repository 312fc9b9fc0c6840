import { assert, describe, it } from "@effect/vitest"
import { Ath, Source } from "@tidegate/ath"
import { Sandbox } from "@tidegate/sandbox"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { collect, day, inSandbox, notesOf, origin, row, rows, sure, takeCalls, truth, withBirdeye } from "./support.ts"

const down = (outage: Sandbox.Outage, ...providers: Array<Sandbox.Provider>) =>
  Effect.flatMap(Sandbox.Sandbox, (sandbox) => Effect.forEach(providers, (provider) => sandbox.down(provider, outage)))

describe("outages", () => {
  it.effect("with CoinGecko down, addresses get rows, which are not cached as complete", () =>
    Effect.gen(function* () {
      yield* down("serverError", "coingecko")
      const [listed, unlisted] = [truth("listedByAddress"), truth("unlisted")]
      const found = yield* rows([listed.input, unlisted.input, "bitcoin", "BTC", truth("unknownAddress").input])
      assert.deepStrictEqual(
        found.map(({ status }) => status),
        ["ok", "ok", "error", "error", "error"]
      )
      assert.include(found[0], { source: "geckoterminal", coverage: "partial", id: listed.id })
      assert.include(found[1], { ath: unlisted.ath, coverage: "all_time" })
      for (const one of found) assert.match(notesOf(one), /coingecko failed: /)

      yield* (yield* Sandbox.Sandbox).up("coingecko")
      yield* Effect.sleep("20 seconds")
      assert.include(yield* row(listed.input), { source: "coingecko", coverage: "all_time", ath: listed.ath })
    }).pipe(inSandbox())
  )

  it.effect("with CoinGecko down, its stored high is used with a fresh price and no candles", () =>
    Effect.gen(function* () {
      const { input, id, ath } = truth("listedByAddress")
      yield* rows([input, sure(id)])
      yield* down("serverError", "coingecko")
      yield* Effect.sleep("1 hour")
      for (const one of yield* rows([input, sure(id)])) {
        assert.include(one, { status: "ok", source: "coingecko", coverage: "all_time", ath })
        assert.isNumber(one.price)
      }
      assert.lengthOf(yield* takeCalls("geckoterminal"), 1)
    }).pipe(inSandbox())
  )

  it.effect("a minute of 429s that name no wait is outlasted", () =>
    Effect.gen(function* () {
      yield* (yield* Sandbox.Sandbox).script({ kind: "rateLimit", lasts: "60 seconds" })
      assert.include(yield* row("BTC"), { status: "ok", id: "bitcoin" })
    }).pipe(inSandbox(undefined, { limits: "none", retryAfter: false }))
  )

  it.effect("a spent quota falls back too", () =>
    Effect.gen(function* () {
      const found = yield* row(truth("listedByAddress").input)
      assert.include(found, { status: "ok", source: "geckoterminal" })
      assert.match(notesOf(found), /coingecko failed: .*budget/)
    }).pipe(inSandbox({ coingecko: { monthlyBudget: 1 } }))
  )

  it.effect("with every source down, each row is an error that names every cause", () =>
    Effect.gen(function* () {
      yield* down("serverError", "coingecko", "geckoterminal", "dexscreener", "birdeye")
      const found = yield* rows([truth("unlisted").input, truth("bareAddress", 2).input, "bitcoin", "ETH"])
      for (const one of found) assert.include(one, { status: "error", price: null, ath: null })
      for (const source of ["coingecko", "geckoterminal", "dexscreener", "birdeye"]) {
        assert.include(notesOf(sure(found[0])), `${source} failed: `)
      }
    }).pipe(inSandbox(withBirdeye))
  )

  it.effect("a source that never answers is skipped after a few timeouts, and probed once after the pause", () =>
    Effect.gen(function* () {
      yield* down("hang", "geckoterminal")
      const inputs = Array.from({ length: 200 }, (_, nth) => truth("unlisted", nth).input)
      for (const one of yield* rows(inputs)) {
        assert.include(one, { status: "ok", source: "dexscreener", coverage: "lower_bound", confidence: 0.6 })
        assert.include(notesOf(one), "geckoterminal failed: ")
      }
      assert.isBelow((yield* TestClock.currentTimeMillis) - origin, 5 * 30_000)
      // Without the breaker, 12 batches would be tried twice each.
      assert.isAtMost((yield* takeCalls("geckoterminal")).length, 13)
      yield* Effect.sleep("2 minutes")
      yield* rows(inputs)
      assert.lengthOf(yield* takeCalls("geckoterminal"), 1)
    }).pipe(inSandbox())
  )

  it.effect("a CoinGecko that never answers costs addresses two timeouts", () =>
    Effect.gen(function* () {
      yield* down("hang", "coingecko")
      assert.include(yield* row(truth("unlisted").input), { status: "ok" })
      assert.lengthOf(yield* takeCalls("coingecko"), 2)
    }).pipe(inSandbox())
  )

  it.effect("known rows are given while a source hangs, and leaving the stream ends its calls", () =>
    Effect.gen(function* () {
      yield* down("hang", "geckoterminal")
      const [first] = yield* collect(Stream.take((yield* Ath.Ath).stream([truth("unlisted").input, "bitcoin"]), 1))
      assert.include(first, { index: 1, isCached: false })
      assert.strictEqual(yield* TestClock.currentTimeMillis, origin)
      yield* Effect.sleep("1 hour")
      assert.isAtMost((yield* takeCalls("geckoterminal")).length, 1)
    }).pipe(inSandbox())
  )

  it.effect("an outlier that led during an outage leaves no trace", () =>
    Effect.gen(function* () {
      const { input, ath, outlier } = truth("outlierSource")
      assert.strictEqual(outlier, "birdeye")
      yield* down("serverError", "geckoterminal")
      assert.include(notesOf(yield* row(input)), "outlier")
      yield* (yield* Sandbox.Sandbox).up("geckoterminal")
      for (const _ of [1, 2]) assert.include(yield* row(input, { maxPriceAge: 0 }), { ath, source: "geckoterminal" })
    }).pipe(inSandbox(withBirdeye))
  )
})

describe("a source of one's own", () => {
  const address = (nth: number) => `0x${nth.toString(16).padStart(40, "0")}`
  const own = (overrides: Partial<Source.Service>) =>
    Effect.provide(
      Source.layer(
        Effect.succeed({
          name: "indexer",
          confidence: 0.7,
          batchSize: 30,
          quotes: (_: string, addresses: ReadonlyArray<string>) =>
            Effect.succeed(addresses.map((one) => [one, { price: 1 }] as const)),
          ...overrides
        })
      )
    )

  it.effect("answers 5,000 tokens with bounded work in flight", () => {
    const flight = { now: 0, most: 0 }
    const history = () =>
      Effect.gen(function* () {
        flight.most = Math.max(flight.most, ++flight.now)
        yield* Effect.yieldNow()
        flight.now--
        return { peak: { price: 3, at: origin - day }, since: origin - 9 * day, isWholeLife: true }
      })
    return Effect.gen(function* () {
      const found = yield* rows(Array.from({ length: 5000 }, (_, nth) => `base:${address(nth)}`))
      assert.lengthOf(
        found.filter((one) => one.source === "indexer" && one.ath === 3 && one.confidence === 0.7),
        5000
      )
      assert.strictEqual(flight.most, 4)
    }).pipe(inSandbox(), own({ history }))
  })

  it.effect.each([
    [{ quotes: () => Effect.dieMessage("a bug") }, "error", "indexer failed: a bug"],
    [
      { history: () => Effect.succeed({ peak: { price: Number.NaN, at: 0 }, since: 0, isWholeLife: true }) },
      "ok",
      "cannot be right"
    ]
  ] as const)("that misbehaves is named in the notes (%#)", ([overrides, status, note]) =>
    Effect.gen(function* () {
      const found = yield* row(`base:${address(1)}`)
      assert.strictEqual(found.status, status)
      assert.notStrictEqual(found.coverage, "all_time")
      assert.include(notesOf(found), note)
    }).pipe(inSandbox(), own(overrides))
  )
})
