import * as HttpServer from "@effect/platform/HttpServer"
import { describe, expect, it } from "@effect/vitest"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Gateway from "@tidegate/gateway/Gateway"
import { Effect, Redacted } from "effect"
import { distinct, open, over, sandbox, scripted, sentPaths } from "./gateway.ts"

const secret = "a-token-of-enough-length"
const token = Redacted.make(secret)
const ping = "/api/v3/ping"

/** Sets a gateway up as if it listened at this address. Nothing listens. */
const setUp = (hostname: string, baseUrl?: string, options = {}) =>
  Effect.flatMap(CoinGecko.make({ baseUrl }), ({ api }) => Gateway.serve({ clients: [api], ...options })).pipe(
    Effect.provideService(
      HttpServer.HttpServer,
      HttpServer.make({ address: { _tag: "TcpAddress", hostname, port: 8750 }, serve: () => Effect.void })
    ),
    Effect.match({ onSuccess: () => "served", onFailure: ({ message }) => message })
  )

describe("who may call", () => {
  it.effect("checks Host", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      for (const host of [
        "other.test",
        "localhost.other.test:8750",
        "127.0.0.1.other.test",
        "0.0.0.0:8750",
        "a@localhost",
        "",
        undefined
      ]) {
        for (const url of [ping, "/", "/metrics"]) expect((yield* get(url, { host })).status, host).toBe(403)
      }
      expect(yield* sentPaths).toEqual([])
      for (const host of ["localhost:1", "LOCALHOST", "127.0.0.2:8750", "[::1]:8750"]) {
        expect((yield* get("/healthz", { host })).status).toBe(200)
      }
    })
  )

  it.effect("refuses pages of other sites, those on other local ports too", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      for (const headers of [
        { origin: "http://other.test" },
        { origin: "null" },
        { origin: "http://127.0.0.1:3000" },
        { referer: "http://other.test/page" },
        { "sec-fetch-site": "cross-site" },
        { "sec-fetch-site": "same-site" }
      ]) {
        expect((yield* get(ping, headers)).json.code).toBe("origin")
      }
      expect(yield* sentPaths).toEqual([])
      for (const headers of [
        { "sec-fetch-site": "none" },
        { "sec-fetch-mode": "cors" },
        { origin: "http://127.0.0.1:8750" }
      ]) {
        expect((yield* get(ping, headers)).status).toBe(200)
      }
    })
  )

  it.effect("takes the token wherever a client puts its key, and sends it to no provider", () => {
    const provider = scripted(() => Response.json({ gecko_says: "hello" }))
    return over(provider.layer, function* () {
      const { get } = yield* open({ token, hosts: ["Gateway.test"] })
      const basic = { authorization: `Basic ${btoa(`anyone:${secret}`)}` }
      const statuses = (calls) => Effect.map(Effect.all(calls), (answers) => answers.map(({ status }) => status))
      const wrong = [secret.slice(1), `${secret}x`, ""].map((text) => get(ping, { "x-cg-pro-api-key": text }))
      expect(new Set(yield* statuses([get(ping), get("/"), get("/metrics"), get(ping, basic), ...wrong]))).toEqual(
        new Set([401])
      )
      expect(provider.sent).toEqual([])
      const allowed = [
        get(ping, { authorization: `Bearer ${secret}`, host: "gateway.test:80" }),
        get(ping, { "x-cg-pro-api-key": secret }),
        get(`${ping}?x_cg_demo_api_key=${secret}`),
        get("/", basic),
        get("/healthz")
      ]
      expect(new Set(yield* statuses(allowed))).toEqual(new Set([200]))
      expect(JSON.stringify(provider.sent)).not.toContain(secret)
    })
  })

  it.effect("needs a usable token for any address or name but a loopback one", () =>
    over(sandbox(), function* () {
      for (const host of ["0.0.0.0", "::", "192.0.2.1", "127.0.0.1.other.test"]) {
        expect(yield* setUp(host)).toContain("TIDEGATE_GATEWAY_TOKEN")
        expect(yield* setUp(host, undefined, { token })).toBe("served")
      }
      for (const host of ["127.0.0.1", "127.8.0.1", "::1"]) expect(yield* setUp(host)).toBe("served")
      expect(yield* setUp("127.0.0.1", undefined, { hosts: ["gateway.test"] })).toContain("not a loopback")
      expect(yield* setUp("127.0.0.1", undefined, { token: Redacted.make("short") })).toContain("16 or more")
    })
  )
})

describe("whom it calls", () => {
  it.effect("notices a base URL that points at itself", () =>
    over(sandbox(), function* () {
      for (const [bound, host] of [
        ["127.0.0.1", "127.0.0.1"],
        ["127.0.0.1", "LOCALHOST"],
        ["127.0.0.1", "127.1"],
        ["::1", "[::1]"],
        ["0.0.0.0", "127.0.0.9"]
      ]) {
        expect(yield* setUp(bound, `http://${host}:8750/api/v3`, { token })).toContain("env -u COINGECKO_BASE_URL")
      }
      for (const other of ["127.0.0.1:8751", "127.0.0.2:8750"]) {
        expect(yield* setUp("127.0.0.1", `http://${other}/api/v3`)).toBe("served")
      }
    })
  )

  it.effect("stays below the base URL, whatever the path", () => {
    const provider = scripted(() => Response.json({}))
    return over(provider.layer, function* () {
      const { get } = yield* open()
      for (const path of [
        "../x",
        "%2e%2e/x",
        "a/.%2E/../x",
        "..%2fx",
        "%252e%252e/x",
        "..;/x",
        "\\other.test",
        "a%0d%0aHost:x"
      ]) {
        expect((yield* get(`/api/v3/${path}`)).status, path).toBe(400)
      }
      for (const url of [
        "http://other.test/api/v3/ping",
        "//other.test/api/v3/ping",
        "/birdeye@other.test/",
        "/birdeye.other.test/"
      ]) {
        expect((yield* get(url)).status, url).toBe(404)
      }
      expect(provider.sent).toEqual([])
      for (const path of ["/other.test/x", "@other.test", "http://other.test/", "%E0%A4%A", "#x"])
        yield* get(`/birdeye/${path}`)
      expect(new Set(provider.sent.map(({ url }) => new URL(url).host))).toEqual(new Set(["public-api.birdeye.so"]))
    })
  })

  it.effect("refuses a URL that is too long", () =>
    over(sandbox(), function* () {
      const answer = yield* (yield* open()).get(distinct("x".repeat(17_000)))
      expect([answer.status, answer.json.error]).toEqual([414, expect.stringContaining("16384")])
    })
  )
})
