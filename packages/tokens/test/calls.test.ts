import { assert, describe, it } from "@effect/vitest"
import * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import { GroundTruth, Sandbox } from "@tidegate/sandbox"
import { Tokens } from "@tidegate/tokens"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import * as Query from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { coin, inSandbox, notesOf, origin, outcome, resolve, takeCalls } from "./support.ts"

const market = [coin("dogecoin", "doge", 4e10), coin("lone-coin", "lone", 1e6), coin("doge", "odd", 1e4)]
const small = inSandbox({ market })
const [list, markets] = ["/coins/list", "/coins/markets"]

const listFails = Effect.flatMap(Sandbox.Sandbox, (sandbox) =>
  sandbox.script({ kind: "serverError", path: list, lasts: "1 day" })
)

describe("calls", () => {
  it.effect.each([
    [["dogecoin", "lone-coin", "id:doge"], true, [markets]],
    [["doge"], true, [markets, list, markets]],
    [["DOGE", "LONE"], true, [list, markets]],
    [["LONE", "dogecoin"], false, [list]],
    [["DOGE"], false, [list, markets]],
    [["1.2E+47"], true, []]
  ] as const)("%j, with markets %s, takes what was estimated", ([given, withMarket, calls]) =>
    Effect.gen(function* () {
      const tokens = yield* Tokens.Tokens
      for (const isFirst of [true, false]) {
        const { least, most } = yield* tokens.estimate(given, { withMarket })
        assert.isEmpty(yield* takeCalls)
        yield* resolve(given, { withMarket })
        const made = yield* takeCalls
        if (isFirst) assert.deepStrictEqual(made, [...calls])
        else if (!withMarket) assert.isEmpty(made)
        assert.isAtLeast(made.length, least)
        assert.isAtMost(made.length, most)
      }
    }).pipe(small)
  )

  it.effect("a coin is weighed once a day, whichever list it stands in", () =>
    Effect.gen(function* () {
      yield* resolve(["DOGE", "nothing"])
      yield* takeCalls
      yield* Effect.sleep("5 hours")
      assert.deepStrictEqual(yield* (yield* Tokens.Tokens).estimate(["doge"]), { least: 0, most: 0 })
      assert.deepStrictEqual((yield* resolve(["doge"])).map(outcome), ["dogecoin"])
      assert.isEmpty(yield* takeCalls)
      yield* Effect.sleep("20 hours")
      yield* resolve(["doge"])
      assert.deepStrictEqual(yield* takeCalls, [list, markets])
    }).pipe(small)
  )

  it.effect("a stream gives each request once, and top the largest coins", () =>
    Effect.gen(function* () {
      const tokens = yield* Tokens.Tokens
      const found = yield* Stream.runCollect(tokens[lookups].stream(Query.requestsOf(["DOGE", "nothing", "DOGE"])))
      assert.sameDeepMembers(
        [...found].map(([{ indexes }, one]) => [indexes, outcome(one)]),
        [
          [[0, 2], "dogecoin"],
          [[1], "not_found"]
        ]
      )
      assert.deepStrictEqual([...(yield* Stream.runCollect(tokens.top(2)))].map(outcome), ["dogecoin", "lone-coin"])
    }).pipe(small)
  )
})

describe("failures", () => {
  it.effect("without the list, an id stands with a warning, and a symbol is an error", () =>
    Effect.gen(function* () {
      yield* listFails
      const found = yield* resolve(["doge", "dogecoin", "LONE"], { withMarket: true })
      assert.deepStrictEqual(found.map(outcome), ["doge", "dogecoin", "error"])
      assert.include(found[0], { isDegraded: true })
      assert.include(notesOf(found[0]), "a larger coin that goes by it would be missed")
      assert.deepStrictEqual((yield* resolve(["doge", "Lone-Coin"], { ids: "keep" })).map(outcome), [
        "doge",
        "lone-coin"
      ])
    }).pipe(small)
  )

  it.effect("a word keeps its meaning through an outage", () =>
    Effect.gen(function* () {
      yield* resolve(["doge"], { withMarket: true })
      yield* (yield* Sandbox.Sandbox).down("coingecko")
      const [found] = yield* resolve(["doge"], { withMarket: true })
      assert.nestedInclude(found, { id: "dogecoin", "market.kind": "failed" })
    }).pipe(small)
  )

  it.effect("an expired list still finds what it holds, but proves no miss", () =>
    Effect.gen(function* () {
      yield* resolve(["LONE"])
      yield* Effect.sleep("7 hours")
      yield* listFails
      assert.deepStrictEqual((yield* resolve(["LONE", "NOTHING"])).map(outcome), ["lone-coin", "error"])
    }).pipe(small)
  )

  it.effect("without the providers' chains, the built-in table serves, and they are not asked again at once", () =>
    Effect.gen(function* () {
      const [sandbox, tokens] = [yield* Sandbox.Sandbox, yield* Tokens.Tokens]
      yield* Effect.all([sandbox.down("geckoterminal"), sandbox.down("coingecko")])
      assert.strictEqual((yield* tokens[lookups].chains(["kaia", "bsc"])).of("bsc"), "binance-smart-chain")
      yield* takeCalls
      yield* tokens[lookups].chains(["kaia"])
      assert.isEmpty(yield* takeCalls)
    }).pipe(small)
  )

  it.effect("an empty answer is a failure, and is not remembered", () =>
    Effect.gen(function* () {
      const sandbox = yield* Sandbox.Sandbox
      for (const path of [list, markets]) {
        yield* sandbox.script({ kind: "pass", empty: true, path })
        const [found] = yield* resolve(["DOGE"])
        assert.strictEqual(outcome(found), "error")
        assert.include(notesOf(found), "its answer was empty")
      }
      assert.deepStrictEqual((yield* resolve(["DOGE"])).map(outcome), ["dogecoin"])
    }).pipe(small)
  )
})

describe("on chain", () => {
  it.effect("an unlisted address gets its chain and name, and one that nobody knows is not found", () =>
    Effect.gen(function* () {
      const { input, chain, name } = GroundTruth.token("bareAddress", { origin })
      assert.include((yield* resolve([input]))[0], { kind: "unlisted", chain: undefined })
      const nowhere = `0x${"12".repeat(20)}`
      const [found, ...unknown] = yield* resolve([input, nowhere, `base:${nowhere}`], { onChain: true })
      assert.include(found, { kind: "unlisted", chain, name })
      assert.deepStrictEqual(unknown.map(outcome), ["not_found", "not_found"])
    }).pipe(inSandbox())
  )

  it.effect("a link to a pool gives its base token, from whichever provider is up", () =>
    Effect.gen(function* () {
      const address = GroundTruth.token("solanaMint", { origin }).input
      const { data } = yield* (yield* GeckoTerminal.make()).tokens.pools({ network: "solana", token_address: address })
      const pool = data[0]?.attributes.address
      const sandbox = yield* Sandbox.Sandbox
      const expectBase = Effect.map(resolve([`https://dexscreener.com/solana/${pool}`]), ([found]) => {
        assert.include(found, { kind: "unlisted", chain: "solana", address })
        assert.include(notesOf(found), "names a pool")
      })
      yield* sandbox.down("dexscreener")
      yield* expectBase
      yield* sandbox.down("geckoterminal")
      assert.deepStrictEqual((yield* resolve([`https://dexscreener.com/solana/${address}`])).map(outcome), ["error"])
      yield* sandbox.up("dexscreener")
      yield* Effect.sleep("2 days")
      yield* expectBase
    }).pipe(Effect.scoped, inSandbox())
  )
})
