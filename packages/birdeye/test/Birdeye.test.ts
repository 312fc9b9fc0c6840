import { assert, describe, it } from "@effect/vitest"
import { Birdeye } from "@tidegate/birdeye"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { describeRecordings, marker, origin, sandboxed } from "../../../test-support/providers.ts"

const test = sandboxed(Birdeye.provider)

const truth = (kind, nth = 0) => GroundTruth.token(kind, { origin }, nth)
const mint = { chain: "solana", address: truth("solanaMint").address }
const evm = { chain: "ethereum", address: truth("sameAddress").address }
const now = origin / 1000
const lastDays = (days) => ({ time_from: now - days * 86_400, time_to: now })
const onPlan = (plan) => ({ client: { plan }, sandbox: { providers: { birdeye: { plan } } } })

describeRecordings(Birdeye.provider)

describe("routes", () => {
  test("the sandbox's answers decode", function* ({ price, ohlcv, tokens }) {
    const range = { ...mint, ...lastDays(10), type: "1D" } as const
    const [market] = yield* Stream.runCollect(tokens.markets.items({ ...mint, limit: 1 }))
    const pool = { ...range, address: market.address }
    const series = [
      price.history({ ...range, address_type: "token" }),
      ohlcv.token(range),
      ohlcv.legacyToken(range),
      ohlcv.pair(pool),
      ohlcv.legacyPair(pool)
    ]
    for (const call of series) assert.isNotEmpty((yield* call).data.items)
    assert.equal((yield* tokens.overview(mint)).data.price, (yield* price.get(mint)).data.value)
  })

  test("the chain is required, travels as a header, and keeps cached answers apart", function* ({ price }, sandbox) {
    const onEthereum = yield* price.get(evm)
    assert.notEqual((yield* price.get({ ...evm, chain: "base" })).data.value, onEthereum.data.value)
    assert.equal((yield* Effect.flip(price.get({ address: evm.address } as never)))._tag, "InvalidRequest")
    const log = yield* sandbox.log
    assert.deepEqual(
      log.map(({ headers }) => headers["x-chain"]),
      ["ethereum", "base"]
    )
    assert.notInclude(log[0].path, "chain")
  })

  test("a search sends its chain in the query, and keeps to it", function* ({ search }) {
    const networks = (chain) =>
      Effect.map(search({ chain, keyword: "pepe", target: "token" }), ({ data }) =>
        data.items.flatMap(({ result }) => result.map(({ network }) => network))
      )
    assert.deepEqual(new Set(yield* networks("ethereum")), new Set(["ethereum"]))
    assert.notInclude(yield* networks("base"), "ethereum")
    assert.include(yield* networks("all"), "ethereum")
  })

  test("a call by path takes the chain from its query", function* ({ api }) {
    const { body } = yield* api.get(`/defi/price?address=${evm.address}&chain=ethereum`)
    assert.isAbove(body.data.value, 0)
  })

  test("an unknown token is not remembered, and a known one is", function* ({ tokens }, sandbox) {
    const reply = (data) => ({ kind: "reply", body: { success: true, data } }) as const
    yield* sandbox.script(reply(null), reply({ slot: 7 }))
    const answers = yield* Effect.replicateEffect(tokens.creation(mint), 3)
    assert.deepEqual(
      answers.map(({ data }) => data),
      [null, { slot: 7 }, { slot: 7 }]
    )
  })

  test("milliseconds and half a range are refused", function* ({ ohlcv }, sandbox) {
    const params = { ...mint, type: "1D", time_from: 0 } as const
    assert.include((yield* Effect.flip(ohlcv.token(params))).message, "time_to")
    assert.include(
      (yield* Effect.flip(Stream.runDrain(ohlcv.series({ ...params, time_to: origin })))).message,
      "seconds"
    )
    assert.isEmpty(yield* sandbox.log)
  })

  test("a series longer than the cap has no gap and no repeat", function* ({ ohlcv }, sandbox) {
    const params = { ...mint, ...lastDays(8), type: "1m", padding: true } as const
    const times = [...(yield* Stream.runCollect(ohlcv.series(params)))].map((candle) => candle.unix_time)
    assert.closeTo(times.length, 8 * 1440, 1)
    assert.isTrue(times.every((time, index) => time === times[0] + index * 60))
    assert.lengthOf(yield* sandbox.log, 3)
  })
})

