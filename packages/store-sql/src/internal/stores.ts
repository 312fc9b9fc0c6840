import { setTimeout } from "node:timers/promises"
import { DurableTier } from "@tidegate/cache/CacheStore"
import { RecordStore } from "@tidegate/cache/RecordStore"
import { JobStore } from "@tidegate/queue/JobStore"
import { CreditStore } from "@tidegate/rate-limiter/CreditStore"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { makeCache } from "./cache.ts"
import { makeCredits } from "./credits.ts"
import type { Database, DatabaseError } from "./database.ts"
import { makeJobs, pruneJobs } from "./jobs.ts"
import { makeLimits, pruneLimits } from "./limits.ts"
import { migrate } from "./migrations.ts"
import { makeRecords } from "./records.ts"

/** Every store that a database provides. */
export type Stores = LimitStore | CreditStore | DurableTier | RecordStore | JobStore

/** What both databases take. */
export interface Options {
  /** The size of the cached entries. Beyond it, those that expire first are dropped. Default: 256 MB. */
  readonly maxCacheBytes?: number | undefined
}

// Not on the Clock: a test that skips a month should not tidy 700 times, and the timer must not keep a process alive.
const realHour = Effect.promise((signal) => setTimeout(3_600_000, undefined, { signal, ref: false }))

export const layerOver = (
  open: Effect.Effect<Database, DatabaseError, Scope.Scope>,
  { maxCacheBytes = 256_000_000 }: Options
): Layer.Layer<Stores, DatabaseError> =>
  Layer.scopedContext(
    Effect.gen(function* () {
      if (!(maxCacheBytes >= 0)) throw new RangeError(`maxCacheBytes must be 0 or more, not ${maxCacheBytes}.`)
      const database = yield* open
      yield* migrate(database)
      const cache = makeCache(database, maxCacheBytes)
      const tidy = Effect.all([pruneLimits(database), cache.prune, pruneJobs(database), database.shrink])
      // The first tidying also shows, before any credit is spent, that the database can be written.
      yield* Effect.catchIf(
        tidy,
        (error) => error.isTransient,
        () => Effect.void
      )
      yield* Effect.zipRight(realHour, Effect.ignore(tidy)).pipe(
        Effect.forever,
        Effect.interruptible,
        Effect.forkScoped
      )
      return Context.make(LimitStore, makeLimits(database)).pipe(
        Context.add(CreditStore, makeCredits(database)),
        Context.add(DurableTier, cache),
        Context.add(RecordStore, makeRecords(database)),
        Context.add(JobStore, makeJobs(database))
      )
    })
  )
