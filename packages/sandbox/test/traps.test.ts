import { assert, describe, it } from "@effect/vitest"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { bird, body, cg, day, dex, get, gt, inSandbox, pro, proKey, status, today } from "./support.ts"

const hour = day / 24
const midnight = today - (today % day)
const trap = (name) => GroundTruth.trap(name, { origin: today })
const test = (title, run, options = {}) => it.effect(title, () => inSandbox(run, { traps: true, ...options }))
const highOf = (rows) => Math.max(...rows.map((row) => row[2]))
const markets = (query) => body(`${cg}/coins/markets?vs_currency=usd&${query}`)
const range = (id, from, to, rest = "") =>
  Effect.map(
    body(`${pro}/coins/${id}/market_chart/range?vs_currency=usd&from=${from / 1000}&to=${to / 1000}${rest}`, proKey),
    ({ prices }) => prices
  )

describe("tokens", () => {
  test("a symbol is a smaller coin's id, and a name is a smaller coin's too", function* () {
    const [bySymbol, byName] = [trap("symbolIsAnId"), trap("repeatedName")]
    for (const { id, input, ath } of [bySymbol, byName]) {
      const [right, decoy] = yield* markets(`ids=${input.toLowerCase()},${id}`)
      assert.deepEqual([right.id, right.ath], [id, ath])
      assert.include([right.symbol, right.name], input)
      assert.isAbove(right.market_cap, decoy.market_cap * 20)
    }
  })

  test("ranks follow market caps, with the added coins among the others", function* () {
    const rows = yield* markets("per_page=100")
    assert.include(
      rows.map(({ id }) => id),
      "quillon"
    )
    assert.isTrue(rows.every((row, at) => row.market_cap_rank === at + 1))
    assert.isTrue(rows.slice(1).every((row, at) => row.market_cap <= rows[at].market_cap))
  })

  test("copies share their original's symbol, and a fork its address", function* () {
    const { input, id, address } = trap("bridgedCopy")
    const [original, ...copies] = yield* markets(`symbols=${input}&include_tokens=all`)
    assert.deepEqual([original.id, copies.length], [id, 2])
    assert.isTrue(copies.every((copy) => copy.market_cap * 20 > original.market_cap))
    assert.equal((yield* body(`${cg}/coins/pulsechain/contract/${address}`)).id, copies[1].id)
  })

  test("under its other spelling, a chain shows a low high and the coin's id", function* () {
    const { address, id, ath } = trap("chainSpelling")
    assert.equal(yield* status(`${cg}/coins/kaia/contract/${address}`), 404)
    assert.equal((yield* body(`${cg}/coins/klay-token/contract/${address}`)).market_data.ath.usd, ath)
    const [pool] = (yield* body(`${gt}/networks/kaia/tokens/${address}/pools`)).data
    const { data, meta } = yield* body(`${gt}/networks/kaia/pools/${pool.attributes.address}/ohlcv/day?limit=1000`)
    assert.deepEqual([ath, highOf(data.attributes.ohlcv_list), meta.base.coingecko_coin_id], [40, 1, id])
  })

  test("a dormant token has a pool only with include_inactive_source", function* () {
    const { address, ath } = trap("dormant")
    const seen = (query) =>
      Effect.all([
        Effect.map(body(`${gt}/networks/eth/tokens/${address}/pools?${query}`), ({ data }) => data.length),
        Effect.map(body(`${gt}/networks/eth/tokens/${address}?${query}`), ({ data }) => data.attributes.price_usd),
        Effect.map(
          body(`${gt}/networks/eth/tokens/multi/${address}?${query}`),
          ({ data }) => data[0].relationships.top_pools.data.length
        ),
        Effect.map(
          body(`${gt}/simple/networks/eth/token_price/${address}?${query}`),
          ({ data }) => data.attributes.token_prices[address]
        )
      ])
    assert.deepEqual(yield* seen(""), [0, null, 0, undefined])
    assert.deepEqual(yield* seen("include_inactive_source=true"), [1, "1.0", 1, "1.0"])
    assert.isEmpty(yield* body(`${dex}/token-pairs/v1/ethereum/${address}`))
    const [pool] = (yield* body(`${gt}/networks/eth/tokens/${address}/pools?include_inactive_source=true`)).data
    const { data } = yield* body(`${gt}/networks/eth/pools/${pool.attributes.address}/ohlcv/day?limit=1000`)
    const rows = data.attributes.ohlcv_list
    assert.deepEqual([highOf(rows), rows[0][0] * 1000], [ath, midnight - 41 * day])
  })

  test("a revived token looks 100 days old, except in Birdeye's candles", function* () {
    const { address, ath } = trap("revived")
    const pools = (yield* body(`${gt}/networks/eth/tokens/${address}/pools?include_inactive_source=true`)).data
    assert.deepEqual(
      pools.map(({ attributes }) => Date.parse(attributes.pool_created_at)),
      [midnight - 100 * day]
    )
    const { data } = yield* body(
      `${bird}/defi/v3/ohlcv?address=${address}&type=1D&time_from=0&time_to=${today / 1000}`,
      {
        "x-api-key": "key",
        "x-chain": "ethereum"
      }
    )
    const highs = data.items.map(({ h }) => h)
    assert.deepEqual([highs.length, Math.max(...highs), Math.max(...highs.slice(100)), ath], [201, 50, 1, 50])
  })
})

