/**
 * What the look-ups take.
 */
import type * as Lookup from "@tidegate/http-client/Lookup"
import type { CoinsMarkets, SimpleTokenPrice } from "./generated/params.ts"

export type MarketParams = Pick<CoinsMarkets, "vs_currency" | "sparkline" | "price_change_percentage" | "locale">

export type PriceParams = Omit<SimpleTokenPrice, "id" | "contract_addresses" | "precision">

/** What `lookup.markets` takes. */
export type LookupMarkets = MarketParams & {
  /** Any number of coin ids, such as `bitcoin`. Unknown ones come back in `missing`. */
  readonly ids: Lookup.Ids
}

/** What `lookup.prices` takes. */
export type LookupPrices = PriceParams & {
  /** Any number of coin ids, such as `bitcoin`. Those without a price come back in `missing`. */
  readonly ids: Lookup.Ids
}

/** What `lookup.tokenPrices` takes. */
export type LookupTokenPrices = PriceParams & {
  /** The chain as an asset platform, such as `ethereum`. */
  readonly id: string
  /** Any number of addresses on that chain. Those without a price come back in `missing`. */
  readonly contract_addresses: Lookup.Ids
}

/** What `lookup.market` takes. */
export type LookupMarket = MarketParams & {
  /** The coin, such as `bitcoin`. A symbol is not an id. */
  readonly id: string
}

/** What `lookup.price` takes. */
export type LookupPrice = {
  /** The coin, such as `bitcoin`. A symbol is not an id. */
  readonly id: string
  /** The currency of the price, such as `usd` or `btc`. */
  readonly vs_currency: string
}
