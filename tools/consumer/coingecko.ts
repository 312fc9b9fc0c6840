import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import { CoinGecko } from "@tidegate/coingecko"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

const program = Effect.gen(function* () {
  const { coins } = yield* CoinGecko.CoinGecko
  // @ts-expect-error The types must have survived packing: a currency is required.
  yield* Effect.flip(coins.markets({}))
  const [first] = yield* coins.markets({ vs_currency: "usd", per_page: 1 })
  const high: number = yield* Effect.fromNullable(first?.ath)
  console.log(`@tidegate/coingecko works alone: ${first?.id} peaked at ${high} on the sandbox.`)
})

await Effect.runPromise(Effect.provide(program, Layer.provide(CoinGecko.layerConfig(), FetchHttpClient.layer)))
