import { assert, describe, it } from "@effect/vitest"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as JobStore from "@tidegate/queue/JobStore"
import * as Arr from "effect/Array"
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as FastCheck from "effect/FastCheck"
import * as Fiber from "effect/Fiber"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

const makeQueue = CallQueue.make({ logLevel: LogLevel.None })
const job = { name: "numbers", schema: Schema.parseJson(Schema.Number) }
const quotaSpent = { _tag: "QuotaSpent", message: "No credits." }

/** Numbered calls that note when they start. */
const numbered = (count, run = (index) => Effect.succeed(index)) => {
  const started = []
  const calls = Stream.map(Stream.range(0, count - 1), (index) => ({
    id: `${index}`,
    run: Effect.suspend(() => {
      started.push(index)
      return run(index)
    })
  }))
  return { started, calls }
}

/** Everything that a stream gave, and how it failed. */
const drain = (stream) =>
  Effect.gen(function* () {
    const outcomes = []
    const ended = yield* fastForward(
      Effect.either(Stream.runForEach(stream, (found) => Effect.succeed(outcomes.push(found))))
    )
    const values = outcomes.flatMap(({ result }) => (Either.isRight(result) ? [result.right] : []))
    return { outcomes, values, error: ended.left }
  })

const logsOf = (effect) =>
  Effect.suspend(() => {
    const lines = []
    const logger = Logger.make(({ logLevel, message }) => lines.push(`${logLevel.label} ${message}`))
    return Effect.as(Effect.provide(effect, Logger.replace(Logger.defaultLogger, logger)), lines)
  })

describe("running calls", () => {
  it.effect("gives each id its own result, whatever the others do", () =>
    Effect.gen(function* () {
      const results = yield* (yield* makeQueue).execute({
        value: Effect.succeed(1),
        pages: Stream.make("a", "b"),
        failed: Effect.fail("no"),
        thrown: Effect.sync(() => JSON.parse("{")),
        interrupted: Effect.interrupt,
        ["__proto__"]: Effect.succeed(2)
      })
      assert.deepEqual(
        [results.value, results.pages, results.failed],
        [Either.right(1), Either.right(["a", "b"]), Either.left("no")]
      )
      assert.instanceOf(results.thrown.left.cause, SyntaxError)
      assert.equal(results.interrupted.left._tag, "CallCrashed")
      assert.include(Object.keys(results), "__proto__")
    })
  )

  it.effect("refuses a duplicate id when it is queued, and is empty after executing", () =>
    Effect.gen(function* () {
      const batch = yield* (yield* makeQueue).batch()
      yield* batch.add("a", Effect.succeed(1))
      assert.equal((yield* Effect.flip(batch.add("a", Effect.succeed(2)))).id, "a")
      assert.deepEqual([...(yield* batch.execute())], [["a", Either.right(1)]])
      assert.equal(yield* batch.size, 0)
      assert.equal((yield* batch.execute()).size, 0)
      yield* batch.add("a", Effect.succeed(3))
      assert.deepEqual((yield* drain(batch.stream())).values, [3])
    })
  )

  it.effect("delivers the calls before a duplicate or a failing source, then fails", () =>
    Effect.gen(function* () {
      const queue = yield* makeQueue
      const { calls } = numbered(3, (index) => Effect.delay(Effect.succeed(index), 10))
      const twice = yield* drain(queue.stream(Stream.concat(calls, calls), { ordered: true }))
      assert.deepEqual([twice.values, twice.error._tag], [[0, 1, 2], "DuplicateId"])
      const broken = yield* drain(queue.stream(Stream.concat(calls, Stream.fail("unreadable")), { ordered: true }))
      assert.deepEqual([broken.values, broken.error], [[0, 1, 2], "unreadable"])
    })
  )

  it.effect("finishes 5,000 calls with 20 in flight", () =>
    Effect.gen(function* () {
      let [active, peak] = [0, 0]
      const { calls } = numbered(5000, () => {
        peak = Math.max(peak, ++active)
        return Effect.map(Effect.yieldNow({ priority: 1 }), () => active--)
      })
      assert.equal(yield* Stream.runCount((yield* makeQueue).stream(calls)), 5000)
      assert.equal(peak, 20)
    })
  )

  it.effect("starts no more than its buffer holds behind a slow call or a slow consumer", () =>
    Effect.gen(function* () {
      const queue = yield* makeQueue
      const slowFirst = numbered(1e9, (index) => (index === 0 ? Effect.never : Effect.void))
      const quick = numbered(1e9)
      const options = { concurrency: 2, buffer: 5 }
      yield* Effect.fork(Stream.runDrain(queue.stream(slowFirst.calls, { ...options, ordered: true })))
      yield* Effect.fork(Stream.runForEach(queue.stream(quick.calls, options), () => Effect.never))
      yield* TestClock.adjust("1 hour")
      assert.lengthOf(slowFirst.started, 7)
      assert.isTrue(quick.started.length >= 7 && quick.started.length <= 14)
    })
  )

  it.effect("logs progress at its step and level, and tells the callback of every call", () =>
    Effect.gen(function* () {
      const { calls } = numbered(200, (index) => (index === 0 ? Effect.fail("no") : Effect.void))
      const run = (options) =>
        logsOf(
          Effect.flatMap(CallQueue.make(), (queue) => Stream.runDrain(queue.stream(calls, { total: 200, ...options })))
        )
      const told = []
      assert.lengthOf(yield* run({ onProgress: (progress) => Effect.sync(() => told.push(progress)) }), 10)
      assert.deepEqual([told.length, told.at(-1)], [200, { done: 200, failed: 1, resumed: 0, total: 200 }])
      assert.deepEqual(yield* run({ progressStep: 60, logLevel: LogLevel.Warning }), [
        "WARN 60%: 120 of 200 calls done, 1 failed.",
        "WARN 100%: 200 of 200 calls done, 1 failed."
      ])
      assert.deepEqual(yield* run({ logLevel: LogLevel.None }), [])
    })
  )

  it.effect("dies, and does not hang, on a bad setting or a callback that throws", () =>
    Effect.gen(function* () {
      const queue = yield* makeQueue
      const boom = () => JSON.parse("{")
      for (const options of [
        { concurrency: 0 },
        { concurrency: 1.5 },
        { progressStep: 0 },
        { onProgress: boom },
        { classify: boom }
      ]) {
        assert.isTrue(Cause.isDie(yield* Effect.flip(Effect.sandbox(queue.execute({ a: Effect.fail(1) }, options)))))
      }
    })
  )
})

