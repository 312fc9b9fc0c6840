/**
 * The services of one run: transport, stores, cache and one `ApiClient`. Drivers and stand-ins load only when chosen.
 *
 *     work.pipe(Effect.provide(CoinGecko.layerConfig()), Effect.provide(Session.layer(input)))
 *
 * Inside it, `Config` gives the settings as `--sandbox` and `--budget` change them, so any `layerConfig` obeys both.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Cache from "@tidegate/cache/Cache"
import * as ApiClient from "@tidegate/http-client/ApiClient"
import * as Setting from "@tidegate/http-client/unstable/Setting"
import * as Retry from "@tidegate/retry/Retry"
import type * as SandboxOptions from "@tidegate/sandbox/SandboxOptions"
import type * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as Clock from "effect/Clock"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Activity from "./activity.ts"
import * as FreeKey from "./freeKey.ts"
import { settingsFor } from "./settings.ts"
import { withSetPlans } from "./standInPlans.ts"
import { allStores } from "./stores.ts"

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

const sandboxTransport = (options: SandboxOptions.Options) =>
  Layer.unwrapEffect(
    Effect.gen(function* () {
      const Sandbox = yield* Effect.promise(() => import("@tidegate/sandbox/Sandbox"))
      // Every run of one day sees the same market, so that a resumed job agrees with its first part.
      const origin = Math.floor((yield* Clock.currentTimeMillis) / day) * day
      return Sandbox.layer({
        limits: "none",
        logSize: 1,
        origin,
        ...(yield* Effect.promise(() => withSetPlans(options)))
      })
    })
  )

const liveTransport = Layer.unwrapEffect(
  Effect.promise(async () => (await import("@tidegate/transport-node/NodeTransport")).layer)
)

/** Settings, stores and cache, for a command that sends nothing. */
export const storesLayer = (flags: Flags): Layer.Layer<Stores, SessionError> =>
  Cache.layer({ enabled: flags.noCache !== true, maxMemoryBytes: flags.maxMemoryBytes }).pipe(
    Layer.provideMerge(allStores(flags)),
    Layer.provideMerge(Layer.setConfigProvider(settingsFor(flags)))
  )

/** The network, or under `--sandbox` the stand-ins, whose behaviour `standIns` changes. */
export const transportLayer = (
  flags: Flags,
  standIns: SandboxOptions.Options = {}
): Layer.Layer<HttpClient.HttpClient> => (flags.sandbox ? sandboxTransport(standIns) : liveTransport)

// The cooldown grows eightfold, so a run goes on within 16 seconds of a provider's return.
const retryLayer = Retry.layer({ breaker: { cooldown: "2 seconds" } })

/** Everything that a provider's layer needs. */
export const layer = (flags: Flags, standIns?: SandboxOptions.Options): Layer.Layer<Services, SessionError> =>
  ApiClient.layer.pipe(
    Layer.provide(retryLayer),
    Layer.provideMerge(transportLayer(flags, standIns)),
    Layer.provideMerge(Activity.layer),
    Layer.provideMerge(FreeKey.layer),
    Layer.provideMerge(Layer.succeed(Setting.BudgetLabel, (setting) => `--budget or ${setting}`)),
    Layer.provideMerge(storesLayer(flags))
  )
