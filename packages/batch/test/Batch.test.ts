import { assert, it } from "@effect/vitest"
import * as Batch from "@tidegate/batch/Batch"
import * as Calls from "@tidegate/batch/Calls"
import { BadResponse, NotFound, QuotaSpent, Unauthorized } from "@tidegate/http-client/ApiError"
import * as JobStore from "@tidegate/queue/JobStore"
import * as NamedJob from "@tidegate/queue/NamedJob"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import * as TestClock from "effect/TestClock"

const about = { provider: "a", route: "GET /x", message: "No." }
const quotaSpent = new QuotaSpent(about)
const garbled = new BadResponse({ ...about, status: 200 })

/** Runs a call for each letter of `paths`, numbered in turn. Gives the letters that were answered, and the lines. */
const run = (
  paths,
  {
    errors = {},
    account = "one",
    earlier = [],
    restart = false,
    others = [],
    answers = {},
    isKilled = false,
    provider
  } = {}
) =>
  Effect.gen(function* () {
    let [paid, text] = ["", ""]
    const get = (path) =>
      Effect.suspend(() => {
        if (path in errors) return Effect.fail(errors[path])
        paid += path
        const text = answers[path] ?? `[\n  "${path}"]`
        return Effect.succeed({ body: JSON.parse(text), text, origin: "loaded" })
      })
    const preview = (path) => Effect.succeed({ route: path === "k" ? "GET /key" : "GET /x" })
    const clients = new Map(["a", ...others].map((name) => [name, { info: { account, provider }, get, preview }]))
    const calls = Calls.fromIterable([...paths].map((path, id) => ({ id, provider: "a", path })))
    const job = yield* NamedJob.open(Batch.jobName(calls, clients), {
      concurrency: 1,
      logLevel: LogLevel.None,
      restart
    })
    const output = {
      write: (lines) => Effect.sync(() => (text += lines)),
      commit: isKilled ? Effect.fail("killed") : Effect.void,
      earlier: {
        name: "out",
        line: (key) => Effect.succeed(earlier.find((line) => Batch.keyOfLine(line) === key))
      }
    }
    const summary = yield* Effect.merge(Batch.run({ calls, clients, job, output, restart }))
    yield* TestClock.adjust(1)
    return { paid, summary, lines: text.split("\n").slice(0, -1) }
  }).pipe(Effect.scoped)

const test = (title, body) => it.effect(title, () => Effect.provide(Effect.gen(body), JobStore.layerMemory))
const stopAt = (path) => ({ errors: { [path]: quotaSpent } })

test("an edited batch takes each result by its call, whatever its id, and the run after it is a new one", function* () {
  yield* run("abcdef", stopAt("e"))
  const { paid, lines, summary } = yield* run("xdcbaf")
  assert.deepEqual([paid, summary.resumed], ["xf", 4])
  assert.deepEqual(
    lines.map((line) => JSON.parse(line)),
    [..."xdcbaf"].map((path, id) => ({ id, ok: true, data: [path] }))
  )
  assert.equal((yield* run("xdcbaf")).paid, "xdcbaf")
  assert.equal((yield* run("abcdef")).paid, "abcdef")
})

test("a batch that is edited twice keeps the results of both versions", function* () {
  yield* run("abcdef", stopAt("e"))
  yield* run("xyabcdef", stopAt("y"))
  assert.equal((yield* run("xyabcdefz")).paid, "yefz")
})

for (const [title, paths, options, pause] of [
  ["another batch with a few of its calls", "abuvwxyz", {}, 0],
  ["another key", "abcdef", { account: "two" }, 0],
  ["a restart", "abcdefg", { restart: true }, 0],
  ["an edited batch a day later", "abcdefg", {}, "1 day"]
]) {
  test(`${title} takes nothing from a stopped batch`, function* () {
    yield* run("abcdef", stopAt("e"))
    yield* TestClock.adjust(pause)
    assert.equal((yield* run(paths, options)).paid, paths)
  })
}

test("after failures that may pass, a run repeats only those, until it is too late to be a retry", function* () {
  const errors = { b: garbled, c: new NotFound({ ...about, status: 404 }) }
  assert.deepInclude((yield* run("abcd", { errors })).summary, { ok: 2, failed: 2, retryable: 1 })
  assert.deepInclude((yield* run("abcd", { errors })).summary, { resumed: 3 })
  yield* TestClock.adjust("1 hour")
  assert.equal((yield* run("abcde", { errors })).paid, "ade")
  assert.equal((yield* run("abcde")).paid, "b")
  assert.equal((yield* run("abcde")).paid, "abcde")
})

