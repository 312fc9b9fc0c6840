import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import { assert, describe, it } from "@effect/vitest"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Coinranking from "@tidegate/coinranking/Coinranking"
import * as DexScreener from "@tidegate/dexscreener/DexScreener"
import * as PriceFetch from "@tidegate/pricefetch/PriceFetch"
import * as KeyCheck from "@tidegate/status/KeyCheck"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"

const apiKey = Redacted.make("test-key")

/** Runs the check `times` times against one answer, and gives its last result and the paths that were asked for. */
const against = (make, body, init = {}, times = 1) => {
  const paths = []
  const http = HttpClient.make((request, url) => {
    paths.push(url.pathname)
    return Effect.succeed(HttpClientResponse.fromWeb(request, Response.json(body, init)))
  })
  return Effect.flatMap(make, ({ api }) => Effect.replicateEffect(Effect.merge(KeyCheck.run(api)), times)).pipe(
    Effect.map((results) => ({ result: results.at(-1), paths })),
    Effect.provideService(HttpClient.HttpClient, http)
  )
}

describe("KeyCheck", () => {
  it.scopedLive("gives a paid CoinGecko key's own figures, never from the cache", () =>
    Effect.gen(function* () {
      const body = {
        plan: "Lite",
        rate_limit_request_per_minute: 500,
        monthly_call_credit: 90,
        current_total_monthly_calls: 7,
        current_remaining_monthly_calls: 83
      }
      assert.deepStrictEqual(yield* against(CoinGecko.make({ apiKey, plan: "basic" }), body, {}, 2), {
        result: { plan: "Lite", callsPerMinute: 500, creditsCap: 90, creditsUsed: 7, creditsLeft: 83 },
        paths: ["/api/v3/key", "/api/v3/key"]
      })
    })
  )

  it.scoped("reads Coinranking's month from its headers", () =>
    Effect.gen(function* () {
      const headers = { "x-ratelimit-limit-month": "5000", "x-ratelimit-remaining-month": "4990" }
      const { result } = yield* against(Coinranking.make({ apiKey }), { status: "success", data: {} }, { headers })
      assert.deepInclude(result, { creditsCap: 5000, creditsUsed: 10, creditsLeft: 4990 })
    })
  )

  it.scoped.each([401, 429, 503])("makes one call, also when it meets a %i", (status) =>
    Effect.map(against(CoinGecko.make({ apiKey }), {}, { status }), ({ result, paths }) =>
      assert.deepStrictEqual([result.status, paths], [status, ["/api/v3/ping"]])
    )
  )

  it.scoped("takes PriceFetch's refusal of the shop for a key that works", () =>
    Effect.gen(function* () {
      const refusal = (code, status) =>
        against(PriceFetch.make({ apiKey }), { success: false, error: { code, message: "no" } }, { status })
      assert.deepStrictEqual((yield* refusal("UNSUPPORTED_RETAILER", 422)).result, {})
      assert.strictEqual((yield* refusal("INVALID_API_KEY", 401)).result._tag, "Unauthorized")
    })
  )

  it.scoped("sends nothing to a provider that takes no key", () =>
    Effect.map(against(DexScreener.make(), {}), (seen) =>
      assert.deepStrictEqual(seen, { result: undefined, paths: [] })
    )
  )
})
