/**
 * The services of one run: transport, stores, cache and one `ApiClient`. Drivers and stand-ins load only when chosen.
 *
 *     work.pipe(Effect.provide(CoinGecko.layerConfig()), Effect.provide(Session.layer(input)))
 *
 * Inside it, `Config` gives the settings as `--sandbox` and `--budget` change them, so any `layerConfig` obeys both.
 */
import { join } from "node:path"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Cache from "@tidegate/cache/Cache"
import * as ApiClient from "@tidegate/http-client/ApiClient"
import type * as SandboxOptions from "@tidegate/sandbox/SandboxOptions"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as Clock from "effect/Clock"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Activity from "./activity.ts"
import { settingsFor } from "./settings.ts"

/** The values of `sessionFlags`, and what a command adds to them. */
export interface Flags {
  readonly sandbox: boolean
  readonly noCache?: boolean | undefined
  readonly budget?: number | undefined
  /** The size of the cache's memory tier. Default: the cache's own. */
  readonly maxMemoryBytes?: number | undefined
}

export type Stores = SqlStore.Stores | Cache.Cache
export type Services = Stores | HttpClient.HttpClient | ApiClient.ApiClient | Activity.Tally
export type SessionError = ConfigError | SqlStore.DatabaseError

const day = 86_400_000

const sandboxStores = Layer.unwrapEffect(
  Effect.gen(function* () {
    yield* Effect.logWarning("Simulated data: this run uses the sandbox, and no number in it is real.")
    const SqliteStore = yield* Effect.promise(() => import("@tidegate/store-sql/SqliteStore"))
    return SqliteStore.layer({ path: join(yield* SqlStore.home, "sandbox.db") })
  })
)

const liveStores = Layer.unwrapEffect(
  Effect.gen(function* () {
    const url = yield* Config.option(Config.redacted("TIDEGATE_REDIS_URL"))
    if (Option.isNone(url)) return SqlStore.layerConfig()
    const RedisStore = yield* Effect.promise(() => import("@tidegate/store-redis/RedisStore"))
    // Both keep limits; the outer layer's store wins.
    return Layer.provideMerge(RedisStore.layer({ url: url.value }), SqlStore.layerConfig())
  })
)

const sandboxTransport = (options: SandboxOptions.Options) =>
  Layer.unwrapEffect(
    Effect.gen(function* () {
      const Sandbox = yield* Effect.promise(() => import("@tidegate/sandbox/Sandbox"))
      // Every run of one day sees the same market, so that a resumed job agrees with its first part.
      const origin = Math.floor((yield* Clock.currentTimeMillis) / day) * day
      return Sandbox.layer({ limits: "none", logSize: 1, origin, ...options })
    })
  )

const liveTransport = Layer.unwrapEffect(
  Effect.promise(async () => (await import("@tidegate/transport-node/NodeTransport")).layer)
)

/** Settings, stores and cache, for a command that sends nothing. */
export const storesLayer = (flags: Flags): Layer.Layer<Stores, SessionError> =>
  Cache.layer({ enabled: flags.noCache !== true, maxMemoryBytes: flags.maxMemoryBytes }).pipe(
    Layer.provideMerge(flags.sandbox ? sandboxStores : liveStores),
    Layer.provideMerge(Layer.setConfigProvider(settingsFor(flags)))
  )

/** Everything that a provider's layer needs. `standIns` changes how the sandbox behaves under `--sandbox`. */
export const layer = (flags: Flags, standIns: SandboxOptions.Options = {}): Layer.Layer<Services, SessionError> => {
  const transport: Layer.Layer<HttpClient.HttpClient> = flags.sandbox ? sandboxTransport(standIns) : liveTransport
  return ApiClient.layer.pipe(
    Layer.provideMerge(transport),
    Layer.provideMerge(Activity.layer),
    Layer.provideMerge(storesLayer(flags))
  )
}
