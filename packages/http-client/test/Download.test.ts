import { randomBytes } from "node:crypto"
import * as fs from "node:fs"
import { createServer } from "node:http"
import * as path from "node:path"
import { gzipSync } from "node:zlib"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import { FileSystem } from "@effect/platform/FileSystem"
import * as HttpClient from "@effect/platform/HttpClient"
import * as NodeContext from "@effect/platform-node/NodeContext"
import * as NodeHttpClient from "@effect/platform-node/NodeHttpClient"
import { assert, describe, it } from "@effect/vitest"
import { Download } from "@tidegate/http-client"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Fiber from "effect/Fiber"
import * as Logger from "effect/Logger"
import * as Redacted from "effect/Redacted"
import { safeName } from "../src/internal/downloading/fileNames.ts"

const data = randomBytes(300_000)

const serve = (request, response, body = data, headers = {}) => {
  const start = Number(/\d+/.exec(request.headers.range ?? "")?.[0] ?? 0)
  const range = start > 0 && { "content-range": `bytes ${start}-${body.length - 1}/${body.length}` }
  response.writeHead(range ? 206 : 200, { "content-length": body.length - start, ...range, ...headers })
  response.end(body.subarray(start))
}

/** Sends the first 100,000 bytes and leaves the connection open. */
const stall = (response, headers = {}) =>
  response.writeHead(200, { "content-length": data.length, ...headers }).write(data.subarray(0, 100_000))

/** Breaks the connection once the client has written what was sent, so that no test depends on timing. */
const cut = (response, site, headers = {}) => {
  stall(response, headers)
  site.onProgress = ({ bytes }) => bytes === 100_000 && response.destroy()
}

const setUp = (handler, listed = [{ id: "a", name: "a.csv.gz", bytes: data.length }]) =>
  Effect.gen(function* () {
    const root = yield* (yield* FileSystem).makeTempDirectoryScoped()
    const site = { requests: [], listings: 0, onProgress: (_) => {}, directory: path.join(root, "out"), root }
    const server = createServer((request, response) => handler(request, response, site.requests.push(request), site))
    yield* Effect.acquireRelease(
      Effect.async((resume) => void server.listen(0, "127.0.0.1", () => resume(Effect.void))),
      () => Effect.sync(() => server.close().closeAllConnections())
    )
    const transport = yield* HttpClient.HttpClient
    const files = Effect.sync(() => {
      site.listings++
      const url = (id) => `http://127.0.0.1:${server.address().port}/${id}?signature=secret${site.listings}`
      return listed.map((file) => ({ url: Redacted.make(url(file.id)), ...file }))
    })
    const download = (options = {}) =>
      Download.all(
        { provider: "shop", id: "set", transport, files, onProgress: (progress) => site.onProgress(progress) },
        { directory: site.directory, retry: { base: 1, attempts: 3 }, ...options }
      )
    const names = () => fs.readdirSync(site.directory).filter((name) => !name.startsWith(".tidegate-"))
    const ranges = () => site.requests.map((request) => request.headers.range)
    return Object.assign(site, { download, names, ranges })
  })

const isWhole = ([file], body = data) => assert.isTrue(fs.readFileSync(file.path).equals(body))

const transports = { fetch: FetchHttpClient.layer, node: NodeHttpClient.layer }

const testWith = (transport) => (name, body) =>
  it.scopedLive(name, () =>
    Effect.provide(Effect.gen(body), [transport, NodeContext.layer, Logger.remove(Logger.defaultLogger)])
  )

