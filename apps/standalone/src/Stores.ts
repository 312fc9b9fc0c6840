/**
 * The stores of the `tidegate` command, so that a program shares its limits, credits, cache and highs.
 */
import * as Setting from "@tidegate/http-client/unstable/Setting"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

/**
 * For the `layer` option of any client: the SQLite file in `TIDEGATE_HOME`, or PostgreSQL where `TIDEGATE_DATABASE_URL`
 * is set, and Redis as well where `TIDEGATE_REDIS_URL` is.
 */
export const layerConfig = (): Layer.Layer<SqlStore.Stores, SqlStore.DatabaseError | ConfigError> =>
  Layer.unwrapEffect(
    Effect.gen(function* () {
      if ((yield* Setting.text("TIDEGATE_REDIS_URL")) === undefined) return SqlStore.layerConfig()
      const { layerConfig: redis } = yield* Effect.promise(() => import("@tidegate/store-redis/RedisStore"))
      return Layer.provideMerge(redis(), SqlStore.layerConfig())
    })
  )
