import { assert, describe, it } from "@effect/vitest"
import { Ath } from "@tidegate/ath"
import { Cache } from "@tidegate/cache"
import * as Effect from "effect/Effect"
import { input, type Pool, type Script, scripted, storedHigh, storeHigh, today } from "./scripted.ts"
import { collect, day, notesOf, origin, row, rows, sure } from "./support.ts"

const watch = { maxPriceAge: 0, onNewHigh: () => assert.fail("A new high was announced.") }
const coin = { id: "coin-a", current_price: 60_000, ath: 69_000, ath_date: "2021-11-10T14:24:11.849Z" }
const pool: Pool = { from: 100, price: 60_000, closes: { 50: 69_000 } }
const onlyPrices: Pool = { ...pool, listedBy: ["dexscreener"] }

describe("a glitch", () => {
  it.effect.each([
    ["CoinGecko's price", { coins: [coin] }, { coins: [{ ...coin, current_price: 8e11 }] }, 69_000],
    ["CoinGecko's price and high", { coins: [coin] }, { coins: [{ ...coin, current_price: 8e11, ath: 8e11 }] }, 69_000],
    ["a price beside candles", { pools: [pool], price: 60_000 }, { price: 8e11 }, 69_000],
    [
      "a price and its candle",
      { pools: [pool], price: 60_000 },
      { price: 8e11, pools: [{ ...pool, closes: { ...pool.closes, 0: 8e11 } }] },
      69_000
    ],
    ["a price without candles", { pools: [onlyPrices], price: 60_000 }, { price: 8e11 }, 60_000]
  ] as Array<[string, Script, Script, number]>)("in %s is not shown, stored or announced", ([, usual, glitch, ath]) => {
    const script = { ...usual }
    const [token, recordId] = usual.coins ? ["coin-a", "coin/coin-a"] : [input, `token/${input}`]
    const after = (change: Script) =>
      Effect.delay(
        Effect.suspend(() => Object.assign(script, change) && row(token, watch)),
        "20 minutes"
      )
    return Effect.gen(function* () {
      yield* after(usual)
      const during = yield* after(glitch)
      assert.include(during, { status: "ok", ath, price: null, fromAthPercent: null, marketCap: null })
      assert.include(notesOf(during), "in doubt")
      assert.include(yield* storedHigh(recordId), { price: ath })
      assert.include(yield* after(usual), { ath, price: 60_000 })
    }).pipe(scripted(script))
  })

  it.effect.each([
    ["coin-a", "coin/coin-a", "coingecko", pool, 69_000],
    [input, `token/${input}`, "geckoterminal", pool, 69_000],
    [input, `token/${input}`, "dexscreener", onlyPrices, 60_000]
  ] as const)("that the first release stored is dropped (%#)", ([token, recordId, source, only, ath]) =>
    Effect.gen(function* () {
      yield* storeHigh(recordId, { price: 8e11, source, basis: "price", since: today - 100 * day })
      const found = yield* row(token, watch)
      assert.strictEqual(found.ath, ath)
      assert.include(notesOf(found), "was dropped")
      assert.include(yield* storedHigh(recordId), { price: ath })
    }).pipe(scripted({ coins: [coin], pools: [only] }))
  )

  it.effect("in a row that the first release cached is not given again", () =>
    Effect.gen(function* () {
      const cache = yield* Cache.Cache
      const key = 'ath/1/live/row/geckoterminal,dexscreener/usd/["coin-a","coin-a",true,null]'
      const { rank, marketCap, change24hPercent, ...released } = yield* row("coin-a")
      assert.isTrue((yield* cache.getMany([key], day)).has(key))
      yield* cache.setMany([[key, JSON.stringify({ row: { ...released, ath: 8e11 }, pricedAt: origin, run: "" })]], day)
      assert.include(yield* row("coin-a"), { ath: 69_000 })
    }).pipe(scripted({ coins: [coin] }))
  )

  it.effect("is told from a true rise, which is accepted once it lasts", () => {
    const script: Script = { pools: [onlyPrices], price: 1 }
    return Effect.gen(function* () {
      yield* row(input)
      script.price = 3
      assert.include(yield* Effect.delay(row(input, watch), "1 minute"), { ath: 1 })
      assert.include(yield* Effect.delay(row(input), "2 hours"), { ath: 3, price: 3 })
    }).pipe(scripted(script))
  })
})

