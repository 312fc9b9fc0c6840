import * as HttpClient from "@effect/platform/HttpClient"
import { assert, describe, it } from "@effect/vitest"
import { ApiError, Coinranking } from "@tidegate/coinranking"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Stream from "effect/Stream"
import { describeRecordings, marker, origin, sandboxed } from "../../../test-support/providers.ts"

const test = sandboxed(Coinranking.provider)

const bitcoin = { uuid: "Qwsogvtv82FCd" }
const binance = { uuid: "-zdvbieRdZ" }
const pro = {
  client: { plan: "professional" },
  sandbox: { providers: { coinranking: { plan: "professional" } } }
} as const
const all = (stream) => Effect.map(Stream.runCollect(stream), (chunk) => [...chunk])
const itemsOf = (pages) => pages.flatMap((page) => page.items)

const thereAndBack = function* (method, params) {
  const forward = yield* all(method.pages(params))
  const cursor = forward.at(-1).previous
  const backward = cursor ? yield* all(method.pages({ ...params, cursor }, { direction: "backward", ttl: 0 })) : []
  assert.deepEqual(itemsOf([...backward.toReversed(), forward.at(-1)]), itemsOf(forward))
  assert.lengthOf(itemsOf(forward), forward[0].total ?? itemsOf(forward).length)
  return forward
}

describeRecordings(Coinranking.provider)

describe("paging", () => {
  const cursorRoutes = {
    "coins.list": { limit: 400, tiers: [1], orderBy: "price", orderDirection: "asc" },
    "coins.markets": { ...bitcoin, limit: 50 },
    "coins.exchanges": { ...bitcoin, limit: 50, orderBy: "price" },
    "coins.issuanceBlockchains": { limit: 4 },
    "exchanges.list": { limit: 50 },
    "exchanges.coins": { ...binance, limit: 120 },
    "exchanges.markets": { ...binance, limit: 120 },
    "markets.list": { limit: 900 },
    "tags.list": { limit: 3 },
    "referenceCurrencies.list": { limit: 5 },
    "stats.tradingVolumes": { limit: 90, interval: "week" }
  }
  for (const [name, params] of Object.entries(cursorRoutes)) {
    test(
      `${name} gives the same items forward and back`,
      function* (client) {
        const [group, method] = name.split(".")
        const onManyChains = method === "issuanceBlockchains" && {
          uuid: (yield* client.coins.list({ symbols: ["USDC"] })).data.coins[0].uuid
        }
        assert.isAbove((yield* thereAndBack(client[group][method], { ...params, ...onManyChains })).length, 1)
      },
      pro
    )
  }

  test("with any page size and offset, cursors and offsets agree", function* ({ referenceCurrencies: { list } }) {
    const sizes = FastCheck.tuple(FastCheck.integer({ min: 1, max: 14 }), FastCheck.nat(14))
    for (const [limit, offset] of FastCheck.sample(sizes, { seed: 4, numRuns: 15 })) {
      const byCursor = itemsOf(yield* thereAndBack(list, { limit }))
      assert.deepEqual(yield* all(list.items({ limit, offset })), byCursor.slice(offset))
    }
  })

  test("a free walk takes 100 a page, repeats its filters and draws no 429", function* ({ coins }, sandbox) {
    assert.lengthOf(yield* all(coins.list.items({ tiers: [1], orderBy: "listedAt" })), 1000)
    const log = yield* sandbox.log
    assert.deepEqual(
      log.map(({ status }) => status),
      Array(10).fill(200)
    )
    for (const { url } of log) {
      assert.deepInclude(Object.fromEntries(new URL(url).searchParams), {
        limit: "100",
        "tiers[]": "1",
        orderBy: "listedAt"
      })
    }
  })

  test(
    "a paid walk takes each route's largest page",
    function* ({ coins, dexes, stats }, sandbox) {
      yield* all(
        coins.issuanceBlockchains.items({ uuid: (yield* coins.list({ offset: 2, limit: 1 })).data.coins[0].uuid })
      )
      assert.lengthOf(yield* all(stats.tradingVolumes.items()), 1500)
      assert.lengthOf(yield* all(dexes.coins.items({ uuid: "dex0" })), 305)
      const limits = (yield* sandbox.log).map(({ url }) => new URL(url).searchParams.get("limit"))
      assert.deepEqual(limits, ["1", "100", "1000", "1000", "5000"])
    },
    pro
  )

  test("an unreadable cursor restarts the walk, and nothing comes twice", function* ({ referenceCurrencies }, sandbox) {
    const whole = yield* all(referenceCurrencies.list.items())
    yield* sandbox.script({ kind: "expiredCursor" })
    assert.deepEqual(yield* all(referenceCurrencies.list.items({ limit: 5 })), whole)
    assert.equal((yield* sandbox.stats()).faults, 1)
  })

  test("an answer without cursors does not end a walk in silence", function* ({ coins }, sandbox, logs) {
    yield* sandbox.script({ kind: "reply", body: { data: { stats: { total: 9 }, coins: [bitcoin] } } })
    assert.deepEqual(yield* all(coins.list.items()), [bitcoin])
    assert.match(logs.join(), /no cursor.*offset=0/)
  })
})

