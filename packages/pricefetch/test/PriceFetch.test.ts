import { assert, describe, it } from "@effect/vitest"
import { PriceFetch } from "@tidegate/pricefetch"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as FastCheck from "effect/FastCheck"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { marker, origin, sandboxed } from "../../../test-support/providers.ts"

const test = sandboxed(PriceFetch.provider)

const page = (name) => `https://shop.example/${name}`
const pages = (name, count) => Array.from({ length: count }, (_, index) => page(`${name}-${index}`))
const schema = Schema.Struct({ sandbox: Schema.Struct({ url: Schema.String, price: Schema.Number }) })
const codesOf = (outcomes) =>
  outcomes.map(({ result }) => (Either.isLeft(result) ? (result.left.code ?? result.left._tag) : "ok"))

describe("one URL", () => {
  test("any URL arrives as it was given", function* ({ price }) {
    const urls = FastCheck.sample(FastCheck.webUrl({ withQueryParameters: true, withFragments: true }), {
      seed: 7,
      numRuns: 30
    })
    for (const url of [...urls, page("ü b?a=1&url=2+3,4#top")]) {
      assert.equal((yield* price.read({ url, schema })).sandbox.url, url)
    }
  })

  test("an answer is kept for 15 minutes", function* ({ price }, sandbox) {
    const calls = []
    for (const wait of [0, "14 minutes", "2 minutes"] as const) {
      yield* Effect.delay(price.get({ url: page("lamp") }), wait)
      calls.push((yield* sandbox.stats()).credits)
    }
    assert.deepEqual(calls, [1, 1, 2])
  })

  test("a wrong schema names the field, and correcting it costs nothing", function* ({ price }, sandbox) {
    const url = page("lamp")
    const error = yield* Effect.flip(price.read({ url, schema: Schema.Struct({ cost: Schema.Number }) }))
    assert.deepInclude(error, { _tag: "BadResponse", path: "cost" })
    assert.isAbove((yield* price.read({ url, schema })).sandbox.price, 0)
    assert.lengthOf(yield* sandbox.log, 1)
  })

  test("another library's schema is refused before it costs a credit", function* ({ price }, sandbox) {
    const error = yield* Effect.flip(price.read({ url: page("lamp"), schema: { parse: (body) => body } }))
    assert.deepEqual([error._tag, yield* sandbox.log], ["InvalidRequest", []])
    assert.include(error.message, "Effect 3")
  })

  test("an empty answer is no price", function* ({ price }, sandbox) {
    yield* sandbox.script({ kind: "reply", body: "" })
    assert.equal((yield* Effect.flip(price.get({ url: page("lamp") })))._tag, "BadResponse")
  })
})

describe("many URLs", () => {
  test("each input gets its own result, in order", function* ({ price }, sandbox) {
    const urls = [page("a"), page("discontinued"), "not a url", page("slow"), page("a")]
    const outcomes = yield* price.readMany({ urls, schema })
    assert.deepEqual(
      outcomes.map(({ url }) => url),
      urls
    )
    assert.deepEqual(codesOf(outcomes), ["ok", "PRICE_NOT_FOUND", "InvalidRequest", "ok", "ok"])
    assert.equal((yield* sandbox.stats()).credits, 2)
  })

  test(
    "slow pages still go at five a second, evenly, without a 429",
    function* ({ price }, sandbox) {
      assert.deepEqual(codesOf(yield* price.readMany({ urls: pages("item", 100) })), Array(100).fill("ok"))
      const times = (yield* sandbox.log).map(({ time }) => time)
      assert.lengthOf(times, 100)
      assert.isAtLeast(Math.min(...times.slice(1).map((time, index) => time - times[index])), 170)
      assert.isBelow(times[99] - origin, 19_800 * 1.25)
    },
    { sandbox: { latency: { min: 5, max: 30 }, serverTime: "3 seconds" } }
  )

  test(
    "headers lower the rate",
    function* ({ price }, sandbox) {
      yield* price.readMany({ urls: pages("item", 20) })
      assert.deepInclude(yield* sandbox.stats(), { accepted: 20, rateLimited: 0 })
    },
    { sandbox: { limits: [{ limit: 2, per: "1 second" }] } }
  )

  test("pages that never load leave the circuit closed for the others", function* ({ price }) {
    const outcomes = yield* price.readMany({ urls: [...pages("broken", 20), page("lamp")] })
    assert.deepEqual(codesOf(outcomes), [...Array(20).fill("PAGE_LOAD_FAILED"), "ok"])
  })

  test(
    "a budget counts successes only",
    function* ({ price }) {
      const outcomes = []
      for (const name of ["discontinued", "a", "b", "c"])
        outcomes.push(...(yield* price.readMany({ urls: [page(name)] })))
      assert.deepEqual(codesOf(outcomes), ["PRICE_NOT_FOUND", "ok", "ok", "budget"])
    },
    { client: { monthlyBudget: 2 } }
  )
})

describe("errors", () => {
  const cases = [
    ["VALIDATION_ERROR", "InvalidRequest", 1, "nonsense", {}],
    ["INVALID_API_KEY", "Unauthorized", 1, page("a"), { client: { apiKey: Redacted.make("invalid") } }],
    ["INSUFFICIENT_CREDITS", "QuotaSpent", 1, page("a"), { sandbox: { credits: 0 } }],
    ["UNSUPPORTED_RETAILER", "InvalidRequest", 1, page("unsupported"), {}],
    ["PRICE_NOT_FOUND", "NotFound", 1, page("discontinued"), {}],
    ["PAGE_LOAD_FAILED", "Unavailable", 4, page("broken"), {}],
    ["RATE_LIMITED", "RateLimited", 4, page("a"), { sandbox: { faults: [{ kind: "rateLimit", times: 99 }] } }]
  ] as const
  for (const [code, _tag, sends, url, setup] of cases) {
    test(
      `${code} is ${_tag}, after ${sends} sent`,
      function* ({ api }, sandbox) {
        const error = yield* Effect.flip(api.get(`/price?url=${encodeURIComponent(url)}`))
        assert.deepInclude(error, { _tag, code })
        assert.match(error.requestId, /^req_/)
        assert.notInclude(JSON.stringify(error), marker)
        assert.lengthOf(yield* sandbox.log, sends)
      },
      setup
    )
  }

  test("success: false on a 200 is an error", function* ({ price }, sandbox) {
    yield* sandbox.script({ kind: "reply", body: { success: false, error: { code: "PRICE_NOT_FOUND" } } })
    assert.equal((yield* Effect.flip(price.get({ url: page("a") })))._tag, "NotFound")
  })
})

it.effect("look-ups run on a test layer's route", () =>
  Effect.gen(function* () {
    const { price } = yield* PriceFetch.PriceFetch
    assert.equal(yield* price.read({ url: page("a"), schema: Schema.NumberFromString }), 2)
  }).pipe(Effect.provide(PriceFetch.layerTest({ price: { get: () => Effect.succeed("2") } })))
)
