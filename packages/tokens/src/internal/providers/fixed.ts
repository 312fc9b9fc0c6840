/**
 * A fixed market in place of the providers, for tests.
 */
import type { Schemas } from "@tidegate/coingecko"
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Market } from "../../Resolution.ts"
import { builtIn } from "../../unstable/Chains.ts"
import { indexed } from "../rule/catalogue.ts"
import { batchSize, rankedCoin } from "./markets.ts"
import type { Sources } from "./sources.ts"

/** A coin of a test's market: its market row, and its addresses by chain. The rank follows from `market_cap`. */
export type TestCoin = Schemas.Market & Pick<Schemas.CoinListing, "platforms">

export const fixedSources = (given: Iterable<TestCoin>): Sources => {
  const coins = [...given].sort((a, b) => (b.market_cap ?? 0) - (a.market_cap ?? 0))
  const rows = new Map(
    coins.map((coin, at) => [coin.id, { market_cap_rank: coin.market_cap ? at + 1 : null, ...coin }])
  )
  const list = Effect.succeed(indexed(coins))
  const markets = (ids: ReadonlyArray<string>) =>
    Effect.clockWith((clock) =>
      Effect.succeed(
        new Map(
          ids
            .flatMap((id) => rows.get(id) ?? [])
            .map((row): [string, Market] => [row.id, { kind: "row", row, receivedAt: clock.unsafeCurrentTimeMillis() }])
        )
      )
    )
  return {
    list,
    cachedList: list,
    batches: (ids) => Lookup.split(ids, { maxCount: batchSize }),
    markets,
    keptMarkets: () => Effect.succeed(new Map()),
    top: (count) =>
      Stream.map(Stream.fromIterableEffect(markets([...rows.keys()].slice(0, count))), ([id, market]) =>
        rankedCoin(id, market)
      ),
    chains: () => Effect.succeed(builtIn),
    baseOf: () => Effect.succeed(undefined),
    chainsOf: () => Effect.succeed([]),
    tokenAt: () => Effect.succeed({})
  }
}
