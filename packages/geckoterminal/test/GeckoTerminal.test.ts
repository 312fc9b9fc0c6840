import { assert, describe, it } from "@effect/vitest"
import { GeckoTerminal } from "@tidegate/geckoterminal"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { describeRecordings, origin, sandboxed } from "../../../test-support/providers.ts"

const test = sandboxed(GeckoTerminal.provider)

const network = "solana"
const mints = Array.from({ length: 70 }, (_, nth) => GroundTruth.token("solanaMint", { origin }, nth).address)
const hours = { network, pool_address: "P", timeframe: "hour" } as const
const candles = (starts) =>
  ({ kind: "reply", body: { data: { attributes: { ohlcv_list: starts.map((at) => [at, 1, 2, 1, 1, 9]) } } } }) as const
const startsOf = (stream) => Effect.map(Stream.runCollect(stream), (rows) => [...rows].map(([start]) => start))

describeRecordings(GeckoTerminal.provider, { 400: "InvalidRequest", 401: "PlanLimit", 429: "RateLimited" })

describe("routes", () => {
  test("the sandbox's answers decode, at 10 a minute and without a 429", function* (client, sandbox) {
    const { networks, dexes, pools, tokens } = client
    const [address] = mints
    const [pool] = (yield* tokens.pools({ network, token_address: address })).data
    const lists = [
      networks.list(),
      dexes.list({ network }),
      dexes.pools({ network, dex: "raydium" }),
      pools.list({ network, include: ["base_token", "dex"] }),
      pools.new(),
      pools.newOnNetwork({ network }),
      pools.trending({ duration: "1h" }),
      pools.trendingOnNetwork({ network }),
      pools.search({ query: address }),
      pools.getMany({ network, addresses: [pool.attributes.address] })
    ]
    for (const list of lists) assert.isNotEmpty((yield* list).data)
    assert.equal((yield* pools.get({ network, address: pool.attributes.address })).data.id, pool.id)
    assert.equal((yield* tokens.get({ network, address })).data.attributes.address, address)
    assert.deepInclude(yield* sandbox.stats(), { accepted: 13, rateLimited: 0 })
    assert.equal((yield* sandbox.log)[0].headers.accept, "application/json;version=20230302")
  })

  test("a walk over pools stops at page 10, and says so", function* ({ pools }, sandbox, logs) {
    assert.lengthOf([...(yield* Stream.runCollect(pools.list.items({ network })))], 200)
    assert.deepEqual((yield* sandbox.stats()).byStatus, { 200: 10 })
    assert.match(logs.join(), /only 10 pages/)
  })

  test("an unknown token is NotFound", function* ({ tokens }) {
    assert.equal((yield* Effect.flip(tokens.get({ network, address: "Unknown1" })))._tag, "NotFound")
  })

  test(
    "a minute that others have used up is waited out, despite retry-after: 0",
    function* ({ tokens }, sandbox) {
      for (const address of mints.slice(0, 4)) yield* tokens.get({ network, address })
      assert.deepInclude(yield* sandbox.stats(), { accepted: 4, rateLimited: 3 })
    },
    { sandbox: { limits: [{ limit: 3, per: "1 minute" }] } }
  )
})

describe("candles", () => {
  test("a walk gives each hour once, newest first, and keeps its rows at the plan's limit", function* (client, _, logs) {
    const { address, chain } = Array.from({ length: 30 }, (_, nth) =>
      GroundTruth.token("oldPeakOutsideWindow", { origin }, nth)
    ).find((token) => token.chain === network)
    const { topPools } = Option.getOrThrow(yield* client.lookup.token({ network: chain, address }))
    const params = { ...hours, pool_address: topPools[0].attributes.address, token: address }
    const starts = yield* startsOf(client.pools.ohlcv.items({ ...params, include_empty_intervals: true }))
    assert.isAbove(starts.length, 180 * 24)
    assert.isTrue(starts.every((start, index) => start === starts[0] - index * 3600))
    assert.match(logs.join(), /180 days/)
  })

  test("the next page starts a second before the oldest candle", function* ({ pools }, sandbox) {
    yield* sandbox.script(candles([7200]), candles([3600, 3600]), candles([3600]))
    assert.deepEqual(yield* startsOf(pools.ohlcv.items({ ...hours, limit: 1 })), [7200, 3600])
    assert.include((yield* sandbox.log)[1].path, "before_timestamp=7199")
  })

  test("an empty answer is not kept", function* ({ pools }, sandbox) {
    yield* sandbox.script(candles([]), candles([3600]))
    const answers = yield* Effect.replicateEffect(pools.ohlcv(hours), 3)
    assert.deepEqual(
      answers.map(({ data }) => data.attributes.ohlcv_list.length),
      [0, 1, 1]
    )
  })

  test("bad parameters use up no call", function* ({ pools }, sandbox) {
    for (const bad of [{ aggregate: 5 }, { limit: 1001 }, { before_timestamp: origin }] as const) {
      assert.include((yield* Effect.flip(pools.ohlcv({ ...hours, ...bad }))).message, Object.keys(bad)[0])
    }
    assert.isEmpty(yield* sandbox.log)
  })
})

describe("lookup", () => {
  test("matches answers by address, and keeps the case of a mint", function* ({ lookup }, sandbox) {
    const lowered = mints[0].toLowerCase()
    const { found, missing } = yield* lookup.tokens({ network, addresses: [...mints, lowered] })
    assert.deepEqual([[...found.values()].map(({ token }) => token.attributes.address), missing], [mints, [lowered]])
    assert.lengthOf(yield* sandbox.log, 3)
    const addresses = [...found.values()].map(({ topPools }) => topPools[0].attributes.address)
    assert.deepEqual([...(yield* lookup.pools({ network, addresses })).found.keys()], addresses)
  })

  test("an EVM address in capitals is found", function* ({ lookup }) {
    const address = `0x${GroundTruth.token("sameAddress", { origin }).address.slice(2).toUpperCase()}`
    assert.isAbove(Number(Option.getOrThrow(yield* lookup.price({ network: "eth", address }))), 0)
  })

  test("prices keep their digits, and no price is missing", function* ({ lookup }, sandbox) {
    const token_prices = { A: "0.001026933215080194170338062043110785", B: null, C: "NaN" }
    yield* sandbox.script({ kind: "reply", body: { data: { attributes: { token_prices } } } })
    const { found, missing } = yield* lookup.prices({ network, addresses: ["A", "B", "C"] })
    assert.deepEqual([found.get("A"), missing], [token_prices.A, ["B", "C"]])
  })
})

it.effect("look-ups run on a test layer's routes", () =>
  Effect.gen(function* () {
    const { lookup } = yield* GeckoTerminal.GeckoTerminal
    assert.deepEqual(yield* lookup.price({ network, address: "A" }), Option.some("2"))
  }).pipe(
    Effect.provide(
      GeckoTerminal.layerTest({
        tokens: { prices: () => Effect.succeed({ data: { attributes: { token_prices: { A: "2" } } } }) }
      })
    )
  )
)
