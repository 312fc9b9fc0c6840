/**
 * Where a named job keeps the results that it has so far, so that it can go on after a crash.
 */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

/** The store could not be used. The queue waits out a transient fault, and stops the job on any other. */
export class JobStoreError extends Data.TaggedError("JobStoreError")<{
  readonly message: string
  readonly isTransient: boolean
}> {}

/** One pass through a job, from its first call to its finish. Several processes may hold the same one. */
export interface Run {
  /** The saved result of a call. */
  readonly get: (id: string) => Effect.Effect<string | undefined, JobStoreError>
  /** Once this succeeds, the result survives the process. It replaces any other under the id. */
  readonly save: (id: string, result: string) => Effect.Effect<void, JobStoreError>
  /** The next `open` starts afresh. Others who hold this run keep its results, and reopen it by using it. */
  readonly finish: Effect.Effect<void, JobStoreError>
}

/** What a store implements. */
export interface Service {
  /** The unfinished run of this name, or a new one. A run that nobody used for {@link keepFor} is forgotten. */
  readonly open: (name: string) => Effect.Effect<Run, JobStoreError>
}

/** The store of unfinished jobs. */
export class JobStore extends Context.Tag("@tidegate/queue/JobStore")<JobStore, Service>() {}

/** How long an abandoned job is kept, in milliseconds: 35 days, so that it outlasts a spent monthly quota. */
export const keepFor: number = 35 * 86_400_000

/** Jobs for the life of the process. */
export const makeMemory: Effect.Effect<Service> = Effect.map(Effect.clock, (clock) => {
  const unfinished = new Map<string, { readonly results: Map<string, string>; usedAt: number }>()
  return {
    open: (name) =>
      Effect.sync(() => {
        const now = clock.unsafeCurrentTimeMillis()
        for (const [other, { usedAt }] of unfinished) if (usedAt + keepFor < now) unfinished.delete(other)
        const run = unfinished.get(name) ?? { results: new Map<string, string>(), usedAt: now }
        const use = (): Map<string, string> => {
          run.usedAt = clock.unsafeCurrentTimeMillis()
          unfinished.set(name, run)
          return run.results
        }
        use()
        return {
          get: (id) => Effect.sync(() => use().get(id)),
          save: (id, result) => Effect.sync(() => void use().set(id, result)),
          finish: Effect.sync(() => void unfinished.delete(name))
        }
      })
  }
})

/** {@link makeMemory} as a layer. */
export const layerMemory: Layer.Layer<JobStore> = Layer.effect(JobStore, makeMemory)
