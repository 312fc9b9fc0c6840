/** Each page costs a credit, so no walk may go on for ever, whatever the server makes of the position. */
import { assert, it } from "@effect/vitest"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Stream from "effect/Stream"
import { connect, json, routesOf } from "./fixtures.ts"

const params = { vs_currency: "usd", networks: ["eth"], from: 1, to: 2 }
const needed = (route) => {
  const inPath = [...route.path.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, "a"])
  const more = {
    "coins.markets": ["vs_currency"],
    "onchain.wallets.balances": ["networks"],
    "onchain.wallets.pnl": ["networks"],
    "onchain.pools.tradesRange": ["from", "to"],
    "onchain.tokens.tradesRange": ["from", "to"]
  }[route.method]
  return Object.fromEntries([...inPath, ...(more ?? []).map((name) => [name, params[name]])])
}

/** A row that fits every list. `call` moves its figures. */
const row = (route, at: number, call: number) => ({
  ...Object.fromEntries(
    ["id", "symbol", "name", "base", "title", "address", "source_url"].map((key) => [key, `r${at}`])
  ),
  type: "t",
  target: "USD",
  network: "eth",
  market: route.method === "derivatives.tickers" ? "m" : { identifier: "m" },
  last: call,
  attributes: { address: `r${at}`, volume_in_usd: `${call}` }
})

/** Walks routes on a server that ignores the position. It gives up after 200 calls, so that a fault cannot hang. */
const makeWalk = Effect.gen(function* () {
  let answer: () => Response
  const { client } = yield* connect(() => answer())
  return (route, rowsOf: (call: number) => Array<unknown>, options = {}) =>
    Effect.gen(function* () {
      let calls = 0
      answer = () => {
        if (++calls > 200) return json({ error: "endless" }, 404)
        const body = route.rows.reduceRight((inner, name) => ({ [name]: inner }), rowsOf(calls))
        return json(route.paging.by === "cursor" ? { ...body, meta: { next_cursor: `c${calls}` } } : body)
      }
      const method = route.method.split(".").reduce((group, name) => group[name], client)
      const stream = method.items(needed(route), { ttl: 0, ...options })
      const outcomes = [...(yield* Stream.runCollect(Stream.either(stream)))]
      return { calls, items: outcomes.filter(({ _tag }) => _tag === "Right").length, error: outcomes.at(-1)?.left }
    }).pipe(Effect.provide(Logger.remove(Logger.defaultLogger)))
})

const paged = routesOf().filter(({ paging }) => paging !== undefined && paging.by !== "time")
const named = (name: string) => paged.find(({ method }) => method === name)

it.scoped.each([
  { but: "its figures move", place: (at) => at, byNumber: 2 },
  { but: "its order moves too", place: (at, call) => (at + call) % 8, byNumber: 2 },
  { but: "new rows come in at the top", place: (at, call) => call - at, byNumber: 11 }
])("every walk fails soon where the first page comes again and again, though $but", ({ place, byNumber }) =>
  Effect.gen(function* () {
    const walk = yield* makeWalk
    assert.isNotEmpty(paged)
    for (const route of paged) {
      const { calls, error } = yield* walk(route, (call) => Arr.makeBy(8, (at) => row(route, place(at, call), call)))
      assert.deepEqual([error?._tag, calls], ["BadResponse", route.paging.by === "page" ? byNumber : 11], route.method)
    }
  })
)

it.scoped.each(["rwas.tickers", "onchain.wallets.trades"])("%s stops after 100 pages of only bad rows", (name) =>
  Effect.gen(function* () {
    const { calls, error } = yield* (yield* makeWalk)(named(name), () => [{}], { onBadRows: () => {} })
    assert.equal(calls, 100)
    assert.include(error.message, "100 pages of only bad rows")
  })
)

it.scoped("tickers keep every pool of a pair, though half of each page has pairs that came before", () =>
  Effect.gen(function* () {
    const route = named("rwas.tickers")
    const pools = (call) => (call > 30 ? [] : [0, 0, call, call].map((at) => row(route, at, call)))
    assert.deepEqual(yield* (yield* makeWalk)(route, pools), { calls: 31, items: 120, error: undefined })
  })
)
