import { assert, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { collect, simulate } from "./support.ts"

const binance = { exchange: "binance" }

const tokensIn = (log) => log.flatMap(({ url }) => new URL(url).searchParams.get("page_token") ?? [])

for (const expiresAfter of [undefined, 70]) {
  it.effect(`gives each of 100,000 datastreams once (token expiring after page: ${expiresAfter})`, () =>
    simulate({}, function* ({ client, sandbox, requests }) {
      if (expiresAfter) yield* sandbox.script({ kind: "pass", times: expiresAfter }, { kind: "expiredCursor" })
      const inOrder = (count, { datastream_id }) => (datastream_id === count + 1 ? count + 1 : Number.NaN)
      assert.equal(yield* Stream.runFold(client.datastreams.list.items(), 0, inOrder), 100_000)
      assert.equal(yield* requests, 100 + (expiresAfter ? expiresAfter + 1 : 0))
    })
  )
}

it.effect("restarts when a slow reader outlives its token, on a list that grows meanwhile", () =>
  simulate({ history: false, tokenLifetime: "1 minute" }, function* ({ client: { subscriptions }, sandbox }) {
    for (let id = 1; id <= 150; id++) yield* subscriptions.create({ datastream_id: id })
    const dawdle = Effect.zipRight(subscriptions.create({ datastream_id: 151 }), Effect.sleep("2 minutes"))
    const items = Stream.tap(subscriptions.list.items(), (item) => (item.datastream_id === 51 ? dawdle : Effect.void))
    const ids = (yield* collect(items)).map((item) => item.datastream_id)
    assert.deepEqual([ids.length, new Set(ids).size], [151, 151])
    assert.equal((yield* sandbox.stats()).byStatus[400], 1)
    assert.include((yield* sandbox.log).at(-1).path, "limit=100&page_token=%2B%2F")
  })
)

it.effect("fails on a 400 that no token caused", () =>
  simulate({}, function* ({ client, sandbox, requests }) {
    yield* sandbox.script({ kind: "serverError", status: 400 })
    assert.equal((yield* Effect.flip(collect(client.datastreams.list.items())))._tag, "InvalidRequest")
    assert.equal(yield* requests, 1)
  })
)

it.effect("keeps the catalogue for an hour, for another client on the store too", () =>
  simulate({}, function* ({ client, connect, requests }) {
    const read = ({ exchanges, instruments }) =>
      Effect.all([
        exchanges.list(),
        collect(instruments.list.items(binance)),
        collect(instruments.list.items({ ...binance, search: "btc" }))
      ])
    const first = yield* read(client)
    assert.equal(yield* requests, 7)
    yield* Effect.sleep("59 minutes")
    assert.deepEqual(yield* read(yield* connect), first)
    assert.equal(yield* requests, 7)
    yield* Effect.sleep("2 minutes")
    yield* read(client)
    assert.equal(yield* requests, 14)
  })
)

it.effect("uses a stored walk only when all of it is there", () =>
  simulate({}, function* ({ client, connect, requests, store, stored }) {
    const walk = ({ instruments }) => Effect.map(collect(instruments.list.items(binance)), (items) => items.length)
    yield* collect(Stream.take(client.instruments.list.items(binance), 1500))
    assert.deepEqual([yield* walk(client), yield* requests], [5000, 7])
    yield* store.removePrefix(/"([^"]*#3#)"/.exec(stored.join())[1])
    assert.deepEqual([yield* walk(yield* connect), yield* requests], [5000, 12])
    yield* client.instruments.list.invalidate(binance)
    assert.deepEqual([yield* walk(client), yield* requests], [5000, 17])
  })
)

it.effect("lets no page token near the store, however the list is read", () =>
  simulate({}, function* ({ client, sandbox, stored }) {
    const { list } = client.instruments
    const { next_page_token } = yield* list(binance)
    yield* list({ ...binance, page_token: next_page_token }, { ttl: "1 day" })
    yield* collect(list.items({ ...binance, page_token: next_page_token }))
    yield* collect(list.items(binance))
    yield* collect(list.pages(binance))
    yield* collect(client.api.pages("/exchanges/coinbase/instruments"))
    yield* client.api.preview(`/datastreams?page_token=${encodeURIComponent(next_page_token)}`)
    const everything = stored.join()
    assert.include(everything, "SIM4999USDT")
    const tokens = tokensIn(yield* sandbox.log)
    assert.isAbove(tokens.length, 15)
    for (const token of tokens) assert.isFalse(everything.includes(/\w{12,}/.exec(token)[0]))
  })
)

it.effect("does not cache account data", () =>
  simulate({}, function* ({ client, requests, stored }) {
    yield* Effect.repeatN(Effect.all([collect(client.subscriptions.list.items()), client.billing.summary()]), 1)
    assert.deepEqual([yield* requests, stored], [4, []])
  })
)