describe("stops and holds", () => {
  const circuitOpen = (now, provider = "a") =>
    Effect.fail({ _tag: "CircuitOpen", provider, resetAt: new Date(now + 10_000) })
  const downWhile = (isDown) => (index) =>
    Effect.flatMap(Clock.currentTimeMillis, (now) =>
      isDown(now, index) ? circuitOpen(now) : Effect.delay(Effect.succeed(index), 1000)
    )

  it("stops for a spent quota, a lost store or a long pause only", () => {
    const paused = (minutes) => ({ _tag: "RateLimited", resetAt: new Date(minutes * 60_000) })
    const errors = [
      quotaSpent,
      { reason: { _tag: "StoreUnavailable" } },
      paused(6),
      paused(5),
      { _tag: "RateLimited" },
      null,
      "text"
    ]
    assert.equal(errors.map((error) => CallQueue.classify(error, 0)._tag).join(), "Stop,Stop,Stop,Fail,Fail,Fail,Fail")
  })

  it.effect("keeps the calls in flight at a stop, and marks the rest", () =>
    Effect.gen(function* () {
      const calls = {
        slow: Effect.delay(Effect.succeed(1), 50),
        spent: Effect.delay(Effect.fail(quotaSpent), 5),
        later: Effect.succeed(3)
      }
      const results = yield* fastForward((yield* makeQueue).execute(calls, { concurrency: 2 }))
      assert.deepEqual(results.slow, Either.right(1))
      assert.equal(results.spent.left.cause, quotaSpent)
      assert.equal(results.later.left.message, "The job stopped early. No credits.")
    })
  )

  it.effect("stops while the source is silent and a call is held", () =>
    Effect.gen(function* () {
      const { calls, started } = numbered(2, (index) => (index === 0 ? circuitOpen(0) : Effect.fail(quotaSpent)))
      const { error } = yield* drain((yield* makeQueue).stream(Stream.concat(calls, Stream.never)))
      assert.deepEqual([error._tag, started], ["JobStopped", [0, 1]])
    })
  )

  it.effect("loses nothing to outages that are each brief", () =>
    Effect.gen(function* () {
      const { calls } = numbered(
        60,
        downWhile((now) => now % 100_000 < 90_000)
      )
      assert.lengthOf((yield* drain((yield* makeQueue).stream(calls, { concurrency: 2 }))).values, 60)
    })
  )

  it.effect("stops after one hold of a dead server while another is well, and fails no call that was not sent", () =>
    Effect.gen(function* () {
      const { calls } = numbered(
        200,
        downWhile((_, index) => index % 4 > 0)
      )
      let endedAt = 0
      const noteTime = () => Effect.map(Clock.currentTimeMillis, (now) => (endedAt = now))
      const { outcomes, values, error } = yield* drain(Stream.tapError((yield* makeQueue).stream(calls), noteTime))
      assert.deepEqual([outcomes.length, values.length, error.isOutage], [7, 7, true])
      assert.isTrue(endedAt >= 300_000 && endedAt < 310_000, `${endedAt}`)
    })
  )
})

