import { setImmediate } from "node:timers/promises"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import { describe, expect, it } from "@effect/vitest"
import { Chunk, Effect, Logger, LogLevel, MutableRef, Runtime, TestClock } from "effect"
import { distinct, june, open, over, request, scripted, times } from "./gateway.ts"

const day = 86_400_000

const json = (value: unknown) => {
  const text = JSON.stringify(value)
  return new Response(text, { headers: { "content-length": String(text.length) } })
}

const provider = () =>
  scripted(({ pathname, searchParams }) => {
    const ids = searchParams.get("ids")?.split(",")
    if (ids !== undefined) return json(Object.fromEntries(ids.map((id) => [id, { usd: 1 }])))
    return json(pathname.includes("supported") ? ["usd"] : { id: "bitcoin", symbol: "btc", name: "Bitcoin" })
  })

/**
 * Sends the requests at each moment, as the command's server would. `TestClock.setTime` is too slow for so many moments,
 * so the clock is set directly, and is adjusted only while a request waits.
 */
const poll = (gateway, requests, moments: Iterable<number>, note) =>
  Effect.gen(function* () {
    const clock = Object.assign(yield* TestClock.testClock(), { awaitSuspended: () => Effect.void })
    const run = Runtime.runFork(yield* Effect.runtime())
    const ask = (request) => Effect.map(Effect.provideService(gateway.app, HttpServerRequest, request), note)
    yield* Effect.promise(async () => {
      for (const instant of moments) {
        // The only sleeps left by now are those of deadlines that were called off.
        MutableRef.set(clock.clockState.ref, { instant, sleeps: Chunk.empty() })
        for (const request of requests) {
          const response = gateway.fromMemory(request)
          if (response !== undefined) note(response)
          const fiber = response === undefined ? run(ask(request)) : undefined
          while (fiber?.unsafePoll() === null) {
            await setImmediate()
            if (fiber.unsafePoll() === null) run(clock.adjust(25))
          }
        }
      }
    })
  })

describe("pace", () => {
  it.scoped(
    "answers five programs that poll every 10 s for 30 days on a Demo key, with 90 to 100% of its credits",
    () => {
      const { layer, sent } = provider()
      return Effect.gen(function* () {
        yield* TestClock.setTime(june)
        const gateway = yield* open({ pace: true })
        const prices = ["bitcoin", "ethereum", "solana"].map((id) => `/simple/price?ids=${id}&vs_currencies=usd`)
        const answers = { good: 0, oldest: 0 }
        const note = ({ status, headers }) => {
          if (status === 200 && headers["x-tidegate-origin"] !== "stale") answers.good++
          answers.oldest = Math.max(answers.oldest, Number(headers.age))
        }
        const requests = [...prices, "/coins/bitcoin", "/coins/ethereum"].map((path) => request(`/api/v3${path}`))
        const moments = times((30 * day) / 10_000, (index) => june + index * 10_000)
        yield* poll(gateway, requests, moments, note)
        expect(answers.good).toBe(5 * 30 * 8640)
        // An even share would be a refresh every 22 minutes.
        expect(answers.oldest).toBeLessThan(45 * 60)
        expect(sent.length).toBeGreaterThanOrEqual(9000)
        expect(sent.length).toBeLessThanOrEqual(10_000)
      }).pipe(Effect.provide(layer), Logger.withMinimumLogLevel(LogLevel.Error))
    },
    180_000
  )

  it.effect("stretches nothing for a light use, or after one large job", () =>
    over(provider().layer, function* () {
      const { get } = yield* open({ pace: true }, { rateLimit: "1000/1s" })
      yield* Effect.all(times(300, (index) => get(distinct(index))))
      for (let round = 0; round < 10; round++) {
        expect((yield* get("/api/v3/coins/bitcoin")).origin).toBe("loaded")
        yield* Effect.sleep("5 minutes")
      }
    })
  )

  it.effect(
    "keeps to a budget, also on a route without a lifetime, marks what it stretches, and starts each month anew",
    () => {
      const { layer, sent } = provider()
      return over(layer, function* () {
        const { get, status } = yield* open({ pace: true }, { monthlyBudget: 100 })
        const origins = new Set()
        for (let hour = 0; hour < 30 * 24; hour++) {
          origins.add((yield* get("/api/v3/brand/new")).origin)
          yield* Effect.sleep("1 hour")
        }
        expect(origins).toEqual(new Set(["loaded", "paced"]))
        expect(sent.length).toBeGreaterThanOrEqual(90)
        expect((yield* status).providers[0]).toMatchObject({ stretch: 1, creditsLeft: 100 })
      })
    }
  )
})
