import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Paginator from "@tidegate/paginator/Paginator"
import * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { assert, beforeAll, describe, it } from "vitest"
import type { Mutation } from "../src/simulation/instance.ts"
import type { Rule } from "../src/simulation/monitor.ts"
import { type Run, simulate } from "../src/simulation/simulate.ts"
import { countsOf, describeFailure, leastSuccessShare, successShare } from "../src/simulation/summary.ts"

// These give the limiter a wait below zero, behind a slow store and a concurrency cap.
const rareSeeds = [3960, 9411, 9643]
const seeds = [...Array.from({ length: 300 }, (_, index) => index + 1), ...rareSeeds]
const underLoad = 600_000

// A run never yields, and the test runner has to be answered in between.
const run = async (seed: number, mutation?: Mutation) => {
  await new Promise(setImmediate)
  return simulate(seed, mutation)
}

const runs: Array<Run> = []
beforeAll(async () => {
  for (const seed of seeds) runs.push(await run(seed))
}, underLoad)

describe("the real clients", () => {
  it("break no rule", () => {
    const failed = runs.filter(({ violations }) => violations.length > 0)
    assert.strictEqual(failed.map(describeFailure).join("\n"), "")
  })

  it("meet every fault, end in every way, and mostly succeed", () => {
    const faults = countsOf(runs.flatMap(({ faults }) => faults))
    const endings = countsOf(runs.flatMap(({ endings }) => endings))
    assert.containsAllKeys(faults, ["rateLimit", "serverError", "html", "expiredCursor", "hang"])
    assert.containsAllKeys(faults, ["resetBefore", "resetAfter", "cutBody", "stalledBody", "endlessBody"])
    assert.containsAllKeys(endings, [
      "interrupted",
      "RateLimited",
      "Unavailable",
      "Timeout",
      "CircuitOpen",
      "BadResponse"
    ])
    assert.isAbove(successShare(runs), leastSuccessShare)
  })

  it("do the same again for the same seed, in any order", async () => {
    for (const { seed, timeline } of runs.slice(0, 20).toReversed()) {
      assert.deepStrictEqual((await run(seed)).timeline, timeline)
    }
    assert.isAbove(new Set(runs.map(({ fingerprint }) => fingerprint)).size, seeds.length * 0.95)
  })
})

const limiter = (change: (real: RateLimiter.Service) => RateLimiter.Service["run"]): Mutation => ({
  layer: Layer.scoped(
    RateLimiter.RateLimiter,
    Effect.map(RateLimiter.make, (real) => ({ run: change(real) }))
  )
})

const paginator = (change: (real: Paginator.Service) => Paginator.Service["pages"]): Mutation => ({
  layer: Layer.effect(
    Paginator.Paginator,
    Effect.map(Paginator.make, (real) => ({ ...real, pages: change(real) }))
  )
})

const eachRequest = (effect: (request: HttpClientRequest.HttpClientRequest) => Effect.Effect<unknown>): Mutation => ({
  transformClient: HttpClient.tapRequest(effect)
})

const mutations: ReadonlyArray<[string, Rule, Mutation]> = [
  [
    "a limiter that allows one call too many",
    "limit",
    limiter((real) => (request, send) => {
      const windows = request.policy.windows.map(({ limit, per }) => ({ limit: limit + 1, per }))
      return real.run({ ...request, policy: { ...request.policy, windows } }, send)
    })
  ],
  [
    "a limiter that takes no notice of a 429",
    "limit",
    limiter((real) => (request, send) => real.run(request, () => send({ report: () => {} })))
  ],
  [
    "a paginator that repeats items after an expired cursor",
    "items",
    paginator((real) => (walk) => {
      if (walk.by !== "cursor") return real.pages(walk)
      const once = real.pages({ ...walk, isRejected: undefined })
      return Stream.catchAll(once, (error) => (walk.isRejected?.(error as never) ? once : Stream.fail(error)))
    })
  ],
  [
    "a paginator that takes a failure for the end of the list",
    "items",
    paginator((real) => (walk) => Stream.orElse(real.pages(walk), () => Stream.empty))
  ],
  [
    "an idempotency key that changes with each attempt",
    "write",
    {
      transformClient: HttpClient.mapRequest((request) =>
        HttpClientRequest.setHeader(request, "idempotency-key", crypto.randomUUID())
      )
    }
  ],
  [
    "an answer to another question",
    "value",
    { transformClient: HttpClient.mapRequest(HttpClientRequest.updateUrl((url) => url.replace("SIM1001", "SIM1002"))) }
  ],
  ["a defect", "error", eachRequest(() => Effect.die("Oops."))],
  ["a call that never ends", "hang", limiter(() => () => Effect.never)],
  ["a fiber that is left behind", "leak", eachRequest(() => Effect.forkDaemon(Effect.never))],
  ["a key in a log", "key", eachRequest(({ headers }) => Effect.logDebug(Object.values(headers).join()))]
]

describe("the simulation catches", () => {
  it.each(mutations)(
    "%s",
    async (_, rule, mutation) => {
      for (const { seed, violations } of runs) {
        const broken = await run(seed, mutation)
        if (!broken.violations.some((violation) => violation.rule === rule)) continue
        assert.include(describeFailure(broken), `pnpm simulate --seed ${seed}`)
        return assert.isEmpty(violations)
      }
      assert.fail(`No seed broke the rule "${rule}".`)
    },
    underLoad
  )
})
