/**
 * GeckoTerminal as a source: prices 30 to a call, and highs from the candles of a token's pools.
 */
import type { GeckoTerminal, Schemas } from "@tidegate/geckoterminal"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { BadRow } from "@tidegate/http-client/Client"
import type { Caller } from "@tidegate/tokens/unstable/Calls"
import { type Chains, normalAddress } from "@tidegate/tokens/unstable/Chains"
import * as Effect from "effect/Effect"
import type * as Source from "../../Source.ts"
import type { Candle } from "../prices/candles.ts"
import { areNear } from "../prices/combine.ts"
import type { Step } from "../prices/series.ts"
import { amount, day, positive, timeOf } from "../values.ts"
import { badRowFailures } from "./badRows.ts"
import { isThin, type Pool, readPools, toPool, window } from "./pools.ts"

interface Quote extends Source.Quote {
  readonly topPool?: Pool | undefined
  /** The top pool makes the list of pools needless. */
  readonly isTopEnough?: boolean | undefined
  readonly launchedAt?: number | undefined
}

interface OtherToken extends Source.Failure {
  readonly _tag: "OtherToken"
}

/** Otherwise a token whose pools have all stopped has neither pools nor a price. */
const withInactive = { include_inactive_source: true }
const pageSize = 1000
const poolsInPage = 20
/** A page of hours spans 41 days, so one that is centred on a day shows its neighbours too. */
const lookAhead = 18 * day

export const toCandles = ({ data }: Schemas.OhlcvResponse): ReadonlyArray<Candle> =>
  data.attributes.ohlcv_list.map(([start, open, high, , close, volume]) => ({
    at: start * 1000,
    open: open ?? 0,
    high: high ?? 0,
    close: close ?? 0,
    volume: volume ?? 0
  }))

/** A 404 in another form comes from a wrong base URL or a proxy, and says nothing of the token. */
const isUnknown = (error: ApiError | OtherToken): boolean =>
  error._tag === "NotFound" && (error.excerpt === undefined || error.excerpt.includes('"errors"'))

const orElseIf =
  <B>(matches: (error: ApiError) => boolean, value: B) =>
  <A>(effect: Effect.Effect<A, ApiError>): Effect.Effect<A | B, ApiError> =>
    Effect.catchIf(effect, matches, () => Effect.succeed(value))

const toQuote = ({ attributes }: Schemas.Token, top: Pool | undefined, now: number): Quote => {
  const reserve = amount(attributes.total_reserve_in_usd)
  // A pool's reserve counts both sides and the token's counts one, so this pool holds at least half of the token's.
  const isMain = top !== undefined && !isThin(top) && top.isTraded && top.reserve >= (reserve ?? 0)
  return {
    id: attributes.coingecko_coin_id ?? undefined,
    symbol: attributes.symbol ?? undefined,
    name: attributes.name ?? undefined,
    price: positive(attributes.price_usd) ?? top?.price,
    marketCap: positive(attributes.market_cap_usd),
    change24hPercent: top?.change24hPercent,
    liquidity: top === undefined ? reserve : Math.max(reserve ?? 0, top.reserve),
    bornAt: top?.createdAt,
    topPool: top,
    isTopEnough: isMain && (top.createdAt ?? now) <= now - window,
    notes: top?.isTraded === false ? ["Its main pool had no trade in the last 24 hours, so its price may be old."] : [],
    launchedAt: timeOf(attributes.launchpad_details?.completed_at)
  }
}

/** That `meta.base` names the priced token is only reported, so prices that are plainly ours overrule it. */
const pricesOtherToken = (body: Schemas.OhlcvResponse, pool: Pool, token: string): boolean => {
  const priced = body.meta?.base?.address
  if (!priced || normalAddress(priced) === token) return false
  const close = toCandles(body)[0]?.close ?? 0
  return !areNear(close, pool.price ?? 0) || areNear(close, pool.otherPrice ?? 0)
}

