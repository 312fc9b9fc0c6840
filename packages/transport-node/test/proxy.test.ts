import { inspect } from "node:util"
import { assert, describe, it } from "@effect/vitest"
import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { hasOpenssl, makeCertificate } from "../../../test-support/certificates.ts"
import { describeIf } from "../../../test-support/needs.ts"
import { freePort } from "../../../test-support/servers.ts"
import { causeOf, runProgram, serve, serveProxy, textAt, until, withSettings } from "./support.ts"

const hello = (request, response) => response.end(`${request.headers.host} ${request.headers["proxy-authorization"]}`)

describeIf(hasOpenssl, "openssl", "proxies and TLS", () => {
  const tls = hasOpenssl ? makeCertificate() : undefined

  it.scopedLive.each([
    ["http", "http"],
    ["http", "https"],
    ["https", "http"],
    ["https", "https"]
  ])("reaches an %s server through an %s proxy, logs in, and keeps the connection", ([scheme, proxyScheme]) =>
    Effect.gen(function* () {
      const server = yield* serve(hello, scheme === "https" ? tls : undefined)
      const proxy = yield* serveProxy({ login: "me@corp:p#s/ %", tls: proxyScheme === "https" ? tls : undefined })
      const address = proxy.url.replace("//", "//me%40corp:p#s/%20%@")
      const client = yield* NodeTransport.make({ [`${scheme}Proxy`]: address, ca: tls.cert })
      const host = `api.tidegate.test:${server.port}`
      for (const _ of [1, 2]) assert.strictEqual(yield* textAt(client, `${scheme}://${host}/a?b`), `${host} undefined`)
      assert.strictEqual(proxy.seen[0], scheme === "https" ? `CONNECT ${host}` : `GET http://${host}/a?b`)
      assert.lengthOf(proxy.sockets, 1)
    })
  )

  it.scopedLive("checks a tunnelled server's certificate against that server", () =>
    Effect.gen(function* () {
      const [byAddress, byName] = [makeCertificate("IP:127.0.0.1"), makeCertificate("DNS:localhost")]
      const httpsProxy = (yield* serveProxy()).url
      const call = Effect.fnUntraced(function* (certificate) {
        const client = yield* NodeTransport.make({ httpsProxy, ca: certificate.cert })
        return yield* textAt(client, (yield* serve(hello, certificate)).url)
      })
      assert.include(yield* call(byAddress), "127.0.0.1")
      assert.deepInclude(yield* causeOf(call(byName)), { code: "ERR_TLS_CERT_ALTNAME_INVALID", isPermanent: true })
    })
  )

  it.scopedLive("names the remedy for an untrusted certificate, on any way, and for a port without TLS", () =>
    Effect.gen(function* () {
      const { url } = yield* serve(hello, tls)
      for (const httpsProxy of [undefined, (yield* serveProxy()).url, (yield* serveProxy({ tls })).url]) {
        const cause = yield* causeOf((yield* NodeTransport.make({ httpsProxy })).get(url))
        assert.isTrue(cause.isPermanent)
        assert.include(cause.remedy, "NODE_EXTRA_CA_CERTS")
      }
      const plain = (yield* serve(hello)).url.replace("http", "https")
      assert.include((yield* causeOf((yield* NodeTransport.make()).get(plain))).message, "does not speak TLS")
    })
  )

  it.scopedLive.each([
    ["https", { login: "me:right" }, true, "refused the login"],
    ["http", { login: "me:right" }, true, "refused the login"],
    ["https", { refuse: 403 }, true, "would not connect"],
    ["https", { refuse: 502 }, false, "could not connect"],
    ["https", undefined, false, "ECONNREFUSED"],
    ["http", undefined, false, "ECONNREFUSED"]
  ])("puts a failure of the proxy in words, without its password: %j", ([scheme, options, isPermanent, words]) =>
    Effect.gen(function* () {
      const port = options ? (yield* serveProxy(options)).port : yield* Effect.promise(freePort)
      const name = `${scheme.toUpperCase()}_PROXY`
      const error = yield* withSettings({ [name]: `me:marker@127.0.0.1:${port}` })((client) =>
        Effect.flip(client.get(`${scheme}://api.tidegate.test:${port}`))
      )
      assert.strictEqual(error.cause.isPermanent, isPermanent)
      assert.include(error.cause.message, words)
      assert.include(error.cause.message, name)
      assert.notMatch(inspect([error, error.cause], { depth: 9 }), new RegExp(`marker|${btoa("me:marker")}`))
    })
  )

  it.scopedLive("lets a process end while its connections are idle, direct or tunnelled", () =>
    Effect.gen(function* () {
      const [secure, plain, proxy] = yield* Effect.all([serve(hello, tls), serve(hello), serveProxy()])
      for (const { server } of [secure, plain]) server.keepAliveTimeout = 0
      // An idle connection would close by itself only after 30 s.
      const stdout = yield* runProgram(
        { httpsProxy: proxy.url, ca: tls.cert },
        `await textAt("${secure.url}")
        await textAt("${plain.url}")
        setTimeout(() => console.log("held open"), 20_000).unref()`
      )
      assert.deepStrictEqual([stdout, proxy.seen.length], ["", 1])
    })
  )

  it.scopedLive.each([
    ["TLSv1.3", "http"],
    ["TLSv1.3", "https"],
    ["TLSv1.2", "http"]
  ])("uses a new tunnel although the server is quicker than this process: %s, %s proxy", ([version, proxyScheme]) =>
    Effect.gen(function* () {
      const server = yield* serve((request, response) => response.end(request.socket.getProtocol()), tls)
      const proxy = yield* serveProxy({ tls: proxyScheme === "https" ? tls : undefined })
      // The process stands still just before its request takes the connection, as on a busy machine.
      const stdout = yield* runProgram(
        { httpsProxy: proxy.url, ca: tls.cert },
        `import { ClientRequest } from "node:http"
        import tls from "node:tls"
        tls.DEFAULT_MAX_VERSION = "${version}"
        const { onSocket } = ClientRequest.prototype
        ClientRequest.prototype.onSocket = function (...args) {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)
          onSocket.apply(this, args)
        }
        console.log(await textAt("${server.url}"), await textAt("${server.url}"))`
      )
      assert.deepStrictEqual([stdout, proxy.seen.length], [`${version} ${version}\n`, 1])
    })
  )

  it.scopedLive.each(["is given up", "breaks"])("ends a tunnel whose handshake %s", (ending) =>
    Effect.gen(function* () {
      const [silent, proxy] = yield* Effect.all([serve(hello), serveProxy()])
      silent.server.on("clientError", (_, socket) => ending === "breaks" && socket.destroy())
      const client = yield* NodeTransport.make({ httpsProxy: proxy.url })
      const fiber = yield* Effect.fork(causeOf(client.get(silent.url.replace("http", "https"))))
      yield* until(() => silent.sockets[0]?.bytesRead)
      if (ending === "breaks") assert.strictEqual((yield* Fiber.join(fiber)).code, "ECONNRESET")
      else yield* Fiber.interrupt(fiber)
      yield* until(() => proxy.sockets[0].destroyed)
    })
  )

  it.scopedLive("gives up a tunnel that never opens", () =>
    Effect.gen(function* () {
      const proxy = yield* serveProxy({ refuse: "hang" })
      const fiber = yield* Effect.fork(
        (yield* NodeTransport.make({ httpsProxy: proxy.url })).get("https://a.tidegate.test")
      )
      yield* until(() => proxy.seen.length > 0)
      assert.deepStrictEqual(proxy.seen, ["CONNECT a.tidegate.test:443"])
      yield* Fiber.interrupt(fiber)
      yield* until(() => proxy.sockets[0].destroyed)
    })
  )
})

