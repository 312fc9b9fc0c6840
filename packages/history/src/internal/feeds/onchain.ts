/**
 * Prices of a token that CoinGecko does not list: the closes of its deepest pool at GeckoTerminal, in USD.
 */
import type { GeckoTerminal } from "@tidegate/geckoterminal"
import { type ApiError, NotFound } from "@tidegate/http-client/ApiError"
import * as Chains from "@tidegate/tokens/unstable/Chains"
import * as Pools from "@tidegate/tokens/unstable/Pools"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Interval } from "../../Series.ts"
import { ceilTo, day, hour, minute, type Span, steps } from "../time.ts"
import { uncached } from "./coingecko.ts"
import type { Answer, Feed, Row } from "./feed.ts"

const reachDays = 180
const pageSize = 1000
const mostPools = 3
/** In USD. Below it, one small trade moves the price. Highs take thinner pools, as their candles are checked for spikes. */
const thinReserve = 10_000

type NetworkOf = (chain: string) => Effect.Effect<string>

/** With `isLive`, the unfinished candle is the last row, and bears the present time. */
const makeFetch = (
  client: GeckoTerminal.Service,
  networkOf: NetworkOf,
  { chain, address }: Chains.Place,
  { step, isLive }: { readonly step: number; readonly isLive: boolean }
): Feed["fetch"] => {
  const token = Chains.normalAddress(address)

  const poolsOf = (network: string) => {
    // A token whose pools have all stopped still has a past.
    const params = { network, token_address: address, include_inactive_source: true }
    return Effect.map(client.tokens.pools(params, { ttl: day }), ({ data }) =>
      Pools.ranked(
        data
          .filter((pool) => Pools.sideOf(pool, network, token))
          .map((pool) => ({
            ...Pools.depthOf(pool),
            createdAt: Date.parse(pool.attributes.pool_created_at ?? "") || 0
          })),
        thinReserve
      )
    )
  }

  /** A candle bears its start; its close is the price one step later. */
  const closesOf = (network: string, pool: Pools.Depth, { end }: Span, now: number) => {
    const before_timestamp = end > now ? undefined : (end - 2 * step) / 1000
    const params = { network, pool_address: pool.address, token: address, before_timestamp, limit: pageSize }
    return client.pools.ohlcv({ ...params, timeframe: step === day ? "day" : "hour", currency: "usd" }, uncached).pipe(
      Effect.map(({ data }) => data.attributes.ohlcv_list),
      Effect.catchIf(
        (error: ApiError) => error.status === 422 || error._tag === "NotFound" || error._tag === "PlanLimit",
        () => Effect.succeed([])
      ),
      Effect.map((candles) =>
        candles.flatMap(([start, , , , close]): Array<Row> => {
          const time = start * 1000 + step
          return close && (isLive || time <= now - minute) ? [[Math.min(time, now), close, null, null]] : []
        })
      )
    )
  }

  return Effect.fnUntraced(function* (window: Span) {
    const network = yield* networkOf(chain)
    const pools = yield* poolsOf(network)
    if (pools.length === 0) {
      const message = "GeckoTerminal knows no pool of this token."
      return yield* new NotFound({
        provider: "geckoterminal",
        route: "GET /networks/{network}/tokens/{token_address}/pools",
        status: 200,
        message
      })
    }
    const byTime = new Map<number, Row>()
    let thinnest = Infinity
    // The deepest pool speaks for its whole life, and an older one only for the time before it.
    let bornAt = Infinity
    for (const pool of pools.slice(0, mostPools)) {
      const { createdAt } = pool
      if (bornAt <= window.start || createdAt >= Math.min(bornAt, window.end)) continue
      const rows = (yield* closesOf(network, pool, window, yield* Clock.currentTimeMillis)).filter(
        ([time]) => time < bornAt
      )
      if (rows.length === 0) continue
      for (const row of rows) byTime.set(row[0], row)
      bornAt = createdAt
      thinnest = Math.min(thinnest, pool.reserve)
    }
    return {
      rows: [...byTime.values()].sort((a, b) => a[0] - b[0]),
      note:
        thinnest < thinReserve
          ? `Its pool holds only ${Math.round(thinnest)} USD today, so the price may mislead.`
          : undefined
    }
  })
}

export const latestCloses = (
  client: GeckoTerminal.Service,
  networkOf: NetworkOf,
  place: Chains.Place
): Effect.Effect<Answer, ApiError> =>
  Effect.flatMap(Clock.currentTimeMillis, (now) =>
    // The window is the present alone, so only the deepest pool that has candles is asked.
    makeFetch(client, networkOf, place, { step: hour, isLive: true })({ start: now, end: Infinity })
  )

export const onchainFeed = (
  client: GeckoTerminal.Service,
  networkOf: NetworkOf,
  place: Chains.Place,
  interval: Interval
): Feed => {
  const step = steps[interval]
  const oldest = (now: number) => ceilTo(now - reachDays * day, step) + step
  return {
    key: `${interval} pools ${client.api.info.baseUrl} ${Chains.placeKey(place)}`,
    source: "geckoterminal",
    step,
    grid: step,
    dueAfter: minute,
    sureAfter: 10 * minute,
    finalAfter: 0,
    shortest: step,
    // A page may hold the unfinished candle, and a time twice.
    longest: (pageSize - 10) * step,
    oldest,
    reachProblem: (from, now) =>
      from < oldest(now) ? `GeckoTerminal serves on-chain candles for the last ${reachDays} days.` : undefined,
    fetch: makeFetch(client, networkOf, place, { step, isLive: false })
  }
}
