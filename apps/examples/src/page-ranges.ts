/**
 * A bounded range of pages, and an open-ended list that is read only as far as needed.
 */
import assert from "node:assert/strict"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { CoinGecko } from "@tidegate/coingecko"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"

const program = Effect.gen(function* () {
  const { coins, exchanges } = yield* CoinGecko.CoinGecko

  const pages = yield* Stream.runCollect(
    coins.markets.pages({ vs_currency: "usd", per_page: 50 }, { start: 2, end: 4 })
  )
  for (const { items } of pages) console.log(`Ranks ${items[0]?.market_cap_rank} to ${items.at(-1)?.market_cap_rank}`)
  assert.equal(pages.length, 3)

  const tickers = yield* Stream.runCount(Stream.take(exchanges.tickers.items({ id: "binance" }), 100))
  console.log(`The first ${tickers} tickers took one more call.`)
  assert.equal(tickers, 100)
})

// Live: Layer.provide(CoinGecko.layerConfig(), FetchHttpClient.layer)
const layer = Layer.provide(CoinGecko.layer(), Sandbox.layer())

NodeRuntime.runMain(Effect.provide(program, layer))
