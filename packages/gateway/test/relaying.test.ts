import { describe, expect, it } from "@effect/vitest"
import * as Cache from "@tidegate/cache/Cache"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import { Duration, Effect, Layer, Logger, LogLevel } from "effect"
import { describeWithReference, recordings } from "../../../test-support/recordings.ts"
import { atOnce, key, open, over, sandbox, scripted, sentPaths, times } from "./gateway.ts"

const bitcoin = "/api/v3/coins/bitcoin"

describe("routes", () => {
  it.effect("serves each provider with or without its version path, from one cache", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      const first = yield* get(bitcoin)
      expect([first.status, first.origin, first.headers.age, first.json.id]).toEqual([200, "loaded", "0", "bitcoin"])
      yield* Effect.sleep("7 seconds")
      for (const url of [bitcoin, "/coingecko/coins/bitcoin", `/coingecko${bitcoin}`, "/api/v3//coins/bitcoin"]) {
        const again = yield* get(url)
        expect([again.origin, again.headers.age, again.text]).toEqual(["cached", "7", first.text])
      }
      expect((yield* get("/ticksupply/v1/exchanges")).text).toBe((yield* get("/ticksupply/exchanges")).text)
      expect(yield* sentPaths).toHaveLength(2)
      expect((yield* get("/nobody/x")).json.error).toContain("/api/v3/")
    })
  )

  it.effect("gives one answer for any order of the parameters, but not of a repeated one's values", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      const origins = []
      for (const query of ["b=1&a=2&a=3", "a=2&b=1&a=3", "a=2&a=3&b=1", "a=3&a=2&b=1"]) {
        origins.push((yield* get(`${bitcoin}?${query}`)).origin)
      }
      expect(origins).toEqual(["loaded", "cached", "cached", "loaded"])
      expect((yield* sentPaths)[0]).toContain("?b=1&a=2&a=3")
    })
  )

  it.effect("passes an unknown route, limited and counted", () => {
    const provider = scripted(() => new Response('{"new": 1.0}'))
    return over(provider.layer, function* () {
      const { get, status } = yield* open({}, { rateLimit: "1/10s" })
      const [took, answers] = yield* Effect.timed(atOnce([get("/api/v3/brand/new"), get("/api/v3/brand/newer")]))
      expect(answers.map(({ text }) => text)).toEqual(['{"new": 1.0}', '{"new": 1.0}'])
      expect(Duration.toMillis(took)).toBeGreaterThanOrEqual(10_000)
      expect((yield* status).providers[0].routes).toEqual([{ route: "other", calls: 2, credits: 2 }])
    })
  })

  it.effect("refuses writes, account data and secret routes, however they are spelt", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      for (const method of ["POST", "PUT", "DELETE", "PATCH", "OPTIONS", "HEAD"]) {
        expect((yield* get("/ticksupply/exchanges", {}, method)).status).toBe(405)
      }
      const paths = ["billing/summary", "subscriptions", "exports/1/download", "v1/exports", "billing/invoices"]
      const spellings = [
        "Billing/summary",
        "%62illing/summary",
        "/billing//summary/",
        "billing%2Fsummary",
        "exports.json"
      ]
      for (const path of [...paths, ...spellings]) expect((yield* get(`/ticksupply/${path}`)).status, path).toBe(403)
      expect(yield* sentPaths).toEqual([])
    })
  )

  it.effect("sends on a header that is a parameter, and caches by it", () => {
    const provider = scripted(() => Response.json({ success: true, data: { value: 1, updateUnixTime: 1 } }))
    return over(provider.layer, function* () {
      const { get } = yield* open()
      for (const path of ["/birdeye/defi/price?address=a", "/birdeye/defi/new"]) {
        for (const chain of ["base", "bsc"]) yield* get(path, { "x-chain": chain })
      }
      expect(provider.sent.map(({ headers }) => headers["x-chain"])).toEqual(["base", "bsc", "base", "bsc"])
    })
  })

  it.effect("points links back at the gateway, without keys", () => {
    const link = [
      `<https://pro-api.coingecko.com/api/v3/exchanges?page=2&x_cg_pro_api_key=${key}>; rel="next"`,
      '<?page=9>; rel="last"',
      '<https://example.com/docs>; rel="help"'
    ].join(", ")
    const headers = { link, total: "900", "per-page": "100", "access-control-allow-origin": "*", "set-cookie": "a=b" }
    const provider = scripted(() => Response.json([{ id: "a", name: "A" }], { headers }))
    return over(provider.layer, function* () {
      const answer = yield* (yield* open()).get("/coingecko/exchanges", { host: "localhost:9" })
      const base = "http://localhost:9/coingecko/exchanges"
      expect(answer.headers.link).toBe(`<${base}?page=2>; rel="next", <${base}?page=9>; rel="last"`)
      expect(answer.headers).toMatchObject({ total: "900", "per-page": "100" })
      expect(Object.keys(answer.headers).join()).not.toMatch(/access-control|cookie/)
    })
  })

  it.effect("gives a failure's own status and whole body, without the key", () => {
    const body = (echo) => `{\n  "error": "${"long ".repeat(1000)}${echo}"\n}`
    const provider = scripted(() => new Response(body(key), { status: 422 }))
    return over(provider.layer, function* () {
      const answer = yield* (yield* open()).get(bitcoin)
      expect([answer.status, answer.text]).toEqual([422, body("<redacted>")])
    })
  })

  it.effect("does not pass a login page off as data", () =>
    over(scripted(() => new Response("<html>Log in</html>")).layer, function* () {
      const answer = yield* (yield* open()).get(bitcoin)
      expect([answer.status, answer.origin, answer.json.code]).toEqual([502, "gateway", "BadResponse"])
    })
  )
})

