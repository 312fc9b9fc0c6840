import { assert, it } from "@effect/vitest"
import * as Lease from "@tidegate/cache/Lease"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { fastForward } from "../../../test-support/time.ts"

const makeStore = Effect.map(Effect.clock, (clock) => {
  const [aliveUntil, holders] = [new Map(), new Map()]
  return {
    renew: (owner, duration) => Effect.sync(() => aliveUntil.set(owner, clock.unsafeCurrentTimeMillis() + duration)),
    acquire: (key, owner) =>
      Effect.sync(() => {
        if (!(aliveUntil.get(holders.get(key)) > clock.unsafeCurrentTimeMillis())) holders.set(key, owner)
        return holders.get(key) === owner
      }),
    release: (key, owner) => Effect.sync(() => holders.get(key) === owner && holders.delete(key))
  }
})

/** Gives the time at which the lock was taken. */
const hold = (lock, key, duration) =>
  Effect.scoped(Effect.zipRight(lock(key), Effect.zipLeft(Clock.currentTimeMillis, Effect.sleep(duration))))

const whenFree = (store, change, work) =>
  fastForward(
    Effect.gen(function* () {
      const first = yield* Effect.fork(work(Lease.make({ ...store, ...change })))
      const takenAt = yield* Effect.delay(hold(Lease.make(store), "a", 0), 100)
      yield* Fiber.interrupt(first)
      return Math.floor(takenAt / 1000)
    })
  )

it.effect("a lock is kept for as long as its process lives", () =>
  Effect.gen(function* () {
    assert.equal(yield* whenFree(yield* makeStore, {}, (lock) => hold(lock, "a", 20_000)), 20)
  })
)

it.effect("a lock that could not be freed lapses, although its process goes on with others", () =>
  Effect.gen(function* () {
    const work = (lock) => Effect.all([hold(lock, "a", 500), hold(lock, "b", 60_000)], { concurrency: 2 })
    assert.equal(yield* whenFree(yield* makeStore, { release: () => Effect.fail("away") }, work), 3)
  })
)

it.effect("a store that fails or is silent holds nobody up for over a second", () =>
  Effect.gen(function* () {
    const store = yield* makeStore
    assert.equal(yield* fastForward(hold(Lease.make({ ...store, acquire: () => Effect.fail("away") }), "a", 0)), 0)
    assert.equal(yield* fastForward(hold(Lease.make({ ...store, renew: () => Effect.never }), "a", 0)), 1000)
  })
)
