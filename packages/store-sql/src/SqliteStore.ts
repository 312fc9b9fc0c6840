/**
 * Limits, credits, cache, records and jobs in one SQLite file, which any number of processes on a machine can share.
 */
import type * as Layer from "effect/Layer"
import type { DatabaseError } from "./internal/database.ts"
import { openSqlite } from "./internal/sqlite.ts"
import { type Options as CommonOptions, layerOver, type Stores } from "./internal/stores.ts"

/** Where the file is, and how large its cache may grow. */
export interface Options extends CommonOptions {
  /** The file and its folders are created where they are missing, for their owner alone. */
  readonly path: string
}

/** Every store, in the file at `path`. */
export const layer = (options: Options): Layer.Layer<Stores, DatabaseError> =>
  layerOver(openSqlite(options.path), options)
