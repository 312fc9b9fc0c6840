import { inspect } from "node:util"
import * as HttpClient from "@effect/platform/HttpClient"
import { RequestError } from "@effect/platform/HttpClientError"
import { assert, it } from "@effect/vitest"
import { Provider, Route } from "@tidegate/http-client"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { fastForward } from "../../../test-support/time.ts"
import { connect, shop } from "./fixtures.ts"

const quietly = Logger.withMinimumLogLevel(LogLevel.None)
const tooMany = (seconds: number, body: BodyInit = "") =>
  new Response(body, { status: 429, headers: { "retry-after": String(seconds) } })

const refused = HttpClient.make((request) => Effect.fail(new RequestError({ request, reason: "Transport" })))
const cutBody = () => new Response(new ReadableStream({ pull: (body) => body.error(new Error("reset")) }))

it.scoped.each([refused, undefined])("a transport's error, which holds the key, reaches no logger (%#)", (broken) =>
  Effect.gen(function* () {
    const logged: Array<string> = []
    const logger = Logger.make(({ message, cause }) => logged.push(inspect([message, cause], { depth: 9 })))
    const options = {
      apiKey: Redacted.make("marker-key"),
      retry: { attempts: 1 },
      transformClient: broken && (() => broken)
    }
    const { client } = yield* connect(cutBody, options)
    const error = yield* Effect.flip(client.ping()).pipe(
      Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
      Logger.withMinimumLogLevel(LogLevel.All)
    )
    assert.strictEqual(error._tag, "Unavailable")
    assert.isNotEmpty(logged)
    assert.notInclude(logged.join(), "marker-key")
  })
)

it.scoped("a write that may have happened never ends in an error that says it did not", () =>
  Effect.gen(function* () {
    const fault = () => new Response("", { status: 504 })
    const opened = yield* connect(fault, { retry: { breaker: { threshold: 1 } } })
    const paused = yield* connect((_, count) => (count === 1 ? fault() : tooMany(9000)))
    for (const { client } of [opened, paused]) {
      const error = yield* fastForward(Effect.flip(client.items.create({ id: "a" })))
      assert.deepStrictEqual([error._tag, error.status], ["Unavailable", 504])
    }
    assert.strictEqual((yield* Effect.flip(opened.client.items.create({ id: "b" })))._tag, "CircuitOpen")
  }).pipe(quietly)
)

it.scoped("a write in a finalizer still times out", () =>
  Effect.gen(function* () {
    const { client } = yield* connect(() => Effect.never, { retry: { attempts: 1 } })
    const error = yield* fastForward(Effect.uninterruptible(Effect.flip(client.items.create({ id: "a" }))))
    assert.strictEqual(error._tag, "Timeout")
  })
)

it.scoped("a 429 pauses the others even if its caller leaves before the body has come", () =>
  Effect.gen(function* () {
    const { client, sent } = yield* connect((_, count) =>
      count === 1 ? tooMany(30, new ReadableStream()) : Response.json({ ok: true })
    )
    yield* fastForward(Effect.timeoutOption(client.ping(), 100))
    yield* fastForward(client.ping())
    assert.strictEqual(sent[1]?.at, 30_100)
  }).pipe(quietly)
)

it.scoped("a walk whose cursor has expired starts again past the cache", () =>
  Effect.gen(function* () {
    const list = Route.paged("/list", {
      params: Schema.Struct({ cursor: Schema.optional(Schema.String) }),
      response: Schema.Struct({ rows: Schema.Array(Schema.Number), next: Schema.NullOr(Schema.String) }),
      rows: ["rows"],
      ttl: "1 hour",
      paging: { by: "cursor", param: "cursor", position: ({ next }) => ({ next }), isRejected: (e) => e.status === 400 }
    })
    const answer = ({ searchParams }: URL, count: number) => {
      if (!searchParams.has("cursor")) return Response.json({ rows: [1], next: count === 1 ? "dead" : "live" })
      if (searchParams.get("cursor") === "dead") return new Response("", { status: 400 })
      return Response.json({ rows: [2], next: null })
    }
    const { client } = yield* connect(answer, {}, Provider.declare({ ...shop, routes: { ...shop.routes, list } }))
    const items = (client as typeof client & { list: { items: () => Stream.Stream<number> } }).list.items()
    assert.deepStrictEqual([...(yield* fastForward(Stream.runCollect(items)))], [1, 2])
  }).pipe(quietly)
)

it.scopedLive("a body that comes byte by byte is read whole", () =>
  Effect.gen(function* () {
    const item = { id: "é".repeat(1500) }
    const bytes = new TextEncoder().encode(JSON.stringify(item))
    const drips = new ReadableStream({
      start: (body) => {
        for (const byte of bytes) body.enqueue(Uint8Array.of(byte))
        body.close()
      }
    })
    const { client } = yield* connect(() => new Response(drips))
    assert.deepStrictEqual(yield* client.items.get({ id: "a" }), item)
  })
)

it.scoped("an open circuit tells a call that was sent from one that never was", () =>
  Effect.gen(function* () {
    const { client } = yield* connect(() => new Response("", { status: 503 }), { retry: { breaker: { threshold: 1 } } })
    const [tried, unsent] = yield* fastForward(Effect.replicateEffect(Effect.flip(client.ping()), 2))
    assert.deepStrictEqual([tried._tag, tried.cause.status], ["CircuitOpen", 503])
    assert.deepStrictEqual([unsent._tag, unsent.cause], ["CircuitOpen", undefined])
  }).pipe(quietly)
)
