import { assert, describe, it } from "@effect/vitest"
import { Paginator, type Walk } from "@tidegate/paginator"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Stream from "effect/Stream"
import { fastForward } from "../../../test-support/time.ts"

const paginator = Effect.runSync(Paginator.make)
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index)
const collect = <A, E>(stream: Stream.Stream<A, E>) => Effect.map(Stream.runCollect(stream), (chunk) => [...chunk])
const page = <A>(items: ReadonlyArray<A>, position: Walk.Position = {}) =>
  Effect.succeed({ items, body: null, ...position })

const numbered = (list: ReadonlyArray<number>, size: number, position: Walk.Position = {}) => {
  const asked: Array<number> = []
  const fetch = (number: number) =>
    Effect.suspend(() => {
      asked.push(number)
      return page(list.slice((number - 1) * size, number * size), position)
    })
  return { asked, walk: { by: "page", fetch } as const }
}

describe("any strategy", () => {
  it.effect.prop(
    "gives every item once, in order",
    {
      count: FastCheck.nat(60),
      size: FastCheck.integer({ min: 2, max: 9 }),
      hasTotal: FastCheck.boolean(),
      overstated: FastCheck.nat(2)
    },
    ({ count, size, hasTotal, overstated }) =>
      Effect.gen(function* () {
        const list = upTo(count)
        const position = hasTotal ? { total: count, pageSize: size * (1 + overstated) } : {}
        const from = (at: number) =>
          page(list.slice(at, at + size), { ...position, next: at + size < count ? `${at + size}` : null })
        const walks: Array<Walk.Walk<number>> = [
          numbered(list, size, position).walk,
          { by: "offset", fetch: from },
          { by: "cursor", fetch: (cursor) => from(Number(cursor ?? 0)) },
          { by: "time", timeOf: (item) => item, fetch: (time) => from(time ?? 0) }
        ]
        for (const walk of walks) assert.deepStrictEqual(yield* collect(paginator.items(walk)), list, walk.by)
      }),
    { fastCheck: { seed: 11, numRuns: 80 } }
  )

  it.effect("without a loose key, reads pages that mostly overlap to their end", () =>
    Effect.gen(function* () {
      const fetch = (number: number) => page(number > 30 ? [] : upTo(8).map((at) => number + at))
      assert.lengthOf(yield* collect(paginator.items({ by: "page", fetch, key: (item: number) => item })), 37)
    })
  )

  it.effect.each(["page", "offset", "cursor"] as const)("by %s, fails at the tenth page in a row of repeats", (by) =>
    Effect.gen(function* () {
      let calls = 0
      // Nine such pages are forgiven, since the 11th is new.
      const fetch = () =>
        Effect.suspend(() => {
          const top = ++calls < 11 ? calls : 100 + calls
          return page(calls > 50 ? [] : upTo(8).map((back) => top - back), { next: calls > 50 ? null : `${calls}` })
        })
      const error = yield* Effect.flip(collect(paginator.items({ by, fetch, looseKey: (item: number) => item })))
      assert.deepStrictEqual([error.reason, calls], ["Repeated", 21])
    })
  )
})

