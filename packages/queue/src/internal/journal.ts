/**
 * A job's saved results, as values.
 */
import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import type { JobStoreError, Service as Store } from "../JobStore.ts"
import { begin, type End, resume } from "./retention.ts"
import type { Job } from "./types.ts"

export interface Journal<A> {
  readonly get: (id: string) => Effect.Effect<Option.Option<A>, JobStoreError>
  readonly save: (id: string, value: A) => Effect.Effect<void, JobStoreError>
  /** Notes of the calls that failed by their own fault. They are only hints, so a store's errors are passed over. */
  readonly noteFailure: (id: string) => Effect.Effect<void>
  readonly hasFailed: (id: string) => Effect.Effect<boolean>
  /** With `isRetryable`, the results stay for a run that repeats the failed calls. */
  readonly finish: (isRetryable: boolean) => Effect.Effect<void>
}

export const noJournal = <A>(): Journal<A> => ({
  get: () => Effect.succeedNone,
  save: () => Effect.void,
  noteFailure: () => Effect.void,
  hasFailed: () => Effect.succeed(false),
  finish: () => Effect.void
})

const failureId = (id: string): string => `@tidegate/failed ${id}`

// A minute, by count and not by the system time, which may be set meanwhile.
const storeRetries = Schedule.intersect(Schedule.spaced(250), Schedule.recurs(240))

/** The first try is left as interruptible as its caller, so that Ctrl-C does not cut a save short. */
const withRetries = <A>(use: Effect.Effect<A, JobStoreError>): Effect.Effect<A, JobStoreError> =>
  Effect.catchIf(
    use,
    (error) => error.isTransient,
    () => Effect.interruptible(Effect.retry(use, { schedule: storeRetries, while: (error) => error.isTransient }))
  )

/** The results are safe by now, so a store that fails only earns a warning. */
export const finishWith =
  (end: End) =>
  (isRetryable: boolean): Effect.Effect<void> =>
    Effect.catchAll(withRetries(end(isRetryable)), (error) =>
      Effect.logWarning(`The job is done but not marked so, and its next run reuses these results. ${error.message}`)
    )

export const openJournal = <A>(
  store: Store,
  { name, schema, isSecret }: Job<A>
): Effect.Effect<Journal<A>, JobStoreError> =>
  Effect.gen(function* () {
    const { run, end } = yield* withRetries(Effect.flatMap(resume(store, name), begin))
    const decode = Schema.decode(schema)
    const encode = Schema.encode(schema)
    return {
      // A result that the schema no longer accepts is fetched again.
      get: (id) =>
        Effect.flatMap(withRetries(run.get(id)), (text) =>
          text === undefined ? Effect.succeedNone : Effect.option(decode(text))
        ),
      save: (id, value) =>
        isSecret?.(value)
          ? Effect.void
          : Effect.matchEffect(encode(value), {
              onSuccess: (text) => withRetries(run.save(id, text)),
              onFailure: () =>
                Effect.logWarning(
                  `The result of ${JSON.stringify(id)} does not fit the job's schema, and is not saved.`
                )
            }),
      noteFailure: (id) => Effect.ignore(run.save(failureId(id), "1")),
      hasFailed: (id) => Effect.match(run.get(failureId(id)), { onFailure: () => false, onSuccess: Boolean }),
      finish: finishWith(end)
    }
  })
