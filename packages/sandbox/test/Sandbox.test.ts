import * as HttpClient from "@effect/platform/HttpClient"
import { assert, describe, it } from "@effect/vitest"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { body, cg, demoKey, get, gt, inSandbox, status, today } from "./support.ts"

const ping = `${cg}/ping`

describe("routing and the log", () => {
  it.effect("a provider answers at its host and under its prefix on any host", () =>
    inSandbox(function* () {
      assert.equal(yield* status(ping), 200)
      assert.equal(yield* status("http://localhost/coingecko/api/v3/ping"), 200)
      assert.equal(yield* status("http://localhost/pro-api.coingecko.com/api/v3/ping"), 401)
      assert.include((yield* body("http://localhost/elsewhere")).error, "/coingecko/api/v3")
      assert.include((yield* body(`${cg}/insights`)).error, "no stand-in for GET /insights")
    })
  )

  it.effect("the log keeps the latest calls, and the counters keep all", () =>
    inSandbox(
      function* () {
        const sandbox = yield* Sandbox.Sandbox
        for (const n of [1, 2, 3, 4, 5]) yield* get(`${ping}?n=${n}`, demoKey)
        const log = yield* sandbox.log
        assert.deepEqual(
          log.map((entry) => entry.path),
          ["/ping?n=4", "/ping?n=5"]
        )
        assert.deepInclude(log[0], { provider: "coingecko", method: "GET", status: 200, time: today })
        assert.include(log[0].headers, demoKey)
        assert.deepInclude(yield* sandbox.stats(), { requests: 5, accepted: 4, rateLimited: 1, credits: 4 })
        assert.equal((yield* sandbox.stats("birdeye")).requests, 0)
        yield* sandbox.clearLog
        assert.equal(yield* status(ping, demoKey), 429)
        yield* sandbox.reset
        assert.equal(yield* status(ping, demoKey), 200)
        assert.lengthOf(yield* sandbox.log, 1)
      },
      { logSize: 2, limits: [{ limit: 4, per: "1 minute" }] }
    )
  )

  it.effect.each([
    [{ limits: [{ limit: 1, per: 0 }] }, "window above 0"],
    [{ faultRates: { hang: 0.6, html: 0.6 } }, "at most 1"],
    [{ providers: { birdeye: { latency: { min: 9, max: 1 } } } }, "min no greater"],
    [{ providers: { coingeko: {} } }, "has no stand-in"],
    [{ providers: { coingecko: { plan: "gold" } } }, "no plan"],
    [{ faults: [{ kind: "boom" }] }, "not a fault"]
  ])("bad options are refused: %j", ([options, message]) =>
    Effect.gen(function* () {
      const cause = yield* Effect.provide(Effect.void, Sandbox.layer(options)).pipe(Effect.sandbox, Effect.flip)
      assert.include(String(Cause.squash(cause)), message)
    })
  )
})

describe("faults", () => {
  it.effect("scripted faults strike in order, and only where they match", () =>
    inSandbox(function* () {
      yield* (yield* Sandbox.Sandbox).script(
        { kind: "serverError", provider: "geckoterminal" },
        { kind: "html", status: 403, path: "/global" },
        { kind: "expiredCursor" },
        { kind: "serverError", status: 500, times: 2 },
        { kind: "pass" },
        { kind: "rateLimit", retryAfter: 119 },
        { kind: "reply", status: 418, body: { a: 1 }, headers: { "X-Extra": "yes" } }
      )
      const answers = yield* Effect.replicateEffect(get(ping), 6)
      assert.deepEqual(
        answers.map((answer) => answer.status),
        [500, 500, 200, 429, 418, 200]
      )
      assert.deepEqual(answers[0].body, { status: 500, error: "Internal Server Error" })
      assert.equal(answers[3].headers["retry-after"], "119")
      assert.deepEqual([answers[4].body, answers[4].headers["x-extra"]], [{ a: 1 }, "yes"])
      assert.include(yield* body(`${cg}/global`), "<html>")
      assert.equal(yield* status(`${gt}/networks`), 503)
    })
  )

  it.effect.each([
    ["resetBefore", "RequestError", 0],
    ["resetAfter", "RequestError", 1],
    ["cutBody", "ResponseError", 1]
  ])("a broken connection fails the call: %j", ([kind, tag, credits]) =>
    inSandbox(
      function* () {
        assert.equal((yield* Effect.flip(get(ping)))._tag, tag)
        assert.equal((yield* (yield* Sandbox.Sandbox).stats()).credits, credits)
      },
      { faults: [{ kind }] }
    )
  )

  it.effect.each(["hang", "stalledBody", "endlessBody"])("%s never finishes", (kind) =>
    inSandbox(
      function* () {
        const fiber = yield* Effect.fork(Effect.flip(Effect.timeout(get(ping), "1 hour")))
        yield* TestClock.adjust("1 hour")
        assert.equal((yield* Fiber.join(fiber))._tag, "TimeoutException")
      },
      { faults: [{ kind }] }
    )
  )

  it.effect("an endless body keeps giving bytes", () =>
    inSandbox(
      function* () {
        const { stream } = yield* HttpClient.get(ping)
        assert.isAbove(yield* Stream.runFold(Stream.take(stream, 100), 0, (size, chunk) => size + chunk.length), 1e6)
      },
      { faults: [{ kind: "endlessBody" }] }
    )
  )

  it.effect("random faults follow their rate and their seed", () =>
    Effect.gen(function* () {
      const run = (seed) =>
        inSandbox(
          function* () {
            return yield* Effect.replicateEffect(status(ping), 400)
          },
          { seed, faultRates: { rateLimit: 0.1, serverError: 0.2 } }
        )
      const statuses = yield* run(7)
      assert.deepEqual(yield* run(7), statuses)
      assert.notDeepEqual(yield* run(8), statuses)
      assert.closeTo(statuses.filter((each) => each === 429).length, 40, 20)
      assert.closeTo(statuses.filter((each) => each >= 500).length, 80, 25)
    })
  )

  it.effect("a provider goes down and comes up alone", () =>
    inSandbox(function* () {
      const sandbox = yield* Sandbox.Sandbox
      yield* sandbox.down("coingecko")
      assert.deepEqual([yield* status(ping), yield* status(`${gt}/networks`)], [503, 200])
      yield* sandbox.up("coingecko")
      assert.equal(yield* status(ping), 200)
    })
  )
})