describe("settings", () => {
  const chosen = (settings, url) =>
    Effect.map(ConfigProvider.fromMap(new Map(Object.entries(settings))).load(NodeTransport.proxyFor), (choose) =>
      choose(new URL(url))
    )

  it.effect.each([
    [{ HTTPS_PROXY: "http://proxy.test:8" }, "http://proxy.test:8"],
    [{ https_proxy: "proxy.test:8", HTTPS_PROXY: "other.test" }, "http://proxy.test:8"],
    [{ https_proxy: "", HTTPS_PROXY: " https://u:p@proxy.test/\r" }, "https://proxy.test"],
    [{ HTTPS_PROXY: "[::1]:8" }, "http://[::1]:8"],
    [{ HTTP_PROXY: "proxy.test" }, undefined],
    [{ HTTPS_PROXY: "proxy.test", no_proxy: "a.test" }, undefined]
  ])("chooses the proxy: %j", ([settings, origin]) =>
    Effect.map(chosen(settings, "https://a.test"), (proxy) => assert.strictEqual(proxy?.origin, origin))
  )

  it.effect.each([
    ["*", "a.test", undefined],
    ["x.test, A.test", "api.a.test", "ba.test"],
    [".a.test", "a.test.", "a.test.org"],
    ["x.test *.a.test", "b.a.test", "test"],
    ["a.test:443", "a.test", "a.test:8443"],
    ["https://a.test/", "a.test", "b.test"],
    ["10.0.0.0/8,0.0.1", "10.1.2.3", "11.0.0.1"],
    ["192.168.*", "192.168.1.1", "192.169.1.1"],
    ["127.0.0.1:8", "127.0.0.1:8", "127.0.0.1:9"],
    ["::1", "[::1]:8", "[::2]"],
    ["[::1]:8;fd00::/8", "[fd12::1]", "[::1]:9"]
  ])("reads NO_PROXY=%j", ([NO_PROXY, direct, proxied]) =>
    Effect.gen(function* () {
      const settings = { HTTPS_PROXY: "proxy.test", NO_PROXY }
      assert.isUndefined(yield* chosen(settings, `https://${direct}`))
      if (proxied) assert.isDefined(yield* chosen(settings, `https://${proxied}`))
    })
  )

  it.scopedLive.each(["socks5://u:marker@127.0.0.1:1", "http://u:marker", "$PROXY", '"u:marker@127.0.0.1:1"'])(
    "fails only the requests that would use %s",
    (value) =>
      Effect.gen(function* () {
        const { url, sockets } = yield* serve(hello)
        const cause = yield* withSettings({ HTTP_PROXY: value })((client) => causeOf(client.get(url)))
        assert.deepInclude(cause, { code: "ERR_PROXY_SETTING", isPermanent: true })
        assert.notInclude(cause.message, "marker")
        assert.isEmpty(sockets)
        assert.include(yield* withSettings({ HTTPS_PROXY: value })((client) => textAt(client, url)), "127.0.0.1")
      })
  )
})
