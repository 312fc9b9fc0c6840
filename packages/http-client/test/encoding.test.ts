import { assert, describe, it } from "@effect/vitest"
import { Provider, Route } from "@tidegate/http-client"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { fastForward } from "../../../test-support/time.ts"
import { bodyOf, connect, declare, shop } from "./fixtures.ts"

const loose = { params: Schema.Unknown, response: Schema.Unknown }

const wire = (route: Route.Any, params: unknown) =>
  Effect.gen(function* () {
    const { client, sent } = yield* connect(() => Response.json({}), {}, declare({ route }))
    yield* client.route(params)
    return { target: sent[0].url.href.slice("https://shop.test/v1".length), request: sent[0].request }
  })

describe("parameters", () => {
  it.scoped.each([
    [Route.post("/a", loose), [{ id: 1 }, 2], "/a", '[{"id":1},2]'],
    [Route.put("/a/{id}", { ...loose, body: ({ ids }) => ids }), { id: 1, ids: [2] }, "/a/1", "[2]"],
    [Route.post("/a", { ...loose, queryParams: ["x"] }), { x: 1, y: null }, "/a?x=1", '{"y":null}'],
    [Route.del("/a", { ...loose, queryParams: "all" }), { x: 1, y: "&" }, "/a?x=1&y=%26", undefined],
    [Route.post("/a", { ...loose, bodyFormat: "form" }), { x: "a&b", y: [1, 2], z: null }, "/a", "x=a%26b&y=1,2"],
    [Route.get("/a", { ...loose, listStyle: "repeat" }), { x: ["a,b", 2] }, "/a?x=a%2Cb&x=2", undefined],
    [Route.get("/a", { ...loose, listStyle: "json" }), { x: ["a"], y: "b" }, "/a?x=%5B%22a%22%5D&y=b", undefined],
    [Route.get("/a", { ...loose, listStyle: "brackets" }), { x: { y: [1] } }, "/a?x%5By%5D%5B%5D=1", undefined],
    [Route.get("a/{id}/{id}?v=1", loose), { id: 1, "x&y": 2 }, "/a/1/1?v=1&x%26y=2", undefined]
  ])("are sent as declared (%#)", ([route, params, target, body]) =>
    Effect.map(wire(route, params), (sent) => {
      assert.deepStrictEqual([sent.target, bodyOf(sent.request)], [target, body])
      if (body) assert.include(sent.request.headers["content-type"], route.bodyFormat ?? "json")
    })
  )

  it.scoped.each([
    [Route.get("/a", loose), { x: { y: 1 } }, "x holds an object"],
    [Route.get("/a", loose), { x: [[1]] }, "x holds an object"],
    [Route.get("/a", loose), { x: Number.NaN }, "x holds NaN"],
    [Route.get("/a", loose), { x: new Date("never") }, "Invalid Date"],
    [Route.get("/a", loose), [1], "must be an object"],
    [Route.get("/a/{id}", loose), { id: {} }, "id holds an object"],
    [Route.get("/users/{userId}", loose), { id: 1 }, "needs a parameter userId, and got id"],
    [Route.get("/users/:id", loose), { id: 1 }, "Declare it as {id}"],
    [Route.post("/a", { ...loose, bodyFormat: "form" }), [1], "named fields"],
    [Route.get("/a", { ...loose, weight: ({ n }) => Number(n) }), {}, "weight is NaN"]
  ])("are refused with the cause (%#)", ([route, params, cause]) =>
    Effect.map(Effect.flip(wire(route, params)), (error) => {
      assert.deepStrictEqual([error._tag, error.status], ["InvalidRequest", undefined])
      assert.include(error.message, cause)
    })
  )

  it.scoped.prop(
    "stay text in a form and in repeated keys",
    {
      name: FastCheck.string().map((name) => `n${name}`),
      values: FastCheck.array(FastCheck.fullUnicodeString(), { minLength: 1, maxLength: 3 })
    },
    ({ name, values }) =>
      Effect.map(
        wire(Route.post("/a", { ...loose, bodyFormat: "form", listStyle: "repeat" }), { [name]: values }),
        ({ request }) =>
          assert.deepStrictEqual(
            [...new URLSearchParams(bodyOf(request))],
            values.map((value) => [name, value])
          )
      ),
    { fastCheck: { seed: 5, numRuns: 30 } }
  )
})

it.scoped.each([
  [{ api: { get: Route.get("/a", loose) } }, "named api"],
  [{ a: Route.get("https://other.test/a", loose) }, "whole address"],
  [{ a: Route.get("/a", { ...loose, body: () => 1 }) }, "a GET cannot"],
  [{ a: Route.get("/a", { ...loose, limitGroup: "search" }) }, "limit group search"],
  [{ a: Route.get("/a/:id", { ...loose, params: Schema.Struct({ id: Schema.String }) }) }, "Write {id}"],
  [{ a: { path: "/a" } }, "routes.a.path is no route"],
  [{ a: Route.get("/a") }, "in routes.a, the option response is missing"],
  [{ a: Route.get("/a", { ...loose, params: { id: Schema.String } }) }, "params must be a Schema"],
  [{ a: Route.get("/a", { ...loose, ttl: "5m" }) }, 'ttl must be a length of time, such as "5 minutes"'],
  [{ a: Route.post("/a", { ...loose, isread: true }) }, "Did you mean isRead?"],
  [{ a: Route.paged("/a", { ...loose, rows: [], paging: { by: "pages" } }) }, "paging.by must be one of"]
])("a mistake in a declaration is named (%#)", ([routes, cause]) =>
  Effect.map(Effect.flip(connect(() => Response.json({}), {}, declare(routes))), (error) =>
    assert.include(error.message, cause)
  )
)

it.scoped("a POST that only reads is retried, and cached by its body", () =>
  Effect.gen(function* () {
    const rpc = Route.post("", { ...loose, isRead: true, ttl: "1 hour" })
    const answer = (_: URL, count: number) => Response.json(count, { status: count === 1 || count > 3 ? 503 : 200 })
    const { client } = yield* connect(answer, {}, declare({ rpc }))
    assert.deepStrictEqual(yield* fastForward(Effect.forEach([1, 2, 1, 2], (n) => client.rpc({ n }))), [2, 3, 2, 3])
    assert.isTrue((yield* Effect.flip(client.rpc({}, { retry: { attempts: 1 } }))).isRead)
  })
)

it.effect("a test layer makes the real client's checks when asked", () =>
  Effect.gen(function* () {
    const Shop = Context.GenericTag("Shop")
    const items = { list: () => Effect.succeed({ items: [{ id: "a" }] }), get: () => Effect.succeed({ id: 1 }) }
    const unchecked = yield* Effect.provide(Shop, Provider.layerTest(Shop, shop, { items }))
    assert.lengthOf((yield* unchecked.items.list({ per_page: 1.5 })).items, 1)
    const client = yield* Effect.provide(Shop, Provider.layerTest(Shop, shop, { items }, { check: true }))
    assert.lengthOf((yield* client.items.list({ per_page: 1 })).items, 1)
    for (const call of [
      client.items.list({ per_page: 1.5 }),
      Stream.runDrain(client.items.list.items({ per_page: 1.5 }))
    ]) {
      assert.include((yield* Effect.flip(call)).message, "the parameter per_page")
    }
    assert.deepInclude(yield* Effect.flip(client.items.get({ id: "a" })), { _tag: "BadResponse", path: "id" })
  })
)
