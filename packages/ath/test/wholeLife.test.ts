import { assert, describe, it } from "@effect/vitest"
import { Ath } from "@tidegate/ath"
import { Cache } from "@tidegate/cache"
import * as Effect from "effect/Effect"
import { address, input, type Pool, type Script, scripted, storedHigh, storeHigh, today } from "./scripted.ts"
import { day, notesOf, origin, row, rows } from "./support.ts"

const revived: Pool = { from: 100, price: 1 }
const first: Pool = { from: 500, to: 400, price: 50 }

describe("a token that was silent for a while", () => {
  it.effect.each([
    ["Birdeye lists its first pool", { pools: [revived, { ...first, listedBy: ["birdeye"] }] }, 50, "all_time"],
    ["nobody lists its first pool", { pools: [revived, { ...first, listedBy: [] }] }, 50, "all_time"],
    ["it slept for years", { pools: [revived, { from: 2000, to: 1990, price: 50, listedBy: [] }] }, 50, "all_time"],
    ["Birdeye has more pools than it lists", { pools: [{ from: 300, price: 1 }], birdeyeTotal: 21 }, 1, "partial"],
    ...(["birdeye", "geckoterminal", "dexscreener"] as const).map((one) => [
      `only ${one} shows a pool older than all candles`,
      { pools: [revived, { ...first, listedBy: [one] }], birdeyeDays: 200 },
      1,
      "partial"
    ]),
    ["it has had one pool only", { pools: [revived] }, 1, "all_time"]
  ] as Array<[string, Script, number, string]>)("where %s", ([, script, ath, coverage]) =>
    Effect.map(row(input), (found) => assert.include(found, { ath, coverage })).pipe(scripted(script, true))
  )

  it.effect("is partial without a key where DexScreener shows the older pool", () =>
    Effect.map(row(input), (found) => assert.include(found, { ath: 1, coverage: "partial" })).pipe(
      scripted({ pools: [revived, { ...first, listedBy: ["dexscreener"] }] })
    )
  )

  it.effect("is partial while Birdeye fails", () =>
    Effect.map(row(input), (found) => assert.include(found, { ath: 1, coverage: "partial" })).pipe(
      scripted(
        {
          pools: [revived, { ...first, listedBy: [] }],
          instead: ({ hostname }) => (hostname.includes("birdeye") ? new Response("", { status: 500 }) : undefined)
        },
        true
      )
    )
  )

  it.effect.each([
    [true, 50],
    [false, 1]
  ] as const)("loses the claim that the first release stored and cached (key: %s)", ([hasKey, ath]) =>
    Effect.gen(function* () {
      const since = today - 100 * day
      yield* storeHigh(`token/${input}`, { price: 1, source: "geckoterminal", basis: "history", since })
      const cached = JSON.stringify({
        history: { peak: { price: 1, at: since }, since, isWholeLife: true },
        readAt: origin
      })
      yield* (yield* Cache.Cache).setMany(
        ["geckoterminal", "birdeye"].map((source) => [`ath/1/live/history/${input} ${source}`, cached]),
        day
      )
      const found = yield* row(input, { onNewHigh: () => assert.fail("An old peak is no news.") })
      assert.include(found, { ath, coverage: "partial" })
      assert.include(yield* storedHigh(`token/${input}`), { price: ath, coverage: "partial" })
    }).pipe(scripted({ pools: [revived, { ...first, listedBy: ["dexscreener"] }], birdeyeTotal: 2 }, hasKey))
  )
})

describe("a dead token", () => {
  it.effect.each([100, 300])("whose pool of %i days stopped 40 days ago has the high of its candles", (from) =>
    Effect.map(row(input), (found) => {
      assert.include(found, { status: "ok", ath: 9, coverage: from < 180 ? "all_time" : "partial" })
      assert.include(notesOf(found), "no trade in the last 24 hours")
    }).pipe(scripted({ pools: [{ from, to: 40, price: 2, closes: { 70: 9 }, listedBy: ["geckoterminal"] }] }))
  )
})

describe("a chain that providers spell differently", () => {
  const pools: ReadonlyArray<Pool> = [{ ...revived, listedBy: ["geckoterminal"] }]
  const coin = { id: "coin-a", current_price: 1, ath: 40 }
  const spellings = [`klay-token:${address}`, `kaia:${address}`]
  const isDown = (path: string) => (url: URL) =>
    url.pathname.endsWith(path) ? new Response("", { status: 500 }) : undefined

  it.effect.each([
    ["the list has the address", { coins: [{ ...coin, platforms: { "klay-token": address } }] }],
    ["only GeckoTerminal names the id", { coins: [coin] }],
    [
      "the chains cannot be had",
      { coins: [{ ...coin, platforms: { "klay-token": address } }], instead: isDown("/networks") }
    ],
    ["the list cannot be had", { coins: [coin], instead: isDown("/coins/list") }]
  ] as Array<[string, Script]>)("gives CoinGecko's high where %s", ([, script]) =>
    Effect.map(rows(spellings), (found) => {
      for (const one of found) assert.include(one, { id: "coin-a", ath: 40, source: "coingecko", address })
    }).pipe(scripted({ pools, coinId: "coin-a", ...script }))
  )

  it.effect("gives the coin's stored high while CoinGecko's rows fail", () =>
    Effect.gen(function* () {
      yield* storeHigh("coin/coin-a", { price: 40, source: "coingecko", basis: "listed", date: "2021-01-01T00:00:00Z" })
      const found = yield* row(`kaia:${address}`)
      assert.include(found, { id: "coin-a", price: 1, ath: 40 })
      assert.include(notesOf(found), "coingecko failed")
    }).pipe(scripted({ pools, coinId: "coin-a", coins: [coin], instead: isDown("/markets") }))
  )

  it.effect("keeps a high that is stored under the other spelling, until it is forgotten", () =>
    Effect.gen(function* () {
      const old = { price: 7, source: "geckoterminal", basis: "history", date: "2025-01-01T00:00:00Z" }
      yield* storeHigh(`token/kaia:${address}`, old)
      for (const one of yield* rows(spellings)) assert.include(one, { chain: "klay-token", ath: 7 })
      assert.strictEqual(yield* (yield* Ath.Ath).forget(spellings.slice(0, 1)), 1)
      assert.include(yield* row(`kaia:${address}`), { ath: 1 })
    }).pipe(scripted({ pools }))
  )
})
