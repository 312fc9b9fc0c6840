import { assert, describe, it } from "@effect/vitest"
import { Ath } from "@tidegate/ath"
import { Sandbox } from "@tidegate/sandbox"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { against, collect, inSandbox, notesOf, origin, row, rows, sure, takeCalls, truth } from "./support.ts"

const coin = (id: string, symbol: string, market_cap: unknown, fields: object = {}) => ({
  id,
  symbol,
  name: id,
  market_cap,
  current_price: 1,
  ath: 4,
  ath_date: "2021-11-10T14:24:11.849Z",
  ...fields
})

const coinGecko = (...coins: Array<ReturnType<typeof coin>>) =>
  against(({ pathname, searchParams }) => {
    if (pathname.endsWith("/coins/list")) return coins.map(({ id, symbol, name }) => ({ id, symbol, name }))
    if (pathname.endsWith("/coins/markets"))
      return coins.filter(({ id }) => searchParams.get("ids")?.split(",").includes(id))
  })

describe("ids", () => {
  it.effect("2,000 of them take 8 calls at once, and nothing else", () =>
    Effect.gen(function* () {
      const ids = Array.from({ length: 2000 }, (_, nth) => truth("listed", nth).input)
      const found = yield* rows(ids)
      assert.deepStrictEqual(
        found.map(({ id }) => id),
        ids
      )
      assert.strictEqual((yield* TestClock.currentTimeMillis) - origin, 200)
      assert.deepStrictEqual(
        (yield* takeCalls()).map((path) => path.split("?")[0]),
        Array(8).fill("/coins/markets")
      )
    }).pipe(inSandbox(undefined, { limits: "none", latency: "100 millis" }))
  )

  it.effect("single look-ups made together share calls", () =>
    Effect.gen(function* () {
      const ids = Array.from({ length: 1000 }, (_, nth) => truth("listed", nth).input)
      const found = yield* Effect.forEach(ids, (id) => row(id), { concurrency: "unbounded" })
      assert.deepStrictEqual(
        found.map(({ id }) => id),
        ids
      )
      assert.isAtMost((yield* takeCalls()).length, 5)
    }).pipe(inSandbox())
  )

  it.effect("one that is left out of the answer is not found, and keeps its place", () =>
    Effect.gen(function* () {
      const found = yield* rows(["xrp", "bitcoin", "xrp"])
      assert.deepStrictEqual(
        found.map(({ input, status }) => `${input} ${status}`),
        ["xrp not_found", "bitcoin ok", "xrp not_found"]
      )
    }).pipe(coinGecko(coin("bitcoin", "btc", 1e12)))
  )

  it.effect("null stays null, and a price above the high is the high", () =>
    Effect.gen(function* () {
      const [blank, unpriced, above] = yield* rows(["no-high", "no-price", "rising"])
      assert.include(blank, { status: "no_data", price: 1, ath: null, athDate: null, fromAthPercent: null })
      assert.include(unpriced, { status: "ok", price: null, ath: 4, athDate: null, fromAthPercent: null })
      assert.include(above, { price: 5, ath: 5, fromAthPercent: 0, athDate: new Date(origin).toISOString() })
      assert.include(notesOf(sure(above)), "above CoinGecko's recorded high of 4")
    }).pipe(
      coinGecko(
        coin("no-high", "a", 1, { ath: null, ath_date: null }),
        coin("no-price", "b", 1, { current_price: null, ath_date: null }),
        coin("rising", "c", 1, { current_price: 5 })
      )
    )
  )

  it.effect("a malformed row fails alone", () =>
    Effect.gen(function* () {
      const [good, bad] = yield* rows(["good-coin", "bad-coin"])
      assert.include(good, { status: "ok", ath: 4, fromAthPercent: -75 })
      assert.include(bad, { status: "error", ath: null })
      assert.match(notesOf(sure(bad)), /coingecko failed: .*\[1\]\.ath/)
    }).pipe(coinGecko(coin("good-coin", "g", 1), coin("bad-coin", "b", 1, { ath: "high" })))
  )

  it.effect("without the coin list, what needs it is an error and the rest is answered", () =>
    Effect.gen(function* () {
      const found = yield* rows(["bitcoin", "BTC", "no-such-coin"])
      assert.deepStrictEqual(
        found.map(({ status }) => status),
        ["ok", "error", "error"]
      )
      assert.match(notesOf(sure(found[1])), /coingecko failed: GET \/coins\/list/)
    }).pipe(against(({ pathname }) => (pathname.endsWith("/markets") ? [coin("bitcoin", "btc", 1)] : undefined)))
  )
})

