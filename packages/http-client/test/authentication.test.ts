import { inspect } from "node:util"
import * as HttpClient from "@effect/platform/HttpClient"
import { RequestError } from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { assert, describe, it } from "@effect/vitest"
import { Cache, CacheStore } from "@tidegate/cache"
import { Events, Provider, Route } from "@tidegate/http-client"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import * as Tracer from "effect/Tracer"
import { fastForward } from "../../../test-support/time.ts"
import { bodyOf, connect, declare, shop } from "./fixtures.ts"

const key = "MARKER/0123+456789="
const apiKey = Redacted.make(key)
const apiSecret = Redacted.make("MARKER-secret")
const params = Schema.Struct({ q: Schema.optional(Schema.String) })
const routes = {
  me: Route.get("/me", { params, response: Schema.Unknown, ttl: "1 hour" }),
  time: Route.get("/time", { response: Schema.Unknown, isPublic: true }),
  order: Route.post("/order", { params, response: Schema.Unknown, bodyFormat: "form" }),
  list: Route.paged("/list", { response: Schema.Array(Schema.Number), rows: [], paging: { by: "link" }, ttl: "1 hour" })
}
const ok = () => Response.json({})

describe("the key travels", () => {
  it.scoped.each([key, `Bearer ${key}`])("in a header with a prefix, given as %s", (given) =>
    Effect.gen(function* () {
      const provider = declare(routes, { auth: { header: "Authorization", prefix: "Bearer " } })
      const { client, sent } = yield* connect(ok, { apiKey: Redacted.make(given) }, provider)
      yield* client.me()
      assert.strictEqual(sent[0].request.headers.authorization, `Bearer ${key}`)
    })
  )

  it.scoped("in the query, once, also through a redirect and a link that repeat it", () =>
    Effect.gen(function* () {
      const answer = ({ pathname, search }: URL) => {
        if (pathname === "/v1/list") return new Response("", { status: 302, headers: { location: `/v1/a${search}` } })
        const link = pathname === "/v1/a" ? `<https://shop.test/v1/b${search}&p=2>; rel="next"` : ""
        return Response.json([1], { headers: { link } })
      }
      const { client, sent } = yield* connect(answer, { apiKey }, declare(routes, { auth: { query: "token" } }))
      const pages = [...(yield* Stream.runCollect(client.list.pages()))]
      yield* Stream.runDrain(client.list.pages())
      assert.deepStrictEqual(
        sent.map(({ url }) => url.searchParams.getAll("token")),
        [[key], [key], [key]]
      )
      assert.notInclude(inspect(pages, { depth: 5 }), "MARKER")
    })
  )

  it.scoped("by a signature of the final request, made anew after each wait", () =>
    Effect.gen(function* () {
      const sign = async ({ method, path, query, headers, body }, { secret, now }) => ({
        query: `${query}&at=${now}`,
        headers: { signature: [method, path, query, headers["x-key"], body, secret].join(" ") }
      })
      const provider = declare(routes, {
        auth: { header: "x-key", sign },
        limits: { windows: [{ limit: 1, per: "10 seconds" }] }
      })
      const answer = (_: URL, count: number) => Response.json({}, { status: count === 1 ? 503 : 200 })
      const { client, sent } = yield* connect(answer, { apiKey, apiSecret }, provider)
      yield* fastForward(Effect.all([client.me({ q: "it's" }), client.order({ q: "a b" })]))
      assert.deepStrictEqual(
        sent.map(({ url }) => Number(url.searchParams.get("at"))),
        sent.map(({ at }) => at)
      )
      assert.isAtLeast(sent[1].at, 10_000)
      assert.strictEqual(sent[1].request.headers.signature, `GET /v1/me q=it%27s ${key}  MARKER-secret`)
      assert.strictEqual(sent[2].request.headers.signature, `POST /v1/order  ${key} q=a%20b MARKER-secret`)
      assert.strictEqual(bodyOf(sent[2].request), "q=a%20b")
    })
  )

  it.scoped("not to a public route, and not at all if signing fails", () =>
    Effect.gen(function* () {
      const sign = (_, { secret }) => {
        throw new Error(`bad ${secret}`)
      }
      const provider = declare(routes, { auth: { header: "x-key", sign }, needsKey: true })
      const errors = []
      for (const options of [{}, { apiKey }, { apiKey, apiSecret }]) {
        const { client, sent } = yield* connect(ok, options, provider)
        yield* client.time()
        errors.push((yield* Effect.flip(client.me())).message)
        assert.deepStrictEqual([sent.length, sent[0].request.headers["x-key"]], [1, undefined])
      }
      assert.match(errors.join("\n"), /SHOP_API_KEY.*\n.*SHOP_API_SECRET.*\n.*not be signed: bad <redacted>/)
    })
  )

  it.scoped("nowhere, and the error says so", () =>
    Effect.gen(function* () {
      const provider = declare(routes, { needsKey: true })
      const { client } = yield* connect(() => new Response(key, { status: 401 }), { apiKey }, provider)
      assert.match((yield* Effect.flip(client.me())).message, /<redacted>.*declare its place/)
    })
  )
})

