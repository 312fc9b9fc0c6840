import { assert, it } from "@effect/vitest"
import { Ticksupply } from "@tidegate/ticksupply"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import { collect, simulate } from "./support.ts"

const range = { datastream_id: 1, start_time: 1704067200123456789n, end_time: "2024-01-01T01:00:00.000000001Z" }
const columns = [{ output_column: "at", meta: { value: "collection_timestamp_ns", format: "iso8601" } }]
const price = { output_column: "price", data: { binance: { json: { path: "data.p", type: "decimal(18)" } } } }

it("declares 29 routes", () => {
  const names = (group) => Object.values(group).flatMap((node) => (node._tag === "Route" ? node.name : names(node)))
  assert.equal(new Set(names(Ticksupply.provider.routes)).size, 29)
})

it.effect("reads the catalogue, availability and billing", () =>
  simulate({}, function* ({ client }) {
    const market = { exchange: "coinbase", instrument: "ETH-USD" }
    assert.deepInclude(yield* client.exchanges.list(), { code: "coinbase", display_name: "Coinbase" })
    const [instrument] = yield* collect(client.instruments.list.items({ exchange: "coinbase", search: "eth" }))
    assert.equal(instrument.symbol, "ETH-USD")
    assert.equal((yield* client.datastreams.listByExchange({ exchange: "coinbase" })).total, 25_000)
    const streams = yield* collect(client.datastreams.listByInstrument.items(market))
    assert.lengthOf(streams, 5)
    assert.deepEqual(yield* collect(client.datastreams.list.items(market)), streams)
    assert.equal((yield* client.availability.get({ datastream_id: 1 })).ranges[0].from, 1704067200000000000n)
    assert.equal((yield* client.billing.summary()).usage.export_gb_total, "0.000000")
  })
)

it.effect("follows a subscription through its life, with nothing stale even where a ttl is asked for", () =>
  simulate({ history: false }, function* ({ client: { subscriptions, exports } }) {
    const { id } = yield* subscriptions.create({ datastream_id: 1 })
    const status = Effect.map(subscriptions.get({ id }, { ttl: "1 hour" }), (found) => found.status)
    const openSpans = Effect.map(subscriptions.spans({ id }), (spans) => spans.map((span) => span.ended_at === null))
    assert.equal(yield* status, "active")
    assert.equal((yield* Effect.flip(subscriptions.create({ datastream_id: 1 })))._tag, "Conflict")
    assert.equal(yield* status, "active")
    yield* subscriptions.pause({ id })
    assert.equal(yield* status, "paused")
    yield* subscriptions.resume({ id })
    assert.deepEqual(yield* openSpans, [true, false])
    yield* subscriptions.delete({ id })
    assert.deepEqual((yield* subscriptions.list()).items, [])
    assert.deepInclude(yield* Effect.flip(exports.create(range)), { _tag: "Blocked", code: "permission_denied" })
    assert.equal((yield* subscriptions.create({ datastream_id: 1 })).id, id)
    assert.deepEqual(yield* openSpans, [true])
  })
)

it.effect("takes a schema through drafts to a new version", () =>
  simulate({}, function* ({ client: { exportSchemas, exports } }) {
    const { drafts } = exportSchemas
    const unfold = { binance: { path: "data" } }
    const { id } = yield* exportSchemas.create({ name: "mine", stream_category: "trade", columns, unfold })
    const copy = yield* drafts.create({ id })
    assert.deepInclude(copy, { version: 1, has_draft: true, columns, unfold })
    yield* drafts.update({ id, columns: [...copy.columns, price] })
    assert.lengthOf((yield* drafts.get({ id })).columns, 2)
    assert.lengthOf((yield* exportSchemas.get({ id })).columns, 1)
    const published = yield* drafts.publish({ id })
    assert.deepInclude(published, { version: 2, has_draft: false, columns: [...columns, price] })
    assert.isUndefined(published.unfold)
    yield* drafts.create({ id, columns })
    yield* drafts.delete({ id })
    assert.equal((yield* Effect.flip(drafts.publish({ id })))._tag, "NotFound")
    assert.equal((yield* exportSchemas.update({ id, columns })).version, 3)
    for (const schema of [id, "normalized", { columns }]) yield* exports.create({ ...range, schema })
    assert.equal((yield* Effect.flip(exports.create({ ...range, schema: "book_5" }))).status, 400)
    const tooWide = yield* Effect.flip(exportSchemas.update({ id, columns: Array(101).fill(price) }))
    assert.include(tooWide.message, '"max_columns":100')
    yield* exportSchemas.delete({ id })
    assert.isTrue((yield* exportSchemas.list()).every((schema) => schema.is_built_in))
  })
)

it.effect("keeps the last digits of a time, also in a call by path", () =>
  simulate({}, function* ({ client }) {
    const job = yield* client.exports.create(range)
    assert.deepInclude(job, { start_time: 1704067200123456789n, end_time: 1704070800000000001n, status: "queued" })
    const byPath = yield* client.api.get(`/exports/${job.id}`)
    assert.include(byPath.text, '"start_time":1704067200123456789,')
    assert.equal(byPath.body.start_time, 1704067200123456789n)
  })
)

