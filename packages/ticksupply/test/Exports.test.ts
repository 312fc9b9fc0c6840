import * as fs from "node:fs"
import { gunzipSync } from "node:zlib"
import { FileSystem } from "@effect/platform/FileSystem"
import * as HttpClient from "@effect/platform/HttpClient"
import * as NodeContext from "@effect/platform-node/NodeContext"
import { assert, it } from "@effect/vitest"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import { Ticksupply } from "@tidegate/ticksupply"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Tracer from "effect/Tracer"
import { gapsIn } from "../src/internal/coverage.ts"
import { apiKey, simulate, withClient } from "./support.ts"

const request = { datastream_id: 1, start_time: "2024-01-01T00:00:00.123456789Z", end_time: "2024-01-01T03:00:00Z" }
const retry = { base: 1, attempts: 12 }

// Files are written in real time, so these run on the real clock with short waits.
const test = (name, sandboxOptions, body) =>
  it.scopedLive(name, () =>
    Effect.gen(function* () {
      const directory = yield* (yield* FileSystem).makeTempDirectoryScoped()
      const options = { directory, retry, poll: { base: 1 } }
      yield* withClient({ exportTime: 10, ...sandboxOptions }, (tools) => body({ ...tools, options }), { retry })
    }).pipe(Effect.provide(NodeContext.layer))
  )

const faultRates = { serverError: 0.04, resetBefore: 0.04, resetAfter: 0.06, cutBody: 0.06 }

for (const seed of [1, 2, 3, 4, 5]) {
  test(`ends with one export and identical files when a fifth of requests fail (seed ${seed})`, {
    seed,
    faultRates
  }, function* ({ client, sandbox, options }) {
    const { job, files, gaps } = yield* client.exports.run({ ...request, end_time: "2024-01-01T12:00Z" }, options)
    assert.isAbove((yield* sandbox.stats()).faults, 0)
    yield* sandbox.configure("ticksupply", { faultRates: {} })
    // The account began with one.
    assert.deepEqual([(yield* client.exports.list()).total, files.length, gaps], [2, 12, []])
    for (const [index, { url }] of (yield* client.exports.artifacts({ id: job.id })).artifacts.entries()) {
      const served = yield* (yield* HttpClient.get(url)).arrayBuffer
      assert.isTrue(fs.readFileSync(files[index].path).equals(Buffer.from(served)))
    }
  })
}

