import Coingecko from "@coingecko/coingecko-typescript"
import { assert, describe, it } from "@effect/vitest"
import { SdkFetch } from "@tidegate/coingecko"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"

const setUp = (options: Parameters<typeof SandboxServer.make>[0], ours: Parameters<typeof SdkFetch.make>[0] = {}) =>
  Effect.map(SandboxServer.make(options), ({ baseUrls, sandbox }) => {
    const common = { baseURL: baseUrls.coingecko, demoAPIKey: "CG-demo-key", maxRetries: 0 }
    const fetch = SdkFetch.make({ logLevel: "None", retry: { base: 5 }, ...ours })
    return {
      plain: new Coingecko(common),
      gated: new Coingecko({ ...common, fetch }),
      stats: sandbox.stats("coingecko")
    }
  })

const script = (sdk: Coingecko) =>
  Effect.promise(() =>
    Promise.all([
      sdk.coins.markets.get({ vs_currency: "usd", ids: "bitcoin,ethereum", sparkline: false }),
      sdk.simple.price.get({ ids: "solana", vs_currencies: "usd,eur" }),
      sdk.coins.getID("no-such-coin").catch((thrown) => [thrown.constructor.name, thrown.status, thrown.error])
    ])
  )

describe("the official SDK over our fetch", () => {
  it.scopedLive("gives the same results and errors, and repeats come from the cache", () =>
    Effect.gen(function* () {
      const { plain, gated, stats } = yield* setUp({ limits: "none" })
      const expected = yield* script(plain)
      assert.deepStrictEqual(expected[2], ["NotFoundError", 404, { error: "coin not found" }])
      assert.deepStrictEqual([yield* script(gated), yield* script(gated)], [expected, expected])
      assert.strictEqual((yield* stats).requests, 3 + 3 + 1)
    })
  )

  it.scopedLive("loses no call to the limit or to server faults", () =>
    Effect.gen(function* () {
      const { gated, stats } = yield* setUp(
        { limits: [{ limit: 10, per: 1000 }], faults: [{ kind: "serverError", times: 3 }] },
        { rateLimit: "10/1s" }
      )
      const calls = Array.from({ length: 20 }, (_, page) =>
        gated.coins.markets.get({ vs_currency: "usd", per_page: 1, page: page + 1 })
      )
      const pages = yield* Effect.promise(() => Promise.all(calls))
      assert.strictEqual(new Set(pages.flat().map(({ id }) => id)).size, 20)
      assert.strictEqual((yield* stats).faults, 3)
    })
  )
})