describe.each(Object.keys(transports))("a download over %s", (name) => {
  const test = testWith(transports[name])

  test("resumes where the connection broke, and leaves nothing but the file", function* () {
    const site = yield* setUp((req, res, count, site) => (count === 1 ? cut(res, site) : serve(req, res)))
    isWhole(yield* site.download())
    assert.deepEqual(site.ranges(), [undefined, "bytes=100000-"])
    assert.deepEqual(fs.readdirSync(site.directory), ["a.csv.gz"])
  })

  test("replaces a connection that stalls", function* () {
    const site = yield* setUp((req, res, count) => (count === 1 ? stall(res) : serve(req, res)))
    isWhole(yield* site.download({ stallTimeout: 200, retry: { base: 1, attempts: 20 } }))
  })

  test("has no final name while it is partial, and goes on in a later run", function* () {
    const site = yield* setUp((req, res, count) => (count === 1 ? stall(res) : serve(req, res)))
    const written = yield* Effect.makeLatch()
    site.onProgress = ({ bytes }) => bytes === 100_000 && written.unsafeOpen()
    const first = yield* Effect.fork(site.download())
    yield* written.await
    yield* Fiber.interrupt(first)
    assert.deepEqual(site.names(), [])
    isWhole(yield* site.download())
    assert.deepEqual(site.ranges(), [undefined, "bytes=100000-"])
  })

  test("follows a redirect", function* () {
    const site = yield* setUp((req, res) =>
      req.url === "/there" ? serve(req, res) : res.writeHead(302, { location: "/there" }).end()
    )
    isWhole(yield* site.download())
  })

  test("never saves a file that was decompressed on the way", function* () {
    const packed = gzipSync("time,price\n".repeat(1000))
    const site = yield* setUp(
      (req, res) => serve(req, res, packed, { "content-encoding": "gzip" }),
      [{ id: "a", name: "a.gz", bytes: packed.length }]
    )
    if (name === "node") return isWhole(yield* site.download(), packed)
    assert.match((yield* Effect.flip(site.download())).message, /decompressed it.*NodeHttpClient/)
    assert.deepEqual([site.names(), site.requests.length], [[], 1])
  })
})