describe("series", () => {
  const days = (points) => points.map(([time]) => Math.floor((time - midnight) / day))

  test("one coin lacks a week, and ends 20 days early", function* () {
    const found = days(yield* range(trap("holes").id, midnight - 100 * day, today))
    assert.deepEqual([found.length, found.at(-1), found[found.indexOf(-61) + 1]], [73, -21, -53])
  })

  test(
    "holes are made on demand, for one coin, in charts, candles and history",
    function* () {
      const from = midnight - 120 * day
      assert.lengthOf(yield* range("bitcoin", from, midnight), 121)
      yield* (yield* Sandbox.Sandbox).configure("coingecko", { holes: [{ id: "bitcoin", from, to: from + 7 * day }] })
      assert.lengthOf(yield* range("bitcoin", from, midnight), 114)
      assert.lengthOf(yield* range("ethereum", from, midnight), 121)
      const span = `vs_currency=usd&interval=daily&from=${from / 1000}&to=${midnight / 1000}`
      assert.lengthOf(yield* body(`${pro}/coins/bitcoin/ohlc/range?${span}`, proKey), 114)
      const date = new Date(from).toISOString().slice(0, 10)
      assert.notProperty(yield* body(`${cg}/coins/bitcoin/history?date=${date}`), "market_data")
    },
    { traps: false }
  )

  test("hourly points begin on 2018-01-30, and lie off the hour", function* () {
    const times = (yield* range("bitcoin", Date.UTC(2018, 0, 1), Date.UTC(2018, 1, 1))).map(([time]) => time)
    assert.deepEqual([times.length, times[0] - (times[0] % hour)], [48, Date.UTC(2018, 0, 30)])
    assert.isTrue(times.some((time) => time % hour !== 0))
  })

  test("a range up to now ends with the live price, and one in the past does not", function* () {
    yield* (yield* Sandbox.Sandbox).setPrice("bitcoin", 12_345)
    assert.deepEqual((yield* range("bitcoin", today - 100 * day, today)).at(-1), [today - 10_000, 12_345])
    assert.equal(days(yield* range("bitcoin", today - 100 * day, today - day)).at(-1), -1)
  })

  test("the last candle is unfinished, and stamped in the future", function* () {
    const last = Effect.map(body(`${cg}/coins/bitcoin/ohlc?vs_currency=usd&days=7&precision=full`), (rows) =>
      rows.at(-1)
    )
    const early = yield* last
    yield* TestClock.adjust("1 hour")
    const later = yield* last
    assert.deepEqual([early[0], later[0]], [midnight + 16 * hour, midnight + 16 * hour])
    assert.notEqual(early[4], later[4])
  })

  test("a day's point comes late, and is revised two days on", function* () {
    const next = midnight + day
    const point = range("bitcoin", next - 1000, next + 6 * 60_000, "&interval=daily")
    yield* TestClock.setTime(next + 30 * 60_000)
    assert.isEmpty(yield* point)
    yield* TestClock.adjust("10 minutes")
    const [first] = yield* point
    yield* TestClock.adjust("2 days")
    const [revised] = yield* point
    assert.equal(first[0], revised[0])
    assert.notEqual(first[1], revised[1])
  })
})

