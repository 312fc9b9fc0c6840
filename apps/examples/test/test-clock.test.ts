/**
 * The real client meets a 429 that asks for two minutes, and TestClock passes them at once.
 */
import { assert, it } from "@effect/vitest"
import { CoinGecko } from "@tidegate/coingecko"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as TestClock from "effect/TestClock"

const layer = Layer.provideMerge(CoinGecko.layer(), Sandbox.layer({ faults: [{ kind: "rateLimit", retryAfter: 120 }] }))

it.effect("waits for as long as a 429 asks", () =>
  Effect.gen(function* () {
    const { coins } = yield* CoinGecko.CoinGecko
    const sandbox = yield* Sandbox.Sandbox

    const call = yield* Effect.fork(coins.markets({ vs_currency: "usd", per_page: 3 }))
    yield* TestClock.adjust("2 minutes")

    assert.lengthOf(yield* Fiber.join(call), 3)
    assert.deepStrictEqual(
      (yield* sandbox.log).map(({ status, time }) => [status, time]),
      [
        [429, 0],
        [200, 120_000]
      ]
    )
  }).pipe(Effect.provide(layer))
)
