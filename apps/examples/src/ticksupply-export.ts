/**
 * Finds a datastream, subscribes, exports and downloads, while a fifth of all requests fail, some of them after the
 * server has acted. It must end with one subscription, one export and the very bytes that the server holds.
 */
import assert from "node:assert/strict"
import { FileSystem } from "@effect/platform/FileSystem"
import * as HttpClient from "@effect/platform/HttpClient"
import * as NodeContext from "@effect/platform-node/NodeContext"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import { Ticksupply } from "@tidegate/ticksupply"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"

const program = Effect.gen(function* () {
  const ticksupply = yield* Ticksupply.Ticksupply
  const fs = yield* FileSystem

  const wanted = { exchange: "binance", instrument: "BTCUSDT", stream_type: "trade" }
  const { datastream_id } = yield* Effect.flatten(Stream.runHead(ticksupply.datastreams.list.items(wanted)))
  yield* ticksupply.subscriptions.create({ datastream_id })

  // Only what is recorded from now on can be exported.
  const start_time = new Date(yield* Clock.currentTimeMillis)
  yield* Effect.sleep("1 second")
  const end_time = new Date(yield* Clock.currentTimeMillis)

  const directory = yield* fs.makeTempDirectoryScoped()
  const { job, files } = yield* ticksupply.exports.run({ datastream_id, start_time, end_time }, { directory })
  for (const { path, bytes } of files) console.log(`Saved ${path} (${bytes} bytes)`)

  assert.equal((yield* ticksupply.subscriptions.list()).total, 1)
  assert.equal((yield* ticksupply.exports.list()).total, 1)
  const { artifacts } = yield* ticksupply.exports.artifacts({ id: job.id })
  assert.ok(files.length > 0 && files.length === artifacts.length)
  const http = HttpClient.filterStatusOk(yield* HttpClient.HttpClient)
  for (const { id, url } of artifacts) {
    const served = yield* Effect.retry(
      Effect.flatMap(http.get(url), (response) => response.arrayBuffer),
      { times: 10 }
    )
    const saved = yield* fs.readFile(files.find((file) => file.id === id)?.path ?? "")
    assert.ok(Buffer.from(served).equals(saved))
  }
  console.log("One subscription, one export, and files that match the server's byte for byte.")
})

const sandbox = Ticksupply.layer({ apiKey: Redacted.make("sandbox-key") }).pipe(
  Layer.provideMerge(
    Sandbox.layer({
      faultRates: { serverError: 0.05, resetBefore: 0.05, resetAfter: 0.05, cutBody: 0.05 },
      // The worst cases are not left to chance: both writes lose their answer, and the download breaks.
      faults: [
        { kind: "resetAfter", method: "POST", path: "/subscriptions" },
        { kind: "resetAfter", method: "POST", path: "/exports" },
        { kind: "cutBody", path: "/art_" }
      ],
      providers: { ticksupply: { history: false, artifactBytes: 5_000_000 } }
    })
  )
)

// Live, on an empty account, where it starts a billed subscription:
// Layer.provideMerge(Ticksupply.layerConfig(), FetchHttpClient.layer)
const layer = sandbox

NodeRuntime.runMain(Effect.provide(Effect.scoped(program), [layer, NodeContext.layer]))
