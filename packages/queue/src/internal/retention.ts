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

/** Ends a job. With `isRetryable`, its results stay for a run that repeats the failed calls. */
export type End = (isRetryable: boolean) => Effect.Effect<void, JobStoreError>

/** Should this run be cut short, it is an unfinished job like any other. Should it end, the first end counts. */
export const begin = (run: Run): Effect.Effect<End, JobStoreError> =>
  Effect.gen(function* () {
    const endedAt = yield* run.get(endedAtId)
    if (endedAt) yield* run.save(endedAtId, "")
    const keep = Effect.flatMap(Clock.currentTimeMillis, (now) => run.save(endedAtId, endedAt || String(now)))
    return (isRetryable) => (isRetryable ? keep : run.finish)
  })
