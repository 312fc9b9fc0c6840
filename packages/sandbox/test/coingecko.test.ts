import { assert, describe, it } from "@effect/vitest"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import { body, cg, day, demoKey, get, inSandbox, pro, proKey, status, today } from "./support.ts"

const markets = `${cg}/coins/markets?vs_currency=usd`

describe("coins", () => {
  it.effect("20,000 have distinct ids, and over a third share a symbol", () =>
    inSandbox(function* () {
      const coins = yield* body(`${cg}/coins/list?include_platform=true`)
      assert.equal(new Set(coins.map((coin) => coin.id)).size, 20_000)
      const uses = new Map()
      for (const { symbol } of coins) uses.set(symbol, (uses.get(symbol) ?? 0) + 1)
      assert.isAbove(coins.filter((coin) => uses.get(coin.symbol) > 1).length, 20_000 / 3)
      for (const { id, platforms } of coins.filter((coin, i) => i % 500 === 0 || coin.id === "usd-coin")) {
        for (const [platform, address] of Object.entries(platforms)) {
          assert.equal((yield* body(`${cg}/coins/${platform}/contract/${address}?tickers=false`)).id, id)
        }
      }
    })
  )

  it.effect.each([0, today])("markets make sense at time %d", (now) =>
    inSandbox(
      function* () {
        const rows = yield* body(`${markets}&per_page=250&precision=full`)
        assert.deepEqual([rows[0].id, rows[1].id], ["bitcoin", "ethereum"])
        rows.forEach((row, i) => {
          assert.isTrue(row.atl < row.current_price && row.current_price < row.ath, row.id)
          assert.isBelow(Date.parse(row.ath_date), now)
          assert.isBelow(row.market_cap, rows[i - 1]?.market_cap ?? Number.POSITIVE_INFINITY)
        })
      },
      {},
      now
    )
  )

  it.effect("unknown ids and currencies are left out, and prices are rounded unless asked", () =>
    inSandbox(function* () {
      const url = `${cg}/simple/price?ids=pepe,xrp&vs_currencies=usd,eur,none`
      const [short, full] = [yield* body(url), yield* body(`${url}&precision=full`)]
      assert.deepEqual([Object.keys(short), Object.keys(short.pepe)], [["pepe"], ["usd", "eur"]])
      assert.notEqual(short.pepe.usd, full.pepe.usd)
      assert.closeTo(short.pepe.usd / full.pepe.usd, 1, 0.005)
    })
  )

  it.effect("an ETag holds until the price changes, and a higher price is a new high", () =>
    inSandbox(function* () {
      const url = `${markets}&ids=bitcoin`
      const known = { "if-none-match": (yield* get(url)).headers.etag }
      assert.equal(yield* status(url, known), 304)
      const sandbox = yield* Sandbox.Sandbox
      yield* sandbox.setPrice("bitcoin", 9e6)
      yield* sandbox.setPrice("bitcoin", 8e6)
      assert.include((yield* body(url, known))[0], {
        current_price: 8e6,
        ath: 9e6,
        ath_date: new Date(today).toISOString()
      })
    })
  )

  it.effect("the other routes answer", () =>
    inSandbox(function* () {
      const paths = `simple/supported_vs_currencies coins/categories coins/categories/list exchanges/list exchanges/kraken
        exchange_rates asset_platforms search?query=bitcoin global coins/bitcoin onchain/networks onchain/networks/new_pools
        onchain/networks/eth/trending_pools onchain/networks/eth/dexes/uniswap_v3/pools onchain/search/pools?query=pepe
        coins/bitcoin/ohlc?vs_currency=usd&days=7 coins/bitcoin/history?date=01-10-2026`
      for (const path of paths.split(/\s+/)) {
        const answer = yield* get(`${cg}/${path}`)
        assert.equal(answer.status, 200, path)
        assert.isNotEmpty(answer.body.data ?? answer.body, path)
      }
    })
  )
})