describe("a download", () => {
  const test = testWith(transports.fetch)
  const part = (res, start, end) =>
    res.writeHead(206, { "content-range": `bytes ${start}-${end - 1}/${data.length}` }).end(data.subarray(start, end))

  const oddAnswers = {
    "the whole file": (res) => res.end(data),
    "an earlier range": (res) => part(res, 50_000, data.length),
    "a later range": (res) => part(res, 200_000, data.length),
    "a short range": (res) => part(res, 100_000, 100_010),
    "a range without its place": (res) => res.writeHead(206).end(data.subarray(7)),
    "416": (res) => res.writeHead(416).end(),
    "a web page": (res) => res.writeHead(200, { "content-type": "text/html" }).end(Buffer.alloc(data.length)),
    "other content of no stated length": (res) => res.writeHead(200).end(Buffer.alloc(150_000)),
    "too much of no stated length": (res) => res.writeHead(200).end(Buffer.alloc(900_000))
  }
  for (const [what, answer] of Object.entries(oddAnswers)) {
    test(`ends with the right bytes when a range is answered with ${what}`, function* () {
      const site = yield* setUp((req, res, count, site) =>
        count === 1 ? cut(res, site) : count === 2 ? answer(res) : serve(req, res)
      )
      isWhole(yield* site.download())
    })
  }

  test("starts again when the file has changed", function* () {
    const changed = randomBytes(data.length)
    const site = yield* setUp((req, res, count, site) =>
      count === 1 ? cut(res, site, { etag: '"1"' }) : serve(req, res, changed, { etag: '"2"' })
    )
    isWhole(yield* site.download(), changed)
  })

  test("counts only tries that bring nothing", function* () {
    const site = yield* setUp((_, res, count) =>
      count % 2 === 1 ? res.writeHead(503).end() : part(res, (count / 2 - 1) * 30_000, (count / 2) * 30_000)
    )
    isWhole(yield* site.download())
    assert.equal(site.requests.length, 20)
  })

  test("renews expired URLs, with one listing for all", function* () {
    const listed = ["a", "b", "c"].map((id) => ({ id, name: id, bytes: data.length }))
    const site = yield* setUp(
      (req, res) => (req.url.endsWith("1") ? res.writeHead(403).end() : serve(req, res)),
      listed
    )
    for (const file of yield* site.download()) isWhole([file])
    assert.equal(site.listings, 2)
  })

  const failures = {
    Refused: (req, res) => res.writeHead(403).end(req.url),
    Unavailable: (req) => req.destroy(),
    Mismatch: (req, res) => serve(req, res, data.subarray(1))
  }
  for (const [reason, handler] of Object.entries(failures)) {
    test(`gives up as ${reason}, without the URL`, function* () {
      const site = yield* setUp(handler)
      const error = yield* Effect.flip(site.download())
      assert.deepInclude(error, { _tag: "DownloadFailed", reason, file: "a.csv.gz" })
      assert.notInclude(JSON.stringify(error) + error.stack, "secret")
      assert.deepEqual([site.names(), site.requests.length], [[], 3])
    })
  }

  test("fetches nothing but http and https", function* () {
    const site = yield* setUp(serve, [{ id: "a", name: "a", bytes: 1, url: Redacted.make("data:,x") }])
    assert.include((yield* Effect.flip(site.download())).message, "not http or https")
  })

  test("keeps another file of the same name and size, and makes no second copy of its own", function* () {
    const site = yield* setUp((req, res) => serve(req, res))
    const other = { path: path.join(site.directory, "a.csv.gz") }
    fs.mkdirSync(site.directory)
    fs.writeFileSync(other.path, Buffer.alloc(data.length))
    const saved = yield* site.download()
    isWhole(saved)
    isWhole([other], Buffer.alloc(data.length))
    assert.match(saved[0].path, /a-[\da-f]{8}\.csv\.gz$/)
    assert.deepEqual(yield* site.download(), saved)
    assert.lengthOf(site.names(), 2)
  })

  test("does not fetch again what a failed run finished", function* () {
    const listed = ["a", "b"].map((id) => ({ id, name: id, bytes: data.length }))
    const site = yield* setUp((req, res, count) => (count === 2 ? res.writeHead(500).end() : serve(req, res)), listed)
    yield* Effect.flip(site.download({ concurrency: 1, retry: { attempts: 1 } }))
    const reports = []
    site.onProgress = (progress) => reports.push(progress)
    yield* site.download()
    assert.deepEqual(
      site.requests.map(({ url }) => url[1]),
      ["a", "b", "b"]
    )
    assert.deepEqual(reports.at(-1), {
      bytes: 600_000,
      resumedBytes: 300_000,
      totalBytes: 600_000,
      files: 2,
      totalFiles: 2
    })
  })

  test("gives each file a name of its own inside the folder, an empty one too", function* () {
    const names = ["../x.gz", "..\\X.gz", "/etc/x.gz", "..", "C:nul"]
    const listed = names.map((name, bytes) => ({ id: String(bytes), name, bytes }))
    const site = yield* setUp((req, res) => serve(req, res, data.subarray(0, Number(req.url[1]))), listed)
    const saved = yield* site.download()
    for (const file of saved) isWhole([file], data.subarray(0, file.bytes))
    assert.deepEqual(fs.readdirSync(site.root), ["out"])
    assert.equal(new Set(site.names().map((name) => name.toLowerCase())).size, names.length)
  })

  test("names a folder that cannot be used", function* () {
    const site = yield* setUp(serve)
    fs.writeFileSync(site.directory, "a file")
    assert.deepInclude(yield* Effect.flip(site.download()), { reason: "Disk" })
    assert.lengthOf(site.requests, 0)
  })
})

it("makes any name a plain one, on POSIX and on Windows", () => {
  const pieces = [
    "..",
    ".",
    "/",
    "\\",
    ":",
    " ",
    "\0",
    "CON",
    "nul",
    "com1",
    ".gz",
    "é".repeat(150),
    "😀",
    "\u202e",
    "a"
  ]
  const names = FastCheck.array(FastCheck.constantFrom(...pieces)).map((parts) => parts.join(""))
  FastCheck.assert(
    FastCheck.property(names, (given) => {
      const name = safeName(given)
      assert.equal(path.posix.dirname(path.posix.resolve("/out", name)), "/out")
      assert.equal(path.win32.dirname(path.win32.resolve("C:\\out", name)), "C:\\out")
      assert.notMatch(name, /^(con|nul|com1) *(\.|$)|[:\p{C}]|^\.|[. ]$/iu)
      assert.isAtMost(Buffer.byteLength(name), 240)
    }),
    { seed: 1, numRuns: 2000 }
  )
  assert.equal(
    safeName("binance_BTCUSDT_trades_part_2024010100.csv.gz"),
    "binance_BTCUSDT_trades_part_2024010100.csv.gz"
  )
})
