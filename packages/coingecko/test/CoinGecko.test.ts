import * as HttpClient from "@effect/platform/HttpClient"
import { assert, describe, it } from "@effect/vitest"
import { CoinGecko, Plans, type Schemas } from "@tidegate/coingecko"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { apiKey, connect, json, key, market, routesOf, transport } from "./fixtures.ts"

const pong = () => json({ gecko_says: "hello" })

const configured = (settings: Record<string, string>) => {
  const { http, sent } = transport(pong)
  return CoinGecko.CoinGecko.pipe(
    Effect.tap((client) => client.ping()),
    Effect.map((client) => ({ info: client.api.info, ...sent[0] })),
    Effect.provide(CoinGecko.layerConfig()),
    Effect.provideService(HttpClient.HttpClient, http),
    Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(settings))))
  )
}

describe("plans", () => {
  it.effect.each([
    ["keyless", "api", undefined, 5, undefined],
    ["", "api", "x-cg-demo-api-key", 100, 10_000],
    ["demo", "api", "x-cg-demo-api-key", 100, 10_000],
    ["basic", "pro-api", "x-cg-pro-api-key", 300, 100_000],
    [" Analyst ", "pro-api", "x-cg-pro-api-key", 500, 500_000],
    ["lite", "pro-api", "x-cg-pro-api-key", 500, 2_000_000],
    ["enterprise", "pro-api", "x-cg-pro-api-key", 500, undefined]
  ] as const)("the plan alone picks host, header and limits: %j", ([plan, host, header, limit, cap]) =>
    Effect.gen(function* () {
      const { info, url, headers } = yield* configured({ COINGECKO_PLAN: plan, COINGECKO_API_KEY: key })
      assert.equal(url.href, `https://${host}.coingecko.com/api/v3/ping`)
      assert.deepEqual(
        Object.keys(headers).filter((name) => headers[name] === key),
        header ? [header] : []
      )
      assert.deepEqual(info.limits.windows, [{ limit, per: "1 minute" }])
      assert.equal(info.credits?.cap, cap)
    })
  )

  it.effect("is keyless without a key", () =>
    Effect.map(configured({ COINGECKO_API_KEY: " " }), ({ info }) => assert.equal(info.plan, "keyless"))
  )

  it.scoped("names the plans when given another, in a setting or an option", () =>
    Effect.gen(function* () {
      assert.match(String(yield* Effect.flip(configured({ COINGECKO_PLAN: "pro" }))), /"pro" is not a plan.*analyst/)
      assert.match(String(yield* Effect.flip(connect(pong, { plan: "pro" }))), /"pro" is not a plan.*analyst/)
    })
  )

  it.scoped("asks for a key where the plan has one", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(pong, { apiKey: undefined })
      assert.include((yield* Effect.flip(client.ping())).message, "COINGECKO_API_KEY")
      assert.isEmpty(sent)
    })
  )

  it.scoped.each(Plans.names)("refuses a paid route before sending only on a free plan: %s", (plan) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => json([]), { plan })
      const result = yield* Effect.merge(client.coins.listNew())
      if (plan !== "keyless" && plan !== "demo") return assert.deepEqual(result, [])
      assert.equal(result._tag, "PlanLimit")
      assert.include(result.message, "COINGECKO_PLAN")
      assert.isEmpty(sent)
    })
  )

  it("states each plan's depth of history", () => {
    const depths = Plans.names.map((plan) => Plans.history(plan).days)
    assert.deepEqual(depths, [365, 365, 730, undefined, undefined, undefined])
  })

  it.scoped("refuses a key in a typed path", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(pong)
      const error = yield* Effect.flip(client.api.get("/ping?x_cg_demo_api_key=CG-another-key"))
      assert.notInclude(JSON.stringify(error), "CG-another-key")
      assert.isEmpty(sent)
    })
  )
})

