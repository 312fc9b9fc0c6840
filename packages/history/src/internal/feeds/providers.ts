/**
 * Where the service gets its feeds: from the providers' clients, or from rows in memory.
 */
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import type { GeckoTerminal } from "@tidegate/geckoterminal"
import { type ApiError, NotFound } from "@tidegate/http-client/ApiError"
import type { Info } from "@tidegate/http-client/Client"
import * as Limits from "@tidegate/rate-limiter/Limits"
import type * as Tokens from "@tidegate/tokens/Tokens"
import type { Place } from "@tidegate/tokens/unstable/Chains"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Asset, Interval, Source } from "../../Series.ts"
import { type CandleSize, planOf } from "../../unstable/Reach.ts"
import type { Estimate } from "../contract.ts"
import { candlesFeed, candlesShape, pointsFeed, pointsShape } from "./coingecko.ts"
import type { Answer, Feed, Row } from "./feed.ts"
import { latestCloses, onchainFeed } from "./onchain.ts"

export interface Providers {
  readonly plan: CoinGecko.Plan
  /** Absent where calls are free and take no time. */
  readonly infos: Partial<Record<Source, Info>>
  readonly points: (asset: Asset, currency: string, interval: Interval) => Feed
  readonly candles: (id: string, currency: string, size: CandleSize) => Feed
  /** A week of hourly closes in USD, and last the live price. */
  readonly latest: (place: Place) => Effect.Effect<Answer, ApiError>
}

export const estimateOf = (
  { infos }: Providers,
  shares: ReadonlyArray<{ readonly provider: Source; readonly calls: number }>,
  held: number
): Estimate => ({
  providers: shares.map(({ provider, calls }) => ({ provider, calls, credits: infos[provider]?.credits ? calls : 0 })),
  held,
  seconds: shares.reduce((most, { provider, calls }) => {
    const info = infos[provider]
    return info ? Math.max(most, Duration.toSeconds(Limits.leastTime(info.limits, calls))) : most
  }, 0)
})

export const fromClients = (
  coingecko: CoinGecko.Service,
  geckoterminal: GeckoTerminal.Service,
  tokens: Tokens.Service
): Providers => {
  const networkOf = (chain: string) =>
    Effect.map(tokens[lookups].chains([chain]), (chains) => chains.atGeckoTerminal(chains.of(chain)))
  return {
    plan: planOf(coingecko.api.info),
    infos: { coingecko: coingecko.api.info, geckoterminal: geckoterminal.api.info },
    points: (asset, currency, interval) =>
      typeof asset === "string"
        ? pointsFeed(coingecko, asset, currency, interval)
        : onchainFeed(geckoterminal, networkOf, asset, interval),
    candles: (id, currency, size) => candlesFeed(coingecko, id, currency, size),
    latest: (place) => latestCloses(geckoterminal, networkOf, place)
  }
}

type RowsById = ReadonlyMap<string, ReadonlyArray<Row>>

export const fromRows = (points: RowsById, candles: RowsById): Providers => {
  const plan = "enterprise"
  const fetchOf = (rows: ReadonlyArray<Row> | undefined, id: string) => (): Effect.Effect<Answer, ApiError> =>
    rows === undefined
      ? new NotFound({
          provider: "coingecko",
          route: "layerTest",
          status: 404,
          message: `The test data has no ${id}.`
        })
      : Effect.succeed({ rows })
  return {
    plan,
    infos: {},
    points: (asset, currency, interval) => {
      const id = typeof asset === "string" ? asset : `${asset.chain}:${asset.address}`
      const source = typeof asset === "string" ? "coingecko" : "geckoterminal"
      return { ...pointsShape(plan, id, currency, interval), source, fetch: fetchOf(points.get(id), id) }
    },
    candles: (id, currency, size) => ({
      ...candlesShape(plan, id, currency, size),
      fetch: fetchOf(candles.get(id), id)
    }),
    latest: ({ chain, address }) => fetchOf(points.get(`${chain}:${address}`), `${chain}:${address}`)()
  }
}