const basic = btoa(`user:${key}`)
const spellings = [key, encodeURIComponent(key), key.replace("/", "\\/"), basic]

it.scoped.each([
  [{ auth: { header: "authorization", prefix: "Bearer " } }, {}],
  [{ auth: { query: "token" } }, {}],
  [{ auth: { sign: () => ({ headers: { authorization: `Basic ${basic}` } }) } }, {}],
  [{ baseUrl: `https://shop.test/${encodeURIComponent(key)}`, needsKey: true }, {}],
  [{ needsKey: true }, { transformClient: HttpClient.mapRequest(HttpClientRequest.setHeader("x-key", key)) }]
])("no spelling of the key shows in a span, log, event, error or store (%#)", ([settings, options]) =>
  Effect.gen(function* () {
    const seen: Array<unknown> = []
    const native = yield* Effect.tracer
    const span = (...args) => {
      const made = native.span(...args)
      seen.push(made)
      return made
    }
    const tier = yield* CacheStore.makeMemory(1e6)
    const answer = (url: URL, count: number) => {
      const request = HttpClientRequest.get(url)
      if (url.searchParams.get("q") === "down") return Effect.fail(new RequestError({ request, reason: "Transport" }))
      if (url.searchParams.get("q") === "bad") return new Response(`${url} ${spellings}`, { status: 404 })
      return new Response(`["${spellings[count % spellings.length]}"]`)
    }
    yield* Effect.gen(function* () {
      const { client } = yield* connect(answer, { apiKey, ...options }, declare(routes, settings))
      assert.isTrue(client.api.info.hasKey)
      seen.push(client.api.info)
      for (const q of ["down", "bad"]) seen.push(yield* fastForward(Effect.flip(client.me({ q }))))
      for (const q of "abcd") yield* client.me({ q })
    }).pipe(
      Events.listen((event) => seen.push(event)),
      Effect.withTracer(Tracer.make({ context: native.context, span })),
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
    assert.include(everything, "shop GET /me")
    assert.notInclude(everything, "MARKER")
    assert.notInclude(everything, basic.slice(8, -4))
    assert.strictEqual((yield* tier.stats).entries, 0)
  })
)

describe("cached answers", () => {
  const as = (user: string) => HttpClient.mapRequest(HttpClientRequest.setHeader("user", user))
  const ann = as("ann")
  const own = Provider.declare({
    ...declare(routes),
    settings: ({ user }) => ({ baseUrl: "https://shop.test", headers: user && { user }, limits: { windows: [] } })
  })

  it.scoped.each([
    [{ transformClient: ann }, { transformClient: as("bob") }, false],
    [{}, { transformClient: ann }, false],
    [{ apiKey, transformClient: ann }, { apiKey, transformClient: as("bob") }, false],
    [{ apiKey, transformClient: ann }, { apiKey }, false],
    [{ apiKey }, { apiKey, apiSecret }, false],
    [{ user: "ann" }, { user: "bob" }, false],
    [{ cacheScope: "ann" }, { cacheScope: "bob" }, false],
    [{ transformClient: ann }, { transformClient: ann }, true],
    [{ transformClient: ann, cacheScope: "" }, {}, true]
  ])("are shared only by one caller's clients (%#)", ([first, second, isShared]) =>
    Effect.gen(function* () {
      const provider = { ...own, settings: (options) => ({ ...own.settings(options), needsKey: !!options.apiKey }) }
      yield* (yield* connect(ok, first, provider)).client.me()
      const { origin } = yield* (yield* connect(ok, second, provider)).client.me.reply()
      assert.strictEqual(origin, isShared ? "cached" : "loaded")
    }).pipe(Effect.provide(Cache.layer()))
  )

  it.scoped.each([undefined, ann])("and limits keep the names of the first release (%#)", (transformClient) =>
    Effect.gen(function* () {
      const cache = yield* Cache.Cache
      const options = { apiKey: Redacted.make("my-key"), transformClient }
      const { client } = yield* connect(() => Response.json({ id: "a" }), options, shop)
      yield* client.items.get({ id: "a" })
      assert.strictEqual(client.api.info.account, "shop:key-5e78863ed1ffb9fc@https://shop.test/v1")
      assert.strictEqual((yield* cache.getMany(["shop/63dd05cb57b91b92/public/items/a?#"], "1 hour")).size, 1)
    }).pipe(Effect.provide(Cache.layer()))
  )
})
