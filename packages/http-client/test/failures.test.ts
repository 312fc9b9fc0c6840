import { createServer, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import { inspect } from "node:util"
import { gzipSync } from "node:zlib"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import { assert, describe, it } from "@effect/vitest"
import { CacheStore } from "@tidegate/cache"
import { Events, Provider } from "@tidegate/http-client"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import * as Tracer from "effect/Tracer"
import { fastForward } from "../../../test-support/time.ts"
import { connect, shop } from "./fixtures.ts"

const once = { retry: { attempts: 1 } }
const errorFor = (response: Response, options: Provider.Options = {}) =>
  Effect.flatMap(
    connect(() => response, { ...once, ...options }),
    ({ client }) => fastForward(Effect.flip(client.ping()))
  )

const serve = (listener: RequestListener) =>
  Effect.acquireRelease(
    Effect.async<ReturnType<typeof createServer>>((resume) => {
      const server = createServer(listener).listen(0, "127.0.0.1", () => resume(Effect.succeed(server)))
    }),
    (server) => Effect.sync(() => server.close().closeAllConnections())
  ).pipe(Effect.map((server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`))

describe("errors", () => {
  for (const [status, body, tag] of [
    [429, "error code: 1015", "RateLimited"],
    [403, "<html><title>Access denied</title></html>", "Blocked"],
    [200, "<html>Sign in to this network</html>", "BadResponse"],
    [400, "{}", "InvalidRequest"],
    [401, "{}", "Unauthorized"],
    [402, "{}", "PlanLimit"],
    [404, "{}", "NotFound"],
    [408, "{}", "Timeout"],
    [409, "{}", "Conflict"],
    [502, "Bad gateway", "Unavailable"]
  ] as const) {
    it.scoped(`makes ${tag} of a ${status}, with its context`, () =>
      Effect.gen(function* () {
        const error = yield* errorFor(new Response(body, { status, headers: { "x-request-id": "r1" } }))
        assert.deepInclude(error, {
          _tag: tag,
          provider: "shop",
          route: "GET /ping",
          status,
          requestId: "r1",
          excerpt: body
        })
      })
    )
  }

  it.scoped("names the field that does not fit", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => Response.json({ items: [{ id: "a" }, { id: "b", price: "9" }] }))
      assert.deepInclude(yield* Effect.flip(client.items.list()), { _tag: "BadResponse", path: "items[1].price" })
    })
  )

  it.scoped("keeps a provider's escape codes out of the message", () =>
    Effect.gen(function* () {
      const { message } = yield* errorFor(new Response("a\u001b[2Jb\u202ec", { status: 400 }))
      assert.include(message, "a [2Jb c")
    })
  )

  it.scoped("sends exactly four times to a server that always answers 429, given three retries", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => new Response("", { status: 429 }), { retry: { attempts: 4 } })
      assert.strictEqual((yield* fastForward(Effect.flip(client.ping())))._tag, "RateLimited")
      assert.strictEqual(sent.length, 4)
    })
  )

  it.scoped("fails at once, with the reset time, on a wait of days", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(
        () => new Response("", { status: 429, headers: { "retry-after": "277403" } })
      )
      for (const error of yield* Effect.replicateEffect(Effect.flip(client.ping()), 2)) {
        assert.deepInclude(error, { _tag: "RateLimited", resetAt: new Date(277_403_000) })
      }
      assert.strictEqual(sent.length, 1)
    })
  )

  it.scoped("stops at the budget, having paid only for successes", () =>
    Effect.gen(function* () {
      const answer = (_: URL, count: number) => Response.json({ ok: true }, { status: count === 1 ? 503 : 200 })
      const { client, sent } = yield* connect(answer, { monthlyBudget: 2 })
      const error = yield* fastForward(Effect.flip(Effect.forever(client.ping())))
      assert.deepInclude(error, { _tag: "QuotaSpent", code: "budget" })
      assert.strictEqual(sent.length, 3)
    })
  )
})

describe("a hostile answer", () => {
  const dripping = (chunk?: Uint8Array) =>
    new Response(
      new ReadableStream({ pull: (controller) => (chunk ? controller.enqueue(chunk) : new Promise(() => {})) })
    )

  it.scoped("times out on a body that stalls", () =>
    Effect.map(errorFor(dripping()), (error) => assert.strictEqual(error._tag, "Timeout"))
  )

  it.scoped("is refused when it never ends", () =>
    Effect.map(errorFor(dripping(new Uint8Array(1000).fill(32)), { maxResponseBytes: 50_000 }), (error) =>
      assert.include(error.message, "larger than 50000 bytes")
    )
  )

  it.scoped.each([0, 1_000_000])("may be nested 64 deep and no more, with %i spaces after it", (spaces) =>
    Effect.gen(function* () {
      const nested = (depth: number) =>
        new Response(`{"ok":true,"a":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}${" ".repeat(spaces)}`)
      const { client } = yield* connect(() => nested(64))
      assert.isTrue((yield* client.ping()).ok)
      assert.include((yield* errorFor(nested(65))).message, "nested more than 64")
    })
  )

  it.scoped("is refused when nested too deep, but not for brackets in text", () =>
    Effect.gen(function* () {
      assert.include((yield* errorFor(new Response("[".repeat(100_000)))).message, "nested more than 64")
      const { client } = yield* connect(() => Response.json({ ok: true, a: "\\", b: `"${"[".repeat(99)}` }))
      assert.isTrue((yield* client.ping()).ok)
    })
  )

  it.scopedLive("is decompressed only up to the limit", () =>
    Effect.gen(function* () {
      const padded = (spaces: number) => new Response(gzipSync(`{"ok":true}${" ".repeat(spaces)}`))
      const { client } = yield* connect((_, count) => padded(count === 1 ? 10 : 5_000_000), {
        maxResponseBytes: 100_000
      })
      assert.isTrue((yield* client.ping()).ok)
      assert.include((yield* Effect.flip(client.ping())).message, "larger than")
    })
  )
})