for (const artifactBytes of [256, 65_100, 65_257, 130_000]) {
  test(`saves gzipped CSV of ${artifactBytes} bytes`, { artifactBytes }, function* ({ client, options }) {
    const { files } = yield* client.exports.run(request, options)
    const bytes = fs.readFileSync(files[0].path)
    assert.lengthOf(bytes, artifactBytes)
    assert.match(gunzipSync(bytes).toString(), /^collection_timestamp_ns,message\n1704067200123456789,.*"\n$/s)
  })
}

test("reports progress, and takes up an existing export", {}, function* ({ client, sandbox, options }) {
  const { id } = yield* client.exports.create(request)
  yield* sandbox.clearLog
  const reports = []
  yield* client.exports.run({ id }, { ...options, onProgress: (progress) => reports.push(progress) })
  assert.equal(reports.findLast(({ _tag }) => _tag === "Status").job.status, "succeeded")
  assert.deepInclude(reports.at(-1), { _tag: "Download", bytes: 600_000, totalBytes: 600_000, files: 3, totalFiles: 3 })
  assert.isTrue((yield* sandbox.log).every(({ method }) => method === "GET"))
})

test("renews a URL that has expired", { urlLifetime: 0 }, function* ({ client, sandbox, options }) {
  const onProgress = ({ _tag }) =>
    _tag === "Download" && Effect.runSync(sandbox.configure("ticksupply", { urlLifetime: "1 hour" }))
  assert.lengthOf((yield* client.exports.run(request, { ...options, onProgress })).files, 3)
  assert.isAbove((yield* sandbox.stats()).byStatus[403], 0)
})

test("keeps the key from the file host, and URLs from errors, logs, spans and files", {}, function* (tools) {
  const { client, sandbox, options, logs, stored } = tools
  const spans = []
  const tracer = yield* Effect.tracer
  const spy = Tracer.make({ ...tracer, span: (...args) => spans[spans.push(tracer.span(...args)) - 1] })
  const id = (yield* client.exports.list()).items[0].id
  yield* sandbox.script({ kind: "cutBody", path: "/art_" }, { kind: "resetBefore", path: "/art_", times: 2 })
  const run = client.exports.run({ id }, { ...options, concurrency: 1, retry: { base: 1, attempts: 2 } })
  const errors = [yield* Effect.flip(Effect.withTracer(run, spy))]
  const listing = yield* client.exports.artifacts({ id }, { ttl: "1 hour" })
  const [{ url }] = listing.artifacts
  for (const body of [{ artifacts: url }, { artifacts: [{ url }] }, JSON.stringify({ url }).slice(0, -1)]) {
    yield* sandbox.script({ kind: "reply", body })
    errors.push(yield* Effect.flip(client.exports.artifacts({ id })))
  }
  const left = fs.readdirSync(options.directory, { recursive: true, withFileTypes: true }).filter((f) => f.isFile())
  assert.isNotEmpty(left)
  assert.isNotEmpty(spans)
  const onDisk = left.map((file) => fs.readFileSync(`${file.parentPath}/${file.name}`, "latin1"))
  const seen = JSON.stringify([errors, logs, stored, onDisk, spans.map((span) => [span.name, ...span.attributes])])
  assert.notMatch(seen, /Signature|Expires|exports\.ticksupply|key_marker/)
  const downloads = (yield* sandbox.log).filter((entry) => entry.download)
  assert.lengthOf(downloads, 3)
  assert.notInclude(JSON.stringify(downloads), apiKey)
})

test("warns of the time that a subscription was paused", {}, function* ({ client, options, logs }) {
  const across = { datastream_id: 1, start_time: "2023-12-31T23:59:59.999999999Z", end_time: "2024-01-03T01:00Z" }
  assert.deepEqual((yield* client.exports.run(across, options)).gaps, [
    { from: 1704067199999999999n, to: 1704067200000000000n },
    { from: 1704153600000000000n, to: 1704240000000000000n }
  ])
  assert.match(logs.join("\n"), /WARN .*\.999999999Z.*from 2024-01-02T00:00:00Z to 2024-01-03T00:00:00Z/)
})

test("saves an old export after its subscription is gone", {}, function* ({ client, options, logs }) {
  yield* client.subscriptions.delete({ id: (yield* client.subscriptions.list()).items[0].id })
  const { files, gaps } = yield* client.exports.run((yield* client.exports.list()).items[0], options)
  assert.deepEqual([files.length, gaps], [3, undefined])
  assert.include(logs.join(), "could not be checked")
})

test("gives the reason of a failed export", { exportFailure: "Too large." }, function* ({ client, options }) {
  const error = yield* Effect.flip(client.exports.run(request, options))
  assert.deepInclude(error, { _tag: "ExportFailed", status: "failed", reason: "Too large." })
  assert.include(error.message, `${error.id} failed: Too large. Create`)
})

test("creates nothing when the folder cannot be used", {}, function* ({ client, options, requests }) {
  fs.writeFileSync(`${options.directory}/file`, "")
  const error = yield* Effect.flip(client.exports.run(request, { directory: `${options.directory}/file` }))
  assert.deepEqual([error._tag, yield* requests], ["DownloadFailed", 0])
})

test("fails where fewer files are listed than counted", {}, function* ({ client, sandbox, options }) {
  yield* sandbox.script({ kind: "reply", path: "/download", body: { artifacts: [], count: 2 } })
  assert.include((yield* Effect.flip(client.exports.run(request, options))).message, "0 of 2 files")
})

it.effect("waits through an outage, and stops when the export is cancelled", () =>
  simulate({ exportTime: "1 hour" }, function* ({ client, sandbox }) {
    const { id } = yield* client.exports.create(request)
    const meddle = Effect.all([
      sandbox.down("ticksupply"),
      Effect.sleep("30 seconds"),
      sandbox.up("ticksupply"),
      Effect.sleep("10 minutes"),
      client.exports.cancel({ id })
    ])
    const [error] = yield* Effect.all([Effect.flip(client.exports.wait({ id })), meddle], { concurrency: 2 })
    assert.deepInclude(error, { _tag: "ExportFailed", id, status: "canceled" })
  })
)

it.scopedLive("exports in the Promise form, over loopback", () =>
  Effect.gen(function* () {
    const directory = yield* (yield* FileSystem).makeTempDirectoryScoped()
    const faults = [{ kind: "cutBody", path: "/art_", times: 2 }]
    const server = yield* SandboxServer.make({ faults, providers: { ticksupply: { exportTime: 0 } } })
    const { files } = yield* Effect.promise(async () => {
      const baseUrl = server.baseUrls.ticksupply
      const client = await Ticksupply.makePromise({ apiKey, baseUrl, layer: NodeContext.layer, logLevel: "None" })
      return client.exports.run(request, { directory, retry })
    })
    assert.lengthOf(files, 3)
    for (const { path } of files) assert.isAbove(gunzipSync(fs.readFileSync(path)).length, 199_000)
  }).pipe(Effect.provide(NodeContext.layer))
)

it("finds exactly the moments that no span covers", () => {
  const moment = FastCheck.bigInt(0n, 30n)
  const period = FastCheck.record({ from: moment, to: moment })
  FastCheck.assert(
    FastCheck.property(period, FastCheck.array(period, { maxLength: 5 }), (range, spans) => {
      const gaps = gapsIn(range, spans)
      for (let time = 0n; time <= 30n; time++) {
        const holds = ({ from, to }) => from <= time && time < to
        assert.equal(gaps.filter(holds).length, Number(holds(range) && !spans.some(holds)))
      }
    }),
    { seed: 1, numRuns: 500 }
  )
})
