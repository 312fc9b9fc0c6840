import { assert, describe, it } from "@effect/vitest"
import {
  cg,
  day,
  demoKey,
  get,
  inSandbox,
  isDescending,
  numberedRows,
  paid,
  pro,
  proKey,
  status,
  sum,
  today
} from "./support.ts"

const near = (a, b) => assert.closeTo(a, b, Math.abs(b) * 1e-6)
const ids = (rows) => rows.map(({ id }) => id)

describe("real-world assets", () => {
  it.effect("the markets are the list, less the assets without a token", () =>
    inSandbox(function* () {
      const list = yield* paid("/rwas/list")
      const all = yield* numberedRows("/rwas/markets?include_non_tokenized=true&per_page=250")
      assert.sameMembers(ids(all), [...new Set(ids(list))])
      const [bare] = all.filter((row) => row.tokenized_market_data === null)
      const tokenized = all.filter((row) => row.tokenized_market_data !== null)
      assert.deepEqual(yield* numberedRows("/rwas/markets"), tokenized)
      assert.lengthOf(yield* paid("/rwas/markets"), 100)
      assert.lengthOf(yield* paid("/rwas/markets?per_page=999"), 250)

      const one = yield* paid(`/rwas/${bare.id}?tokenized_market_data=true&tokens=true`)
      assert.deepEqual([one.tokenized_market_data, one.tokens], [undefined, []])
      assert.isEmpty((yield* paid(`/rwas/${bare.id}/tickers`)).tickers)
      assert.isEmpty((yield* paid(`/rwas/${bare.id}/market_chart`)).tokenized_prices)
    })
  )

  it.effect("the markets are filtered, sorted and rounded as asked", () =>
    inSandbox(function* () {
      const figures = (rows, field) => rows.map((row) => row.tokenized_market_data[field])
      assert.isTrue(isDescending(figures(yield* paid("/rwas/markets"), "market_cap")))
      assert.isTrue(isDescending(figures(yield* paid("/rwas/markets?order=volume_asc"), "total_volume").reverse()))
      assert.isTrue(isDescending(ids(yield* paid("/rwas/markets?order=id_desc"))))
      assert.deepEqual(ids(yield* paid("/rwas/markets?ids=tesla,none,gold&symbols=nvda")), ["gold", "tesla"])
      assert.deepEqual(ids(yield* paid("/rwas/markets?names=Gold,Apple&asset_type=stock")), ["apple"])
      assert.deepEqual(ids(yield* paid("/rwas/markets?symbols=NVDA")), ["nvidia"])
      assert.isTrue(figures(yield* paid("/rwas/markets?precision=0"), "current_price").every(Number.isInteger))
      const yearly = figures(
        yield* paid("/rwas/markets?price_change_percentage=1y"),
        "price_change_percentage_1y_in_currency"
      )
      assert.sameMembers([...new Set(yearly.map((value) => value && typeof value))], ["number", null])
      assert.deepEqual(ids((yield* paid("/search?query=nvidia")).rwas), ["nvidia"])
    })
  )

  it.effect("issuers, tickers and the chart add up to the markets", () =>
    inSandbox(function* () {
      const markets = yield* numberedRows("/rwas/markets?per_page=250&precision=full")
      const issuers = []
      for (const { id } of yield* paid("/rwas/issuers/list")) issuers.push(yield* paid(`/rwas/issuers/${id}`))
      near(
        sum(issuers, (row) => row.market_cap),
        sum(markets, (row) => row.tokenized_market_data.market_cap)
      )
      assert.deepInclude(issuers.at(-1), { market_cap: null, volume_24h: null })
      assert.lengthOf(yield* paid(`/rwas/markets?per_page=250&issuer=${issuers[0].id}`), issuers[0].tokens.length)

      const gold = markets[0].tokenized_market_data
      const tickers = yield* numberedRows("/rwas/gold/tickers?order=volume_desc", (page) => page.tickers)
      const volumes = tickers.map((row) => row.converted_volume.usd)
      assert.deepEqual([tickers.length, isDescending(volumes)], [240, true])
      near(sum(tickers, (row) => row.volume) * gold.current_price, gold.total_volume)
      const onDex = `/rwas/gold/tickers?exchange_ids=uniswap_v3&issuer_ids=${issuers[0].id}`
      const [byAddress, ...others] = (yield* paid(onDex)).tickers
      const [bySymbol] = (yield* paid(`${onDex}&dex_pair_format=symbol&depth=true`)).tickers
      assert.deepEqual([others, byAddress.base.slice(0, 2), bySymbol.base.slice(0, 3)], [[], "0X", "XAU"])
      assert.deepEqual(["cost_to_move_up_usd" in byAddress, "cost_to_move_up_usd" in bySymbol], [false, true])

      const chart = yield* paid("/rwas/gold/market_chart?days=max")
      const midnight = today - (today % day)
      assert.deepEqual(chart.tokenized_prices.at(-2), [midnight, gold.current_price])
      assert.deepEqual(chart.tokenized_market_caps.at(-2), [midnight, gold.market_cap])
      assert.lengthOf((yield* paid("/rwas/gold/market_chart")).tokenized_prices, 288)
    })
  )
})

