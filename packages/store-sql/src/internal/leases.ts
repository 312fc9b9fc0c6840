/**
 * Leases are rows of the limits' table, so that any release can share the database and prunes what a dead process left.
 * An owner's row lasts until `keep_until`. A lock's row names its owner in `revision`.
 */
import type { Store } from "@tidegate/cache/Lease"
import * as Effect from "effect/Effect"
import type { Database } from "./database.ts"
import { idOf } from "./text.ts"

const upsert = (keepFor: string) => `INSERT INTO tidegate_limits (id, revision, keep_until, state)
  VALUES ($1, $2, {now} + CAST(${keepFor} AS DOUBLE PRECISION), 'null')
  ON CONFLICT (id) DO UPDATE SET revision = excluded.revision, keep_until = excluded.keep_until`

const renew = upsert("$3")

// A lease that ends over a minute from now was written before the clock was set back.
const acquire = `${upsert("86400000")} WHERE tidegate_limits.revision = $2 OR NOT EXISTS (
  SELECT 1 FROM tidegate_limits AS lease
  WHERE lease.id = tidegate_limits.revision AND lease.keep_until > {now} AND lease.keep_until < {now} + 60000
) RETURNING 1`

const release = "DELETE FROM tidegate_limits WHERE id = $1 AND revision = $2"

const lockId = (key: string): string => idOf(`tidegate lock ${key}`)
const ownerId = (owner: string): string => `tidegate lease ${owner}`

export const makeLeases = ({ write }: Database): Store => ({
  renew: (owner, duration) => write(renew, [ownerId(owner), "", duration]),
  acquire: (key, owner) => Effect.map(write(acquire, [lockId(key), ownerId(owner)]), (rows) => rows.length > 0),
  release: (key, owner) => write(release, [lockId(key), ownerId(owner)])
})
