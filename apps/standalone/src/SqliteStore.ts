/**
 * Limits, credits, cache and highs in one SQLite file, which any number of clients and processes can share.
 */
import type { Options } from "@tidegate/store-sql/SqliteStore"
import type { DatabaseError, Stores } from "@tidegate/store-sql/SqlStore"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

export { DatabaseError } from "@tidegate/store-sql/SqlStore"
export type { Options }

/** The stores in the file at `path`, for the `layer` option of any client. The driver loads when a client opens it. */
export const layer = (options: Options): Layer.Layer<Stores, DatabaseError> =>
  Layer.unwrapEffect(Effect.promise(async () => (await import("@tidegate/store-sql/SqliteStore")).layer(options)))