describe("the key", () => {
  const marker = "MARKER-0123456789"
  const apiKey = Redacted.make(marker)

  it.scoped("shows in no span, log, event, error or cache entry, even when the server echoes it", () =>
    Effect.gen(function* () {
      const seen: Array<unknown> = []
      const native = yield* Effect.tracer
      const tracer = Tracer.make({
        context: native.context,
        span: (...args) => {
          const span = native.span(...args)
          seen.push(span)
          return span
        }
      })
      const tier = yield* CacheStore.makeMemory(1e6)
      yield* Effect.gen(function* () {
        const answer = (url: URL) =>
          Response.json({ id: marker }, { status: url.pathname.endsWith("ping") ? 500 : 200 })
        const { client, sent } = yield* connect(answer, { apiKey })
        seen.push(
          client.api.info,
          yield* fastForward(Effect.flip(client.ping())),
          yield* Effect.flip(client.api.get(`/ping?k=${marker}`))
        )
        // A span holds its result, and this one is the echo.
        yield* fastForward(Effect.withTracerEnabled(client.items.get({ id: "a" }), false))
        assert.strictEqual(sent[0].request.headers["x-access-token"], marker)
      }).pipe(
        Events.listen((event) => seen.push(event)),
        Effect.withTracer(tracer),
        Effect.provideService(CacheStore.DurableTier, tier),
        Logger.withMinimumLogLevel(LogLevel.All),
        Effect.provide(
          Logger.replace(
            Logger.defaultLogger,
            Logger.map(Logger.jsonLogger, (line) => seen.push(line))
          )
        )
      )
      const everything = inspect(seen, { depth: 8, maxArrayLength: null })
      assert.include(everything, "shop GET /ping")
      assert.notInclude(everything, marker)
      assert.strictEqual((yield* tier.stats).entries, 0)
    })
  )

  it.scopedLive("follows a redirect inside its origin, and none to another", () =>
    Effect.gen(function* () {
      let visits = 0
      const other = yield* serve((_, response) => response.end(`${++visits}`))
      const baseUrl = yield* serve(({ url, headers }, response) => {
        if (url === "/moved") response.end(JSON.stringify({ ok: headers["x-access-token"] === marker }))
        else response.writeHead(302, { location: url === "/ping" ? "/moved" : other }).end()
      })
      const client = yield* Effect.provide(Provider.make(shop, { apiKey, baseUrl }), FetchHttpClient.layer)
      assert.isTrue((yield* client.ping()).ok)
      assert.include((yield* Effect.flip(client.items.get({ id: "a" }))).message, `redirect to ${other}`)
      assert.strictEqual(visits, 0)
    })
  )
})
