/**
 * The stores that the settings choose. A driver loads only when it is chosen.
 */
import { join } from "node:path"
import type { SharedTier } from "@tidegate/cache/CacheStore"
import * as Setting from "@tidegate/http-client/unstable/Setting"
import type { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

type SqlLayer = Layer.Layer<SqlStore.Stores, ConfigError | SqlStore.DatabaseError>

const sandboxStores = Layer.unwrapEffect(
  Effect.gen(function* () {
    yield* Effect.logWarning("Simulated data: this run uses the sandbox, and no number in it is real.")
    const SqliteStore = yield* Effect.promise(() => import("@tidegate/store-sql/SqliteStore"))
    return SqliteStore.layer({ path: join(yield* SqlStore.home, "sandbox.db") })
  })
)

export const sqlStores = ({ sandbox }: { readonly sandbox: boolean }): SqlLayer =>
  sandbox ? sandboxStores : SqlStore.layerConfig()

export const redisStores: Layer.Layer<LimitStore | SharedTier, ConfigError> = Layer.unwrapEffect(
  Effect.promise(async () => (await import("@tidegate/store-redis/RedisStore")).layerConfig())
)

/** SQL, and Redis where it is set. Both keep limits; the outer layer's store wins. */
export const allStores = (flags: { readonly sandbox: boolean }): SqlLayer =>
  Layer.unwrapEffect(
    Effect.map(Setting.text("TIDEGATE_REDIS_URL"), (url) =>
      url === undefined ? sqlStores(flags) : Layer.provideMerge(redisStores, sqlStores(flags))
    )
  )