describe("page numbers", () => {
  it.effect("fetches nothing beyond what is pulled", () =>
    Effect.gen(function* () {
      const { asked, walk } = numbered(upTo(100), 10, { total: 100 })
      assert.deepStrictEqual(yield* collect(Stream.take(paginator.items(walk), 3)), [0, 1, 2])
      assert.deepStrictEqual(asked, [1])
    })
  )

  it.effect("keeps to a range, and to a total inside it", () =>
    Effect.gen(function* () {
      const { asked, walk } = numbered(upTo(45), 10, { total: 45, pageSize: 10 })
      assert.deepStrictEqual(yield* collect(paginator.items({ ...walk, start: 2, end: 3 })), upTo(30).slice(10))
      assert.deepStrictEqual(yield* collect(paginator.items({ ...walk, start: 5, end: 9 })), upTo(45).slice(40))
      assert.deepStrictEqual(asked, [2, 3, 5])
      assert.propertyVal(
        yield* Effect.flip(collect(paginator.items({ ...walk, start: 3, end: 2 }))),
        "reason",
        "BadRange"
      )
    })
  )

  it.effect("fetches concurrently once the total is known, and delivers in order", () =>
    Effect.gen(function* () {
      const { walk } = numbered(upTo(50), 10, { total: 50 })
      const fetch = (number: number) => Effect.delay(walk.fetch(number), 1000 - number * 100)
      assert.deepStrictEqual(yield* fastForward(collect(paginator.items({ by: "page", fetch }))), upTo(50))
      assert.strictEqual(yield* Clock.currentTimeMillis, 900 + 800)
    })
  )

  it.effect("delivers the pages before one that fails", () =>
    Effect.gen(function* () {
      const { walk } = numbered(upTo(50), 10, { total: 50 })
      const fetch = (number: number) => (number === 4 ? Effect.fail("down") : Effect.delay(walk.fetch(number), 100))
      const outcomes = yield* fastForward(collect(Stream.either(paginator.items({ by: "page", fetch }))))
      assert.strictEqual(outcomes.length, 31)
    })
  )

  it.effect("takes a short page for no end, and follows a list that grows", () =>
    Effect.gen(function* () {
      const pages = [page([1, 2], { total: 4 }), page([3], { total: 6 }), page([4, 5], { total: 6 })]
      assert.deepStrictEqual(
        yield* collect(paginator.items({ by: "page", fetch: (n) => pages[n - 1] })),
        [1, 2, 3, 4, 5]
      )
    })
  )

  it.effect("gives a drifting item once, and reports the overlap", () =>
    Effect.gen(function* () {
      const fetch = (number: number) => page([...(["abc", "cef"][number - 1] ?? "")])
      const pages = yield* collect(paginator.pages({ by: "page", fetch, key: (item) => item }))
      assert.deepStrictEqual(
        pages.map(({ items, overlap }) => [items.join(""), overlap]),
        [
          ["abc", 0],
          ["ef", 1]
        ]
      )
    })
  )

  it.effect("fails where the server ignores the page number", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(collect(paginator.items({ by: "page", fetch: () => page([{ at: 1n }]) })))
      assert.strictEqual(error.reason, "Repeated")
    })
  )
})

describe("cursors", () => {
  const expiring = (list: Array<number>, size: number, failOn: ReadonlyArray<number>, onExpiry = () => {}) => {
    let calls = 0
    const fetch = (cursor: string | undefined) =>
      Effect.suspend(() => {
        if (failOn.includes(++calls)) return Effect.zipRight(Effect.sync(onExpiry), Effect.fail("expired"))
        const at = Number(cursor ?? 0)
        return page(list.slice(at, at + size), { next: at + size < list.length ? `${at + size}` : null })
      })
    return { by: "cursor", fetch, isRejected: (error: string) => error === "expired" } as const
  }

  it.effect("walks backward", () =>
    Effect.gen(function* () {
      const fetch = (cursor?: string) =>
        page([Number(cursor)], { previous: cursor === "1" ? null : `${Number(cursor) - 1}` })
      assert.deepStrictEqual(
        yield* collect(paginator.items({ by: "cursor", fetch, start: "3", direction: "backward" })),
        [3, 2, 1]
      )
    })
  )

  it.effect("ends with an error, after the page, when a cursor comes round again", () =>
    Effect.gen(function* () {
      const fetch = (cursor = "") => page([cursor], { next: cursor === "a" ? "b" : "a" })
      const outcomes = yield* collect(Stream.either(paginator.items({ by: "cursor", fetch })))
      assert.deepStrictEqual(
        outcomes.map((it) => (it._tag === "Right" ? it.right : it.left.reason)),
        ["", "a", "b", "Repeated"]
      )
    })
  )

  it.effect("restarts once without repeating, and fails the second time", () =>
    Effect.gen(function* () {
      assert.deepStrictEqual(yield* collect(paginator.items(expiring(upTo(25), 10, [3]))), upTo(25))
      assert.strictEqual(yield* Effect.flip(collect(paginator.items(expiring(upTo(25), 10, [2, 4])))), "expired")
    })
  )

  it.effect("does not take the pages that it reads again for a server that gets nowhere", () =>
    Effect.gen(function* () {
      const walk = { ...expiring(upTo(300), 10, [25]), key: (item: number) => item, looseKey: (item: number) => item }
      assert.deepStrictEqual(yield* collect(paginator.items(walk)), upTo(300))
    })
  )

  it.effect("finds its place again beyond what it remembers, though the list has grown", () =>
    Effect.gen(function* () {
      const list = upTo(70_000)
      const items = yield* collect(
        paginator.items({ ...expiring(list, 1000, [60], () => void list.unshift(-1)), key: (item) => item })
      )
      assert.isTrue(items.length === 70_000 && items.every((item, index) => item === index))
    })
  )

  it.effect("says so when its place has left the list", () =>
    Effect.gen(function* () {
      const list = upTo(70_000)
      const walk = { ...expiring(list, 1000, [60], () => void list.splice(1000, 60_000)), key: (item: number) => item }
      assert.propertyVal(yield* Effect.flip(Stream.runDrain(paginator.items(walk))), "reason", "PlaceLost")
    })
  )
})

