import * as HttpClient from "@effect/platform/HttpClient"
import { RequestError } from "@effect/platform/HttpClientError"
import { assert, describe, it } from "@effect/vitest"
import { Cache } from "@tidegate/cache"
import { ApiError, Provider, Route } from "@tidegate/http-client"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"
import { connect, shop } from "./fixtures.ts"

const withSettings = (settings: Record<string, string>) =>
  Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(settings))))

const failWith = (cause: unknown, options: Provider.Options = {}) =>
  Effect.gen(function* () {
    let tries = 0
    const broken = HttpClient.make((request) => {
      tries++
      return Effect.fail(new RequestError({ request, reason: "Transport", cause: new TypeError("failed", { cause }) }))
    })
    const { client } = yield* connect(() => Response.json({}), { ...options, transformClient: () => broken })
    return { error: yield* fastForward(Effect.flip(client.ping())), tries }
  })

const errorFor = (response: Response, options: Provider.Options = {}) =>
  Effect.flatMap(
    connect(() => response, { retry: { attempts: 1 }, ...options }),
    ({ client }) => Effect.flip(client.ping())
  )

describe("a connection that fails", () => {
  it.scoped.each([
    [{ code: "DEPTH_ZERO_SELF_SIGNED_CERT" }, "NODE_EXTRA_CA_CERTS"],
    [{ errors: [{ code: "UNABLE_TO_VERIFY_LEAF_SIGNATURE" }] }, "NODE_EXTRA_CA_CERTS"],
    [{ code: "CERT_HAS_EXPIRED" }, "clock"],
    [{ code: "ERR_TLS_CERT_ALTNAME_INVALID" }, "SHOP_BASE_URL"],
    [{ isPermanent: true, message: "no login", code: "PROXY", remedy: "Log in.", cause: {} }, "(code PROXY). Log in."]
  ] as const)("for good is tried once, and names its remedy (%#)", ([cause, remedy]) =>
    Effect.gen(function* () {
      const { error, tries } = yield* failWith(cause)
      assert.include(error.message, remedy)
      assert.deepStrictEqual([tries, ApiError.isTransient(error), ApiError.affectsEveryCall(error)], [1, false, true])
    })
  )

  it.scoped("for a while is tried again, and points at an address that the user set", () =>
    Effect.gen(function* () {
      const { error, tries } = yield* failWith({ code: "ECONNREFUSED" }, { baseUrl: "http://mine.test" })
      assert.include(error.message, "SHOP_BASE_URL, which is http://mine.test")
      assert.deepStrictEqual([tries, ApiError.isTransient(error), ApiError.affectsEveryCall(error)], [5, true, false])
    })
  )
})

describe("an error", () => {
  it.scoped.each([
    [401, "", true],
    [407, "", true],
    [301, "https://new.test/v1/ping", true],
    [302, "https://files.test/a", false],
    [403, "", false],
    [404, "", false],
    [503, "", false]
  ] as const)("says whether every call would meet it (%#)", ([status, location, expected]) =>
    Effect.map(errorFor(new Response("", { status, headers: { location } })), (error) =>
      assert.strictEqual(ApiError.affectsEveryCall(error), expected)
    )
  )

  it.scoped("names a missing version path, a setting that is not read, and an encoding", () =>
    Effect.gen(function* () {
      const lost = yield* errorFor(new Response("", { status: 404 }), { baseUrl: "https://shop.test" })
      assert.include(lost.message, "SHOP_BASE_URL should end in /v1")
      const unread = yield* withSettings({ SHOP_API_KEY: "k" })(errorFor(new Response("", { status: 401 })))
      assert.include(unread.message, "layerConfig")
      const packed = new Response(Uint8Array.of(0x8b, 0x05, 0x80), { headers: { "content-encoding": "br" } })
      assert.include((yield* errorFor(packed)).message, "encoded as br")
    })
  )
})

it.scoped("an empty answer is passed on, but is not served again and replaces nothing", () =>
  Effect.gen(function* () {
    const declare = (isEmpty?: (body: unknown) => boolean) => ({
      ...shop,
      routes: { series: Route.get("/series", { response: Schema.Array(Schema.Number), ttl: "1 hour", isEmpty }) }
    })
    const answers = [[], [], [1], []]
    const answer = () => (answers.length > 0 ? Response.json(answers.shift()) : new Response("", { status: 503 }))
    const earlier = yield* connect(answer, {}, declare())
    yield* earlier.client.series()
    const { client } = yield* connect(
      answer,
      {},
      declare((body) => body.length === 0)
    )
    assert.deepStrictEqual(yield* Effect.replicateEffect(client.series(), 3), [[], [1], [1]])
    yield* TestClock.adjust("2 hours")
    assert.deepStrictEqual(yield* client.series(), [])
    assert.deepStrictEqual(yield* client.series({}, { staleOnError: true, retry: { attempts: 1 } }), [1])
  }).pipe(Effect.provide(Cache.layer()))
)

describe("a setting as typed", () => {
  it.scoped.each([
    '"my-key"',
    "'my-key'\r",
    "\ufeffmy-key\u200b\u00a0",
    "“my-key”",
    "my-key # from the dashboard",
    '" my-key "; # old',
    "my-key\\n",
    'export SHOP_API_KEY="my-key"'
  ])("works: %j", (typed) =>
    Effect.gen(function* () {
      const read = yield* withSettings({ SHOP_API_KEY: typed })(Provider.config(shop))
      for (const options of [read, { apiKey: Redacted.make(typed) }]) {
        const { client, sent } = yield* connect(() => Response.json({ ok: true }), options)
        yield* client.ping()
        assert.strictEqual(sent[0].request.headers["x-access-token"], "my-key")
      }
    })
  )

  it.effect("works for every setting, and keeps what belongs to the value", () =>
    Effect.gen(function* () {
      const options = yield* withSettings({
        SHOP_API_KEY: "a#b=c",
        SHOP_BASE_URL: '""',
        SHOP_RATE_LIMIT: "'5/1s' # plan",
        SHOP_ACCOUNT: "team #1",
        SHOP_MONTHLY_BUDGET: "10,000\r"
      })(Provider.config(shop))
      assert.deepInclude(options, { baseUrl: undefined, rateLimit: "5/1s", account: "team #1", monthlyBudget: 10_000 })
      assert.strictEqual(Redacted.value(options.apiKey), "a#b=c")
    })
  )

  it.scoped.each([
    ["$MY_KEY", "not expanded"],
    ["%MY_KEY%", "not expanded"],
    ['"MY_KEY', "quote"]
  ])("is refused with the cause: %j", ([typed, cause]) =>
    Effect.gen(function* () {
      const message = String(yield* Effect.flip(connect(() => Response.json({}), { apiKey: Redacted.make(typed) })))
      assert.include(message, cause)
      assert.notInclude(message, "MY_KEY")
    })
  )
})
