/**
 * A year of prices for the top coins, through the queue. A tenth of the requests fail, and no coin is lost.
 */
import assert from "node:assert/strict"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { CoinGecko } from "@tidegate/coingecko"
import { CallQueue } from "@tidegate/queue"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"

const program = Effect.gen(function* () {
  const { coins } = yield* CoinGecko.CoinGecko
  const queue = yield* CallQueue.CallQueue

  const top = yield* coins.markets({ vs_currency: "usd", per_page: 25 })
  const calls = top.map(({ id }) => [id, coins.marketChart({ id, vs_currency: "usd", days: 365 })] as const)
  const results = yield* queue.execute(Object.fromEntries(calls), { progressStep: 20 })

  for (const [id, result] of Object.entries(results)) {
    console.log(id, Either.isRight(result) ? `${result.right.prices?.length} points` : result.left.message)
  }
  assert.equal(Object.values(results).filter(Either.isRight).length, 25)
})

const sandbox = CoinGecko.layer({ apiKey: Redacted.make("sandbox-key") }).pipe(
  Layer.provide(Sandbox.layer({ faultRates: { serverError: 0.1 } }))
)

// Live: Layer.provide(CoinGecko.layerConfig(), FetchHttpClient.layer)
const layer = sandbox

NodeRuntime.runMain(Effect.provide(program, [layer, CallQueue.layer()]))
