import { assert, describe, it } from "@effect/vitest"
import { Route } from "@tidegate/http-client"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { bodyOf, connect, declare } from "./fixtures.ts"

const numbers = { params: Schema.Unknown, response: Schema.Array(Schema.Number), rows: [], ttl: "1 hour" }
const all = (stream) => Effect.map(Stream.runCollect(stream), (items) => [...items])

describe("pages by address", () => {
  const list = Route.paged("/list", { ...numbers, paging: { by: "link", size: { param: "n", max: 9 } } })
  const linking = (link: string) =>
    connect((_, count) => Response.json([count], { headers: count === 1 ? { link } : {} }), {}, declare({ list }))

  it.scoped.each([
    ['<https://shop.test/v1/list?p=2>; rel="next", <https://shop.test/v1/list?p=9>; rel="last"', "/v1/list?p=2"],
    ['</x>; title="a, <b>; rel=next"; rel=prev,<?ids=1,2>;REL=Next', "/v1/list?ids=1,2"],
    ['</repositories/1/list?p=2#top>; rel="last next"', "/repositories/1/list?p=2"],
    ["<https://me:pw@shop.test/v1?p=2>; rel=next", "/v1?p=2"]
  ])("follow %s, also from the cache", ([link, target]) =>
    Effect.gen(function* () {
      const { client, sent } = yield* linking(link)
      assert.deepStrictEqual(
        [yield* all(client.list.items()), yield* all(client.list.items())],
        [
          [1, 2],
          [1, 2]
        ]
      )
      assert.deepStrictEqual(
        sent.map(({ url }) => url.href),
        ["https://shop.test/v1/list?n=9", `https://shop.test${target}`]
      )
    })
  )

  it.scoped.each([
    "https://other.test/v1",
    "//shop.test.other.test/v1",
    "http://shop.test/v1",
    "https://shop.test:8/v1",
    "https://shop.test@other.test/v1",
    "file:///v1",
    "https://["
  ])("never go to %s, and lose no page before it", (address) =>
    Effect.gen(function* () {
      const { client, sent } = yield* linking(`<${address}>; rel=next`)
      const [first, second] = yield* all(Stream.either(client.list.items()))
      assert.deepStrictEqual([first.right, second.left._tag, sent.length], [1, "BadResponse", 1])
    })
  )

  it.scoped("may be named in the body", () =>
    Effect.gen(function* () {
      const response = Schema.Struct({ rows: Schema.Array(Schema.Number), next: Schema.NullOr(Schema.String) })
      const list = Route.paged("/list", {
        response,
        rows: ["rows"],
        paging: { by: "link", position: ({ next }) => ({ next }) }
      })
      const answer = ({ search }: URL) =>
        Response.json(search ? { rows: [2], next: null } : { rows: [1], next: "list?p" })
      const { client } = yield* connect(answer, {}, declare({ list }))
      assert.deepStrictEqual(yield* all(client.list.items()), [1, 2])
    })
  )
})

it.scoped("pages from 0 start there, in the query or the path, while a range counts from 1", () =>
  Effect.gen(function* () {
    const paging = { by: "page", param: "page", firstPage: 0 }
    const routes = {
      list: Route.paged("/list", { ...numbers, paging }),
      inPath: Route.paged("/list/{page}", { ...numbers, paging })
    }
    const answer = ({ href }: URL) => Response.json([Number(href.at(-1))].filter((page) => page < 3))
    const { client } = yield* connect(answer, {}, declare(routes))
    assert.deepStrictEqual(yield* all(client.list.items()), [0, 1, 2])
    assert.deepStrictEqual(yield* all(client.list.items({ page: 1 })), [1, 2])
    assert.deepStrictEqual(yield* all(client.list.items({}, { start: 1, end: 2 })), [0, 1])
    assert.deepStrictEqual(yield* all(client.inPath.items({ page: 0 })), [0, 1, 2])
  })
)

it.scoped("a POST is paged through its body, and a cached page keeps the header that holds its cursor", () =>
  Effect.gen(function* () {
    const list = Route.paged("/graphql", {
      ...numbers,
      method: "POST",
      body: (variables) => ({ query: "q", variables }),
      paging: {
        by: "cursor",
        param: "after",
        size: { param: "first", max: 9 },
        position: (_, headers) => ({ next: headers["x-next"] })
      }
    })
    const answer = (_: URL, count: number) => Response.json([count], { headers: count === 1 ? { "x-next": "c" } : {} })
    const { client, sent } = yield* connect(answer, {}, declare({ list }))
    assert.deepStrictEqual(
      [yield* all(client.list.items()), yield* all(client.list.items())],
      [
        [1, 2],
        [1, 2]
      ]
    )
    assert.deepStrictEqual(
      sent.map(({ request }) => JSON.parse(bodyOf(request)).variables),
      [{ first: 9 }, { first: 9, after: "c" }]
    )
  })
)
