/** The stand-ins and the client were written apart, so each checks the other. */
import Coingecko from "@coingecko/coingecko-typescript"
import { assert, describe, it } from "@effect/vitest"
import { CoinGecko, SdkFetch } from "@tidegate/coingecko"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { sandboxed } from "../../../test-support/providers.ts"
import { methodOf, newerRoutes } from "./newerRoutes.ts"
import { cg, demoKey, get, paid } from "./support.ts"

const test = sandboxed(CoinGecko.provider)
const onPlan = (plan) => ({ client: { plan }, sandbox: { limits: "none" } })
const collect = (stream) => Effect.map(Stream.runCollect(stream), (chunk) => [...chunk])

describe("our client", () => {
  for (const { method, path, params, rows } of newerRoutes) {
    test(
      `${method} gives the whole answer${rows ? ", and every row once" : ""}`,
      function* (client, sandbox, logs) {
        const call = methodOf(client, method)
        assert.deepEqual(yield* call(params), yield* paid(path))
        if (rows === undefined) return
        const pages = yield* collect(call.pages(params))
        assert.isAbove(pages.filter(({ items }) => items.length > 0).length, 1)
        const expected = yield* rows(path)
        assert.deepEqual(
          pages.flatMap(({ items }) => items),
          expected
        )
        assert.isEmpty(logs)

        yield* sandbox.script({ kind: "pass" }, { kind: "serverError" }, { kind: "cutBody" })
        assert.deepEqual(yield* collect(call.items(params, { ttl: 0 })), expected)
      },
      onPlan("analyst")
    )
  }

  test(
    "with a Demo key sends what that plan has, and refuses the rest before a call, as the provider would",
    function* (client, sandbox) {
      for (const { method, path, params, isDemo } of newerRoutes) {
        yield* sandbox.clearLog
        const outcome = yield* Effect.match(methodOf(client, method)(params), {
          onSuccess: () => "ok",
          onFailure: ({ _tag }) => _tag
        })
        const { requests } = yield* sandbox.stats()
        const { status, body } = yield* get(cg + path, demoKey)
        assert.deepEqual(
          [outcome, requests, body.status?.error_code ?? status],
          isDemo ? ["ok", 1, 200] : ["PlanLimit", 0, 10005],
          method
        )
      }
    },
    onPlan("demo")
  )

  test(
    "reads assets without a token, and an issuer without any",
    function* ({ rwas }) {
      const { id } = (yield* rwas.list())[8]
      const asked = { id, tokenized_market_data: true, perps_market_data: true, tokens: true }
      assert.deepInclude(yield* rwas.get(asked), { tokens: [], image: {} })
      assert.isEmpty(yield* collect(rwas.tickers.items({ id })))
      assert.isEmpty((yield* rwas.marketChart({ id })).tokenized_prices)
      const idle = (yield* rwas.issuers.list()).at(-1)
      assert.isNull((yield* rwas.issuers.get({ id: idle.id })).market_cap)
      assert.equal((yield* Effect.flip(rwas.get({ id: "none" })))._tag, "NotFound")
    },
    onPlan("analyst")
  )
})

it.scopedLive("the official SDK gets the same answers from its 15 routes over SdkFetch as without it", () =>
  Effect.gen(function* () {
    const { baseUrls, sandbox } = yield* SandboxServer.make({ limits: "none", origin: Date.UTC(2026, 10, 3) })
    const common = { baseURL: baseUrls.coingecko, proAPIKey: "CG-key", maxRetries: 0 }
    const fetch = SdkFetch.make({ logLevel: "None", retry: { base: 1 } })
    const [plain, gated] = [new Coingecko(common), new Coingecko({ ...common, fetch })]
    const known = newerRoutes.filter(({ sdk }) => sdk !== undefined)
    assert.lengthOf(known, 15)
    for (const { sdk, at, query } of known) {
      const [first] = Object.values(at)
      const [, group, name] = /(.*)\.(.*)/.exec(sdk)
      const call = (client, more = {}) => {
        const params = { ...query, ...more, network: at.network }
        return Effect.promise(() => methodOf(client, group)[name](...(first ? [first, params] : [params])))
      }
      const expected = yield* call(plain)
      yield* sandbox.script({ kind: "serverError" })
      // A chart's last point moves with the clock.
      const stable = (body) => body.tokenized_prices?.slice(0, 100) ?? body
      assert.deepEqual(stable(yield* call(gated)), stable(expected), sdk)
      const cursor = expected.meta?.next_cursor
      if (cursor) assert.deepEqual(yield* call(gated, { cursor }), yield* call(plain, { cursor }), sdk)
    }
  })
)
