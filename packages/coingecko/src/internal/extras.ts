/**
 * Look-ups of any number of ids, and of single ids that share calls.
 */
import { type ApiError, BadResponse } from "@tidegate/http-client/ApiError"
import type { BadRow, CallOptions, Client } from "@tidegate/http-client/Client"
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as Params from "../Params.ts"
import type { Market, Price, Prices } from "../Schemas.ts"
import type { routes } from "./generated/routes.ts"
import type { MarketParams, PriceParams } from "./lookupParams.ts"

type Routes = Client<typeof routes>

export interface Extras {
  /** Look-ups that lose no id and round no price. */
  readonly lookup: {
    /** Market rows for any number of coin ids, 250 a call, wrapped and staked tokens included. */
    readonly markets: (
      params: Params.LookupMarkets,
      options?: CallOptions
    ) => Effect.Effect<Lookup.Result<Market>, ApiError>
    /** Prices for any number of coin ids. A coin with a price in none of the currencies is missing. */
    readonly prices: (
      params: Params.LookupPrices,
      options?: CallOptions
    ) => Effect.Effect<Lookup.Result<Price>, ApiError>
    /** Prices for any number of addresses on the asset platform `id`. Without a key, each address takes a call. */
    readonly tokenPrices: (
      params: Params.LookupTokenPrices,
      options?: CallOptions
    ) => Effect.Effect<Lookup.Result<Price>, ApiError>
    /** One coin's market row, or none. Concurrent look-ups share calls. */
    readonly market: (params: Params.LookupMarket) => Effect.Effect<Option.Option<Market>, ApiError>
    /** One coin's price, or none. Concurrent look-ups share calls. */
    readonly price: (params: Params.LookupPrice) => Effect.Effect<Option.Option<number>, ApiError>
  }
}

const mostMarkets = 250
const mostPrices = 515

const priceIn = (price: Price, currency: string): number | undefined => {
  const value = price[currency.trim().toLowerCase()]
  return Predicate.isNumber(value) ? value : undefined
}

// An unknown currency is answered with an object that has no price in it.
const pricedIn = (currencies: ReadonlyArray<string>) => (prices: Prices) =>
  Object.entries(prices).filter(([, price]) => currencies.some((currency) => priceIn(price, currency) !== undefined))

const failureOf = ({ path, message }: BadRow): BadResponse => {
  const source = { provider: "coingecko", route: "GET /coins/markets", status: 200, path }
  return new BadResponse({ ...source, message: `${source.provider} ${source.route}: ${path}: ${message}.` })
}

const makeLookups = ({ api, coins, simple }: Routes): Extras["lookup"] => {
  const marketQuery = (ids: ReadonlyArray<string>, params: MarketParams) =>
    ({ ...params, ids, per_page: mostMarkets, precision: "full", include_rehypothecated: true }) as const

  const priceBatch = (params: PriceParams, options?: CallOptions) =>
    Lookup.byId(api.info, mostPrices, (ids) =>
      Effect.map(simple.price({ ...params, ids, precision: "full" }, options), pricedIn(params.vs_currencies))
    )

  // Callers that happen to share a call are strangers, so a bad row fails only the one who asked for it.
  const rowsOrFailures = (params: MarketParams) =>
    Lookup.byId<Either.Either<Market, BadResponse>, ApiError>(api.info, mostMarkets, (ids) =>
      Effect.map(coins.markets.reply(marketQuery(ids, params), { onBadRows: () => {} }), ({ body, badRows }) => {
        const failures = badRows.flatMap((bad) => {
          const id = Predicate.hasProperty(bad.row, "id") ? bad.row.id : undefined
          // A row without an id may be the answer to any id that has no other.
          return (Predicate.isString(id) ? [id] : ids).map((id) => [id, Either.left(failureOf(bad))] as const)
        })
        return [...failures, ...body.map((row) => [row.id, Either.right(row)] as const)]
      })
    )

  const mergedMarket = Lookup.makeMerged<Either.Either<Market, BadResponse>, ApiError>()
  const mergedPrice = Lookup.makeMerged<Price, ApiError>()

  return {
    markets: ({ ids, ...params }, options) =>
      Lookup.many(
        ids,
        Lookup.byId(api.info, mostMarkets, (ids) =>
          Effect.map(coins.markets(marketQuery(ids, params), options), (rows) =>
            rows.map((row) => [row.id, row] as const)
          )
        )
      ),
    prices: ({ ids, ...params }, options) => Lookup.many(ids, priceBatch(params, options)),
    tokenPrices: ({ contract_addresses, ...params }, options) =>
      Lookup.many(
        contract_addresses,
        Lookup.byAddress(api.info, api.info.hasKey ? mostPrices : 1, (addresses) =>
          Effect.map(
            simple.tokenPrice({ ...params, contract_addresses: addresses, precision: "full" }, options),
            pricedIn(params.vs_currencies)
          )
        )
      ),
    market: ({ id, ...params }) =>
      Effect.flatMap(
        mergedMarket(id, JSON.stringify(params, Object.keys(params).sort()), rowsOrFailures(params)),
        Effect.transposeOption
      ),
    price: ({ id, vs_currency }) =>
      Effect.map(
        mergedPrice(id, vs_currency, priceBatch({ vs_currencies: [vs_currency] })),
        Option.flatMapNullable((price) => priceIn(price, vs_currency))
      )
  }
}

export const extend = (client: Routes): Effect.Effect<Extras> => Effect.sync(() => ({ lookup: makeLookups(client) }))