describe("keys", () => {
  it.effect("sends the gateway's key, and lets a caller's reach no provider, cache key or log", () => {
    const provider = scripted(() => Response.json({ id: "bitcoin", symbol: "btc", name: "Bitcoin" }))
    const seen: Array<unknown> = []
    const logger = Logger.make(({ message }) => void seen.push(message))
    const layers = Layer.mergeAll(provider.layer, Cache.layer(), Logger.replace(Logger.defaultLogger, logger))
    return over(layers, function* () {
      const { get } = yield* open()
      const headers = {
        "x-cg-pro-api-key": "theirs",
        "x-cg-demo-api-key": "theirs",
        authorization: "Bearer theirs",
        cookie: "theirs"
      }
      const names = ["x_cg_demo_api_key", "X_CG_PRO_API_KEY", "x-cg-demo-api-key", "x%5Fcg_demo_api_key", "apiKey"]
      const queries = names.flatMap((name) => [`?${name}=theirs&a=1`, `?a=1&${name}=theirs`, `?a=1?${name}=theirs`])
      const answers = yield* Effect.forEach(queries, (query) => get(bitcoin + query, headers))
      expect(answers.map(({ origin }) => origin)).toEqual(["loaded", ...times(14, () => "cached")])
      expect(provider.sent).toMatchObject([
        { url: `https://api.coingecko.com${bitcoin}?a=1`, headers: { "x-cg-demo-api-key": key } }
      ])
      expect(seen).not.toEqual([])
      expect(JSON.stringify([provider.sent, seen])).not.toContain("theirs")
    }).pipe(Logger.withMinimumLogLevel(LogLevel.All))
  })
})

describe("old answers", () => {
  it.effect("stand in for up to a day while the provider is down, marked with their age", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      const urls = [
        bitcoin,
        "/api/v3/simple/price?ids=bitcoin&vs_currencies=usd",
        "/api/v3/simple/price?ids=ethereum&vs_currencies=usd"
      ]
      const first = yield* atOnce(urls.map((url) => get(url)))
      yield* (yield* Sandbox.Sandbox).down("coingecko")
      yield* Effect.sleep("23 hours")
      const old = yield* atOnce(urls.map((url) => get(url)))
      expect(old.map(({ origin, text }) => [origin, text])).toEqual(first.map(({ text }) => ["stale", text]))
      expect(Number(old[0].headers.age) / 3600).toBeCloseTo(23, 2)
      yield* Effect.sleep("1 hour")
      expect((yield* get(bitcoin)).status).toBe(503)
    })
  )

  it.effect("stand in after ten seconds of silence", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      yield* get(bitcoin)
      yield* (yield* Sandbox.Sandbox).script({ kind: "hang", times: 9 })
      yield* Effect.sleep("1 hour")
      expect(yield* get(bitcoin)).toMatchObject({ origin: "stale", headers: { age: "3610" } })
    })
  )

  it.effect("stand in once the budget is spent, and a new call is told when it ends", () =>
    over(sandbox(), function* () {
      const { get } = yield* open({}, { monthlyBudget: 1 })
      yield* get(bitcoin)
      yield* Effect.sleep("1 hour")
      expect((yield* get(bitcoin)).origin).toBe("stale")
      const refused = yield* get("/api/v3/coins/ethereum")
      expect([refused.status, Math.round(refused.headers["retry-after"] / 3600)]).toEqual([429, 30 * 24 - 1])
      expect(refused.json.error).toContain("raise COINGECKO_MONTHLY_BUDGET")
    })
  )

  it.effect("do not stand in while the provider only asks for a pause", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      yield* get(bitcoin)
      yield* Effect.sleep("1 hour")
      yield* (yield* Sandbox.Sandbox).script({ kind: "rateLimit", retryAfter: 30 })
      expect(yield* get(bitcoin)).toMatchObject({ status: 200, headers: { age: "0" } })
    })
  )

  it.effect("do not hide a coin that is gone", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      yield* get(bitcoin)
      yield* Effect.sleep("1 hour")
      yield* (yield* Sandbox.Sandbox).script({ kind: "reply", status: 404, body: { error: "coin not found" } })
      expect((yield* get(bitcoin)).status).toBe(404)
    })
  )
})

describeWithReference("CoinGecko's recordings", () => {
  it.effect("all come through unchanged, errors included, and again from the cache", () => {
    let current = { text: "", status: 0, headers: {} }
    const provider = scripted(() => new Response(current.text, { status: current.status, headers: current.headers }))
    return over(provider.layer, function* () {
      const all = recordings("coingecko")
      expect(all.length).toBeGreaterThan(100)
      for (const { name, request, response } of all) {
        current = { ...response, text: JSON.stringify(response.body, null, 1) }
        const { get } = yield* open({}, { retry: { attempts: 1 } })
        const path = request.url.replace(/^https:\/\/[^/]+/, "")
        const { link, total, "per-page": perPage, "retry-after": wait } = response.headers ?? {}
        for (const _ of response.status === 200 ? [1, 2] : [1]) {
          const { status, text, headers } = yield* get(path)
          expect([status, text === current.text], name).toEqual([response.status, true])
          expect([headers.link, headers.total, headers["per-page"], headers["retry-after"]], name).toEqual([
            link?.replace(/https:\/\/[^/]+/g, "http://127.0.0.1:8750"),
            total,
            perPage,
            wait
          ])
        }
        expect(provider.sent.at(-1).url, name).toBe(`https://api.coingecko.com${path}`)
      }
    })
  })
})
