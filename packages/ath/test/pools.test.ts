import { assert, describe, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { against, day, inSandbox, notesOf, origin, row, sure, takeCalls, truth } from "./support.ts"

const token = `0x${"a".repeat(40)}`
const other = `0x${"b".repeat(40)}`
const today = Math.floor(origin / day) * day

interface Pool {
  readonly name: string
  readonly reserve: number
  /** In days before today. */
  readonly from: number
  readonly to?: number
  readonly volume?: number
  readonly prices?: Record<number, number>
  readonly isQuote?: boolean
  readonly ignoresToken?: boolean
}

const resource = ({ name, reserve, from, isQuote }: Pool) => ({
  id: `eth_${name}`,
  type: "pool",
  attributes: {
    address: name,
    name: "A / B",
    reserve_in_usd: String(reserve),
    pool_created_at: new Date(today - from * day).toISOString(),
    base_token_price_usd: isQuote ? "0.06" : "1",
    quote_token_price_usd: isQuote ? "1" : "0.06",
    volume_usd: { h24: "10" }
  },
  relationships: {
    base_token: { data: { id: `eth_${isQuote ? other : token}`, type: "token" } },
    quote_token: { data: { id: `eth_${isQuote ? token : other}`, type: "token" } }
  }
})

const candles = ({ from, to = 0, volume = 50_000, prices = {}, isQuote, ignoresToken }: Pool, url: URL) => {
  const isOurs = !isQuote || (url.searchParams.get("token") === token && !ignoresToken)
  const ages = url.pathname.endsWith("/day") ? Array.from({ length: from - to + 1 }, (_, at) => to + at) : []
  const ohlcv_list = ages.map((age) => {
    const price = isOurs ? (prices[age] ?? 1) : 0.06
    return [(today - age * day) / 1000, price, price, price, price, volume]
  })
  return { data: { id: "", type: "", attributes: { ohlcv_list } }, meta: { base: { address: isOurs ? token : other } } }
}

const withPools = (pools: ReadonlyArray<Pool>, attributes: object = {}) =>
  against((url) => {
    const { pathname, hostname } = url
    if (!hostname.includes("geckoterminal")) return []
    if (pathname.endsWith("/pools")) return { data: pools.map(resource) }
    const pool = pools.find(({ name }) => pathname.includes(`/${name}/ohlcv`))
    if (pool !== undefined) return candles(pool, url)
    const top = resource(sure(pools[0]))
    const relationships = { top_pools: { data: [{ id: top.id, type: "pool" }] } }
    return {
      data: [{ id: "", type: "token", attributes: { address: token, ...attributes }, relationships }],
      included: [top]
    }
  })

const found = row(`ethereum:${token}`)
const deep: Pool = { name: "deep", reserve: 2e6, from: 50, prices: { 20: 2 } }

describe("pools", () => {
  it.effect("a token on the quote side gets its own price and candles", () =>
    Effect.map(found, (one) => assert.include(one, { price: 1, ath: 2, coverage: "all_time" })).pipe(
      withPools([{ ...deep, isQuote: true }])
    )
  )

  it.effect("candles that price the other token are never used", () =>
    Effect.map(found, (one) => assert.include(one, { price: 1, ath: 1, coverage: "lower_bound" })).pipe(
      withPools([{ ...deep, isQuote: true, ignoresToken: true }])
    )
  )

  it.effect.each([
    [40, /Thin pools were left out, with any spike in them: pool thin .* holds 33 USD/],
    [90, /A spike to 300000 USD .* in the thin pool thin/]
  ] as const)("a 33-dollar pool of %i days is flagged, and the deep one named", ([from, note]) =>
    Effect.map(found, (one) => {
      assert.include(one, { ath: 2, source: "geckoterminal", confidence: 0.9 })
      assert.include(notesOf(one), "The high is from pool deep")
      assert.match(notesOf(one), note)
    }).pipe(withPools([deep, { name: "thin", reserve: 33, from, volume: 900, prices: { 30: 3e5, 70: 3e5, 71: 3e5 } }]))
  )

  it.effect("a drained pool between the first and the deepest is not skipped", () =>
    Effect.map(found, (one) => assert.include(one, { ath: 5, coverage: "all_time" })).pipe(
      withPools([
        deep,
        { name: "first", reserve: 20, from: 150, to: 140 },
        { name: "middle", reserve: 0, from: 140, to: 50, prices: { 90: 5 } }
      ])
    )
  )

  it.effect("older pools that stay unread make the high partial", () =>
    Effect.map(found, (one) =>
      assert.include(one, { ath: 2, coverage: "partial", coveredSince: new Date(today - 50 * day).toISOString() })
    ).pipe(
      withPools([deep, ...[150, 130, 110].map((from) => ({ name: `old${from}`, reserve: 0, from, to: from - 5 }))])
    )
  )

  it.effect("a launchpad without a pool of its own makes the high partial", () =>
    Effect.map(found, (one) => assert.include(one, { ath: 2, coverage: "partial" })).pipe(
      withPools([deep], { launchpad_details: { completed_at: new Date(today - 50 * day - 9000).toISOString() } })
    )
  )

  it.effect("a malformed token in a batch is an error, and not a miss", () =>
    Effect.map(found, (one) => {
      assert.strictEqual(one.status, "error")
      assert.match(notesOf(one), /geckoterminal failed: .*price_usd/)
    }).pipe(withPools([deep], { price_usd: [] }))
  )

  it.effect("a token under a day old is read by the minute, at confidence 0.8", () =>
    Effect.gen(function* () {
      const { input, ath, athDate } = truth("underOneDay")
      const athMinute = new Date(sure(athDate) - 30_000).toISOString()
      assert.include(yield* row(input), { ath, athDate: athMinute, confidence: 0.8, coverage: "all_time" })
      assert.lengthOf(yield* takeCalls("geckoterminal"), 3)
    }).pipe(inSandbox())
  )
})
