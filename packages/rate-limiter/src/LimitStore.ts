/**
 * Where the limiter keeps its state. A store holds one small JSON value per key and changes it atomically; the rules
 * stay in the limiter, so every store behaves alike.
 */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { makeMemoryStates } from "./internal/state/memoryStates.ts"

/** The store could not be used. The limiter waits out a transient fault, and fails its callers on any other. */
export class LimitStoreError extends Data.TaggedError("LimitStoreError")<{
  readonly message: string
  readonly isTransient: boolean
}> {}

/** The outcome of one step on a key's state. */
export interface Change<A> {
  readonly result: A
  /** The next state. It survives `JSON.stringify`. */
  readonly state: unknown
  /** The store may forget the state after this many milliseconds without a change. */
  readonly keepFor: number
}

/** What a store implements. */
export interface Service {
  /**
   * Applies `step` with no other change to the key in between. `state` is undefined for a new key. `now` is the
   * store's own clock in milliseconds, read no earlier than the state. `step` may change the state in place, and may be
   * run again on a fresh copy after a conflict.
   */
  readonly modify: <A>(
    key: string,
    step: (state: unknown, now: number) => Change<A>
  ) => Effect.Effect<A, LimitStoreError>
}

/** The limiter's store. */
export class LimitStore extends Context.Tag("@tidegate/rate-limiter/LimitStore")<LimitStore, Service>() {}

/** A store for one process. */
export const makeMemory: Effect.Effect<Service> = Clock.clockWith((clock) =>
  Effect.sync(() => {
    const modifyNow = makeMemoryStates(clock)
    return { modify: (key, step) => Effect.sync(() => modifyNow(key, step)) }
  })
)

/** {@link makeMemory} as a layer. */
export const layerMemory: Layer.Layer<LimitStore> = Layer.effect(LimitStore, makeMemory)
