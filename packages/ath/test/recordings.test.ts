import { assert, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { describeWithReference, recordings } from "../../../test-support/recordings.ts"
import { checkCandles, highest, spikeAbove, tidy } from "../src/internal/prices/candles.ts"
import { toQuote } from "../src/internal/sources/dexscreener.ts"
import { toCandles } from "../src/internal/sources/geckoterminal.ts"
import { ranked, toPool } from "../src/internal/sources/pools.ts"
import { against, notesOf, origin, row, rows, sure } from "./support.ts"

const body = (provider: string, name: string) =>
  sure(recordings(provider).find((recording) => recording.name === `${name}.json`)).response.body as never

const candlesIn = (name: string) => tidy(toCandles(body("geckoterminal", name)))

describeWithReference("real answers", () => {
  it.effect("250 recorded market rows give their highs unchanged, from a server that has nothing else", () => {
    const coins: Array<{ id: string; ath: number; ath_date: string }> = body("coingecko", "coins-markets.6")
    const asked: Array<string> = []
    return Effect.gen(function* () {
      const found = yield* rows(coins.map(({ id }) => id))
      assert.deepStrictEqual(
        found.map(({ status, ath, athDate }) => [status, ath, athDate]),
        coins.map(({ ath, ath_date }) => ["ok", ath, ath_date])
      )
      assert.deepStrictEqual(asked, ["/api/v3/coins/markets"])
      assert.include(notesOf(sure(found[0])), "last updated the price at 2022-02-23")
    }).pipe(against(({ pathname }) => (asked.push(pathname) && pathname.endsWith("/markets") ? coins : undefined)))
  })

  it("the lone wick of a quiet pool is the only high that is rejected", () => {
    const checked = checkCandles(candlesIn("pool-ohlcv-day.1"), false)
    const rejected = checked.filter(({ price, candle }) => price < candle.high)
    assert.deepStrictEqual(
      rejected.map(({ at }) => at),
      [Date.UTC(2026, 5, 8)]
    )
    const june = checked.filter(({ at }) => at >= Date.UTC(2026, 5, 5) && at < Date.UTC(2026, 5, 14))
    assert.closeTo(sure(highest(june)).price, 2187.1, 0.1)
    assert.closeTo(sure(spikeAbove(june, 2187.2)).high, 2459.2, 0.1)
  })

  it.each([
    ["pool-ohlcv-hour.1", 0.00072564],
    ["pool-ohlcv-minute.1", 0.00015232]
  ])("the long wick of a busy peak in %s stands", (name, peak) => {
    assert.closeTo(sure(highest(checkCandles(candlesIn(name), false))).price, peak, 1e-8)
  })

  it.effect("184 days of an older pool are partial", () => {
    const address = "0x7f39c581f595b53c5cb19bd0b3f8da6c935e2ca0"
    const pool = {
      id: "eth_pool",
      type: "pool",
      attributes: { address: "pool", reserve_in_usd: "90000", pool_created_at: "2022-09-01T00:00:00Z" },
      relationships: { base_token: { data: { id: `eth_${address}`, type: "token" } } }
    }
    const token = {
      id: `eth_${address}`,
      type: "token",
      attributes: { address, price_usd: "3271.99" },
      relationships: { top_pools: { data: [{ id: pool.id, type: "pool" }] } }
    }
    return Effect.map(row(`eth:${address}`), (found) =>
      assert.include(found, { ath: 3299.940819833, coverage: "partial", coveredSince: "2026-03-20T00:00:00.000Z" })
    ).pipe(
      against(({ pathname }) => {
        if (pathname.includes("/ohlcv/")) return body("geckoterminal", "pool-ohlcv-day.1")
        return pathname.includes("/multi/") ? { data: [token], included: [pool] } : []
      })
    )
  })

  it("WETH has its own price on either side, and pools of three tokens are left out", () => {
    const { data }: { data: Array<never> } = body("geckoterminal", "token-pools.1")
    const pools = ranked(
      data.flatMap((pool) => toPool(pool, "eth", "0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2") ?? [])
    )
    assert.lengthOf(pools, 15)
    for (const { price } of pools) assert.closeTo(sure(price), 2958, 10)
    assert.strictEqual(pools[0]?.name, "WBTC / WETH 0.3%")
  })

  it("a dead launchpad pair does not set the price, wherever it stands", () => {
    const pairs: Array<never> = body("dexscreener", "token-pairs.2")
    for (const order of [pairs, pairs.toReversed()]) {
      assert.include(toQuote(order, "8LmvqLQhC53pqTyChaGLUCYJgMrcAGiKN8FGEm8Gpump", origin), {
        price: 0.0001799,
        bornAt: 1790625907000
      })
    }
  })
})
