/**
 * What every store must do, whatever holds its data. Each function adds the tests of one interface. A layer may hold
 * the data of earlier tests, so keys are unique.
 */
import { randomBytes, randomUUID } from "node:crypto"
import { assert, describe, it } from "@effect/vitest"
import * as Cache from "@tidegate/cache/Cache"
import { type Entry, SharedTier, type Service as Tier } from "@tidegate/cache/CacheStore"
import { RecordStore } from "@tidegate/cache/RecordStore"
import { JobStore, keepFor } from "@tidegate/queue/JobStore"
import { CreditStore } from "@tidegate/rate-limiter/CreditStore"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as TestClock from "effect/TestClock"

type Open<S> = () => Layer.Layer<S, unknown>

const long = randomBytes(6000).toString("base64")
const awkward = [
  ...[
    "",
    "a",
    "A",
    "a ",
    "a\0b",
    "a\0c",
    "\x010000",
    "\0",
    "%",
    "_",
    "*",
    "?",
    "[a]",
    "\\",
    "'; --",
    '"',
    "$1",
    "{now}"
  ],
  ...["é", "e\u0301", "😀", "\ud83d", "\ud83e", "\ufffd", "\u{10FFFF}z", "007", "1e3", `${long}1`, `${long}2`]
]
const prefixes = ["a", "a\0", "%", "_", "*", "?", "[", "\\", '"', "😀", "\u{10FFFF}", `${long}1`, long, ""]
const everyOnce = { concurrency: "unbounded" } as const

export const limitContract = (open: Open<LimitStore>) =>
  describe("LimitStore", () => {
    const count = (key: string, keepFor = 60_000) =>
      Effect.flatMap(LimitStore, (store) =>
        store.modify(key, (state, now) => {
          const { count = 0, at = 0 } = (state ?? {}) as { count?: number; at?: number }
          return { result: { count: count + 1, since: now - at }, state: { count: count + 1, at: now }, keepFor }
        })
      )

    it.live("applies concurrent steps one by one, on a clock that does not run back", () =>
      Effect.gen(function* () {
        const steps = yield* Effect.all(Arr.replicate(count(randomUUID()), 25), everyOnce)
        assert.sameMembers(
          steps.map(({ count }) => count),
          Arr.range(1, 25)
        )
        for (const { since } of steps) assert.isAtLeast(since, 0)
      }).pipe(Effect.provide(open()))
    )

    it.live("keeps every key apart", () =>
      Effect.gen(function* () {
        const base = randomUUID()
        for (const round of [1, 2]) for (const key of awkward) assert.equal((yield* count(base + key)).count, round)
      }).pipe(Effect.provide(open()))
    )

    it.live("counts milliseconds, and forgets a state after its time", () =>
      Effect.gen(function* () {
        const [kept, brief] = [randomUUID(), randomUUID()]
        yield* Effect.all([count(kept), count(brief, 10)])
        yield* Effect.sleep(50)
        const { since } = yield* count(kept)
        assert.isTrue(since >= 45 && since < 45_000, `${since}`)
        assert.equal((yield* count(brief)).count, 1)
      }).pipe(Effect.provide(open()))
    )
  })

export const creditContract = (open: Open<CreditStore>) =>
  describe("CreditStore", () => {
    it.effect("never passes a limit, however many add at once", () =>
      Effect.gen(function* () {
        const store = yield* CreditStore
        const usage = { account: randomUUID(), month: "2026-12", credits: 3 }
        assert.isUndefined(yield* store.add(usage, 2))
        const totals = yield* Effect.all(Arr.replicate(store.add(usage, 30), 25), everyOnce)
        assert.sameMembers(
          totals.filter(Boolean),
          Arr.makeBy(10, (index) => 3 * index + 3)
        )
        assert.equal(yield* store.add({ ...usage, credits: -0.5 }), 29.5)
      }).pipe(Effect.provide(open()))
    )

    it.effect("lists counts by account, then by month", () =>
      Effect.gen(function* () {
        const store = yield* CreditStore
        const base = randomUUID()
        const counts = ["B 2026-12", "a 2026-02", "a 2026-11"].map((name, index) => ({
          account: base + name.slice(0, 1),
          month: name.slice(2),
          credits: 2 ** 33 + index
        }))
        for (const usage of counts.toReversed()) yield* store.add(usage)
        assert.deepEqual(
          (yield* store.list).filter(({ account }) => account.startsWith(base)),
          counts
        )
      }).pipe(Effect.provide(open()))
    )
  })

