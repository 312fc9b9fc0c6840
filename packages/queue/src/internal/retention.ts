/**
 * A job that ended with failures that may pass stays open, so that the next run repeats only those. It stays open only
 * briefly: a scheduled job with one call that always fails must not give the same results for ever.
 */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { JobStoreError, Run, Service as Store } from "../JobStore.ts"

/** The id under which a run keeps the time at which it ended with failures. A retry empties it. */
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

/**
 * A retry that has saved something is an unfinished job like any other, should it be cut short. One that has not still
 * lapses, or calls that always fail could stop every later run. Should it end, the first end counts.
 */
export const begin = (run: Run): Effect.Effect<{ readonly run: Run; readonly end: End }, JobStoreError> =>
  Effect.map(run.get(endedAtId), (endedAt) => {
    let isMarked = Boolean(endedAt)
    const unmark = Effect.tap(
      Effect.suspend(() => run.save(endedAtId, "")),
      () => {
        isMarked = false
      }
    )
    const keep = Effect.flatMap(Clock.currentTimeMillis, (now) => run.save(endedAtId, endedAt || String(now)))
    return {
      run: {
        get: (id) => run.get(id),
        save: (id, result) => (isMarked ? Effect.zipLeft(run.save(id, result), unmark) : run.save(id, result)),
        finish: run.finish
      },
      end: (isRetryable) => (isRetryable ? keep : run.finish)
    }
  })
