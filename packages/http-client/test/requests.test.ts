import { assert, describe, it } from "@effect/vitest"
import { Cache } from "@tidegate/cache"
import { Json, Provider } from "@tidegate/http-client"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"
import { connect, shop } from "./fixtures.ts"

describe("parameters", () => {
  it.scoped("are checked before anything is sent", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => Response.json({}))
      for (const call of [
        client.items.list({ page: 1.5 }),
        client.items.list({ pgae: 1 } as never),
        client.items.list({ ids: ["a,b"] }),
        client.items.list({ ids: [] }),
        client.items.get({ id: ".." }),
        client.items.get({ id: "\ud800" }),
        client.api.get("/../admin", { raw: true }),
        client.api.get("/%2e%2e/admin", { raw: true })
      ]) {
        assert.strictEqual((yield* Effect.flip(call))._tag, "InvalidRequest")
      }
      assert.deepStrictEqual(sent, [])
    })
  )

  it.scoped.prop(
    "stay text in the path and in the query",
    {
      text: FastCheck.oneof(FastCheck.fullUnicodeString(), FastCheck.string()).map(
        (text) => `x${text.replaceAll(",", "")}`
      )
    },
    ({ text }) =>
      Effect.gen(function* () {
        const { client, sent } = yield* connect(() => Response.json({ id: "a", items: [] }))
        yield* Effect.all([client.items.get({ id: text }), client.items.list({ ids: [text, "b"], page: undefined })])
        assert.deepStrictEqual(sent[0].url.pathname.split("/").map(decodeURIComponent), ["", "v1", "items", text])
        assert.deepStrictEqual([...sent[1].url.searchParams], [["ids", `${text},b`]])
      }),
    { fastCheck: { seed: 3, numRuns: 50 } }
  )
})

describe("a write", () => {
  it.scoped("keeps its idempotency key across retries, and gets a new one on each run", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect((_, count) =>
        Response.json({ id: "a" }, { status: count === 1 ? 503 : 201 })
      )
      yield* fastForward(Effect.replicateEffect(client.items.create({ id: "a" }), 2))
      const [first, retried, second] = sent.map(({ request }) => request.headers["idempotency-key"])
      assert.match(first, /^[0-9a-f-]{36}$/)
      assert.deepStrictEqual([retried === first, second === first], [true, false])
    })
  )

  it.scoped("is sent once where the provider has no idempotency key", () =>
    Effect.gen(function* () {
      const provider = { ...shop, idempotencyHeader: undefined }
      const { client, sent } = yield* connect(() => new Response("", { status: 503 }), {}, provider)
      yield* fastForward(Effect.flip(client.items.create({ id: "a" })))
      assert.strictEqual(sent.length, 1)
    })
  )
})

describe("the cache", () => {
  it.scoped("revalidates an expired answer, and can be passed or invalidated", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect((_, count) =>
        count === 2
          ? new Response(null, { status: 304 })
          : Response.json({ id: `v${count}` }, { headers: { etag: 'W/"1"' } })
      )
      yield* client.items.get({ id: "a" })
      yield* TestClock.adjust("1 minute")
      assert.deepInclude(yield* client.items.get.reply({ id: "a" }), { body: { id: "v1" }, origin: "revalidated" })
      assert.strictEqual(sent[1].request.headers["if-none-match"], 'W/"1"')
      assert.strictEqual((yield* client.items.get({ id: "a" }, { ttl: 0 })).id, "v3")
      yield* client.items.get.invalidate({ id: "a" })
      assert.strictEqual((yield* client.items.get({ id: "a" })).id, "v4")
    })
  )

  it.scoped("keeps each key's answers to itself", () =>
    Effect.gen(function* () {
      for (const id of ["first-key", "second-key"]) {
        const { client } = yield* connect(() => Response.json({ id: id.toUpperCase() }), { apiKey: Redacted.make(id) })
        assert.strictEqual((yield* client.items.get({ id: "mine" })).id, id.toUpperCase())
      }
    }).pipe(Effect.provide(Cache.layer()))
  )
})

describe("a call by path", () => {
  it.scoped("is sent as typed, and loses no digit", () =>
    Effect.gen(function* () {
      const text = '{"items":[{"id":"a","at":1704067200123456789}],"total":1}'
      const { client, sent } = yield* connect(() => new Response(text))
      assert.strictEqual(Json.stringify((yield* client.api.get("/items/?Odd=a%2Cb&x")).body), text)
      assert.strictEqual(sent[0].url.href, "https://shop.test/v1/items/?Odd=a%2Cb&x")
      const [page] = yield* Stream.runCollect(client.api.pages("/items"))
      assert.deepStrictEqual(page.items, [{ id: "a", at: 1704067200123456789n }])
    })
  )
})

describe("settings", () => {
  const read = (settings: Record<string, string>) =>
    Effect.withConfigProvider(Provider.config(shop), ConfigProvider.fromMap(new Map(Object.entries(settings))))

  it.effect("are read by the provider's name, and an empty one is unset", () =>
    Effect.gen(function* () {
      const options = yield* read({ SHOP_API_KEY: "", SHOP_RATE_LIMIT: "200/1m,10000/1h", TIDEGATE_TIMEOUT: "500ms" })
      assert.deepInclude(options, { apiKey: undefined, rateLimit: "200/1m,10000/1h", timeout: Duration.millis(500) })
    })
  )

  it.scoped("are refused with their name, and without the secret", () =>
    Effect.gen(function* () {
      assert.include(String(yield* Effect.flip(read({ TIDEGATE_TIMEOUT: "soon" }))), "TIDEGATE_TIMEOUT")
      for (const [name, options] of [
        ["SHOP_RATE_LIMIT", { rateLimit: "fast" }],
        ["SHOP_BASE_URL", { baseUrl: "https://me:secret@shop.test" }],
        ["SHOP_API_KEY", { apiKey: Redacted.make("secret\nkey") }]
      ] as const) {
        const message = String(yield* Effect.flip(connect(() => Response.json({}), options)))
        assert.deepStrictEqual([message.includes(name), message.includes("secret")], [true, false])
      }
    })
  )
})

describe("the test layer", () => {
  const Shop = Context.GenericTag<Effect.Effect.Success<ReturnType<typeof connect>>["client"]>("Shop")

  it.effect("derives streams from a given method, and names a missing one", () =>
    Effect.gen(function* () {
      const client = yield* Shop
      assert.deepStrictEqual([...(yield* Stream.runCollect(client.items.list.items()))], [{ id: "a" }])
      assert.include(String(yield* Effect.flip(Effect.sandbox(client.ping()))), "shop.ping was called")
    }).pipe(
      Effect.provide(
        Provider.layerTest(Shop, shop, { items: { list: () => Effect.succeed({ items: [{ id: "a" }] }) } })
      )
    )
  )
})