describe("errors", () => {
  const cases = [
    [400, "Compute units usage limit exceeded", "QuotaSpent"],
    [400, "address is invalid format", "InvalidRequest"],
    [401, "Unauthorized", "Unauthorized"],
    [401, "Your API key lacks sufficient permissions", "PlanLimit"],
    [403, "Forbidden", "Blocked"],
    [200, "Not found", "NotFound"],
    [200, `No good: ${marker}`, "InvalidRequest"]
  ] as const
  for (const [status, message, tag] of cases) {
    test(`${status} "${message}" is ${tag}, and is not retried`, function* ({ price }, sandbox) {
      yield* sandbox.script({ kind: "reply", status, body: { success: false, message } })
      const error = yield* Effect.flip(price.get(mint))
      assert.equal(error._tag, tag)
      assert.notInclude(JSON.stringify(error), marker)
      assert.lengthOf(yield* sandbox.log, 1)
    })
  }
})

describe("plans", () => {
  test("compute units follow the rows and addresses asked for", function* ({ api }) {
    const candles = (rows) => `/defi/v3/ohlcv?address=a&type=1H&time_from=0&time_to=${(rows - 1) * 3600}`
    const paths = [
      ...[100, 101, 1000, 2000, 2001].map(candles),
      `/defi/multi_price?list_address=${Array(100).fill("a")}`
    ]
    const previews = yield* Effect.forEach(paths, (path) => api.preview(path))
    assert.deepEqual(
      previews.map(({ credits }) => credits),
      [12, 25, 40, 75, 100, 120]
    )
  })

  test("each route is counted at what the sandbox charges, as published", function* ({ api }, sandbox) {
    const token = `address=${mint.address}`
    const days = (count) => `${token}&type=1D&time_from=${now - count * 86_400 + 1}&time_to=${now}`
    const costs = [
      [`/defi/token_overview?${token}`, 15],
      [`/defi/v2/markets?${token}`, 20],
      ["/defi/v3/search?keyword=pepe", 20],
      [`/defi/history_price?${days(50)}&address_type=token`, 12],
      [`/defi/history_price?${days(105)}&address_type=token`, 25],
      [`/defi/ohlcv?${days(30).replace("1D", "1H")}`, 35]
    ] as const
    for (const [path, cost] of costs) {
      yield* sandbox.clearLog
      const { credits } = yield* api.preview(path)
      yield* api.get(path)
      assert.deepEqual([credits, (yield* sandbox.stats()).credits], [cost, cost], path)
    }
    assert.equal((yield* api.preview(`/defi/historical_price_unix?${token}`)).credits, 5)
  })

  test("the free plan looks prices up one a second, without a 429", function* ({ lookup }, sandbox) {
    const addresses = [0, 1, 2, 3].map((nth) => truth("solanaMint", nth).address)
    const { found, missing } = yield* lookup.prices({ chain: "solana", addresses: [...addresses, "Unknown1"] })
    assert.deepEqual([[...found.keys()], missing], [addresses, ["Unknown1"]])
    assert.deepInclude(yield* sandbox.stats(), { accepted: 5, rateLimited: 0 })
  })

  test(
    "a paid plan merges look-ups, and matches keys in checksum case",
    function* ({ lookup }, sandbox) {
      const addresses = [evm.address, truth("sameAddress", 1).address, `0x${"0".repeat(40)}`]
      const one = (address) => lookup.price({ chain: "ethereum", address })
      const prices = yield* Effect.forEach(addresses, one, { concurrency: "unbounded" })
      assert.deepEqual(prices.map(Option.isSome), [true, true, false])
      assert.lengthOf(yield* sandbox.log, 1)
    },
    onPlan("lite")
  )

  const configured = (plan) =>
    Effect.provide(Birdeye.Birdeye, Birdeye.layerConfig()).pipe(
      Effect.provide(Sandbox.layer()),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map([["BIRDEYE_PLAN", plan]])))
    )

  it.effect("BIRDEYE_PLAN sets the limits, and a wrong one names the choices", () =>
    Effect.gen(function* () {
      const { info } = (yield* configured("Premium")).api
      assert.deepEqual([info.limits.windows.map(({ limit }) => limit), info.credits.cap], [[50, 1000], 20_000_000])
      assert.match(String(yield* Effect.flip(configured("gold"))), /BIRDEYE_PLAN.*standard, lite/)
    })
  )
})

it.effect("look-ups run on a test layer's routes", () =>
  Effect.gen(function* () {
    const { lookup } = yield* Birdeye.Birdeye
    assert.deepEqual(yield* lookup.price(mint), Option.some({ value: 2 }))
  }).pipe(
    Effect.provide(Birdeye.layerTest({ price: { get: () => Effect.succeed({ success: true, data: { value: 2 } }) } }))
  )
)