export const geckoTerminal = (
  client: GeckoTerminal.Service,
  call: Caller,
  chains: Chains,
  now: () => number
): Source.Service<Quote> => {
  const candlesOf = (network: string, token: string, pool: Pool) => {
    let isChecked = false
    const page = (timeframe: Step, before: number | undefined) => {
      const before_timestamp = before === undefined || before >= now() ? undefined : Math.floor(before / 1000)
      const params = { network, pool_address: pool.address, timeframe, token, before_timestamp, limit: pageSize }
      return call((options) => client.pools.ohlcv({ ...params, currency: "usd" }, options)).pipe(
        Effect.flatMap((body): Effect.Effect<ReadonlyArray<Candle>, OtherToken> => {
          const isOther = !isChecked && pricesOtherToken(body, pool, token)
          isChecked = true
          return isOther
            ? Effect.fail({ _tag: "OtherToken", message: "the candles are another token's." })
            : Effect.succeed(toCandles(body))
        }),
        // Past the free history, which is an end and not a fault.
        Effect.catchIf(
          (error) => error._tag === "PlanLimit" && before_timestamp !== undefined,
          () => Effect.succeed([])
        )
      )
    }
    return Effect.fnUntraced(function* (step: Step, from: number | undefined, to: number) {
      const newest = yield* page(step, to + lookAhead)
      const reached = Math.min(...newest.map(({ at }) => at))
      // A day has more minutes than a page has rows.
      const hasMore = step === "minute" && newest.length >= pageSize && reached > (from ?? reached)
      return hasMore ? [...newest, ...(yield* page(step, reached - 1000))] : newest
    })
  }

  const poolsOf = (network: string, token: string) =>
    call((options) => client.tokens.pools({ network, token_address: token, ...withInactive }, options)).pipe(
      Effect.map(({ data }) => data),
      orElseIf(isUnknown, [])
    )

  return {
    name: "geckoterminal",
    confidence: 0.9,
    batchSize: 30,
    quotes: (chain, addresses) => {
      const network = chains.atGeckoTerminal(chain)
      let badRows: ReadonlyArray<BadRow> = []
      const onBadRows = (rows: ReadonlyArray<BadRow>) => {
        badRows = rows
      }
      return call((options) =>
        client.lookup.tokens({ network, addresses, ...withInactive }, { ...options, onBadRows })
      ).pipe(
        Effect.map(({ found, missing }) => [
          ...badRowFailures(badRows, missing),
          ...[...found].map(([address, { token, topPools }]) => {
            const [top] = topPools.flatMap((pool) => toPool(pool, network, address) ?? [])
            return [address, toQuote(token, top, now())] as const
          })
        ]),
        orElseIf((error) => isUnknown(error) || (error._tag === "NotFound" && !chains.isKnown(chain)), [])
      )
    },
    history: Effect.fnUntraced(function* ({ chain, address }, { topPool, isTopEnough, launchedAt }) {
      const network = chains.atGeckoTerminal(chain)
      const from = (pools: ReadonlyArray<Pool>) =>
        readPools<ApiError | OtherToken>(
          {
            pools,
            launchedAt,
            read: (pool) => candlesOf(network, address, pool),
            isUnfit: (error) =>
              error._tag === "OtherToken" || (error._tag !== "NoCandles" && (error.status === 422 || isUnknown(error)))
          },
          now()
        )
      const quick = topPool && isTopEnough ? yield* from([topPool]) : undefined
      if (quick !== undefined) return { ...quick, isWholeLife: false }
      const all = yield* poolsOf(network, address)
      const pools = all.flatMap((pool) => toPool(pool, network, address) ?? [])
      const unlisted =
        topPool && !isTopEnough && !pools.some((pool) => pool.address === topPool.address) ? [topPool] : []
      const history = yield* from([...pools, ...unlisted])
      // A list that fills its page, or lacks a pool that is known, may lack the first pool too.
      const isComplete = all.length < poolsInPage && unlisted.length === 0
      return history && { ...history, isWholeLife: history.isWholeLife && isComplete }
    }),
    locate: (address) =>
      Effect.map(
        call((options) => client.pools.search({ query: address }, options)),
        ({ data }) =>
          data
            .flatMap(({ relationships }) => [relationships?.base_token?.data?.id, relationships?.quote_token?.data?.id])
            .flatMap((id = "") =>
              normalAddress(id.slice(-address.length)) === address ? [id.slice(0, -address.length - 1)] : []
            )
      )
  }
}
