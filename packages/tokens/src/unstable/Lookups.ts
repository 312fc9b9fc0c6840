/**
 * What highs and history need of `Tokens` beyond its public methods.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { Calls } from "../internal/estimate.ts"
import type { LookupOptions } from "../internal/options.ts"
import type { Resolution } from "../Resolution.ts"
import type { Chains, Place } from "./Chains.ts"
import type * as Query from "./Query.ts"

/** CoinGecko's list of all coins. */
export interface CoinList {
  readonly byId: (id: string) => { readonly id: string; readonly symbol: string; readonly name: string } | undefined
  /** The home chain first. */
  readonly placesOf: (id: string) => ReadonlyArray<Place>
  /** The coins that a query could mean. */
  readonly idsFor: (query: Query.Query) => ReadonlyArray<string>
  /** CoinGecko failed and an expired list stands in, so a miss proves nothing. */
  readonly isStale: boolean
}

export interface Lookups {
  /** Each of the requests of `Query.requestsOf` once, as soon as it is resolved. */
  readonly stream: (
    requests: ReadonlyArray<Query.Request>,
    options?: LookupOptions
  ) => Stream.Stream<readonly [Query.Request, Resolution]>
  /** The CoinGecko calls that `stream` would make. Sends nothing. */
  readonly estimate: (requests: ReadonlyArray<Query.Request>, options?: LookupOptions) => Effect.Effect<Calls>
  readonly list: Effect.Effect<CoinList, ApiError>
  /** The list, if it can be had without a call. */
  readonly cachedList: Effect.Effect<CoinList | undefined>
  /** Spellings that cover these chains. Only a chain beyond the built-in table takes calls, once a day. */
  readonly chains: (names: Iterable<string>) => Effect.Effect<Chains>
}

/** The key of `Lookups` in the service. */
export const lookups: unique symbol = Symbol.for("@tidegate/tokens/lookups")
