/**
 * Where the service gets its feeds: from the providers' clients, or from rows in memory.
 */
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import type { GeckoTerminal } from "@tidegate/geckoterminal"
import { NotFound } from "@tidegate/http-client/ApiError"
import type { Info } from "@tidegate/http-client/Client"
import type * as Tokens from "@tidegate/tokens/Tokens"
import * as Effect from "effect/Effect"
import { type CandleSize, planOf } from "../../Reach.ts"
import type { Asset, Interval, Source } from "../../Series.ts"
import { candlesFeed, candlesShape, pointsFeed, pointsShape } from "./coingecko.ts"
import type { Feed, Row } from "./feed.ts"
import { onchainFeed } from "./onchain.ts"

export interface Providers {
  readonly plan: CoinGecko.Plan
  /** Absent where calls are free and take no time. */
  readonly infos: Partial<Record<Source, Info>>
  readonly points: (asset: Asset, currency: string, interval: Interval) => Feed
  readonly candles: (id: string, currency: string, size: CandleSize) => Feed
}

export const fromClients = (
  coingecko: CoinGecko.Service,
  geckoterminal: GeckoTerminal.Service,
  tokens: Tokens.Service
): Providers => {
  const networkOf = (chain: string) =>
    Effect.map(tokens.chains([chain]), (chains) => chains.atGeckoTerminal(chains.of(chain)))
  return {
    plan: planOf(coingecko.api.info),
    infos: { coingecko: coingecko.api.info, geckoterminal: geckoterminal.api.info },
    points: (asset, currency, interval) =>
      typeof asset === "string"
        ? pointsFeed(coingecko, asset, currency, interval)
        : onchainFeed(geckoterminal, networkOf, asset, interval),
    candles: (id, currency, size) => candlesFeed(coingecko, id, currency, size)
  }
}

type RowsById = ReadonlyMap<string, ReadonlyArray<Row>>

export const fromRows = (points: RowsById, candles: RowsById): Providers => {
  const plan = "enterprise"
  const fetchOf =
    (rows: ReadonlyArray<Row> | undefined, id: string): Feed["fetch"] =>
    () =>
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
    })
  }
}
