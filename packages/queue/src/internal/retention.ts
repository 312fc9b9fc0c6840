/**
 * A job that ended with failures that may pass stays open, so that the next run repeats only those. It stays open only
 * briefly: a scheduled job with one call that always fails must not give the same results for ever.
 */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { JobStoreError, Run, Service as Store } from "../JobStore.ts"

/** The id under which a run keeps the time at which it ended with failures. It is empty while a run is under way. */
export const endedAtId = "@tidegate/ended-at"

/** Less than an hour, so that an hourly schedule always starts afresh. */
const retryWindow = 45 * 60_000

/** Opens a job. One that ended with failures too long ago starts afresh. */
export const resume = (store: Store, name: string): Effect.Effect<Run, JobStoreError> =>
  Effect.gen(function* () {
    const run = yield* store.open(name)
    const endedAt = yield* run.get(endedAtId)
    if (!endedAt || Math.abs((yield* Clock.currentTimeMillis) - Number(endedAt)) <= retryWindow) return run
    return yield* Effect.zipRight(run.finish, store.open(name))
  })
