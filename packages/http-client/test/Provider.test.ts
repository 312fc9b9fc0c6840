import { assert, describe, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { connect } from "./fixtures.ts"

const afterAWhile = <A, E>(effect: Effect.Effect<A, E>) =>
  Effect.flatMap(Effect.fork(effect), (fiber) => Effect.zipRight(TestClock.adjust("1 minute"), Fiber.join(fiber)))

describe("a declared provider", () => {
  it.scoped("keeps unknown fields, and answers a repeat from the cache", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => Response.json({ id: "a/b", extra: 1 }))
      assert.deepStrictEqual<unknown>(yield* client.items.get({ id: "a/b" }), { id: "a/b", extra: 1 })
      assert.strictEqual((yield* client.items.get.reply({ id: "a/b" })).origin, "cached")
      assert.deepStrictEqual(
        sent.map(({ url }) => url.pathname),
        ["/v1/items/a%2Fb"]
      )
    })
  )

  it.scoped("waits out a 429 for as long as it says", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect((_, count) =>
        count === 1
          ? new Response("Throttled", { status: 429, headers: { "retry-after": "30" } })
          : Response.json({ ok: true })
      )
      assert.isTrue((yield* afterAWhile(client.ping())).ok)
      assert.deepStrictEqual(
        sent.map(({ at }) => at),
        [0, 30_000]
      )
    })
  )

  it.scoped("streams the items of every page, and reports bad rows", () =>
    Effect.gen(function* () {
      const rows = [{ id: "a" }, { id: "b", price: "x" }, { id: "c" }, { id: "d" }, { id: "e" }]
      const { client, sent } = yield* connect((url) => {
        const page = Number(url.searchParams.get("page"))
        return Response.json({ total: 5, items: rows.slice(page * 2 - 2, page * 2) })
      })
      const paths: Array<string> = []
      const items = client.items.list.items({}, { onBadRows: (bad) => paths.push(...bad.map(({ path }) => path)) })
      const ids = yield* Stream.runCollect(Stream.map(items, ({ id }) => id))
      assert.deepStrictEqual([...ids], ["a", "c", "d", "e"])
      assert.deepStrictEqual(paths, ["items[1].price"])
      assert.strictEqual(sent.length, 3)
    })
  )

  it.scoped("suggests a route for a mistyped path", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => Response.json({}))
      assert.include((yield* Effect.flip(client.api.get("/pong"))).message, "Did you mean /ping?")
    })
  )
})
