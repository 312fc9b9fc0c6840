/**
 * A unit test with a mock layer: only the method that the code under test calls is given.
 */
import { assert, it } from "@effect/vitest"
import { CoinGecko } from "@tidegate/coingecko"
import * as Effect from "effect/Effect"

const farBelowTheirHigh = Effect.gen(function* () {
  const { coins } = yield* CoinGecko.CoinGecko
  const rows = yield* coins.markets({ vs_currency: "usd" })
  return rows.filter((row) => (row.ath_change_percentage ?? 0) < -90).map(({ id }) => id)
})

const layer = CoinGecko.layerTest({
  coins: {
    markets: () =>
      Effect.succeed([
        { id: "steady", symbol: "std", name: "Steady", ath_change_percentage: -5 },
        { id: "fallen", symbol: "fal", name: "Fallen", ath_change_percentage: -97 },
        { id: "new", symbol: "new", name: "New", ath_change_percentage: null }
      ])
  }
})

it.effect("lists the coins that are 90% below their high", () =>
  Effect.map(Effect.provide(farBelowTheirHigh, layer), (ids) => assert.deepStrictEqual(ids, ["fallen"]))
)