describe("paging", () => {
  it.effect("ids do not widen the page, and a page holds at most 250", () =>
    inSandbox(function* () {
      const ids = (yield* body(`${markets}&per_page=999`)).map((row) => row.id)
      const { body: rows, headers } = yield* get(`${markets}&ids=${ids.toReversed()}`)
      assert.deepEqual(
        rows.map((row) => row.id),
        ids.slice(0, 100)
      )
      assert.deepEqual([headers.total, headers["per-page"]], ["250", "100"])
      assert.deepEqual(yield* body(`${markets}&page=201`), [])
    })
  )

  it.effect.each([
    ["exchanges?per_page=250", 640],
    ["nfts/list", 1234],
    ["coins/bitcoin/tickers", 640],
    ["exchanges/binance/tickers", 1250]
  ])("following links gives every row once: %j", ([path, total]) =>
    inSandbox(function* () {
      const rows: Array<string> = []
      for (let url = `${cg}/${path}`; url !== undefined; ) {
        const page = yield* get(url)
        assert.equal(page.headers.total, String(total))
        rows.push(...(page.body.tickers ?? page.body).map((row) => JSON.stringify(row)))
        url = /<([^>]+)>; rel="next"/.exec(page.headers.link)?.[1]
      }
      assert.deepEqual([rows.length, new Set(rows).size], [total, total])
    })
  )
})

describe("charts", () => {
  const chart = `${cg}/coins/solana/market_chart`

  it.effect.each([
    [1, 300_000],
    [90, 3_600_000],
    [91, day]
  ])("the step follows the span: %j", ([days, step]) =>
    inSandbox(function* () {
      const { prices } = yield* body(`${chart}?vs_currency=usd&days=${days}`)
      assert.deepEqual([prices[1][0] - prices[0][0], prices[0][0] % step], [step, 0])
    })
  )

  it.effect("a range is the same on another day, and differs with the seed", () =>
    Effect.gen(function* () {
      const read = function* () {
        return yield* body(
          `${chart}/range?vs_currency=usd&from=${(today - 20 * day) / 1000}&to=${(today - day) / 1000}`
        )
      }
      const first = yield* inSandbox(read)
      assert.lengthOf(first.prices, 19 * 24)
      assert.deepEqual(yield* inSandbox(read, {}, today + 9 * day), first)
      assert.notDeepEqual(yield* inSandbox(read, { seed: 2 }), first)
    })
  )

  it.effect("a whole history stays between the low and the high", () =>
    inSandbox(function* () {
      for (const { id, ath, atl } of yield* body(`${markets}&per_page=12`)) {
        const { prices } = yield* body(`${pro}/coins/${id}/market_chart?vs_currency=usd&days=max`, proKey)
        assert.isTrue(prices.every(([, price]) => atl < price && price < ath))
        assert.isAbove(Math.max(...prices.map(([, price]) => price)), ath * 0.97)
      }
    })
  )
})

describe("errors", () => {
  it.effect.each([
    [`${pro}/ping`, demoKey, 401, "status.error_code", 10002],
    [`${cg}/ping`, { "x-cg-demo-api-key": "invalid" }, 401, "status.error_code", 10002],
    [`${cg}/key`, demoKey, 401, "status.error_code", 10005],
    [`${cg}/ping`, proKey, 400, "error_code", 10010],
    [`${pro}/ping`, { "x-cg-pro-api-key": "CG-demo" }, 400, "error_code", 10011],
    [`${cg}/simple/token_price/base?contract_addresses=a,b&vs_currencies=usd`, {}, 400, "error_code", 10012],
    [`${cg}/coins/bitcoin/market_chart?vs_currency=usd&days=max`, demoKey, 401, "error.status.error_code", 10012],
    [`${cg}/coins/xrp`, {}, 404, "error", "coin not found"],
    [`${cg}/coins/markets`, {}, 422, "error", "Missing parameter vs_currency"]
  ])("%j", ([url, headers, expected, path, value]) =>
    inSandbox(function* () {
      const answer = yield* get(url, headers)
      assert.equal(answer.status, expected)
      assert.nestedPropertyVal(answer.body, path, value)
    })
  )
})
