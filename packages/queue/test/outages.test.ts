import { assert, describe, it } from "@effect/vitest"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

const job = { name: "numbers", schema: Schema.parseJson(Schema.Number) }
const route = "GET /numbers"

/** A client in small: three attempts a call, behind a circuit that opens at eight failures in a row. */
const makeClient = (clock, fails, provider = "a") => {
  const now = () => clock.unsafeCurrentTimeMillis()
  const paid = []
  let [failures, openUntil] = [0, 0]
  const call = Effect.fnUntraced(function* (index) {
    let cause: unknown
    for (let attempt = 0; attempt < 3; attempt++) {
      if (now() < openUntil) {
        return yield* Effect.fail({ _tag: "CircuitOpen", provider, route, resetAt: new Date(openUntil), cause })
      }
      const hasFailed = fails(index, now())
      if (!hasFailed) failures = 0
      else if (++failures >= 8) openUntil = now() + 10_000
      yield* Effect.sleep(1000)
      if (!hasFailed) return paid.push(index) && index
      cause = { _tag: "Unavailable", provider, route, status: 503, message: "HTTP 503." }
    }
    return yield* Effect.fail(cause)
  })
  return { call, paid }
}

const runJob = (queue, count, call, options = {}, keyOf = () => undefined) =>
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const startedAt = clock.unsafeCurrentTimeMillis()
    const calls = Arr.makeBy(count, (index) => ({ id: `${index}`, key: keyOf(index), run: call(index) }))
    const outcomes = []
    const ended = yield* Stream.runForEach(
      queue.stream(Stream.fromIterable(calls), { job, ordered: true, buffer: 100, ...options }),
      (outcome) => Effect.succeed(outcomes.push(outcome))
    ).pipe(Effect.either, Logger.withMinimumLogLevel(LogLevel.None), fastForward)
    const failed = outcomes.flatMap(({ id, result }) => (result.left ? [`${id} ${result.left._tag}`] : []))
    return { done: outcomes.length, failed, stop: ended.left, took: clock.unsafeCurrentTimeMillis() - startedAt }
  })

const setUp = (fails) =>
  Effect.gen(function* () {
    return { queue: yield* CallQueue.make(), ...makeClient(yield* Effect.clock, fails) }
  })

describe.each([1, 4, 20])("with %i calls in flight", (concurrency) => {
  for (const [title, count, from, to] of [
    ["in the middle", 80, 2000, 87_000],
    ["from the start, with one call", 1, 0, 85_000],
    ["that ends just inside the limit", 80, 2000, 299_000],
    ["too short to open the circuit", 80, 2000, 5000]
  ]) {
    it.effect(`an outage ${title} costs nothing`, () =>
      Effect.gen(function* () {
        const { queue, call, paid } = yield* setUp((_, now) => now >= from && now < to)
        assert.deepInclude(yield* runJob(queue, count, call, { concurrency }), {
          done: count,
          failed: [],
          stop: undefined
        })
        assert.lengthOf(paid, count)
      })
    )
  }

  it.effect("a longer outage stops the job with its cause, fails no call, and the job resumes", () =>
    Effect.gen(function* () {
      const { queue, call, paid } = yield* setUp((_, now) => now >= 2000 && now < 90_000)
      const first = yield* runJob(queue, 80, call, { concurrency, maxHold: "1 minute" })
      assert.deepEqual(first.failed, [])
      assert.equal(first.stop.message, "The job stopped early, as an outage went on too long. HTTP 503.")
      assert.isAbove(first.took, 60_000)
      assert.deepInclude(yield* runJob(queue, 80, call, { concurrency }), { done: 80, failed: [] })
      assert.lengthOf(paid, 80)
    })
  )

  for (const broken of [[0], [39], [0, 1, 2, 3], [3, 11, 17, 25, 30], Arr.range(31, 39)]) {
    it.effect(`calls ${broken} that always fail are no outage, in the next run either`, () =>
      Effect.gen(function* () {
        const { queue, call, paid } = yield* setUp((index) => broken.includes(index))
        const failed = broken.map((index) => `${index} Unavailable`)
        for (const _ of [1, 2]) {
          const run = yield* runJob(queue, 40, call, { concurrency })
          assert.deepInclude(run, { done: 40, failed, stop: undefined })
          assert.isBelow(run.took, 150_000)
        }
        assert.lengthOf(paid, 40 - broken.length)
      })
    )
  }
})

it.effect("calls that failed alone are no outage when a retry has nothing else to send, though they are many", () =>
  Effect.gen(function* () {
    const { queue, call } = yield* setUp((index) => index % 5 === 0)
    for (const _ of [1, 2]) assert.deepInclude(yield* runJob(queue, 70, call), { done: 70, stop: undefined })
  })
)

