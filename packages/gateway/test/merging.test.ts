import { describe, expect, it } from "@effect/vitest"
import { Effect, FastCheck, Fiber } from "effect"
import { atOnce, distinct, open, over, sandbox, scripted, sentPaths, times } from "./gateway.ts"

const price = (ids, rest = "vs_currencies=usd") => `/api/v3/simple/price?ids=${ids}&${rest}`

const suffixes = { include_market_cap: "_market_cap", include_24hr_vol: "_24h_vol", include_24hr_change: "_24h_change" }

/** Every number tells whose it is, and has a spelling that JSON.stringify would change. */
const pricesFor = ({ searchParams: query }: URL) => {
  const ids = [...new Set((query.get("ids") ?? query.get("contract_addresses").toLowerCase()).split(","))].sort()
  const ends = ["", ...Object.entries(suffixes).flatMap(([flag, end]) => (query.get(flag) === "true" ? [end] : []))]
  const fields = [...new Set(query.get("vs_currencies").split(","))]
    .sort()
    .flatMap((name) => ends.map((end) => name + end))
  const row = (id) =>
    fields.map(
      (field) =>
        `"${field}":${Buffer.from(id + field).reduce((a, b) => a * 3 + b, 0) % 1e9}.${query.get("precision") ?? ""}0`
    )
  return `{${ids.filter((id) => id !== "unknown").map((id) => `"${id}":{${row(id)}}`)}}`
}
const direct = (path) => pricesFor(new URL(path, "http://localhost"))
const provider = () =>
  scripted((url) =>
    url.search.includes("poison") ? Response.json({ error: "bad" }, { status: 400 }) : new Response(pricesFor(url))
  )

describe("merging", () => {
  it.effect("makes one call for identical ones", () =>
    over(sandbox({ latency: 100 }), function* () {
      const { get } = yield* open()
      const answers = yield* atOnce(times(20, () => get(distinct(1))))
      expect(answers.map(({ origin }) => origin)).toEqual(["loaded", ...times(19, () => "joined")])
      expect(yield* sentPaths).toHaveLength(1)
    })
  )

  for (const gap of [0, 15]) {
    it.effect(
      `serves 100 callers of different prices, ${gap} ms apart, with at most 4 calls, and then with none`,
      () => {
        const { layer, sent } = provider()
        return over(layer, function* () {
          const { get } = yield* open()
          const paths = times(100, (index) =>
            price(`coin-${index}`, `vs_currencies=${["usd", "eur", "btc", "jpy", "gbp"][index % 5]}`)
          )
          const answers = yield* atOnce(paths.map((path, index) => Effect.delay(get(path), index * gap)))
          expect(answers.map(({ text }) => text)).toEqual(paths.map(direct))
          const calls = sent.length
          expect(calls).toBeLessThanOrEqual(gap === 0 ? 1 : 4)
          const again = yield* atOnce(paths.map((path) => get(path)))
          expect([again.map(({ text }) => text), sent.length]).toEqual([paths.map(direct), calls])
        })
      }
    )
  }

  const some = (...values) => FastCheck.shuffledSubarray(values, { minLength: 1 })
  const query = FastCheck.tuple(
    some("a", "b", "c", "unknown"),
    some("usd", "eur"),
    FastCheck.subarray([
      "&include_market_cap=true",
      "&include_24hr_vol=true",
      "&include_24hr_change=false",
      "&precision=2"
    ])
  ).map(([ids, currencies, flags]) => price(ids, `vs_currencies=${currencies}${flags.join("")}`))

  it.effect.prop(
    "gives each caller the bytes that a call of its own would have",
    [FastCheck.array(query, { minLength: 2, maxLength: 8 })],
    ([paths]) => {
      const { layer, sent } = provider()
      return over(layer, function* () {
        const { get } = yield* open()
        expect((yield* atOnce(paths.map((path) => get(path)))).map(({ text }) => text)).toEqual(paths.map(direct))
        expect(sent.length).toBeLessThanOrEqual(2)
      })
    },
    { fastCheck: { seed: 14, numRuns: 25 } }
  )

  it.effect("merges addresses in any casing, by platform", () => {
    const { layer, sent } = provider()
    return over(layer, function* () {
      const { get } = yield* open()
      const paths = [
        ["base", "0xAB"],
        ["base", "0xcd"],
        ["base", "0xab,0xCD"],
        ["ethereum", "0xef"]
      ].map(([chain, list]) => `/api/v3/simple/token_price/${chain}?contract_addresses=${list}&vs_currencies=usd`)
      expect((yield* atOnce(paths.map((path) => get(path)))).map(({ text }) => text)).toEqual(paths.map(direct))
      expect(sent).toHaveLength(2)
    })
  })

  it.effect("keeps a merged call within the provider's list length", () => {
    const { layer, sent } = provider()
    return over(layer, function* () {
      const { get } = yield* open()
      const paths = times(6, (caller) => price(times(200, (index) => `${caller}-${index}`)))
      expect((yield* atOnce(paths.map((path) => get(path)))).map(({ text }) => text)).toEqual(paths.map(direct))
      expect(sent.map(({ url }) => new URL(url).searchParams.get("ids").split(",").length)).toEqual([400, 400, 400])
    })
  })

  it.effect("lets one caller's mistake fail only that caller", () =>
    over(provider().layer, function* () {
      const { get } = yield* open()
      const answers = yield* atOnce(["a", "poison", "b"].map((id) => get(price(id))))
      expect(answers.map(({ text }) => text)).toEqual([direct(price("a")), '{"error":"bad"}', direct(price("b"))])
    })
  )

  it.effect("asks separately where the answer names what nobody asked for", () => {
    const { layer } = scripted((url) => new Response(pricesFor(url).replace('"old"', '"renamed"')))
    return over(layer, function* () {
      const { get } = yield* open()
      const answers = yield* atOnce(["old", "b"].map((id) => get(price(id))))
      expect(answers.map(({ json }) => Object.keys(json))).toEqual([["renamed"], ["b"]])
    })
  })

  it.effect("gathers for as long as the limiter has no room, without those who hung up", () => {
    const { layer, sent } = provider()
    return over(layer, function* () {
      const { get } = yield* open({}, { rateLimit: "2/30s" })
      yield* get(price("x"))
      yield* get(price("y"))
      const leaver = yield* Effect.fork(Effect.delay(get(price("gone")), "2 seconds"))
      yield* Effect.fork(Effect.delay(Fiber.interrupt(leaver), "9 seconds"))
      const answers = yield* atOnce(times(20, (index) => Effect.delay(get(price(`c${index}`)), index * 1000)))
      expect(answers.map(({ status }) => status)).toEqual(times(20, () => 200))
      expect(sent).toHaveLength(4)
      expect(JSON.stringify(sent)).not.toContain("gone")
    })
  })
})