describe("jobs", () => {
  it.effect("goes on after a stop, tries failures again, then starts afresh", () =>
    Effect.gen(function* () {
      const queue = yield* makeQueue
      const options = { job, ordered: true, concurrency: 1 }
      const first = numbered(5, (index) =>
        index === 1 ? Effect.fail("no") : index === 3 ? Effect.fail(quotaSpent) : Effect.succeed(index)
      )
      assert.equal((yield* drain(queue.stream(first.calls, options))).error._tag, "JobStopped")
      const second = numbered(5)
      const { outcomes, values } = yield* drain(queue.stream(second.calls, options))
      assert.deepEqual([values, second.started], [Arr.range(0, 4), [1, 3, 4]])
      assert.deepEqual(
        outcomes.map(({ isResumed }) => isResumed),
        [true, false, true, false, false]
      )
      const third = numbered(5)
      yield* drain(queue.stream(third.calls, options))
      assert.lengthOf(third.started, 5)
    })
  )

  it.effect("is finished only once the consumer has taken everything and succeeded", () =>
    Effect.gen(function* () {
      const queue = yield* makeQueue
      const { calls, started } = numbered(3)
      const failAtLast = ({ id }) => (id === "2" ? Effect.fail("disk full") : Effect.void)
      yield* Effect.flip(Stream.runForEach(queue.stream(calls, { job, ordered: true }), failAtLast))
      yield* queue.consume(calls, { job }, Stream.runHead)
      yield* Effect.flip(
        queue.consume(calls, { job }, (all) => Effect.zipRight(Stream.runDrain(all), Effect.fail("rename")))
      )
      yield* queue.consume(calls, { job }, Stream.runDrain)
      assert.lengthOf(started, 3)
      yield* queue.consume(calls, { job }, Stream.runDrain)
      assert.lengthOf(started, 6)
    })
  )

  it.effect("calls again where a saved result no longer fits the schema", () =>
    Effect.gen(function* () {
      yield* (yield* (yield* JobStore.JobStore).open(job.name)).save("0", '"text"')
      assert.deepEqual((yield* drain((yield* makeQueue).stream(numbered(1).calls, { job }))).values, [0])
    }).pipe(Effect.provide(JobStore.layerMemory))
  )

  const overFaultySaves = (isFaulty, isTransient) =>
    Effect.flatMap(JobStore.makeMemory, (store) => {
      const fault = new JobStore.JobStoreError({ message: "Away.", isTransient })
      const gate = Effect.flatMap(Clock.currentTimeMillis, (now) => (isFaulty(now) ? fault : Effect.void))
      const open = (name) =>
        Effect.map(store.open(name), (run) => ({ ...run, save: (...args) => Effect.zipRight(gate, run.save(...args)) }))
      return Effect.provideService(makeQueue, JobStore.JobStore, { open })
    })

  it.effect("starts no call while a result is unsaved, and goes on when the store is back", () =>
    Effect.gen(function* () {
      const queue = yield* overFaultySaves((now) => now < 5000, true)
      const { values } = yield* drain(
        queue.stream(numbered(3, () => Clock.currentTimeMillis).calls, { job, concurrency: 2, ordered: true })
      )
      assert.deepEqual(values, [0, 0, 5000])
    })
  )

  it.effect("stops over a broken store, and still delivers what was paid for", () =>
    Effect.gen(function* () {
      for (const isTransient of [true, false]) {
        const queue = yield* overFaultySaves(() => true, isTransient)
        const { values, error } = yield* drain(queue.stream(numbered(3).calls, { job, concurrency: 1 }))
        assert.deepEqual([values, error.cause._tag], [[0], "JobStoreError"])
      }
    })
  )

  it.effect.prop(
    "ends the same after any interruptions, repeating only what was in flight",
    {
      delays: FastCheck.array(FastCheck.nat(30), { minLength: 1, maxLength: 12 }),
      cuts: FastCheck.array(FastCheck.nat(40), { maxLength: 2 }),
      concurrency: FastCheck.integer({ min: 1, max: 4 })
    },
    ({ delays, cuts, concurrency }) =>
      Effect.gen(function* () {
        const queue = yield* makeQueue
        const { calls, started } = numbered(delays.length, (index) =>
          Effect.delay(Effect.succeed(index), delays[index])
        )
        const options = { job, concurrency, ordered: true }
        for (const cut of cuts) {
          const fiber = yield* Effect.fork(
            queue.consume(calls, options, (all) => Effect.zipRight(Stream.runDrain(all), Effect.never))
          )
          yield* TestClock.adjust(cut)
          yield* Fiber.interrupt(fiber)
        }
        assert.deepEqual((yield* drain(queue.stream(calls, options))).values, Arr.range(0, delays.length - 1))
        assert.isAtMost(started.length, delays.length + cuts.length * concurrency)
      }),
    { fastCheck: { seed: 1, numRuns: 25 } }
  )
})