for (const kind of ["resetAfter", "cutBody", "stalledBody"]) {
  it.effect(`creates exactly one after ${kind}`, () =>
    simulate({ history: false }, function* ({ client, sandbox }) {
      yield* sandbox.script({ kind, path: "/subscriptions", times: 2 }, { kind, path: "/exports", times: 2 })
      const subscription = yield* client.subscriptions.create({ datastream_id: 1 })
      const job = yield* client.exports.create(range)
      const keys = (yield* sandbox.log).map(({ headers }) => headers["idempotency-key"])
      assert.deepEqual([keys.length, new Set(keys).size], [6, 2])
      const ids = (list) => Effect.map(list(), ({ items }) => items.map(({ id }) => id))
      assert.deepEqual(yield* ids(client.subscriptions.list), [subscription.id])
      assert.deepEqual(yield* ids(client.exports.list), [job.id])
    })
  )
}

it.effect("uses the caller's idempotency key", () =>
  simulate({}, function* ({ client }) {
    const options = { idempotencyKey: crypto.randomUUID() }
    assert.deepEqual(yield* client.exports.create(range, options), yield* client.exports.create(range, options))
    for (const form of [`{${options.idempotencyKey}}`, `urn:uuid:${options.idempotencyKey}`]) {
      assert.deepEqual(
        yield* client.exports.create(range, { idempotencyKey: form }),
        yield* client.exports.create(range, options)
      )
    }
    const clash = yield* Effect.flip(client.exports.create({ ...range, format: "parquet" }, options))
    assert.deepInclude(clash, { _tag: "Conflict", code: "already_exists" })
  })
)

it.effect("a key finds its export for 24 hours, and then makes another", () =>
  simulate({}, function* ({ client }) {
    const idempotencyKey = crypto.randomUUID()
    const create = Effect.map(client.exports.create(range, { idempotencyKey }), ({ id }) => id)
    const first = yield* create
    yield* TestClock.adjust("23 hours")
    assert.equal(yield* create, first)
    yield* TestClock.adjust("1 hour")
    assert.notEqual(yield* create, first)
  })
)

it.effect("refuses bad input before it sends anything", () =>
  simulate({}, function* ({ client: { exports, exportSchemas, subscriptions }, requests }) {
    const cases = [
      [exports.create(range, { idempotencyKey: "my-export" }), /not a UUID/],
      [exports.create({ ...range, start_time: 1.7e18 }), /start_time: A number cannot hold/],
      [exports.create({ ...range, end_time: "2023-01-01" }), /must be later than start_time/],
      [exports.create({ ...range, format: "json" }), /format/],
      [exports.list({ limit: 101 }), /limit/],
      [subscriptions.create({ datastream_id: 0 }), /datastream_id/],
      [subscriptions.delete({ id: ".." }), /id cannot be/],
      [exportSchemas.update({ id: "a", columns: [{ output_column: "x" }] }), /exactly one of meta and data/],
      [exportSchemas.drafts.create({ id: "a", unfold: {} }), /need columns/]
    ]
    for (const [call, message] of cases) {
      const error = yield* Effect.flip(call)
      assert.equal(error._tag, "InvalidRequest")
      assert.match(error.message, message)
    }
    assert.equal(yield* requests, 0)
  })
)

it.effect("gives each documented error its tag and code, and retries only what can pass", () =>
  simulate({}, function* ({ client, sandbox, requests }) {
    const cases = [
      [400, "invalid_argument", "InvalidRequest", 1],
      [401, "unauthenticated", "Unauthorized", 1],
      [402, "payment_required", "PlanLimit", 1],
      [403, "permission_denied", "Blocked", 1],
      [404, "not_found", "NotFound", 1],
      [408, "request_timeout", "Timeout", 2],
      [409, "already_exists", "Conflict", 1],
      [429, "rate_limited", "RateLimited", 2],
      [500, "internal", "Unavailable", 2],
      [503, "unavailable", "Unavailable", 2]
    ]
    for (const [status, code, _tag, times] of cases) {
      yield* sandbox.clearLog
      const body = { error: { code, message: "No." } }
      yield* sandbox.script({ kind: "reply", status, body, times, headers: { "x-request-id": "req_1" } })
      const error = yield* Effect.flip(client.billing.summary({}, { retry: { attempts: 2 } }))
      assert.deepInclude(error, { _tag, code, status, requestId: "req_1" })
      assert.equal(yield* requests, times)
    }
  })
)

it.effect("says where to look when the plan stops a write", () =>
  simulate({ accessStatus: "SUSPENDED" }, function* ({ client }) {
    assert.match((yield* Effect.flip(client.exports.create(range))).message, /SUSPENDED.*billing summary/)
  })
)

it.effect("runs hand-written methods on a test layer's routes", () =>
  Effect.gen(function* () {
    const { exports } = yield* Ticksupply.Ticksupply
    assert.deepInclude(yield* Effect.flip(exports.wait({ id: "e" })), { _tag: "ExportFailed", reason: "Full\u001b[2J" })
    assert.notInclude((yield* Effect.flip(exports.wait({ id: "e" }))).message, "\u001b")
  }).pipe(
    Effect.provide(
      Ticksupply.layerTest({
        exports: { get: ({ id }) => Effect.succeed({ id, status: "failed", reason: "Full\u001b[2J" }) }
      })
    )
  )
)