export const cacheContract = <S>(tier: Effect.Effect<Tier, never, S>, open: Open<S>) =>
  describe("cache tier", () => {
    const entry = (key: string, value = key): Entry => ({ key, value, storedAt: 0.5, keepUntil: 3_600_000 })
    const plain = (entries: ReadonlyArray<Entry>) =>
      entries.map((found) => JSON.stringify(found, ["key", "value", "etag", "storedAt", "keepUntil"]))
    const test = (title: string, body: (tier: Tier) => Effect.Effect<void, unknown>) =>
      it.effect(title, () =>
        tier.pipe(
          Effect.tap(({ removePrefix }) => removePrefix("")),
          Effect.flatMap(body),
          Effect.provide(open())
        )
      )

    test("gives back any text under any key, and the last write stands", ({ get, set }) =>
      Effect.gen(function* () {
        const entries = awkward.map((key) => ({ ...entry(key), etag: key }))
        yield* set(entries)
        assert.sameMembers(plain(yield* get([...awkward, "missing"])), plain(entries))
        yield* set([entry("a", "second"), entry("a", "third")])
        assert.deepEqual(plain(yield* get(["a"])), plain([entry("a", "third")]))
      }))

    test("takes no keys, or thousands", ({ get, set, stats }) =>
      Effect.gen(function* () {
        const keys = Arr.makeBy(3001, String)
        yield* set([])
        assert.deepEqual(yield* get([]), [])
        yield* set(keys.map((key) => entry(key)))
        assert.equal(new Set((yield* get(keys)).map(({ value }) => value)).size, 3001)
        assert.equal((yield* stats).entries, 3001)
        assert.isAbove((yield* stats).bytes, 3001 * 4)
      }))

    test("never gives an entry past its time", ({ get, set }) =>
      Effect.gen(function* () {
        yield* set([entry("a"), { ...entry("b"), keepUntil: 600_000 }])
        yield* TestClock.adjust(600_000)
        assert.deepEqual(plain(yield* get(["a", "b"])), plain([entry("a")]))
      }))

    test("takes a prefix literally", ({ get, set, removePrefix }) =>
      Effect.gen(function* () {
        for (const prefix of prefixes) {
          yield* set(awkward.map((key) => entry(key)))
          yield* removePrefix(prefix)
          assert.sameMembers(
            (yield* get(awkward)).map(({ key }) => key),
            awkward.filter((key) => !key.startsWith(prefix))
          )
        }
      }))
  })

export const recordContract = (open: Open<RecordStore>) =>
  describe("RecordStore", () => {
    it.effect("behaves as a map under any run of operations", () =>
      Effect.gen(function* () {
        const store = yield* RecordStore
        const model = new Map<string, string>()
        const text = FastCheck.constantFrom(...awkward)
        const operation = FastCheck.record({
          kind: FastCheck.constantFrom("set", "swap", "blind swap", "remove", "remove prefix"),
          keys: FastCheck.uniqueArray(text),
          value: text,
          prefix: FastCheck.constantFrom(...prefixes)
        })
        yield* store.removePrefix("")
        for (const { kind, keys, value, prefix } of FastCheck.sample(operation, { seed: 1, numRuns: 150 })) {
          if (kind === "set") {
            yield* store.set(keys.map((key) => [key, value]))
            for (const key of keys) model.set(key, value)
          } else if (kind === "remove") {
            assert.equal(yield* store.remove(keys), keys.filter((key) => model.delete(key)).length)
          } else if (kind === "remove prefix") {
            const removed = [...model.keys()].filter((key) => key.startsWith(prefix) && model.delete(key))
            assert.equal(yield* store.removePrefix(prefix), removed.length)
          } else {
            const guess = (index: number) => (index % 2 === 0 ? undefined : prefix)
            const swaps = keys.map((key, index) => ({
              key,
              value,
              expected: kind === "swap" ? model.get(key) : guess(index)
            }))
            const lost = swaps.filter(({ key, expected }) => model.get(key) !== expected).map(({ key }) => key)
            assert.deepEqual(yield* store.compareAndSet(swaps), lost)
            for (const key of keys) if (!lost.includes(key)) model.set(key, value)
          }
          assert.deepEqual(yield* store.get(awkward), model)
        }
      }).pipe(Effect.provide(open()))
    )

    it.effect("lets one of many concurrent swaps win", () =>
      Effect.gen(function* () {
        const store = yield* RecordStore
        const key = randomUUID()
        for (const [expected, value] of [
          [undefined, "1"],
          ["1", "2"]
        ] as const) {
          const lost = yield* Effect.all(Arr.replicate(store.compareAndSet([{ key, expected, value }]), 10), everyOnce)
          assert.lengthOf(lost.flat(), 9)
        }
      }).pipe(Effect.provide(open()))
    )

    it.effect("takes 20,000 records at a time", () =>
      Effect.gen(function* () {
        const store = yield* RecordStore
        const keys = Arr.makeBy(20_000, (index) => `bulk/${index}`)
        yield* store.set(keys.map((key) => [key, "1"]))
        assert.deepEqual(yield* store.compareAndSet(keys.map((key) => ({ key, expected: "1", value: key }))), [])
        assert.equal([...(yield* store.get(keys))].filter(([key, value]) => key === value).length, 20_000)
        assert.equal(yield* store.removePrefix("bulk/"), 20_000)
      }).pipe(Effect.provide(open()))
    )
  })

