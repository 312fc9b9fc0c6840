/**
 * Four workers on one key. Each has a client and a Redis connection of its own, as it would on a machine of its own,
 * and together they keep to the key's limit. It needs TIDEGATE_REDIS_URL.
 */
import assert from "node:assert/strict"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { CoinGecko, Events } from "@tidegate/coingecko"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import { RedisStore } from "@tidegate/store-redis"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

const worker = (number: number) =>
  Effect.gen(function* () {
    const { coins } = yield* CoinGecko.CoinGecko
    const pages = Array.from({ length: 15 }, (_, index) => number * 15 + index + 1)
    const read = (page: number) => coins.markets({ vs_currency: "usd", per_page: 5, page }, { ttl: 0 })
    yield* Effect.forEach(pages, read, { concurrency: 5 })
    console.log(`Worker ${number} is done.`)
  }).pipe(Effect.provide(Layer.provide(CoinGecko.layerConfig({ rateLimit: "20/1s" }), RedisStore.layerConfig())))

const statuses: Array<number | undefined> = []

const program = Effect.forEach([0, 1, 2, 3], worker, { concurrency: "unbounded" }).pipe(
  Events.listen((event) => event._tag === "Sent" && statuses.push(event.status)),
  Effect.tap(() => {
    assert.deepEqual(statuses, Array(60).fill(200))
    console.log("60 calls, and no 429.")
  })
)

// Live, without the rateLimit above: FetchHttpClient.layer
const transport = Sandbox.layer({ limits: [{ limit: 20, per: "1 second" }] })

NodeRuntime.runMain(Effect.provide(program, transport))
