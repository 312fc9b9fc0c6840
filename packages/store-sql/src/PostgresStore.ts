/**
 * Limits, credits, cache, records and jobs in PostgreSQL, for many machines. Limits run on the database's clock.
 */
import type * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type { DatabaseError } from "./internal/database.ts"
import { openPostgres } from "./internal/postgres.ts"
import { type Options as CommonOptions, layerOver, type Stores } from "./internal/stores.ts"

/** Where the database is, and how large its cache may grow. */
export interface Options extends CommonOptions {
  /** `postgres://user:password@host:5432/database`, with `sslmode` and its files as in `psql`. */
  readonly url: Redacted.Redacted
}

/** Every store, in tables named `tidegate_*`, which are created where they are missing. */
export const layer = (options: Options): Layer.Layer<Stores, DatabaseError> =>
  layerOver(openPostgres(options.url), options)