describe("derivatives", () => {
  it.effect("contracts, exchanges, underlyings and assets give the same open interest", () =>
    inSandbox(function* () {
      const underlyings = yield* numberedRows("/derivatives/underlyings")
      assert.isTrue(isDescending(underlyings.map((row) => row.open_interest)))
      assert.sameMembers(ids(underlyings), ids(yield* paid("/derivatives/underlyings/list")))
      const contracts = yield* paid("/derivatives")
      assert.deepEqual(yield* numberedRows("/derivatives?per_page=250"), contracts)
      near(
        sum(contracts, (row) => row.open_interest),
        sum(underlyings, (row) => row.open_interest)
      )

      const asked = yield* paid("/derivatives/underlyings?coin_ids=bitcoin,gold&rwa_ids=gold&order=volume_asc")
      assert.deepEqual(ids(asked), ["gold", "bitcoin"])
      const { perps_market_data } = yield* paid("/rwas/gold?perps_market_data=true")
      assert.equal(perps_market_data.open_interest_24h, asked[0].open_interest)
      const { tickers } = yield* paid("/derivatives/exchanges/bybit?include_tickers=all")
      const onBybit = contracts.filter((row) => row.exchange_id === "bybit")
      assert.deepEqual(
        tickers.map((row) => row.rwa_id),
        onBybit.map((row) => row.rwa_id)
      )
      assert.includeMembers(
        tickers.map((row) => row.rwa_id),
        ["gold", null]
      )
    })
  )
})

it.effect("fear and greed has one point for each midnight", () =>
  inSandbox(function* () {
    const points = (yield* paid("/global/fear_and_greed_chart?days=3")).fear_and_greed
    assert.deepEqual(
      points.map(([time]) => time),
      [1, 2, 3].map((date) => Date.UTC(2026, 10, date))
    )
    const labels = (yield* paid("/global/fear_and_greed_chart?days=365")).fear_and_greed.map(([, , label]) => label)
    assert.include(labels, "fear")
  })
)

it.effect.each([false, true])("a chart by the minute is in order (traps: %s)", (traps) =>
  inSandbox(
    function* () {
      const { prices } = yield* paid("/coins/bitcoin/market_chart?vs_currency=usd&days=1&interval=1m")
      assert.closeTo(prices.length, 1440, 1)
      assert.isTrue(prices.every(([time], at) => at === 0 || time > prices[at - 1][0]))
    },
    { traps, providers: { coingecko: { plan: "enterprise" } } },
    today + 120_000
  )
)

it.effect("refuses what the plan lacks, and what a route does not take", () =>
  inSandbox(function* () {
    for (const [path, expected] of Object.entries({
      "/rwas/none": 404,
      "/rwas/issuers/none": 404,
      "/rwas/list?asset_type=bond": 400,
      "/rwas/markets?order=name_asc": 400,
      "/rwas/gold/market_chart?days=1.5": 422,
      "/rwas/gold/market_chart?interval=1m": 400,
      "/global/fear_and_greed_chart": 422,
      "/coins/bitcoin/market_chart?vs_currency=usd&days=1&interval=1m": 401
    })) {
      assert.equal(yield* status(pro + path, proKey), expected, path)
    }
    assert.equal((yield* get(`${cg}/derivatives/underlyings/list`)).body.status.error_code, 10005)
    assert.equal(yield* status(`${cg}/derivatives/underlyings/list`, demoKey), 200)
  })
)
