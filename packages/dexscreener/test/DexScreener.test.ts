import { assert, describe, it } from "@effect/vitest"
import { DexScreener } from "@tidegate/dexscreener"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { describeRecordings, origin, sandboxed } from "../../../test-support/providers.ts"

const test = sandboxed(DexScreener.provider)

const addressOf = (kind, nth = 0) => GroundTruth.token(kind, { origin }, nth).address
const mints = Array.from({ length: 70 }, (_, nth) => addressOf("solanaMint", nth))
const pair = (base, quote, more = {}) => ({
  chainId: "solana",
  pairAddress: `${base}-${quote}`,
  baseToken: { address: base },
  quoteToken: { address: quote },
  ...more
})

describeRecordings(DexScreener.provider)

describe("routes", () => {
  test("every pair route finds the same pair", function* ({ pairs, tokens }) {
    const [address] = mints
    const [{ pairAddress, baseToken }] = yield* tokens.getMany({ chainId: "solana", addresses: [address] })
    const lists = [
      yield* tokens.pairs({ chainId: "solana", tokenAddress: address }),
      (yield* tokens.pairsOnAnyChain({ address })).pairs,
      (yield* pairs.getMany({ chainId: "solana", pairIds: [pairAddress] })).pairs,
      (yield* pairs.search({ q: baseToken.address })).pairs
    ]
    for (const list of lists)
      assert.include(
        list.map((found) => found.pairAddress),
        pairAddress
      )
  })

  test("31 addresses are refused before they are sent", function* ({ tokens }, sandbox) {
    const error = yield* Effect.flip(tokens.getMany({ chainId: "solana", addresses: mints.slice(0, 31) }))
    assert.equal(error._tag, "InvalidRequest")
    assert.isEmpty(yield* sandbox.log)
  })

  test("a live pair that was reported missing is asked for again soon", function* ({ tokens }, sandbox) {
    yield* sandbox.script({ kind: "reply", body: { pairs: null } })
    assert.isNull((yield* tokens.pairsOnAnyChain({ address: mints[0] })).pairs)
    yield* Effect.sleep("16 seconds")
    assert.isNotEmpty((yield* tokens.pairsOnAnyChain({ address: mints[0] })).pairs)
  })
})

describe("limits", () => {
  test("400 searches draw no 429 and take about a minute", function* ({ pairs }, sandbox) {
    yield* sandbox.script({ kind: "reply", body: { pairs: [] }, times: 400 })
    yield* Effect.forEach(Array(400).keys(), (n) => pairs.search({ q: `q${n}` }), { concurrency: 50 })
    const { rateLimited, accepted, lastAcceptedAt } = yield* sandbox.stats()
    assert.deepEqual([rateLimited, accepted], [0, 400])
    assert.isBelow(lastAcceptedAt - origin, 63_000)
  })

  test(
    "promotions keep to 60 a minute",
    function* ({ boosts }, sandbox) {
      yield* sandbox.script({ kind: "reply", body: [], times: 70 })
      yield* Effect.replicateEffect(boosts.latest({}, { ttl: 0 }), 70)
      assert.deepInclude(yield* sandbox.stats(), { rateLimited: 0, accepted: 70 })
    },
    { sandbox: { limits: [{ limit: 60, per: "1 minute" }] } }
  )

  test(
    "a promotion fits a limit that is smaller than its weight",
    function* ({ profiles }, sandbox) {
      yield* sandbox.script({ kind: "reply", body: [] })
      assert.deepEqual(yield* profiles.latest(), [])
    },
    { client: { rateLimit: "2/1s" } }
  )
})

describe("lookup", () => {
  test("gives each address an outcome, 30 to a call", function* ({ lookup }, sandbox) {
    const odd = [mints[0].toLowerCase(), "a,b", "", ".."]
    const { found, missing } = yield* lookup.tokens({ chainId: "solana", addresses: [...mints, ...odd] })
    assert.deepEqual([[...found.keys()], missing], [mints, odd])
    assert.lengthOf(yield* sandbox.log, 3)
  })

  test("an EVM address in two casings is one token", function* ({ lookup }, sandbox) {
    const lower = addressOf("sameAddress")
    const addresses = [lower, `0x${lower.slice(2).toUpperCase()}`]
    assert.deepEqual([...(yield* lookup.tokens({ chainId: "ethereum", addresses })).found.keys()], addresses)
    assert.notInclude((yield* sandbox.log)[0].path, ",")
  })

  test("a price is the token's own, on either side", function* ({ lookup }, sandbox) {
    const body = [
      pair("A", "B", { priceUsd: "0.06", priceNative: "0.06", liquidity: { usd: 9e6 } }),
      pair("C", "A", { priceUsd: "5", priceNative: "1", liquidity: { usd: 9e9 } }),
      pair("D", "E", { priceUsd: "1", priceNative: "0" }),
      pair("F", "G", { priceUsd: null })
    ]
    yield* sandbox.script({ kind: "reply", body })
    const { found } = yield* lookup.tokens({ chainId: "solana", addresses: ["A", "B", "E", "F"] })
    assert.deepEqual(
      [...found.values()].map(({ side, priceUsd }) => [side, priceUsd]),
      [
        ["base", 0.06],
        ["quote", 1],
        ["quote", undefined],
        ["base", undefined]
      ]
    )
  })

  test("concurrent single look-ups share calls", function* ({ lookup }, sandbox) {
    const all = { concurrency: "unbounded" } as const
    const tokens = yield* Effect.forEach(mints, (address) => lookup.token({ chainId: "solana", address }), all)
    const ids = tokens.map((token) => Option.getOrThrow(token).pair.pairAddress)
    const pairs = yield* Effect.forEach(ids, (address) => lookup.pair({ chainId: "solana", address }), all)
    assert.deepEqual(
      pairs.map((found) => Option.getOrThrow(found).pairAddress),
      ids
    )
    assert.lengthOf(yield* sandbox.log, 6)
  })
})

it.effect("look-ups run on a test layer's routes", () =>
  Effect.gen(function* () {
    const { lookup } = yield* DexScreener.DexScreener
    const { found, missing } = yield* lookup.tokens({ chainId: "solana", addresses: ["A", "Z"] })
    assert.deepEqual([found.get("A").priceUsd, missing], [2, ["Z"]])
  }).pipe(
    Effect.provide(
      DexScreener.layerTest({ tokens: { getMany: () => Effect.succeed([pair("A", "B", { priceUsd: "2" })]) } })
    )
  )
)
