import { assert, it } from "@effect/vitest"
import * as JobStore from "@tidegate/queue/JobStore"
import * as NamedJob from "@tidegate/queue/NamedJob"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import * as Schema from "effect/Schema"
import * as TestClock from "effect/TestClock"

const open = (options = {}) => NamedJob.open("a", { logLevel: LogLevel.None, ...options })
const saved = (options = {}) => Effect.flatMap(open({ dryRun: true, ...options }), ({ run }) => run.get("ok"))
const test = (title, body) => it.scoped(title, () => Effect.provide(Effect.gen(body), JobStore.layerMemory))

const endings = {
  "by hand": (job) => Effect.zipRight(job.run.save("ok", "1"), job.finish(true)),
  "by its queue": (job) =>
    job.queue.execute(
      { ok: Effect.succeed("1"), no: Effect.fail("no") },
      { job: { name: job.name, schema: Schema.String }, classify: () => ({ _tag: "Fail", isTransient: true }) }
    )
}

for (const [how, end] of Object.entries(endings)) {
  test(`a job that is ended ${how} with failures lapses 45 minutes after its first end`, function* () {
    for (const _ of [1, 2]) {
      yield* Effect.flatMap(open(), end)
      assert.equal(yield* saved(), "1")
      yield* TestClock.adjust("23 minutes")
    }
    assert.isUndefined(yield* saved())
  })
}

test("a retry that stops before it has saved anything lapses all the same", function* () {
  yield* Effect.flatMap(open(), endings["by hand"])
  yield* open()
  yield* TestClock.adjust("1 hour")
  assert.isUndefined(yield* saved())
})

test("any other retry that is cut short is kept like any unfinished job, until a restart that is no dry run", function* () {
  yield* Effect.flatMap(open(), endings["by hand"])
  yield* (yield* open()).run.save("more", "2")
  yield* TestClock.adjust("20 days")
  assert.deepEqual([yield* saved({ restart: true }), yield* saved()], [undefined, "1"])
  yield* open({ restart: true })
  assert.isUndefined(yield* saved())
})
