import { Readable } from "node:stream"
import { buffer } from "node:stream/consumers"
import * as Zlib from "node:zlib"
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClient from "@effect/platform/HttpClient"
import { assert, describe, it } from "@effect/vitest"
import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Stream from "effect/Stream"
import { causeOf, serve, textAt, until } from "./support.ts"

const BodyLimit = Context.GenericTag("@tidegate/http-client/BodyLimit")
const limitedTo = (limit) => Effect.provideService(BodyLimit, () => limit)
const bytesOf = (response) => Effect.map(Stream.runCollect(response.stream), (chunks) => Buffer.concat([...chunks]))
const answer = (body, headers = {}) => serve((_, response) => response.writeHead(200, headers).end(body))
const content = JSON.stringify(Array.from({ length: 20_000 }, (_, index) => `é€${index}`))

describe("requests", () => {
  const echo = serve(async (request, response) => {
    const body = await buffer(request).catch(() => "")
    response.end(JSON.stringify({ url: request.url, headers: request.headers, body: String(body) }))
  })
  const form = new FormData()
  form.set("name", "héllo")

  it.scopedLive.each([
    ["text", () => HttpBody.text("héllo")],
    ["a raw string", () => HttpBody.raw("héllo")],
    ["a blob", () => HttpBody.raw(new Blob(["héllo"]))],
    ["a Node stream", () => HttpBody.raw(Readable.from([Buffer.from("hé"), Buffer.from("llo")]))],
    ["a web stream", () => HttpBody.raw(new Blob(["héllo"]).stream())],
    ["a stream", () => HttpBody.stream(Stream.encodeText(Stream.make("hé", "llo")))]
  ])("sends %s, with any method", ([, body]) =>
    Effect.gen(function* () {
      const [{ url }, client] = yield* Effect.all([echo, NodeTransport.make()])
      for (const method of ["post", "del"]) {
        const seen = yield* (yield* client[method](`${url}/a`, { body: body(), urlParams: { q: "1 2" } })).json
        assert.deepInclude(seen, { url: "/a?q=1+2", body: "héllo" })
      }
    })
  )

  it.scopedLive("sends a form with its boundary, and reads one", () =>
    Effect.gen(function* () {
      const { url } = yield* serve((request, response) =>
        request.pipe(response.setHeader("content-type", request.headers["content-type"]))
      )
      const response = yield* (yield* NodeTransport.make()).post(url, { body: HttpBody.formData(form) })
      assert.strictEqual((yield* response.formData).get("name"), "héllo")
    })
  )

  it.scopedLive("fails when the body's stream does", () =>
    Effect.gen(function* () {
      const [{ url }, client] = yield* Effect.all([echo, NodeTransport.make()])
      const body = HttpBody.stream(Stream.concat(Stream.make(new Uint8Array(1)), Stream.fail(new Error("no more"))))
      const error = yield* Effect.flip(client.post(url, { body }))
      assert.deepStrictEqual([error.reason, error.cause.message], ["Encode", "no more"])
    })
  )

  it.scopedLive("refuses for good what cannot be sent, without showing a header's value", () =>
    Effect.gen(function* () {
      const [{ url, sockets }, client] = yield* Effect.all([echo, NodeTransport.make()])
      const cause = yield* causeOf(client.get(url, { headers: { key: "marker\n" } }))
      assert.isTrue(cause.isPermanent)
      assert.notInclude(cause.message, "marker")
      assert.isTrue((yield* causeOf(client.get(url.replace("http", "ftp")))).isPermanent)
      assert.strictEqual((yield* Effect.flip(limitedTo(1)(client.get("no url")))).reason, "InvalidUrl")
      assert.isEmpty(sockets)
    })
  )

  it.scopedLive("uses one connection for calls in a row, and follows no redirect", () =>
    Effect.gen(function* () {
      const { url, sockets } = yield* serve((_, response) => response.writeHead(302, { location: "/b" }).end("moved"))
      const client = yield* NodeTransport.make()
      for (const mode of [limitedTo(100), (effect) => effect, limitedTo(100)]) {
        assert.strictEqual(yield* mode(textAt(client, url)), "moved")
      }
      assert.lengthOf(sockets, 1)
    })
  )
})