it.effect("neither another server's answers nor a cache's hide an outage", () =>
  Effect.gen(function* () {
    for (const isCache of [false, true]) {
      const clock = yield* Effect.clock
      const end = clock.unsafeCurrentTimeMillis() + 85_000
      const { queue, call } = yield* setUp((_, now) => now < end)
      const mixed = (index) => (index < 12 ? call(index) : Effect.delay(Effect.succeed(index), 5000))
      const options = { isCached: (index) => isCache && index >= 12 }
      const run = yield* runJob(queue, 60, mixed, options, (index) => (isCache || index < 12 ? "a" : "b"))
      assert.deepInclude(run, { done: 60, failed: [] })
    }
  })
)

it.effect("the results of a job with failures serve for 45 minutes from its first end", () =>
  Effect.gen(function* () {
    const { queue, call, paid } = yield* setUp((index) => index === 2)
    const counts = []
    for (const pause of ["30 minutes", "16 minutes", "0 minutes"]) {
      yield* runJob(queue, 5, call)
      counts.push(paid.length)
      yield* TestClock.adjust(pause)
    }
    assert.deepEqual(counts, [4, 4, 8])
  })
)

it("a bad key or certificate stops, a write is never run again, and a refusal fails its call", () => {
  const decide = (error) => CallQueue.classify({ route, provider: "a", ...error }, 0)._tag
  const stops = [{ _tag: "Unauthorized" }, { _tag: "Blocked", affectsEveryCall: true }]
  assert.deepEqual(stops.map(decide), ["Stop", "Stop"])
  const failures = [{ _tag: "Timeout", route: "POST /exports" }, { _tag: "Blocked", status: 403 }, { _tag: "NotFound" }]
  assert.deepEqual(failures.map(decide), ["Fail", "Fail", "Fail"])
})

const page = { provider: "a", route, excerpt: "<html><title>Back soon</title>", message: "Back soon." }

for (const [title, error, firstToFail] of [
  ["a maintenance page at the start", { ...page, _tag: "BadResponse", status: 200 }, 0],
  ["a maintenance page in the middle", { ...page, _tag: "BadResponse", status: 200 }, 10],
  ["a refused connection for the last call", { _tag: "Unavailable", route, message: "connect ECONNREFUSED" }, 39],
  ["a lost network for the last calls", { _tag: "Unavailable", route, message: "getaddrinfo EAI_AGAIN a" }, 37],
  ["a 503 for the last call", { _tag: "Unavailable", route, status: 503 }, 39],
  ["a 502 for the last calls", { _tag: "Unavailable", route, status: 502 }, 31],
  ["a reset for the last calls", { _tag: "Unavailable", route, message: "read ECONNRESET" }, 37],
  ["silence for the last calls", { _tag: "Timeout", route }, 38],
  ["a maintenance page for the last calls", { ...page, _tag: "BadResponse", status: 200 }, 37]
]) {
  it.effect(`${title} is waited out`, () =>
    Effect.gen(function* () {
      const clock = yield* Effect.clock
      const end = clock.unsafeCurrentTimeMillis() + 85_000
      let failures = 0
      const call = (index) =>
        Effect.suspend(() => {
          if (index < firstToFail || clock.unsafeCurrentTimeMillis() >= end) return Effect.succeed(index)
          failures++
          return Effect.fail(error)
        }).pipe(Effect.delay(100))
      assert.deepInclude(yield* runJob(yield* CallQueue.make(), 40, call), { done: 40, failed: [], stop: undefined })
      if (error.status === 200) assert.isAtMost(failures, 40 + 85 / 5)
    })
  )
}

it.effect.each([
  [500, [0, 0]],
  [503, [90, 0]]
])("a last call that always gets a %i is waited for so many seconds, and in a retry: %j", ([status, waits]) =>
  Effect.gen(function* () {
    const queue = yield* CallQueue.make()
    const call = (index) => (index < 9 ? Effect.succeed(index) : Effect.fail({ _tag: "Unavailable", route, status }))
    for (const wait of waits) {
      const { failed, took } = yield* runJob(queue, 10, call)
      assert.deepEqual(failed, ["9 Unavailable"])
      assert.closeTo(took / 1000, wait, 5)
    }
  })
)

it("a gateway's page with a refusal, or for a write, is a failure that may pass", () => {
  for (const error of [
    { _tag: "Blocked", status: 403 },
    { _tag: "NotFound", status: 404 },
    { _tag: "BadResponse", status: 200, route: "POST /exports" }
  ]) {
    assert.deepEqual(CallQueue.classify({ ...page, ...error }, 0), { _tag: "Fail", isTransient: true })
  }
})