describe("symbols", () => {
  const world = coinGecko(
    coin("ethereum", "eth", 4e11),
    coin("eth", "odd", 900),
    coin("bitcoin", "btc", 1e12),
    coin("fake-btc", "btc", null),
    coin("meme", "bitcoin", 5e7),
    coin("bonk", "$bonk", 1e9),
    ...[
      ["twin", 100, 90],
      ["edge", 2000, 100],
      ["near", 1999, 100],
      ["nil", 5000, null],
      ["zero", 0, 0],
      ["odd-cap", 1e9, "big"]
    ].flatMap(([symbol, a, b]) => [coin(`${symbol}-a`, String(symbol), a), coin(`${symbol}-b`, String(symbol), b)])
  )

  it.effect.each([
    ["BTC", "bitcoin", ""],
    ["btc", "bitcoin", ""],
    ["ETH", "ethereum", ""],
    ["$eth", "ethereum", ""],
    ["eth", "ethereum", "id:eth"],
    ["id:eth", "eth", ""],
    ["Bitcoin", "bitcoin", ""],
    [" $BONK ", "bonk", ""],
    ["EDGE", "edge-a", "20 times the market cap"],
    [{ symbol: "eth" }, "ethereum", ""],
    [{ id: "ETH" }, "eth", ""],
    [{ id: "17", symbol: "BTC" }, "bitcoin", ""],
    [{ id: "bitcoin", symbol: "ETH" }, "bitcoin", "symbol is not ETH"]
  ] as const)("%j is taken", ([token, id, note]) =>
    Effect.gen(function* () {
      const found = yield* row(token)
      assert.include(found, { status: "ok", id })
      assert.include(notesOf(found), note)
    }).pipe(world)
  )

  it.effect.each(["twin", "near", "nil", "zero"])("%s is ambiguous, with both candidates and no figure", (symbol) =>
    Effect.gen(function* () {
      const found = yield* row(symbol.toUpperCase())
      assert.include(found, { status: "ambiguous", id: null, price: null, ath: null })
      assert.match(notesOf(found), new RegExp(`${symbol}-a.*${symbol}-b`))
    }).pipe(world)
  )

  it.effect("a rival whose market cap is unreadable prevents a pick", () =>
    Effect.map(row("ODD-CAP"), (found) => assert.include(found, { status: "error", ath: null })).pipe(world)
  )

  it.effect("an id that gives way to a larger coin is named", () =>
    Effect.map(rows(["eth", "btc"]), ([found]) =>
      assert.include(notesOf(sure(found)), "also the id of a far smaller coin")
    ).pipe(world)
  )
})

describe("addresses", () => {
  it.effect("two casings and three spellings of a chain are one token", () =>
    Effect.gen(function* () {
      const address = sure(truth("mixedCaseAddress").address)
      const upper = `0x${address.slice(2).toUpperCase()}`
      const found = yield* rows([`eth:${address}`, `Ethereum: ${upper}`, { chain: "ERC20", address: upper }])
      assert.deepStrictEqual(
        found.map(({ input }) => input),
        [`eth:${address}`, `Ethereum: ${upper}`, `ERC20:${upper}`]
      )
      for (const one of found) assert.include(one, { status: "ok", chain: "ethereum", address })
      const calls = yield* takeCalls("geckoterminal")
      assert.include(calls[0], `/tokens/multi/${address}?`)
      assert.lengthOf(calls, 4)
    }).pipe(inSandbox())
  )

  it.effect("a Solana mint keeps its case, in calls and in the cache", () =>
    Effect.gen(function* () {
      const { input } = truth("solanaMint")
      assert.include(yield* row(input), { status: "ok", chain: "solana", address: input })
      assert.include((yield* takeCalls("dexscreener"))[0], input)
      assert.include(yield* row(`solana:${input.toLowerCase()}`), { status: "not_found" })
    }).pipe(inSandbox())
  )

  it.effect("a bare address is found by GeckoTerminal when DexScreener is down", () =>
    Effect.gen(function* () {
      yield* (yield* Sandbox.Sandbox).down("dexscreener")
      const { input, chain, ath } = truth("bareAddress")
      const found = yield* row(input)
      assert.include(found, { status: "ok", chain, ath })
      assert.include(notesOf(found), "dexscreener failed")
    }).pipe(inSandbox())
  )

  it.effect.each([
    ["1.23E+47", "spreadsheet"],
    [{ chain: "base", address: "1,23E+47" }, "spreadsheet"],
    ["base:0x12,0x34", "not an address"],
    ["base:../../x", "not an address"],
    ["base:0x1234", "not the form of an address"],
    ["nochain:0x12345", "nochain was tried as it is spelled"],
    [{ id: "a,b" }, "not a CoinGecko id"],
    ["\ud800\u0000", "no coin"],
    ["  ", "No token"],
    ["x".repeat(301), "longer than 300"]
  ] as const)("bad input %# is not found, with the cause", ([token, cause]) =>
    Effect.gen(function* () {
      const found = yield* row(token)
      assert.strictEqual(found.status, "not_found")
      assert.include(notesOf(found), cause)
    }).pipe(inSandbox())
  )
})

describe("top", () => {
  it.effect("is paged at 250, in order, with no second fetch, and is then cached", () =>
    Effect.gen(function* () {
      const ath = yield* Ath.Ath
      const answers = yield* collect(ath.top(600))
      assert.deepStrictEqual(
        answers.map(({ index, row }) => [index, row.input, row.ath]),
        Array.from({ length: 600 }, (_, nth) => [nth, truth("listed", nth).id, truth("listed", nth).ath])
      )
      assert.lengthOf(yield* takeCalls(), 3)
      assert.deepStrictEqual(
        yield* collect(ath.top(600)),
        answers.map((answer) => ({ ...answer, isCached: true }))
      )
      assert.isEmpty(yield* collect(ath.top(0)))
      assert.isEmpty(yield* takeCalls())
    }).pipe(inSandbox())
  )

  it.effect("makes up for a coin that came twice, and keeps the place of a malformed row", () =>
    Effect.gen(function* () {
      const answers = yield* collect((yield* Ath.Ath).top(500))
      assert.strictEqual(new Set(answers.map(({ row }) => row.input)).size, 500)
      assert.include(answers[7]?.row, { input: "coin-7", status: "error" })
      assert.include(notesOf(sure(answers[250]).row), "ranking moved")
    }).pipe(
      against(({ searchParams }) => {
        const page = Number(searchParams.get("page"))
        if (page === 0) return undefined
        return Array.from({ length: 250 }, (_, at) => (page - 1) * 250 + at - Number(page > 1)).map((nth) =>
          coin(`coin-${nth}`, "c", 1, nth === 7 ? { ath: "high" } : {})
        )
      })
    )
  )
})