describe("answers", () => {
  test(
    "the routes without pages decode",
    function* ({ coins, exchanges, markets, stats, search }) {
      const [coin] = (yield* coins.list({ symbols: ["BONK"] })).data.coins
      const [blockchain, address] = coin.contractAddresses[0].split("/")
      const { uuid } = (yield* coins.byAddress({ blockchain, address: address.toLowerCase() })).data.coin
      assert.equal((yield* coins.get({ uuid })).data.coin.price, coin.price)
      assert.equal((yield* coins.price({ uuid })).data.price, coin.price)
      assert.lengthOf((yield* coins.priceHistory({ uuid, timePeriod: "7d" })).data.history, 168)
      assert.lengthOf((yield* coins.ohlcv({ uuid, limit: 3 })).data.ohlc, 3)
      assert.equal((yield* exchanges.get(binance)).data.exchange.name, "Binance")
      const [market] = (yield* markets.list({ limit: 1 })).data.markets
      assert.equal((yield* markets.get({ uuid: market.uuid })).data.market.price, market.price)
      assert.equal((yield* stats.get()).data.totalCoins, 6000)
      assert.equal((yield* search({ query: "bonk" })).data.coins[0].uuid, uuid)
    },
    pro
  )

  test("decimal strings keep their digits, and null stays null", function* ({ coins }, sandbox) {
    const row = { ...bitcoin, price: "63032.9145950938041234567890", btcPrice: "1.09e-7", marketCap: null, extra: 1 }
    yield* sandbox.script({ kind: "reply", body: { status: "success", data: { coins: [row] } } })
    assert.deepEqual((yield* coins.list()).data.coins, [row])
  })
})

describe("errors", () => {
  test("the three paging errors are told apart", function* ({ tags, coins, api }, sandbox) {
    const cursor = (yield* coins.list({ limit: 1 })).pagination.nextCursor
    const calls = [
      tags.list({ cursor: "nonsense" }),
      coins.list({ cursor, orderBy: "price" }),
      api.get("/coins?cursor=a&offset=0", { raw: true }),
      api.get("/coins?cursor=a&offset=0"),
      coins.list({ cursor, offset: 0 } as never),
      all(coins.list.items({ cursor, offset: 5 } as never))
    ]
    const errors = yield* Effect.forEach(calls, Effect.flip)
    assert.deepEqual(
      errors.map(({ _tag, code, status }) => `${_tag} ${code} ${status ?? "unsent"}`),
      [
        "InvalidRequest INVALID_CURSOR 422",
        "InvalidRequest CURSOR_MISMATCH 422",
        "InvalidRequest PAGINATION_CONFLICT 422",
        ...Array(3).fill("InvalidRequest PAGINATION_CONFLICT unsent")
      ]
    )
    assert.lengthOf(yield* sandbox.log, 4)
  })

  test("the server says what a plan lacks, and the key stays out of it", function* ({ markets, coins }) {
    const error = yield* Effect.flip(markets.list())
    assert.match(error.message, /Professional.*COINRANKING_API_KEY/)
    assert.isFalse(ApiError.affectsEveryCall(error))
    assert.notInclude(JSON.stringify(error), marker)
    assert.include((yield* Effect.flip(coins.list({ limit: 101 }))).message, "COINRANKING_PLAN")
    assert.deepInclude(yield* Effect.flip(coins.get({ uuid: "none" })), { _tag: "NotFound", code: "COIN_NOT_FOUND" })
  })

  test(
    "a refusal on a route of every plan is the key's, and would meet every call",
    function* ({ coins }) {
      assert.isTrue(ApiError.affectsEveryCall(yield* Effect.flip(coins.list())))
    },
    { sandbox: { faults: [{ kind: "reply", status: 403, body: { status: "fail", code: "UNAUTHORIZED" } }] } }
  )

  test(
    "a Pro route works when the plan was never set",
    function* ({ markets }) {
      assert.lengthOf((yield* markets.list()).data.markets, 50)
    },
    { sandbox: pro.sandbox }
  )
})

describe("limits", () => {
  const priceAt = (coins, back) => coins.price({ ...bitcoin, timestamp: origin / 1000 - back })

  test(
    "headers raise the rate",
    function* ({ coins }, sandbox) {
      yield* Effect.forEach(Array(100).keys(), (back) => priceAt(coins, back), { concurrency: 50 })
      const { rateLimited, lastAcceptedAt } = yield* sandbox.stats()
      assert.equal(rateLimited, 0)
      assert.isBelow(lastAcceptedAt - origin, 6000)
    },
    pro
  )

  test(
    "a month that others have spent is not retried",
    function* ({ coins }, sandbox) {
      yield* HttpClient.get("https://api.coinranking.com/v2/stats", { headers: { "x-access-token": marker } })
      for (const back of [1, 2]) assert.equal((yield* Effect.flip(priceAt(coins, back)))._tag, "QuotaSpent")
      assert.isAtMost((yield* sandbox.stats()).requests, 3)
    },
    { sandbox: { credits: 1 } }
  )

  test(
    "the month's last call is used, and the next fails at once",
    function* ({ coins }) {
      for (const back of [1, 2]) yield* priceAt(coins, back)
      assert.equal((yield* Effect.flip(priceAt(coins, 3)))._tag, "QuotaSpent")
      assert.isBelow((yield* Effect.clockWith((clock) => clock.currentTimeMillis)) - origin, 2000)
    },
    { sandbox: { credits: 2 } }
  )

  test("a burst's 429 is retried", function* ({ coins }, sandbox) {
    yield* sandbox.script({ kind: "rateLimit" })
    assert.isString((yield* priceAt(coins, 1)).data.price)
  })
})

it.effect("a test layer's list can be walked", () =>
  Effect.gen(function* () {
    const { coins } = yield* Coinranking.Coinranking
    assert.deepEqual(yield* all(coins.list.items()), [bitcoin])
  }).pipe(
    Effect.provide(Coinranking.layerTest({ coins: { list: () => Effect.succeed({ data: { coins: [bitcoin] } }) } }))
  )
)