describe("time cursors", () => {
  const candles = upTo(2500).reverse()
  const backward = { by: "time", direction: "backward", timeOf: (time: number) => time } as const

  it.effect("gives 2,500 distinct candles over an inclusive bound", () =>
    Effect.gen(function* () {
      const fetch = (before = Infinity) => page(candles.filter((time) => time <= before).slice(0, 1000))
      assert.deepStrictEqual(yield* collect(paginator.items({ ...backward, fetch })), candles)
    })
  )

  it.effect("ends with an error when the cursor does not advance", () =>
    Effect.gen(function* () {
      const outcomes = yield* collect(
        Stream.either(paginator.items({ ...backward, fetch: () => page(candles.slice(0, 1000)) }))
      )
      assert.deepStrictEqual([outcomes.length, outcomes.at(-1)?._tag], [1001, "Left"])
    })
  )
})

describe("empty pages with a cursor", () => {
  const walk = (pageAt, direction = "forward") => {
    const fetched = []
    const fetch = (cursor = "0") =>
      Effect.sync(() => {
        const [items, to] = pageAt(Number(cursor), fetched.push(cursor))
        return { items, body: null, [direction === "forward" ? "next" : "previous"]: to?.toString() }
      })
    return { fetched, items: Stream.runCollect(Paginator.items({ by: "cursor", fetch, direction })) }
  }

  it.effect("are passed over, in either direction, however many there are in all", () =>
    Effect.gen(function* () {
      for (const direction of ["forward", "backward"]) {
        assert.deepEqual([...(yield* walk((at) => [[[1], 1], [[], 2], [[2]]][at], direction).items)], [1, 2])
      }
      const sparse = walk((at) => [at % 100 === 99 ? [at] : [], at < 299 ? at + 1 : undefined])
      assert.deepEqual([...(yield* sparse.items)], [99, 199, 299])
    })
  )

  it.effect("end in an error after 100 in a row, or in a circle", () =>
    Effect.gen(function* () {
      const endless = walk((at) => [[], at + 1])
      assert.match((yield* Effect.flip(endless.items)).message, /100 empty pages/)
      assert.lengthOf(endless.fetched, 100)
      assert.equal((yield* Effect.flip(walk((at) => [[], 1 + (at % 2)]).items)).reason, "Repeated")
    })
  )

  it.effect("end a feed that hands back the cursor it was given", () =>
    Effect.gen(function* () {
      assert.deepEqual([...(yield* walk((at) => [at === 0 ? [1] : [], 1]).items)], [1])
    })
  )
})
