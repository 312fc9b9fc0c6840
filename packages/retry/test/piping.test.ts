import * as HttpClient from "@effect/platform/HttpClient"
import { assert, describe, it } from "@effect/vitest"
import { Retry } from "@tidegate/retry"
import * as HttpRetry from "@tidegate/retry/HttpRetry"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { scriptedClient } from "../../../test-support/scriptedClient.ts"
import { fastForward } from "../../../test-support/time.ts"

const run = <A, E>(effect: Effect.Effect<A, E, Retry.Retry>) => fastForward(Effect.provide(effect, Retry.layer()))

const quietly = { key: "k", onWait: () => Effect.void }
const everySecond = (times: number) => Schedule.intersect(Schedule.spaced("1 second"), Schedule.recurs(times))

const failing = () => {
  const sends: Array<number> = []
  return { sends, call: Effect.flatMap(Clock.currentTimeMillis, (now) => Effect.fail(sends.push(now))) }
}

describe("Retry.retry", () => {
  it.effect("takes any error for a fault, and fails with the last", () =>
    Effect.gen(function* () {
      assert.strictEqual(yield* run(Effect.flip(failing().call.pipe(Retry.retry(quietly)))), 5)
    })
  )

  it.effect("follows a Schedule past the default attempts, and reports only the waits that it makes", () =>
    Effect.gen(function* () {
      const { call, sends } = failing()
      const waits: Array<number> = []
      const onWait = ({ attempt }) => Effect.sync(() => void waits.push(attempt))
      yield* run(Effect.flip(Retry.retry(call, { key: "k", onWait, policy: { schedule: everySecond(6) } })))
      assert.deepStrictEqual(sends, [0, 1000, 2000, 3000, 4000, 5000, 6000])
      assert.deepStrictEqual(waits, [1, 2, 3, 4, 5, 6])
    })
  )

  it.effect("gives the Schedule each error, and keeps Retry-After as a floor", () =>
    Effect.gen(function* () {
      const { call, sends } = failing()
      const schedule = Schedule.recurWhile((error: number) => error < 3)
      const diagnose = (): Retry.Diagnosis => ({ kind: "rateLimited", cause: "HTTP 429", retryAfter: 4000 })
      assert.strictEqual(yield* run(Effect.flip(Retry.retry(call, { ...quietly, diagnose, policy: { schedule } }))), 3)
      assert.deepStrictEqual(sends, [0, 4000, 8000])
    })
  )
})

describe("HttpRetry.retry", () => {
  const url = "http://api.test/"
  const retrying = HttpRetry.retry({ ...quietly, policy: { schedule: everySecond(4) } })

  for (const [name, prepare] of Object.entries({ plain: (client) => client, filtered: HttpClient.filterStatusOk })) {
    it.effect(`reads the status and Retry-After of a ${name} client`, () =>
      Effect.gen(function* () {
        const refusal = { status: 429, headers: { "retry-after": "9" } }
        const { client, sends } = scriptedClient({ status: 503 }, refusal, new Error("reset"), { status: 408 })
        const response = yield* run(client.pipe(prepare, retrying).get(url))
        assert.deepStrictEqual([yield* response.text, sends], ["answer 5", [0, 1000, 10_000, 11_000, 12_000]])
      })
    )
  }

  it.effect.each([
    [[{ status: 404 }], 1],
    [[{ status: 429, headers: { "retry-after": "86400" } }], 1],
    [Array(9).fill({ status: 500 }), 5]
  ])("gives the last response, whole, for %j", ([answers, tries]) =>
    Effect.gen(function* () {
      const response = yield* run(retrying(scriptedClient(...answers).client).get(url))
      assert.deepStrictEqual([response.status, yield* response.text], [answers[0].status, `answer ${tries}`])
    })
  )

  it.effect("repeats a POST only with an idempotency key", () =>
    Effect.gen(function* () {
      const post = (headers) => run(retrying(scriptedClient({ status: 503 }).client).post(url, { headers }))
      assert.deepStrictEqual([(yield* post({})).status, (yield* post({ "Idempotency-Key": "1" })).status], [503, 200])
    })
  )

  it.effect("tries a failure that cannot heal once", () =>
    Effect.gen(function* () {
      const { client, sends } = scriptedClient(Object.assign(new Error("untrusted"), { isPermanent: true }))
      assert.propertyVal(yield* run(Effect.flip(retrying(client).get(url))), "_tag", "RequestError")
      assert.strictEqual(sends.length, 1)
    })
  )
})
