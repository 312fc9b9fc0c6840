/**
 * A program on Effect 4, with `tidegate` and `@tidegate/effect4` installed. The environment points it at a sandbox.
 * It exports what it infers, so that `tsc --declaration` shows whether those types can be named.
 */
import assert from "node:assert/strict"
import { mkdtempSync, rmSync, statSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Service } from "@tidegate/effect4"
import { Cause, Duration, Effect, Layer, Option, Redacted, Stream } from "effect"
import { ApiError, Ath, CoinGecko, SqliteStore, Ticksupply } from "tidegate"

export const Gecko = Service.make("app/Gecko", CoinGecko)
export const Highs = Service.make("app/Highs", Ath)
export const Ticks = Service.make("app/Ticks", Ticksupply)

const usd = { vs_currency: "usd" }
export const markets = Gecko.use(({ coins }) => coins.markets(usd))

// @ts-expect-error: a market call cannot fail so.
Effect.catchTag(markets, "ExportFailed", () => Effect.void)
// @ts-expect-error: a row is not `any`.
Effect.map(markets, (rows): number | undefined => rows[0]?.id)

const folder = mkdtempSync(join(tmpdir(), "tidegate-effect4-"))
const apiKey = Redacted.make("marker-key")

export const program = Effect.gen(function* () {
  const { coins, lookup } = yield* Gecko
  const ids = yield* Stream.runCollect(Stream.map(Stream.take(coins.markets.items(usd), 2), ({ id }) => id))
  assert.deepEqual(ids, ["bitcoin", "ethereum"])
  assert.ok(Option.getOrThrow(yield* lookup.price({ ...usd, id: "bitcoin" })) > 0)

  const error = yield* Effect.flip(coins.get({ id: "no-such-coin" }, { timeout: Duration.seconds(20) }))
  assert.deepEqual([ApiError.is(error), ApiError.isTransient(error)], [true, false])
  const raised = Effect.gen(function* () {
    return yield* error
  })
  assert.equal(yield* Effect.catchTag(raised, "NotFound", ({ status }) => Effect.succeed(status)), 404)
  assert.match(Cause.pretty(Cause.fail(error)), /^NotFound: coingecko/)

  const [row] = yield* (yield* Highs).rows(["btc"])
  assert.ok((row?.ath ?? 0) > 0)

  const { files } = yield* (yield* Ticks).exports.run(
    { datastream_id: 1, start_time: "2024-01-01", end_time: "2024-01-02" },
    { directory: folder, poll: { base: Duration.millis(50) } }
  )
  assert.ok(files.length > 0 && files.every(({ path, bytes }) => statSync(path).size === bytes))
})

const store = SqliteStore.layer({ path: join(folder, "store.db") })
const layers = Layer.mergeAll(Gecko.layer({ apiKey, layer: store }), Highs.layer({ apiKey }), Ticks.layer({ apiKey }))
await Effect.runPromise(Effect.provide(program, layers)).finally(() => rmSync(folder, { recursive: true }))

const wrong = await Effect.runPromise(Effect.flip(Effect.provide(Gecko, Gecko.layer({ rateLimit: "fast" }))))
assert.equal(wrong._tag, "SetupError")

const bitcoin = { id: "bitcoin", symbol: "btc", name: "Bitcoin", ath: 100 }
const mock = Gecko.layerTest({ coins: { markets: () => Effect.succeed([bitcoin]) } })
const market = Gecko.use(({ lookup }) => lookup.market({ ...usd, id: "bitcoin" }))
assert.equal(Option.getOrThrow(await Effect.runPromise(Effect.provide(market, mock))).ath, 100)

const job = { _tag: "ExportFailed", message: "It failed.", id: "a", status: "failed" } as const
const failing = Ticks.layerTest({ exports: { wait: () => Effect.fail(job) } })
const wait = Ticks.use(({ exports }) => exports.wait({ id: "a" }))
assert.equal((await Effect.runPromise(Effect.flip(Effect.provide(wait, failing)))).message, "It failed.")

console.log("The bridge to Effect 4 works.")
