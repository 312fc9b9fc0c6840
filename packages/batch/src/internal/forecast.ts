/**
 * What a batch would cost, from the saved results and the cache.
 */
import type { JobStore, JobStoreError } from "@tidegate/queue/JobStore"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { Client } from "../Calls.ts"
import { findElsewhere, savedAs } from "./saved.ts"
import { findVersions, type Input } from "./versions.ts"

/** A repeated path is free if its first answer is still in flight or fresh, so figures have bounds. */
export interface Bounds {
  readonly least: number
  readonly most: number
}

/** What a batch would send, and how many of its calls need no request. */
export interface Forecast {
  readonly providers: ReadonlyArray<{
    readonly provider: string
    readonly client: Client
    readonly calls: Bounds
    readonly credits: Bounds
  }>
  readonly saved: number
  readonly cached: number
  /** Would fail without being sent. */
  readonly refused: number
}

/** Sends nothing. */
export const forecast = <E>(input: Input<E>): Effect.Effect<Forecast, E | JobStoreError, JobStore> =>
  Effect.gen(function* () {
    const { calls, clients, job } = input
    const { earlier } = yield* findVersions(input)
    const now = yield* Clock.currentTimeMillis
    const providers = [...clients].map(([provider, client]) => ({
      provider,
      client,
      calls: { least: 0, most: 0 },
      credits: { least: 0, most: 0 }
    }))
    const seen = new Set<string>()
    const free = { saved: 0, cached: 0, refused: 0 }

    yield* Stream.runForEach(
      calls.stream,
      Effect.fnUntraced(function* (call) {
        const share = providers.find(({ provider }) => provider === call.provider)
        const key = savedAs(call, share?.client)
        if ((yield* job.run.get(key)) ?? (yield* findElsewhere(call, share?.client, job.run, earlier, now)))
          return free.saved++
        const preview = share && Either.getOrUndefined(yield* Effect.either(share.client.preview(call.path)))
        if (share === undefined || preview === undefined) return free.refused++
        if (preview.isCached) return free.cached++
        for (const bound of seen.has(key) ? (["most"] as const) : (["least", "most"] as const)) {
          share.calls[bound]++
          share.credits[bound] += preview.credits
        }
        return seen.add(key)
      })
    )
    return { providers, ...free }
  }).pipe(Effect.scoped)