describe("errors", () => {
  const status = (error_code: number) => ({ status: { error_code, error_message: "the cause" } })
  const beside = (error_code: number) => ({ error_code, status: { error_message: "the cause" } })

  it.scoped.each([
    [401, status(10002), "Unauthorized", "COINGECKO_API_KEY"],
    [401, status(10005), "PlanLimit", "COINGECKO_PLAN"],
    [401, status(10002), "Unauthorized", "demo for a free key"],
    [400, { error: "the cause: invalid vs_currency" }, "InvalidRequest", "usd, eur or btc"],
    [429, status(10006), "QuotaSpent", "next month"],
    [400, beside(10010), "Unauthorized", "COINGECKO_PLAN to basic"],
    [400, beside(10011), "Unauthorized", "COINGECKO_PLAN=demo"],
    [401, { error: status(10012) }, "PlanLimit", "more recent range"],
    [400, beside(10012), "InvalidRequest", "fewer"],
    [403, status(1020), "Blocked", "firewall"],
    [404, { error: "the cause" }, "NotFound", "the id"],
    [414, "<title>the cause</title>", "InvalidRequest", "fewer"],
    [401, { errors: [{ status: "401", title: "the cause" }] }, "PlanLimit", "COINGECKO_PLAN"],
    [403, "<html><title>the cause</title></html>", "Blocked", "network"],
    [200, "<html><title>the cause</title></html>", "BadResponse", "not JSON"],
    [200, status(10006), "QuotaSpent", "next month"]
  ] as const)("is final, with cause and remedy: %j", ([code, body, tag, remedy]) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => json(body, code), { retry: undefined })
      const error = yield* Effect.flip(client.simple.price({ ids: ["a"], vs_currencies: ["usd"] }))
      assert.deepEqual([error._tag, error.status, sent.length], [tag, code, 1])
      assert.include(error.message, "the cause")
      assert.include(error.message, remedy)
    })
  )

  it.scoped.each([
    [429, status(429), "RateLimited", "the cause"],
    [429, "Throttled", "RateLimited", "Throttled"],
    [429, "error code: 1015", "RateLimited", "1015"],
    [408, "", "Timeout", "408"],
    [500, { status: 500, error: `no luck for ${key}` }, "Unavailable", "no luck"]
  ] as const)("may pass: %j", ([code, body, tag, cause]) =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => json(body, code))
      const error = yield* Effect.flip(client.ping())
      assert.equal(error._tag, tag)
      assert.include(error.message, cause)
      assert.notInclude(JSON.stringify(error), key)
    })
  )

  it.scoped("does not take coins named status and error for a failure", () =>
    Effect.gen(function* () {
      const body = { status: { usd: 1 }, error: { usd: 2 } }
      const { client } = yield* connect(() => json(body))
      assert.deepEqual(yield* client.simple.price({ ids: ["status", "error"], vs_currencies: ["usd"] }), body)
    })
  )
})

describe("parameters", () => {
  const bitcoin = { id: "bitcoin", vs_currency: "usd" }

  it.scoped("sends what was given and no sample default", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => json([]))
      yield* client.coins.markets({ vs_currency: "usd", ids: ["a", "b&c"], sparkline: true, category: undefined })
      yield* client.coins.ohlcRange({ ...bitcoin, id: "a/b", from: new Date(5500), to: 9, interval: "daily" })
      assert.deepEqual(
        sent.map(({ url }) => url.href.split("/v3")[1]),
        [
          "/coins/markets?vs_currency=usd&ids=a,b%26c&sparkline=true",
          "/coins/a%2Fb/ohlc/range?vs_currency=usd&from=5&to=9&interval=daily"
        ]
      )
    })
  )

  it.scoped.each([
    ["ohlc", { ...bitcoin, days: 50 }, /days: Expected one of 1, 7, .*"max", actual 50/],
    ["marketChart", { ...bitcoin, days: 0 }, /days: Expected a whole number from 1, or "max"/],
    ["marketChartRange", { ...bitcoin, from: 1_700_000_000_000, to: 1 }, /from: .*not milliseconds/],
    ["marketChartRange", { ...bitcoin, from: new Date(Number.NaN), to: 1 }, /from: Expected a Date/],
    ["history", { id: "bitcoin", date: "31-02-2024" }, /date: Expected a day/],
    ["markets", {}, /vs_currency: is missing/],
    ["markets", { vs_currency: "usd", per_page: 251 }, /per_page: .*from 1 to 250/],
    ["markets", { vs_currency: "usd", ids: [] }, /ids is an empty list/],
    ["markets", { vs_currency: "usd", ids: [""] }, /ids\[0\]/],
    ["markets", { vs_currency: "usd", price_change_percentage: ["2h"] }, /Expected one of "1h"/],
    ["markets", { vs_currency: "usd", perPage: 5 }, /perPage/]
  ] as const)("fails before sending: %j", ([method, params, message]) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(pong)
      const error = yield* Effect.flip(client.coins[method](params))
      assert.equal(error._tag, "InvalidRequest")
      assert.match(error.message, message)
      assert.isEmpty(sent)
    })
  )

  it.scoped("finds every route by its own path", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(pong)
      for (const { name, path } of routesOf()) {
        assert.equal((yield* client.api.preview(path.replace(/\{\w+\}/g, "x"))).route, name)
      }
    })
  )
})

