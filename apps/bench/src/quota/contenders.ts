/**
 * Our client and the peers, each set up for the configured limit. None is told what kind of server it faces.
 */
import Sdk from "@coingecko/coingecko-typescript"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as RedisStore from "@tidegate/store-redis/RedisStore"
import * as SqliteStore from "@tidegate/store-sql/SqliteStore"
import Bottleneck from "bottleneck"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Redacted from "effect/Redacted"
import { Redis } from "ioredis"
import PQueue from "p-queue"
import { limit, window } from "./setup.ts"

export interface Place {
  readonly baseUrl: string
  /** How many processes share the key. */
  readonly processes: number
  readonly sqlitePath: string
  readonly redisUrl: string
}

interface Caller {
  readonly price: (ids: string) => Promise<object>
  readonly close?: () => Promise<unknown>
}

type Contender = (place: Place) => Promise<Caller>

const key = "bench"

// Enough that no peer gives a call up. The SDK waits as long as `Retry-After` says.
const manyRetries = 100

const sdk = ({ baseUrl }: Place, maxRetries?: number): Caller["price"] => {
  const client = new Sdk({ baseURL: baseUrl, proAPIKey: key, maxRetries })
  return (ids) => client.simple.price.get({ ids, vs_currencies: "usd" })
}

/** `options` gets the calls a window that this limiter may make: a process's even share, or all of them over Redis. */
const bottleneck =
  (options: (share: number) => Bottleneck.ConstructorOptions, { overRedis = false } = {}): Contender =>
  async (place) => {
    const shared = overRedis && { id: place.baseUrl, datastore: "ioredis", Redis, clientOptions: place.redisUrl }
    const limiter = new Bottleneck({ ...options(overRedis ? limit : limit / place.processes), ...shared })
    await limiter.ready()
    return { price: limiter.wrap(sdk(place, manyRetries)), close: () => limiter.disconnect() }
  }

const reservoir = (share: number): Bottleneck.ConstructorOptions => ({
  reservoir: share,
  reservoirRefreshAmount: share,
  reservoirRefreshInterval: window,
  heartbeatInterval: 25
})

const evenly = (share: number): Bottleneck.ConstructorOptions => ({ minTime: window / share })

const pQueue =
  (margin: number): Contender =>
  async (place) => {
    const queue = new PQueue({ intervalCap: limit / place.processes, interval: window * (1 + margin) })
    const price = sdk(place, manyRetries)
    return { price: (ids) => queue.add(() => price(ids), { throwOnTimeout: true }) }
  }

const tidegate =
  (store: (place: Place) => Layer.Layer<never, unknown>): Contender =>
  async (place) => {
    const rateLimit = [{ limit, per: window }]
    const runtime = ManagedRuntime.make(
      CoinGecko.layer({ baseUrl: place.baseUrl, apiKey: Redacted.make(key), plan: "enterprise", rateLimit }).pipe(
        Layer.provide([FetchHttpClient.layer, store(place)]),
        Layer.provideMerge(Logger.minimumLogLevel(LogLevel.Warning))
      )
    )
    const client = await runtime.runPromise(CoinGecko.CoinGecko)
    return {
      price: (ids) => runtime.runPromise(client.simple.price({ ids: ids.split(","), vs_currencies: ["usd"] })),
      close: () => runtime.dispose()
    }
  }

export const contenders = {
  Tidegate: tidegate(({ processes, sqlitePath }) =>
    processes === 1 ? Layer.empty : SqliteStore.layer({ path: sqlitePath })
  ),
  "Tidegate, Redis": tidegate(({ redisUrl }) => RedisStore.layer({ url: Redacted.make(redisUrl) })),
  "SDK, defaults": async (place) => ({ price: sdk(place) }),
  "SDK, 100 retries": async (place) => ({ price: sdk(place, manyRetries) }),
  "Bottleneck, reservoir": bottleneck(reservoir),
  "Bottleneck, minTime": bottleneck(evenly),
  "Bottleneck, Redis": bottleneck(reservoir, { overRedis: true }),
  "p-queue": pQueue(0),
  "p-queue, 5% margin": pQueue(0.05)
} satisfies Record<string, Contender>

export type Name = keyof typeof contenders