export const jobContract = (open: Open<JobStore>) =>
  describe("JobStore", () => {
    const test = (
      title: string,
      body: (join: ReturnType<JobStore["Type"]["open"]>) => Effect.Effect<void, unknown, JobStore>
    ) =>
      it.effect(title, () =>
        Effect.flatMap(JobStore, (store) => body(store.open(randomUUID() + long))).pipe(Effect.provide(open()))
      )

    test("keeps results until the job is finished, apart from other jobs", (join) =>
      Effect.gen(function* () {
        const first = yield* join
        for (const id of awkward) yield* Effect.zipRight(first.save(id, "old"), first.save(id, id))
        const other = yield* (yield* JobStore).open(randomUUID())
        assert.isUndefined(yield* other.get("a"))
        yield* other.finish
        const second = yield* join
        assert.deepEqual(yield* Effect.forEach(awkward, second.get), awkward)
        yield* second.finish
        assert.isUndefined(yield* (yield* join).get("a"))
      }))

    test("takes nothing from a holder when another finishes, and lets it resume", (join) =>
      Effect.gen(function* () {
        const [quick, slow] = [yield* join, yield* join]
        yield* Effect.all([quick.save("a", "1"), slow.save("b", "2"), quick.finish])
        yield* TestClock.adjust("2 seconds")
        yield* slow.save("c", "3")
        const resumed = yield* join
        assert.deepEqual(yield* Effect.forEach(["a", "b", "c"], resumed.get), ["1", "2", "3"])
        yield* resumed.finish
        assert.isUndefined(yield* (yield* join).get("c"))
      }))

    test("forgets a job that was abandoned, but not one that waits for next month's quota", (join) =>
      Effect.gen(function* () {
        yield* (yield* join).save("a", "1")
        yield* TestClock.setTime(31 * 86_400_000)
        assert.equal(yield* (yield* join).get("a"), "1")
        yield* TestClock.setTime(32 * 86_400_000 + keepFor)
        assert.isUndefined(yield* (yield* join).get("a"))
      }))
  })

/** Each layer that `open` gives is a process of its own on one store. */
export const lockContract = <S>(tier: Effect.Effect<Tier, never, S>, open: Open<S>) =>
  it.live("makes an identical call once between processes, and hands a failed one on", () =>
    Effect.gen(function* () {
      const connect = Effect.flatMap(Layer.build(Layer.fresh(open())), (context) =>
        Effect.flatMap(Effect.provide(tier, context), (found) => Effect.provideService(Cache.make(), SharedTier, found))
      )
      const caches = yield* Effect.all([connect, connect, connect])
      for (const key of [randomUUID(), `${randomUUID()}\0${long}`]) {
        let loads = 0
        const load = () =>
          Effect.delay(
            Effect.suspend(() => (++loads === 1 ? Effect.fail("no") : Effect.succeed({ value: "a", text: "a" }))),
            30
          )
        const read = (cache: Cache.Service) =>
          Effect.merge(
            Effect.map(cache.through({ key, ttl: "1 hour", load, decode: Option.some }), (got) => got.origin)
          )
        assert.sameMembers(yield* Effect.forEach(caches, read, everyOnce), ["no", "loaded", "cached"])
        assert.equal(loads, 2)
      }
    }).pipe(Effect.scoped)
  )
