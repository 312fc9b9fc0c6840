/**
 * A job that is opened before it is run, for a caller that reads its saved results, keeps notes of its own beside them,
 * or must not run it twice at once.
 */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as CallQueue from "./CallQueue.ts"
import { finishWith } from "./internal/journal.ts"
import { begin, endedAtId, resume } from "./internal/retention.ts"
import { JobStore, type JobStoreError, type Run } from "./JobStore.ts"

/** An open job. */
export interface NamedJob {
  readonly name: string
  /** The saved results. */
  readonly run: Run
  /** A queue that saves to `run`. */
  readonly queue: CallQueue.Service
  /**
   * Ends the job, for a caller that saves results itself and gives the queue no `job`. With `isRetryable`, the results
   * stay for 45 minutes, for a run that repeats the failed calls.
   */
  readonly finish: (isRetryable: boolean) => Effect.Effect<void>
}

/** How a job is opened, and the settings of its queue. */
export interface Options extends CallQueue.Settings {
  /** Discards the saved results. Default: false. */
  readonly restart?: boolean | undefined
  /** The job will only be read, so nothing is discarded or waited for. Default: false. */
  readonly dryRun?: boolean | undefined
  /**
   * A lock between processes, such as a cache tier's. With one, a process waits for another that runs the same job, and
   * then has its results. Default: none, and both run.
   */
  readonly lock?: ((key: string, onWait?: Effect.Effect<void>) => Effect.Effect<void, never, Scope.Scope>) | undefined
}

/** The unfinished job of this name, or a new one. Its lock is held until the scope closes. */
export const open = (
  name: string,
  { restart = false, dryRun = false, lock = () => Effect.void, ...settings }: Options = {}
): Effect.Effect<NamedJob, JobStoreError, JobStore | Scope.Scope> =>
  Effect.gen(function* () {
    const store = yield* JobStore
    // Processes that start together must get the same run, and get it before the other finishes it.
    let found = yield* Effect.scoped(Effect.zipRight(lock(`open ${name}`), resume(store, name)))
    if (!dryRun) yield* lock(`run ${name}`, Effect.logInfo("Waiting for another process that runs the same job."))
    if (restart && dryRun) found = { ...found, get: () => Effect.succeed(undefined) }
    else if (restart) found = yield* Effect.zipRight(found.finish, store.open(name))
    const { run, end } = dryRun ? { run: found, end: () => Effect.void } : yield* begin(found)
    // The job has begun here, so the queue leaves the time of its end to `end`.
    const begun: Run = {
      get: (id) => (id === endedAtId ? Effect.succeed(undefined) : run.get(id)),
      save: (id, result) => (id === endedAtId ? end(true) : run.save(id, result)),
      finish: end(false)
    }
    const queue = yield* Effect.provideService(CallQueue.make(settings), JobStore, {
      open: () => Effect.succeed(begun)
    })
    return { name, run, queue, finish: finishWith(end) }
  })
