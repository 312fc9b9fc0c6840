import { assert, describe, it } from "@effect/vitest"
import { Lookup } from "@tidegate/http-client"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Option from "effect/Option"
import { fastForward } from "../../../test-support/time.ts"

const ids = Array.from({ length: 1000 }, (_, index) => `id${index}`)

const setUp = () => {
  const calls: Array<ReadonlyArray<string>> = []
  const batch: Lookup.Batch<string, string> = {
    provider: "shop",
    maxCount: 250,
    normalize: (id) => id.toLowerCase(),
    fetch: (list) => {
      calls.push(list)
      const answers = list
        .filter((id) => id !== "xrp")
        .map((id) => [id.toUpperCase(), `of ${id.toLowerCase()}`] as const)
      return Effect.delay(list.includes("bad") ? Effect.fail("down") : Effect.succeed(answers), 100)
    }
  }
  return { calls, batch, one: Lookup.makeMerged<string, string>() }
}

describe("Lookup", () => {
  it.prop(
    "splits within count and length, losing nothing",
    {
      list: FastCheck.array(FastCheck.fullUnicodeString({ maxLength: 8 }), { size: "medium" }),
      maxCount: FastCheck.integer({ min: 1, max: 20 })
    },
    ({ list, maxCount }) => {
      const parts = Lookup.split(list, { maxCount, maxLength: 120 })
      assert.deepStrictEqual(parts.flat(), list)
      assert.isTrue(parts.every((part) => part.length <= maxCount && part.map(encodeURIComponent).join().length <= 120))
    },
    { fastCheck: { seed: 5 } }
  )

  it.effect.prop(
    "finds every id under any limit that one id fits in",
    {
      list: FastCheck.uniqueArray(FastCheck.hexaString({ minLength: 1, maxLength: 30 }), { size: "medium" }),
      limit: FastCheck.integer({ min: 30, max: 400 })
    },
    ({ list, limit }) =>
      Effect.map(
        Lookup.many(
          list,
          Lookup.byId("shop", 50, (part) =>
            part.join().length > limit ? Effect.fail({ status: 414 }) : Effect.succeed(part.map((id) => [id, id]))
          )
        ),
        ({ found }) => assert.deepStrictEqual([...found.values()], list)
      ),
    { fastCheck: { seed: 5 } }
  )

  it.effect("asks for each id once, and reports those left out", () =>
    Effect.gen(function* () {
      const { batch, calls } = setUp()
      const { found, missing } = yield* fastForward(Lookup.many(["0xAB", "xrp", "0xab"], batch))
      assert.deepStrictEqual([[...found.keys()], missing, calls.flat().length], [["0xAB", "0xab"], ["xrp"], 2])
    })
  )

  it.effect("refuses text in place of a list", () =>
    Effect.gen(function* () {
      const { batch, calls } = setUp()
      const error = yield* Effect.flip(Lookup.many("0xAB" as never, batch))
      assert.propertyVal(error, "message", "shop lookup: the ids are not a list. Give an array, even of one.")
      assert.isEmpty(calls)
    })
  )

  it("ignores the case of an address only where it is hexadecimal", () => {
    const normal = ["0xAB", "0xAB::coin::Coin", "SoAB", "0xABG"].map(Lookup.normalAddress)
    assert.deepStrictEqual(normal, ["0xab", "0xab::coin::Coin", "SoAB", "0xABG"])
  })

  for (const options of [{ concurrency: "unbounded" }, { batching: true }] as const) {
    it.effect(`merges 1,000 single look-ups into 4 calls under ${JSON.stringify(options)}`, () =>
      Effect.gen(function* () {
        const { batch, calls, one } = setUp()
        const values = yield* fastForward(Effect.forEach(ids, (id) => one(id, "usd", batch), options))
        assert.deepStrictEqual(
          values,
          ids.map((id) => Option.some(`of ${id}`))
        )
        assert.strictEqual(calls.length, 4)
      })
    )
  }

  it.live("merges look-ups from separate promises", () =>
    Effect.promise(async () => {
      const { batch, calls, one } = setUp()
      await Promise.all(ids.map((id) => Effect.runPromise(one(id, "usd", batch))))
      assert.strictEqual(calls.length, 4)
    })
  )

  it.effect("passes a defect on to every caller, instead of leaving them waiting", () =>
    Effect.gen(function* () {
      const { batch, one } = setUp()
      const lookUp = (id: string) => Effect.exit(one(id, "usd", { ...batch, normalize: decodeURIComponent }))
      const exits = yield* Effect.forEach(["a", "%"], lookUp, { concurrency: 2 })
      assert.deepStrictEqual(
        exits.map(({ _tag }) => _tag),
        ["Failure", "Failure"]
      )
    })
  )

  it.effect("keeps groups apart, and survives another's failure or interruption", () =>
    Effect.gen(function* () {
      const { batch, one } = setUp()
      const all = [
        Effect.timeoutOption(one("a", "usd", batch), 10),
        one("b", "usd", batch),
        Effect.flip(one("bad", "eur", batch))
      ] as const
      assert.deepStrictEqual(yield* fastForward(Effect.all(all, { concurrency: 3 })), [
        Option.none(),
        Option.some("of b"),
        "down"
      ])
    })
  )
})
