/**
 * Runs many calls under ids. One failure never discards another call's result, and a named job goes on where it
 * stopped after a crash, Ctrl-C or a spent quota.
 */
import * as Chunk from "effect/Chunk"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { start } from "./internal/engine.ts"
import { DuplicateId, type JobStopped } from "./internal/errors.ts"
import type { Call, Options, Outcome, Result, Settings, StreamOptions } from "./internal/types.ts"
import * as JobStore from "./JobStore.ts"

export { classify, type Decision } from "./internal/decisions.ts"
export { CallCrashed, DuplicateId, JobStopped } from "./internal/errors.ts"
export type { Call, Job, Options, Outcome, Progress, Result, Settings, StreamOptions } from "./internal/types.ts"

/** Calls that are queued one by one, then run together. Either way of running them leaves the batch empty. */
export interface Batch<A, E, R> {
  /** Queues an effect. For a stream, pass `CallQueue.collect(stream)`. */
  readonly add: (id: string, run: Effect.Effect<A, E, R>) => Effect.Effect<void, DuplicateId>
  readonly size: Effect.Effect<number>
  /** Each id's result, in the order of queueing. */
  readonly execute: (options?: Options<A, E>) => Effect.Effect<ReadonlyMap<string, Result<A, E>>, never, R>
  readonly stream: (options?: StreamOptions<A, E>) => Stream.Stream<Outcome<A, E>, JobStopped, R>
}

/** An effect, or a stream whose items are collected. */
export type Work = Stream.Stream<unknown, unknown, unknown>

/** What an effect gives, or the array of a stream's items. */
export type ValueOf<W> =
  W extends Effect.Effect<infer A, unknown, unknown>
    ? A
    : W extends Stream.Stream<infer A, unknown, unknown>
      ? ReadonlyArray<A>
      : never

/** What a queue does. */
export interface Service {
  /** Runs a record of effects and streams, and gives each key its own typed result. */
  readonly execute: <const Calls extends Readonly<Record<string, Work>>>(
    calls: Calls,
    options?: NoInfer<Options<ValueOf<Calls[keyof Calls]>, Stream.Stream.Error<Calls[keyof Calls]>>>
  ) => Effect.Effect<
    { readonly [Id in keyof Calls]: Result<ValueOf<Calls[Id]>, Stream.Stream.Error<Calls[Id]>> },
    never,
    Stream.Stream.Context<Calls[keyof Calls]>
  >
  /** A new, empty batch. */
  readonly batch: <A, E = never, R = never>() => Effect.Effect<Batch<A, E, R>>
  /**
   * Reads calls only as it has room for them. When it fails, it has first given the outcome of every call that ended.
   * A job gives its saved results again, and is finished once the consumer asks for more after the last outcome.
   */
  readonly stream: <A, E, R, X, Y>(
    calls: Stream.Stream<Call<A, E, R>, X, Y>,
    options?: NoInfer<StreamOptions<A, E>>
  ) => Stream.Stream<Outcome<A, E>, X | DuplicateId | JobStopped, R | Y>
  /**
   * Like `stream`, but the job is finished only when `use` has also succeeded. Use it where the results are not safe
   * until a last step, such as renaming a file.
   */
  readonly consume: <A, E, R, X, Y, B, E2, R2>(
    calls: Stream.Stream<Call<A, E, R>, X, Y>,
    options: NoInfer<StreamOptions<A, E>>,
    use: (outcomes: Stream.Stream<Outcome<A, E>, X | DuplicateId | JobStopped>) => Effect.Effect<B, E2, R2>
  ) => Effect.Effect<B, E2 | JobStopped, R | Y | R2>
}

/** The call queue. */
export class CallQueue extends Context.Tag("@tidegate/queue/CallQueue")<CallQueue, Service>() {}

/** A stream, such as a range of pages, as one call that gives all its items. */
export const collect = <A, E, R>(items: Stream.Stream<A, E, R>): Effect.Effect<ReadonlyArray<A>, E, R> =>
  Effect.map(Stream.runCollect(items), Chunk.toReadonlyArray)

const makeBatch = <A, E, R>(stream: Service["stream"]): Batch<A, E, R> => {
  let queued = new Map<string, Effect.Effect<A, E, R>>()
  const drain = (options: StreamOptions<A, E> | undefined) => {
    const calls = Array.from(queued, ([id, run]) => ({ id, run }))
    queued = new Map()
    const outcomes = stream(Stream.fromIterable(calls), { ...options, total: calls.length })
    return { calls, outcomes: Stream.catchTag(outcomes, "DuplicateId", Stream.die) }
  }
  return {
    add: (id, run) =>
      Effect.suspend(() => {
        if (queued.has(id)) return Effect.fail(new DuplicateId({ id }))
        queued.set(id, run)
        return Effect.void
      }),
    size: Effect.sync(() => queued.size),
    stream: (options) => Stream.suspend(() => drain(options).outcomes),
    execute: Effect.fnUntraced(function* (options) {
      const { calls, outcomes } = drain(options)
      const ended = new Map<string, Result<A, E>>()
      const exit = yield* Effect.either(
        Stream.runForEach(outcomes, ({ id, result }) => Effect.succeed(ended.set(id, result)))
      )
      // A call lacks a result only where the job was stopped.
      return new Map(calls.map(({ id }) => [id, ended.get(id) ?? (exit as Either.Either<never, JobStopped>)]))
    })
  }
}

/** A queue over the `JobStore` in the context, or over memory where there is none. */
export const make = (settings: Settings = {}): Effect.Effect<Service> =>
  Effect.gen(function* () {
    const provided = yield* Effect.serviceOption(JobStore.JobStore)
    const store = Option.isSome(provided) ? provided.value : yield* JobStore.makeMemory
    const withSettings = <A, E>(options: StreamOptions<A, E> = {}): StreamOptions<A, E> => ({
      ...settings,
      ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
    })

    const stream: Service["stream"] = (calls, options) =>
      Stream.unwrapScoped(
        Effect.map(start(store, calls, withSettings(options)), ({ outcomes, finish }) =>
          Stream.concat(outcomes, Stream.execute(finish))
        )
      )

    const consume: Service["consume"] = (calls, options, use) =>
      Effect.scopedWith((scope) =>
        Effect.gen(function* () {
          const { outcomes, finish } = yield* Scope.extend(start(store, calls, withSettings(options)), scope)
          let isTaken = false
          const markTaken = Effect.sync(() => {
            isTaken = true
          })
          const result = yield* use(Stream.concat(outcomes, Stream.execute(markTaken)))
          if (isTaken) yield* finish
          return result
        })
      )

    const execute = Effect.fnUntraced(function* (
      calls: Readonly<Record<string, Work>>,
      options?: Options<unknown, unknown>
    ) {
      const batch = makeBatch<unknown, unknown, unknown>(stream)
      for (const [id, work] of Object.entries(calls)) {
        yield* Effect.orDie(batch.add(id, Effect.isEffect(work) ? work : collect(work)))
      }
      return Object.fromEntries(yield* batch.execute(options))
    })

    return {
      stream,
      consume,
      execute: execute as Service["execute"],
      batch: () => Effect.sync(() => makeBatch(stream))
    }
  })

/** {@link make} as a layer. Provide a `JobStore` to it for jobs that outlive the process. */
export const layer = (settings?: Settings): Layer.Layer<CallQueue> => Layer.effect(CallQueue, make(settings))
