/**
 * What each method takes, under the method's own name: `coins.markets` takes a `Params.CoinsMarkets`.
 */
export type * from "./internal/generated/params.ts"
export type {
  LookupMarket,
  LookupMarkets,
  LookupPrice,
  LookupPrices,
  LookupTokenPrices
} from "./internal/lookupParams.ts"
