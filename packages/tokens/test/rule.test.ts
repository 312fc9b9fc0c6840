import { assert, describe, it } from "@effect/vitest"
import { Tokens } from "@tidegate/tokens"
import * as Effect from "effect/Effect"
import { coin, notesOf, outcome, resolve } from "./support.ts"

const shared = `0x${"ab".repeat(20)}`
const fillers = Array.from({ length: 18 }, (_, nth) => coin(`filler${nth}`, `f${nth}`, 1000))

const world = Effect.provide(
  Tokens.layerTest([
    ...fillers,
    coin("giant", "gnt", 1e11, { name: "Giant Chain" }),
    coin("gnt", "x1", 1e5),
    coin("edge-a", "edge", 2000),
    coin("edge", "x2", 100),
    coin("near-a", "near", 1999),
    coin("near", "x3", 100),
    coin("pair-a", "pair", 1e6),
    coin("pair-b", "pair", 9e5),
    coin("pair", "x4", 10),
    coin("original", "org", 1e9, { platforms: { ethereum: shared } }),
    coin("copy", "org", 5e8, { name: "Some Bridged ORG (Base)", platforms: { base: shared } }),
    coin("outgrown", "out", 1e8),
    coin("outgrower", "out", 3e8, { name: "Binance-Peg OUT" }),
    coin("live", "liv", 5e6, { total_volume: 2000 }),
    coin("dead", "liv", 0, { total_volume: 100 }),
    coin("old", "new", 5e6, { total_volume: 1999 }),
    coin("newcomer", "new", 0, { total_volume: 100 }),
    coin("small", "nil", 5e6),
    coin("unknown", "nil", null)
  ])
)

describe("the rule", () => {
  it.effect.each([
    ["GNT", "giant", /^$/],
    ["giant chain", "giant", /^$/],
    ["gnt", "giant", /write id:gnt/],
    ["id:gnt", "gnt", /^$/],
    [{ id: "GNT" }, "gnt", /^$/],
    [{ text: "gnt" }, "giant", /write id:gnt/],
    ["edge", "edge-a", /20 times/],
    ["near", "near", /read as a CoinGecko id.*near-a/],
    ["NEAR", "ambiguous", /near-a.*near \(near\), by its id/],
    ["pair", "ambiguous", /pair-a.*pair-b/],
    ["ORG", "original", /^$/],
    [shared, "original", /^$/],
    [`base:${shared}`, "copy", /^$/],
    [{ symbol: "ORG", chain: "base" }, "copy", /^$/],
    ["OUT", "ambiguous", /outgrower.*outgrown/],
    ["LIV", "live", /dead \(dead\), market cap unknown/],
    ["NEW", "ambiguous", /newcomer/],
    ["NIL", "ambiguous", /unknown/],
    ["gaint", "not_found", /Did you mean giant\?/]
  ] as const)("%j gives %s", ([token, wanted, notes]) =>
    Effect.gen(function* () {
      for (const withMarket of [true, false]) {
        const [found] = yield* resolve([token], { withMarket })
        assert.strictEqual(outcome(found), wanted)
        assert.match(notesOf(found) ?? "", notes)
      }
    }).pipe(world)
  )

  it.effect.each([
    [18, ["GNT"], "gnt"],
    [17, ["f0", "f1"], "gnt"],
    [16, ["f0", "f1", "f2"], "giant"],
    [18, [], "giant"]
  ] as const)("beside %i other ids and %j, gnt is %s", ([count, others, wanted]) =>
    Effect.gen(function* () {
      const words = ["gnt", ...fillers.slice(0, count).map(({ id }) => id), ...others]
      for (const withMarket of [true, false])
        assert.strictEqual(outcome((yield* resolve(words, { withMarket }))[0]), wanted)
    }).pipe(world)
  )

  it.effect.each([
    [1e8, "large"],
    [1e7, "ambiguous"]
  ] as const)("in a currency of 150 to the dollar, %i USD beside an unknown size gives %s", ([usd, wanted]) =>
    Effect.map(resolve(["LRG"], { currency: "jpy" }), ([found]) => assert.strictEqual(outcome(found), wanted)).pipe(
      Effect.provide(
        Tokens.layerTest([
          coin("tether", "usdt", 1e13, { current_price: 150 }),
          coin("large", "lrg", usd * 150, { market_cap_rank: null }),
          coin("unknown", "lrg", null)
        ])
      )
    )
  )

  it.effect("ids that are kept stay, with a note only where they would have given way", () =>
    Effect.gen(function* () {
      const found = yield* resolve(["gnt", "near", "GNT"], { ids: "keep" })
      assert.deepStrictEqual(found.map(outcome), ["gnt", "near", "giant"])
      assert.include(notesOf(found[0]), "giant (Giant Chain)")
      assert.isEmpty(notesOf(found[1]))
    }).pipe(world)
  )
})