test("a line that is carried over keeps every digit, and is marked once", function* () {
  const data = '{"id":0,"ok":true,"data":{"n":12345678901234567890.10,"carriedOver":1}'
  let earlier = (yield* run("a", { answers: { a: data.slice(data.indexOf('{"n')) } })).lines
  assert.deepEqual(earlier, [`${data}}`])
  for (const _ of [1, 2]) {
    earlier = (yield* run("a", { errors: { a: garbled }, earlier })).lines
    assert.deepEqual(earlier, [`${data},"carriedOver":{"tag":"BadResponse","message":"No.","status":200}}`])
  }
})

const dataIn = ({ lines }) => lines.map((line) => JSON.parse(line).data?.[0] ?? "-").join("")

test("data is carried over by its call, however the ids have changed", function* () {
  const first = yield* run("abc")
  const second = yield* run("xacb", { errors: { x: garbled, a: garbled }, answers: { b: "[]" }, earlier: first.lines })
  assert.equal(dataIn(second), "-acb")
  assert.deepEqual(
    second.lines.map((line) => JSON.parse(line).id),
    [0, 1, 2, 3]
  )
  assert.equal(dataIn(yield* run("ba", { errors: { a: garbled, b: garbled }, earlier: second.lines })), "ba")
})

test("an empty answer is no failure because another call had its id", function* () {
  const { lines } = yield* run("a")
  assert.deepInclude((yield* run("b", { answers: { b: "[]" }, earlier: lines })).summary, { ok: 1, failed: 0 })
})

test("a run that never replaced the output leaves its lines known", function* () {
  const { lines } = yield* run("ab")
  for (const paths of ["xy", "uv"]) yield* run(paths, { isKilled: true })
  assert.equal(dataIn(yield* run("ba", { errors: { a: garbled }, earlier: lines })), "ba")
})

test("data of unknown origin is carried over by its id, and is not recorded as that call's", function* () {
  const { lines } = yield* run("ab", { errors: { a: garbled }, earlier: ['{"id":0,"ok":true,"data":["z"]}'] })
  assert.equal(dataIn({ lines }), "zb")
  assert.equal(dataIn(yield* run("ba", { errors: { a: garbled }, earlier: lines, restart: true })), "b-")
})

for (const [provider, server, paid] of [
  ["coingecko", "https://api.coingecko.com/api/v3", "kcef"],
  ["coingecko", "https://pro-api.coingecko.com/api/v3", "kcef"],
  ["coingecko", "http://127.0.0.1:1/api/v3", "akcdef"],
  ["ticksupply", "https://api.coingecko.com/api/v3", "akcdef"]
]) {
  test(`another key of ${provider} at ${server} pays for ${paid}: only market data is shared`, function* () {
    const errors = { c: new NotFound({ ...about, status: 404 }), e: quotaSpent }
    yield* run("akcdef", { errors, provider, account: `${provider}:one@https://api.coingecko.com/api/v3` })
    assert.equal((yield* run("akcdef", { provider, account: `${provider}:two@${server}` })).paid, paid)
  })
}

it("knows its own lines, and which of them hold data", () => {
  const lines = ['"id":"1","ok":true,"data":0', '"id":1,"ok":false', '"id":1,"ok":true,"data":{"a":[]}', '"id":1']
  assert.deepEqual(
    lines.map((line) => Batch.keyOfLine(`{${line}}`)),
    ['"1"', null, null, undefined]
  )
})

test("a gateway's 404 page is asked for again, and nothing else is", function* () {
  yield* run("abc", { errors: { b: new NotFound({ ...about, status: 404, excerpt: "<html>nginx" }) } })
  assert.equal((yield* run("abc")).paid, "b")
})

test("a key that is not set stops a batch only if that has no other provider", function* () {
  const errors = { b: new Unauthorized(about) }
  assert.equal((yield* run("abc", { errors })).summary._tag, "JobStopped")
  const { summary, lines } = yield* run("xbz", { errors, others: ["other"] })
  assert.deepInclude(summary, { ok: 2, failed: 1, retryable: 0 })
  assert.deepEqual(JSON.parse(lines[1]).error, { tag: "Unauthorized", message: "No." })
})