describe("bad days", () => {
  const plain = (title, run, options = {}) => it.effect(title, () => inSandbox(run, options))

  plain("a glitch shows as the price, and never in the high", function* () {
    const sandbox = yield* Sandbox.Sandbox
    const [{ ath }] = yield* markets("ids=bitcoin")
    yield* sandbox.setPrice("bitcoin", 8e11, { glitch: true })
    assert.deepInclude((yield* markets("ids=bitcoin"))[0], { current_price: 8e11, ath })
    yield* sandbox.setPrice("bitcoin", 60_000)
    assert.deepInclude((yield* markets("ids=bitcoin"))[0], { current_price: 60_000, ath })
  })

  plain(
    "a bare 429 lasts for a span from the first call that it hits",
    function* () {
      yield* (yield* Sandbox.Sandbox).script({ kind: "rateLimit", lasts: "60 seconds" })
      yield* TestClock.adjust("1 hour")
      const first = yield* get(`${cg}/ping`)
      assert.deepEqual([first.status, first.body, first.headers["retry-after"]], [429, "Throttled", undefined])
      yield* TestClock.adjust(59_999)
      assert.equal(yield* status(`${cg}/ping`), 429)
      yield* TestClock.adjust(1)
      assert.equal(yield* status(`${cg}/ping`), 200)
    },
    { retryAfter: false }
  )

  plain("an empty answer keeps its shape, and comes once", function* () {
    const url = `${cg}/coins/bitcoin/market_chart?vs_currency=usd&days=3`
    const { etag } = (yield* get(url)).headers
    yield* (yield* Sandbox.Sandbox).script({ kind: "pass", empty: true })
    const empty = yield* get(url, { "if-none-match": etag })
    assert.deepEqual([empty.body, empty.headers.etag], [{ prices: [], market_caps: [], total_volumes: [] }, undefined])
    assert.isNotEmpty((yield* body(url)).prices)
  })

  const lists = [
    ["https://api.ticksupply.com/v1/datastreams?limit=1", "page_token", (page) => [page.items, page.next_page_token]],
    ["https://api.coinranking.com/v2/coins?limit=1", "cursor", (page) => [page.data.coins, page.pagination.nextCursor]]
  ] as const
  for (const [url, param, read] of lists) {
    plain(`an empty page's ${param} leads to the rows that it left out`, function* () {
      const key = { "x-api-key": "key", "x-access-token": "key" }
      const after = (cursor) => Effect.map(body(`${url}&${param}=${encodeURIComponent(cursor)}`, key), read)
      const [, cursor] = read(yield* body(url, key))
      const [second] = yield* after(cursor)
      yield* (yield* Sandbox.Sandbox).script({ kind: "pass", empty: true })
      const [none, next] = yield* after(cursor)
      assert.deepEqual([none, second.length, (yield* after(next))[0]], [[], 1, second])
    })
  }

  plain(
    "a URL past the limit is a 414 at any provider",
    function* () {
      for (const start of [`${cg}/ping?pad=`, `${gt}/networks?pad=`]) {
        assert.deepEqual([yield* status(start.padEnd(2000, "a")), yield* status(start.padEnd(2001, "a"))], [200, 414])
      }
    },
    { longestUrl: 2000 }
  )

  it("bad settings are named", () => {
    const start = (options) => () => Effect.runSync(Effect.provide(Effect.void, Sandbox.layer(options)))
    assert.throws(start({ faults: [{ kind: "hang", lasts: "soon" }] }), /lasts/)
    assert.throws(start({ faults: [{ kind: "hang", empty: true }] }), /empty/)
    assert.throws(start({ longestUrl: -1 }), /longestUrl/)
    assert.throws(start({ providers: { coingecko: { holes: [{ from: "2020-01-01" }] } } }), /hole/)
  })
})
