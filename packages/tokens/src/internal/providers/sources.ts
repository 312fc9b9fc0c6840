/**
 * All that the service asks of the providers.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { Coin, Market } from "../../Resolution.ts"
import type { Chains, Place } from "../../unstable/Chains.ts"
import type { Catalogue } from "../rule/catalogue.ts"

export interface MarketOptions {
  readonly currency: string
  /** The rows are for their prices, and not only to weigh coins by. */
  readonly withMarket: boolean
  readonly sparkline: boolean
}

/** What the on-chain providers call a token. */
export interface OnChainToken {
  readonly symbol?: string | undefined
  readonly name?: string | undefined
  /** At CoinGecko. */
  readonly id?: string | undefined
}

export interface Sources {
  readonly list: Effect.Effect<Catalogue, ApiError>
  /** The list, if it can be had without a call. */
  readonly cachedList: Effect.Effect<Catalogue | undefined>
  /** Cuts ids into the batches of `markets`. */
  readonly batches: (ids: Iterable<string>) => ReadonlyArray<ReadonlyArray<string>>
  /** A failure belongs to the ids that it concerns. `empty` is for those of an answer without any row. */
  readonly markets: (
    ids: ReadonlyArray<string>,
    options: MarketOptions,
    isHurried: boolean
  ) => Effect.Effect<ReadonlyMap<string, Market | "empty">>
  /** The answers that `markets` gave earlier, where they still serve. Undefined is the answer that there is no row. */
  readonly keptMarkets: (
    ids: ReadonlyArray<string>,
    options: MarketOptions
  ) => Effect.Effect<ReadonlyMap<string, Market | undefined>>
  readonly top: (count: number, options: MarketOptions) => Stream.Stream<Coin, ApiError>
  readonly chains: (names: Iterable<string>) => Effect.Effect<Chains>
  /** The address of a pool's base token; undefined if there is no such pool. */
  readonly baseOf: (pool: Place) => Effect.Effect<string | undefined, ApiError>
  /** The chains that have a token at an address. */
  readonly chainsOf: (address: string) => Effect.Effect<ReadonlyArray<string>, ApiError>
  readonly tokenAt: (place: Place) => Effect.Effect<OnChainToken | undefined, ApiError>
}
