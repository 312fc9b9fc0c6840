/**
 * Where spent credits are counted, by account and month.
 */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

/** The counts could not be read or written. A transient fault may pass. */
export class CreditStoreError extends Data.TaggedError("CreditStoreError")<{
  readonly message: string
  readonly isTransient: boolean
}> {}

/** The credits that one account spent in one month. */
export interface Usage {
  readonly account: string
  /** `2026-12`, in UTC. */
  readonly month: string
  readonly credits: number
}

/** What a store implements. */
export interface Service {
  /**
   * Adds credits atomically and gives the new total. A negative amount is a refund. Where the total would pass `limit`,
   * nothing is added and the result is undefined.
   */
  readonly add: (usage: Usage, limit?: number) => Effect.Effect<number | undefined, CreditStoreError>
  /** Every count, by account and then by month. */
  readonly list: Effect.Effect<ReadonlyArray<Usage>, CreditStoreError>
}

/** The store of spent credits. */
export class CreditStore extends Context.Tag("@tidegate/rate-limiter/CreditStore")<CreditStore, Service>() {}

/** Counts for the life of the process. */
export const makeMemory: Effect.Effect<Service> = Effect.sync(() => {
  const counts = new Map<string, Usage>()
  return {
    add: (usage, limit = Number.POSITIVE_INFINITY) =>
      Effect.sync(() => {
        const key = `${usage.account}\0${usage.month}`
        const credits = (counts.get(key)?.credits ?? 0) + usage.credits
        if (credits > limit) return undefined
        counts.set(key, { ...usage, credits })
        return credits
      }),
    list: Effect.sync(() => [...counts].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, usage]) => usage))
  }
})

/** {@link makeMemory} as a layer. */
export const layerMemory: Layer.Layer<CreditStore> = Layer.effect(CreditStore, makeMemory)