describe("a row's figures", () => {
  const whole = { ...coin, market_cap: 5e9, market_cap_rank: 12, price_change_percentage_24h: -1.5 }

  it.effect("include rank, market cap and the day's change", () =>
    Effect.map(rows(["coin-a", input]), ([listed, unlisted]) => {
      assert.deepInclude(listed, { rank: 12, marketCap: 5e9, change24hPercent: -1.5, notes: [] })
      assert.include(unlisted, { rank: null, marketCap: 7e6, change24hPercent: -2.5 })
      assert.include(notesOf(sure(unlisted)), "No rank came with the price.")
    }).pipe(scripted({ coins: [whole], pools: [pool] }))
  )

  it.effect.each([
    [{ current_price: null }, "price", "current price"],
    [{ current_price: 0 }, "fromAthPercent", "distance from the high"],
    [{ ath_date: null }, "athDate", "no date"],
    [{ market_cap: 0 }, "marketCap", "market cap"],
    [{ market_cap_rank: null }, "rank", "rank"],
    [{ price_change_percentage_24h: null }, "change24hPercent", "24-hour change"]
  ] as const)("are explained where blank: %j", ([fields, blank, note]) =>
    Effect.map(row("coin-a"), (found) => {
      assert.include(found, { status: "ok", [blank]: null })
      assert.include(notesOf(found), note)
    }).pipe(scripted({ coins: [{ ...whole, ...fields }] }))
  )

  it.effect("come for 250 long ids from a server that takes URLs of 2,000 bytes", () => {
    const coins = Array.from({ length: 250 }, (_, nth) => ({ ...coin, id: `coin-${nth}-`.padEnd(44, "a") }))
    let refused = 0
    const instead = ({ href }: URL) => (href.length > 2000 && ++refused ? new Response("", { status: 414 }) : undefined)
    const all = rows(
      coins.map(({ id }) => id),
      watch
    )
    return Effect.gen(function* () {
      assert.isTrue((yield* all).every(({ ath }) => ath === 69_000))
      const before = refused
      yield* all
      assert.strictEqual(refused, before)
    }).pipe(scripted({ coins, instead }))
  })
})

describe("an empty answer", () => {
  const noCandles = { data: { id: "", type: "", attributes: { ohlcv_list: [] } } }

  it.effect.each([
    ["coin-a", "/markets", []],
    [input, "/ohlcv/day", noCandles]
  ] as const)("is a doubt, and the next look-up asks again (%#)", ([token, path, empty]) => {
    const script: Script = {
      coins: [coin],
      pools: [pool],
      instead: (url) => (url.pathname.endsWith(path) ? empty : undefined)
    }
    return Effect.gen(function* () {
      const found = yield* row(token)
      assert.match(notesOf(found), / failed: /)
      assert.notStrictEqual(found.coverage, "all_time")
      script.instead = undefined
      assert.include(yield* row(token), { ath: 69_000, coverage: "all_time" })
    }).pipe(scripted(script))
  })

  it.effect("for a token's pools leaves its top pool to be read", () =>
    Effect.map(row(input), (found) => assert.include(found, { ath: 69_000, coverage: "partial" })).pipe(
      scripted({ pools: [pool], instead: (url) => (url.pathname.endsWith("/pools") ? { data: [] } : undefined) })
    )
  )
})

describe("staleOnError", () => {
  it.effect.each([
    ["an outage", () => new Response("", { status: 503 })],
    ["empty answers", (url: URL) => (url.hostname.includes("terminal") ? { data: [] } : [])]
  ] as const)("keeps the last good figures through %s, with their age", ([, instead]) => {
    const script: Script = { coins: [coin], pools: [pool] }
    const options = { ...watch, staleOnError: true }
    return Effect.gen(function* () {
      const ath = yield* Ath.Ath
      const pass = Effect.zipWith(
        collect(ath.stream(["coin-a", input], options)),
        collect(ath.top(1, options)),
        (a, b) => [...a, ...b]
      )
      yield* pass
      script.instead = instead
      for (const _ of [1, 2]) {
        const answers = yield* Effect.delay(pass, "10 minutes")
        assert.lengthOf(answers, 3)
        for (const { row, staleSince } of answers) {
          assert.include(row, { status: "ok", price: 60_000, ath: 69_000 })
          assert.strictEqual(staleSince, origin)
          assert.lengthOf(
            row.notes.filter((note) => /last good figures, \d+ minutes old/.test(note)),
            1
          )
        }
      }
      script.instead = undefined
      for (const answer of yield* Effect.delay(pass, "10 minutes")) assert.isUndefined(answer.staleSince)
    }).pipe(scripted(script))
  })

  it.effect("gives a short age in seconds", () => {
    const script: Script = { coins: [coin] }
    const pass = row("coin-a", { ...watch, staleOnError: true })
    return Effect.gen(function* () {
      yield* pass
      script.instead = () => new Response("", { status: 403 })
      assert.match(notesOf(yield* Effect.delay(pass, "8 seconds")), /last good figures, \d\d? s old/)
    }).pipe(scripted(script))
  })
})

describe("an error that asking again cannot mend", () => {
  it.effect.each([
    [401, { status: { error_code: 10002, error_message: "API Key Missing" } }, "usd", "COINGECKO_API_KEY"],
    [400, { error: "invalid vs_currency" }, "nope", "such as usd"]
  ] as const)("comes with the answer, and with its remedy (%i)", ([status, body, currency, remedy]) =>
    Effect.gen(function* () {
      const answers = yield* collect((yield* Ath.Ath).stream(["coin-a", "COIN-A"], { currency }))
      for (const { row, error } of answers) {
        assert.deepStrictEqual([row.status, error?.status], ["error", status])
        assert.include(notesOf(row), remedy)
      }
    }).pipe(
      scripted({
        coins: [coin],
        instead: (url) =>
          status === 401 || url.pathname.endsWith("/markets") ? Response.json(body, { status }) : undefined
      })
    )
  )
})
