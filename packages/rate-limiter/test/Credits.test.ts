import { assert, describe, it } from "@effect/vitest"
import { CreditStore, Credits } from "@tidegate/rate-limiter"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as TestClock from "effect/TestClock"

const paid = (bill: () => void) => Effect.sync(bill)

describe("Credits", () => {
  it.effect("counts billed calls by account and month", () =>
    Effect.gen(function* () {
      const credits = yield* Credits.make
      yield* credits.run({ account: "a", credits: 3 }, paid)
      yield* credits.run({ account: "a", credits: 5 }, () => Effect.void)
      yield* credits.run({ account: "b", credits: 7 }, paid)
      assert.strictEqual(yield* credits.spent("a"), 3)
      yield* TestClock.adjust("31 days")
      assert.strictEqual(yield* credits.spent("a"), 0)
    })
  )

  it.effect("never passes a budget, however many calls run at once, and refunds the unbilled", () =>
    Effect.gen(function* () {
      const credits = yield* Credits.make
      const charge = { account: "a", credits: 1, budget: 4 }
      yield* Effect.ignore(credits.run(charge, () => Effect.fail("refused")))
      const call = Effect.either(credits.run(charge, (bill) => Effect.zipRight(Effect.yieldNow(), paid(bill))))
      const results = yield* Effect.replicateEffect(call, 10, { concurrency: 10 })
      assert.strictEqual(results.filter((result) => result._tag === "Right").length, 4)
      assert.strictEqual(yield* credits.spent("a"), 4)
    })
  )

  it.effect("warns once near the cap", () => {
    const lines: Array<unknown> = []
    return Effect.gen(function* () {
      const credits = yield* Credits.make
      yield* Effect.replicateEffect(credits.run({ account: "a", credits: 1, cap: 10 }, paid), 10)
      assert.deepStrictEqual(lines, [["a has spent 9 of its 10 credits for 1970-01."]])
    }).pipe(
      Effect.provide(
        Logger.replace(
          Logger.defaultLogger,
          Logger.make(({ message }) => lines.push(message))
        )
      )
    )
  })

  it.effect("keeps a paid answer when the store is away, and files its credits later", () =>
    Effect.gen(function* () {
      const memory = yield* CreditStore.makeMemory
      let isAway = true
      const away = new CreditStore.CreditStoreError({ message: "away", isTransient: true })
      const credits = yield* Effect.provideService(Credits.make, CreditStore.CreditStore, {
        ...memory,
        add: (usage) => (isAway ? Effect.fail(away) : memory.add(usage))
      })
      yield* credits.run({ account: "a", credits: 2 }, paid)
      isAway = false
      yield* credits.run({ account: "a", credits: 1 }, paid)
      assert.strictEqual(yield* credits.spent("a"), 3)
    })
  )
})
