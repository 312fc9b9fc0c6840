import type { ApiError } from "@tidegate/http-client/ApiError"
import type { CallOptions, Client } from "@tidegate/http-client/Client"
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import type { Candle, Price } from "../Schemas.ts"
import { type CandleRange, mostAddresses, type routes } from "./routes.ts"
import { latestTime, mostCandles, secondsOf } from "./units.ts"

type Pricing = {
  readonly chain: string
  readonly include_liquidity?: boolean | undefined
}

export interface Extras {
  readonly lookup: {
    /** Any number of prices: 100 to a call, or one to a call on the free plan, which has no batch route. */
    readonly prices: (
      params: Pricing & { readonly addresses: Lookup.Ids },
      options?: CallOptions
    ) => Effect.Effect<Lookup.Result<Price>, ApiError>
    /** One price. On a paid plan, look-ups made at the same moment share a call. */
    readonly price: (params: Pricing & { readonly address: string }) => Effect.Effect<Option.Option<Price>, ApiError>
  }
  readonly ohlcv: {
    /** A token's candles over a range of any length, oldest first, in calls that each stay under the cap. */
    readonly series: (params: typeof CandleRange.Type, options?: CallOptions) => Stream.Stream<Candle, ApiError>
  }
}

type Routes = Client<typeof routes>

const pricesOf = (client: Routes, { chain, include_liquidity }: Pricing, options?: CallOptions) => {
  const hasBatch = client.api.info.plan !== "standard"
  return Lookup.byAddress(client.api.info, hasBatch ? mostAddresses : 1, (list_address) => {
    const [address = ""] = list_address
    const prices = hasBatch
      ? Effect.map(client.price.getMany({ chain, include_liquidity, list_address }, options), ({ data }) => data ?? {})
      : Effect.map(client.price.get({ chain, include_liquidity, address }, options), ({ data }) => ({
          [address]: data
        }))
    return Effect.map(prices, (byAddress) =>
      Object.entries(byAddress).flatMap(([key, price]) => (price === null ? [] : [[key, price] as const]))
    )
  })
}

/** It is not known which end of a long range Birdeye cuts, so paging from the last candle could leave a gap. */
const seriesOf =
  (client: Routes): Extras["ohlcv"]["series"] =>
  (params, options) => {
    // One row is left free for a candle that starts before the window and reaches into it.
    const span = (mostCandles - 1) * secondsOf(params.type)
    return Stream.iterate(params.time_from, (from) => from + span).pipe(
      Stream.takeUntil((from) => !(from + span <= params.time_to)),
      Stream.mapEffect((time_from) => {
        // An end that is not in seconds is passed on, so that it is refused and not walked towards for ever.
        const time_to = params.time_to > latestTime ? params.time_to : Math.min(time_from + span - 1, params.time_to)
        return client.ohlcv.token({ ...params, time_from, time_to }, options)
      }),
      Stream.mapConcat(({ data }) => (data?.items ?? []).toSorted((a, b) => a.unix_time - b.unix_time)),
      Stream.changesWith((a, b) => a.unix_time === b.unix_time)
    )
  }

export const extend = (client: Routes): Effect.Effect<Extras> =>
  Effect.sync(() => {
    const merged = Lookup.makeMerged<Price, ApiError>()
    return {
      lookup: {
        prices: (params, options) => Lookup.many(params.addresses, pricesOf(client, params, options)),
        price: (params) =>
          merged(params.address, `${params.include_liquidity} ${params.chain}`, pricesOf(client, params))
      },
      ohlcv: { series: seriesOf(client) }
    }
  })