describe("answers", () => {
  it.scoped("keeps null, absent, unknown and huge values as they are", () =>
    Effect.gen(function* () {
      const rows = [
        market("a", { ath: null, ath_date: null, current_price: null, market_cap_rank: null, roi: { times: null } }),
        market("b", { atl_change_percentage: 8.7e36, added_later: { deep: [1] } }),
        { id: "c", symbol: "", name: "" }
      ]
      const chart = { prices: [[1, null]], market_caps: [], total_volumes: [] }
      const { client } = yield* connect((url) => json(url.pathname.endsWith("markets") ? rows : chart))
      assert.deepEqual(yield* client.coins.markets({ vs_currency: "usd" }), rows)
      assert.deepEqual(yield* client.coins.marketChart({ id: "a", vs_currency: "usd", days: 1 }), chart)
    })
  )

  it.scoped("reports a wrong type with its path, and lets the caller keep the other rows", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => json([market("a"), market("b", { ath: "69000" }), market("c")]))
      const error = yield* Effect.flip(client.coins.markets({ vs_currency: "usd" }))
      assert.deepEqual([error._tag, error.path], ["BadResponse", "[1].ath"])
      const bad = []
      const rows = yield* client.coins.markets({ vs_currency: "usd" }, { onBadRows: (rows) => bad.push(...rows) })
      assert.deepEqual([rows.map(({ id }) => id), bad.map(({ path }) => path)], [["a", "c"], ["[1].ath"]])
    })
  )

  it.scoped("does not take an empty object for a chart", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => json({}))
      const error = yield* Effect.flip(client.coins.marketChart({ id: "a", vs_currency: "usd", days: 1 }))
      assert.deepEqual([error._tag, error.path], ["BadResponse", "prices"])
    })
  )
})

describe("other ways in", () => {
  it.effect("the test layer needs only the methods that are used, and look-ups run on them", () => {
    const row: Schemas.Market = market("bitcoin")
    return Effect.gen(function* () {
      const client = yield* CoinGecko.CoinGecko
      assert.deepEqual([...(yield* Stream.runCollect(client.coins.markets.items({ vs_currency: "usd" })))], [row])
      assert.deepEqual((yield* client.lookup.markets({ ids: ["bitcoin", "xrp"], vs_currency: "usd" })).missing, ["xrp"])
      assert.deepEqual(yield* client.lookup.market({ id: "bitcoin", vs_currency: "usd" }), Option.some(row))
      assert.include(String(yield* Effect.exit(client.coins.list())), "coingecko.coins.list")
    }).pipe(Effect.provide(CoinGecko.layerTest({ coins: { markets: () => Effect.succeed([row]) } })))
  })

  it("the promise client has the same methods", async () => {
    const fetch = async () => json([market("bitcoin")])
    const client = await CoinGecko.makePromise({ apiKey, plan: "demo", baseUrl: "http://127.0.0.1/api/v3", fetch })
    const { found } = await client.lookup.markets({ ids: ["bitcoin"], vs_currency: "usd" })
    assert.equal(found.get("bitcoin")?.ath, 2)
  })
})
