/**
 * Batch calls for lists of any length.
 */
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

export type Fetch<A> = (ids: ReadonlyArray<string>) => Effect.Effect<ReadonlyMap<string, A>>

const fewIds = 10

/**
 * Runs one batch. A short one shares its call with those of the same `group` that are made at the same moment, so that
 * many look-ups of one token each cost what one list would.
 */
export const makeSharing = <A>(maxCount: number): ((group: string, fetch: Fetch<A>) => Fetch<A>) => {
  const merged = Lookup.makeMerged<A, never>()
  return (group, fetch) => (ids) => {
    if (ids.length > fewIds || maxCount === 1) return fetch(ids)
    const entry = (id: string) =>
      Effect.map(merged(id, group, { provider: "ath", maxCount, fetch }), (found) =>
        Option.toArray(found).map((a) => [id, a] as const)
      )
    return Effect.map(Effect.forEach(ids, entry, { concurrency: ids.length }), (entries) => new Map(entries.flat()))
  }
}