describe("answers", () => {
  const encoded = [
    ["gzip", Zlib.gzipSync(content)],
    ["GZIP", Buffer.concat([Zlib.gzipSync(content.slice(0, -5)), Zlib.gzipSync(content.slice(-5))])],
    ["br", Zlib.brotliCompressSync(content, { params: { [Zlib.constants.BROTLI_PARAM_QUALITY]: 3 } })],
    ["deflate", Zlib.deflateSync(content)],
    ["deflate", Zlib.deflateRawSync(content)],
    ["deflate, gzip", Zlib.gzipSync(Zlib.deflateSync(content))],
    ["gzip", Buffer.from(content)],
    ["identity", Buffer.from(content)]
  ]

  it.scopedLive.each(encoded)("decodes %s, whole and as a stream, up to the limit exactly", ([coding, body]) =>
    Effect.gen(function* () {
      const [{ url }, client] = yield* Effect.all([answer(body, { "content-encoding": coding }), NodeTransport.make()])
      const within = (limit) => limitedTo(limit)(Effect.flatMap(client.get(url), (response) => response.limitedText))
      assert.strictEqual(yield* textAt(client, url), content)
      assert.strictEqual(String(yield* bytesOf(yield* client.get(url))), content)
      assert.deepStrictEqual(yield* within(Buffer.byteLength(content)), { text: content, isCut: false })
      const cut = yield* within(Buffer.byteLength(content) - 1)
      assert.deepStrictEqual([cut.isCut, cut.text.slice(0, 50)], [true, content.slice(0, 50)])
    })
  )

  it.scopedLive("leaves the bytes of a download alone", () =>
    Effect.gen(function* () {
      const file = Zlib.gzipSync(content)
      const [{ url }, client] = yield* Effect.all([answer(file, { "content-encoding": "gzip" }), NodeTransport.make()])
      const response = yield* client.get(url, { headers: { "accept-encoding": "identity" } })
      assert.isTrue(file.equals(yield* bytesOf(response)))
    })
  )

  it.scopedLive("can be read twice, without a byte-order mark, with its cookies", () =>
    Effect.gen(function* () {
      const { url } = yield* answer('\uFEFF{"a":1}', { "set-cookie": ["a=1", "b=2"] })
      const response = yield* (yield* NodeTransport.make()).get(url)
      assert.deepStrictEqual([yield* response.json, yield* response.text], [{ a: 1 }, '{"a":1}'])
      assert.strictEqual((yield* response.arrayBuffer).byteLength, 10)
      assert.hasAllKeys(response.cookies.cookies, ["a", "b"])
    })
  )

  it.scopedLive("stops reading an endless body at the limit", () =>
    Effect.gen(function* () {
      const endless = function* () {
        for (;;) yield content
      }
      const { url, sockets } = yield* serve((_, response) => Readable.from(endless()).pipe(response))
      const cause = yield* causeOf(textAt(yield* NodeTransport.make({ maxResponseBytes: 1e6 }), url))
      assert.include(cause.message, "larger than 1000000 bytes")
      yield* until(() => sockets[0].destroyed)
    })
  )

  it.scopedLive("never takes a part of a body for all of it", () =>
    Effect.gen(function* () {
      const client = yield* NodeTransport.make()
      const short = yield* serve((_, response) => response.write("[1", () => response.destroy()))
      const damaged = yield* answer(Zlib.gzipSync(content).subarray(0, 5000), { "content-encoding": "gzip" })
      for (const { url } of [short, damaged]) {
        for (const read of [(response) => response.text, bytesOf]) {
          const late = Effect.flatMap(client.get(url), (response) => Effect.delay(read(response), "20 millis"))
          assert.strictEqual((yield* Effect.flip(late))._tag, "ResponseError")
          assert.strictEqual((yield* Effect.flip(Effect.flatMap(client.get(url), read)))._tag, "ResponseError")
        }
      }
    })
  )
})

describe("interruption closes the connection", () => {
  it.scopedLive.each([
    ["before the headers", false, (client, url) => client.get(url)],
    ["before the headers, under a limit", false, (client, url) => limitedTo(9)(client.get(url))],
    ["in the text", true, textAt],
    ["in a stream", true, (client, url) => Effect.flatMap(client.get(url), bytesOf)],
    ["before a limited read", true, (client, url) => Effect.zipRight(limitedTo(9)(client.get(url)), Effect.never)],
    [
      "in a scope",
      true,
      (client, url) => Effect.scoped(Effect.zip(HttpClient.withScope(client).get(url), Effect.never))
    ]
  ])("%s", ([, answers, call]) =>
    Effect.gen(function* () {
      const { url, sockets } = yield* serve((_, response) => answers && response.write("["))
      const fiber = yield* Effect.fork(call(yield* NodeTransport.make(), url))
      yield* until(() => sockets[0]?.bytesRead > 0)
      yield* Effect.sleep("20 millis")
      assert.isFalse(sockets[0].destroyed)
      yield* Fiber.interrupt(fiber)
      yield* until(() => sockets[0].destroyed)
    })
  )
})
