import { assert, it } from "@effect/vitest"
import * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import { Ticksupply } from "@tidegate/ticksupply"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import { simulate } from "./support.ts"

const minute = 60_000

// Distinct calls, since identical ones in flight would be joined.
const flood = (client, calls, from = 1) =>
  Effect.forEach(
    Array.from({ length: calls }, (_, index) => from + index),
    (datastream_id) => client.availability.get({ datastream_id }),
    { concurrency: 50, discard: true }
  )

const span = ({ firstAcceptedAt, lastAcceptedAt }) => lastAcceptedAt - firstAcceptedAt

// A sliding window is the strictest way in which a server can count.
it.effect(
  "makes 25,000 calls with no 429, in at most 1.05 times the least time",
  () =>
    simulate({ algorithm: "sliding" }, function* ({ client, sandbox }) {
      yield* flood(client, 25_000).pipe(Logger.withMinimumLogLevel(LogLevel.None), Effect.withTracerEnabled(false))
      const stats = yield* sandbox.stats()
      assert.deepEqual(stats.byStatus, { 200: 25_000 })
      // Two full hours, and then 5,000 calls in 25 bursts a minute apart.
      assert.isAtMost(span(stats), 1.05 * (120 + 24) * minute)
    }),
  300_000
)

for (const [algorithm, resetHeaders] of [
  ["sliding", "delay"],
  ["bucket", "unix"]
]) {
  it.effect(`keeps that pace when calls take time to arrive (${algorithm}, ${resetHeaders})`, () =>
    simulate({ algorithm, resetHeaders, latency: { min: 20, max: 30 } }, function* ({ client, sandbox }) {
      yield* flood(client, 600)
      const stats = yield* sandbox.stats()
      assert.deepEqual(stats.byStatus, { 200: 600 })
      assert.isAtMost(span(stats), 1.05 * 2 * minute)
    })
  )
}

for (const resetHeaders of ["unix", "delay"]) {
  for (const window of ["1 minute", "1 hour"]) {
    it.effect(`follows the headers when the limit for ${window} is lower and partly used (${resetHeaders})`, () =>
      simulate(
        { limits: [{ limit: 20, per: window }], algorithm: "fixed", resetHeaders },
        function* ({ client, connect, sandbox }) {
          yield* flood(yield* connect, 15)
          for (let id = 1; id <= 30; id++) yield* client.availability.get({ datastream_id: id })
          assert.deepEqual((yield* sandbox.stats()).byStatus, { 200: 45 })
        },
        { retry: { maxWait: "2 hours" } }
      )
    )
  }
}

it.effect("uses a limit that support has raised", () =>
  simulate({ limits: [{ limit: 600, per: "1 minute" }] }, function* ({ client, sandbox }) {
    yield* flood(client, 600)
    assert.isBelow(span(yield* sandbox.stats()), minute)
  })
)

it.effect("waits 30 seconds after a 429 that names no wait", () =>
  simulate({ retryAfter: false, faults: [{ kind: "rateLimit" }] }, function* ({ client, sandbox }) {
    yield* client.billing.summary()
    const [refused, accepted] = yield* sandbox.log
    assert.closeTo(accepted.time - refused.time, 30_500, 500)
  })
)

it.effect("shares one limit between the keys of an account", () =>
  simulate({ keys: { one: { account: "desk" }, two: { account: "desk" } }, latency: 40 }, function* ({ sandbox }) {
    const use = (key) =>
      Effect.flatMap(Ticksupply.make({ apiKey: Redacted.make(key), account: "desk" }), (client) => flood(client, 300))
    yield* Effect.provide(Effect.all([use("one"), use("two")], { concurrency: 2 }), RateLimiter.layer)
    assert.deepEqual((yield* sandbox.stats()).byStatus, { 200: 600 })
  })
)
