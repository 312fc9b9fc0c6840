import { assert, describe, it } from "@effect/vitest"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Stream from "effect/Stream"
import { connect, json, market } from "./fixtures.ts"

const pageOf = (url: URL) => Number(url.searchParams.get("page") ?? 1)

const collect = <A, E>(stream: Stream.Stream<A, E>) =>
  Stream.runCollect(stream).pipe(
    Effect.map((chunk) => [...chunk]),
    Effect.provide(Logger.remove(Logger.defaultLogger))
  )

const resource = (id: string) => ({ id, type: "pool", attributes: { address: id } })

describe("paging", () => {
  it.scoped("reads tickers to the total in the headers, and keeps pools of the same pair", () =>
    Effect.gen(function* () {
      const tickers = (url: URL) =>
        Arr.replicate({ base: "A", target: "B", volume: pageOf(url) }, pageOf(url) === 3 ? 5 : 100)
      const headers = { total: "205", "per-page": "100" }
      const { client, sent } = yield* connect((url) => json({ tickers: tickers(url) }, 200, headers))
      assert.lengthOf(yield* collect(client.exchanges.tickers.items({ id: "dex" })), 205)
      assert.lengthOf(sent, 3)
      const pages = yield* collect(client.coins.tickers.pages({ id: "a" }, { start: 2, end: 9 }))
      assert.deepEqual(
        pages.map(({ items }) => items.length),
        [100, 5]
      )
    })
  )

  it.scoped("ends where the link header has no next page", () =>
    Effect.gen(function* () {
      const link = (url: URL) => `<page>; rel="${pageOf(url) === 1 ? "next" : "prev"}"`
      const { client } = yield* connect((url) => json([{ id: `${pageOf(url)}` }], 200, { link: link(url) }))
      assert.lengthOf(yield* collect(client.exchanges.markets.items()), 2)
    })
  )

  it.scoped("reads markets in the largest pages to an empty one, and reports a row that came twice", () =>
    Effect.gen(function* () {
      const ranking = [["a", "b", "c"], ["c", "e", "f"], []]
      const { client, sent } = yield* connect((url) => json(ranking[pageOf(url) - 1].map((id) => market(id))))
      const pages = yield* collect(client.coins.markets.pages({ vs_currency: "usd" }))
      assert.equal(pages.flatMap(({ items }) => items.map(({ id }) => id)).join(""), "abcef")
      assert.equal(pages[1].overlap, 1)
      assert.equal(sent[0].url.searchParams.get("per_page"), "250")
    })
  )

  it.scoped("finds the holders under their entity's name", () =>
    Effect.gen(function* () {
      const { client } = yield* connect((url) =>
        json({ [url.pathname.split("/")[3]]: pageOf(url) === 1 ? [{ name: "holder" }] : [] })
      )
      for (const method of [client.treasuries.companies, client.treasuries.governments]) {
        assert.deepEqual(yield* collect(method.items({ coin_id: "bitcoin" })), [{ name: "holder" }])
      }
    })
  )

  it.scoped("ends networks by the links in the body", () =>
    Effect.gen(function* () {
      const { client } = yield* connect((url) =>
        json({ data: [resource(`${pageOf(url)}`)], links: { next: pageOf(url) < 3 ? "more" : null } })
      )
      assert.lengthOf(yield* collect(client.onchain.networks.list.items()), 3)
    })
  )

  it.scoped.each([
    ["demo", 10],
    ["analyst", 12]
  ] as const)("reads pools as far as the plan allows: %j", ([plan, count]) =>
    Effect.gen(function* () {
      const server = (url: URL) => json({ data: pageOf(url) <= 12 ? [resource(`${pageOf(url)}`)] : [] })
      const { client } = yield* connect(server, { plan })
      assert.lengthOf(yield* collect(client.onchain.pools.list.items({ network: "eth" })), count)
    })
  )

  it.scoped.each([
    [0, 2500],
    [1000, 1999]
  ] as const)("walks candles back over an inclusive bound, to the start or the plan's limit: %j", ([oldest, count]) =>
    Effect.gen(function* () {
      const { client } = yield* connect(({ searchParams }) => {
        const before = Number(searchParams.get("before_timestamp") ?? 2500)
        if (before < oldest) return json({ errors: [{ status: "401", title: "too old" }] }, 401)
        const length = Math.min(before, Number(searchParams.get("limit")))
        return json({
          data: { attributes: { ohlcv_list: Arr.makeBy(length, (back) => [before - back, 1, 1, 1, 1, 1]) } }
        })
      })
      const candles = yield* collect(
        client.onchain.pools.ohlcv.items({ network: "eth", pool_address: "a", timeframe: "day" })
      )
      assert.deepEqual(
        candles.map(([time]) => time),
        Arr.makeBy(count, (back) => 2500 - back)
      )
    })
  )
})
