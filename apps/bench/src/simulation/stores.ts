/**
 * The stores that the instances share. They are the ones in memory, made to behave like a database: slow, keeping
 * only text, and now and then failing before or after a write.
 */
import * as CacheStore from "@tidegate/cache/CacheStore"
import type * as Lease from "@tidegate/cache/Lease"
import * as JobStore from "@tidegate/queue/JobStore"
import * as CreditStore from "@tidegate/rate-limiter/CreditStore"
import * as LimitStore from "@tidegate/rate-limiter/LimitStore"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Monitor } from "./monitor.ts"
import type { Rng } from "./rng.ts"
import type { Scenario } from "./scenario.ts"

export interface Stores {
  readonly context: Context.Context<
    LimitStore.LimitStore | CreditStore.CreditStore | CacheStore.DurableTier | JobStore.JobStore
  >
  readonly leases: Lease.Store
  readonly stopFaults: () => void
}

const away = { message: "The store is away.", isTransient: true }

export const openStores = Effect.fnUntraced(function* (
  scenario: Pick<Scenario, "storeFaultRate" | "storeLatency">,
  rng: Rng,
  { search }: Monitor
) {
  const limits = yield* LimitStore.makeMemory
  const credits = yield* CreditStore.makeMemory
  const cache = yield* CacheStore.makeMemory(16_000_000)
  const jobs = yield* JobStore.makeMemory
  let faultRate = scenario.storeFaultRate

  const remote =
    <E>(error: () => E) =>
    <A>(use: Effect.Effect<A, E>, ...written: ReadonlyArray<string>): Effect.Effect<A, E> =>
      Effect.suspend(() => {
        for (const text of written) search("a store", text)
        const failing = rng.chance(0.5) ? Effect.failSync(error) : Effect.zipRight(use, Effect.failSync(error))
        const outcome = rng.chance(faultRate) ? failing : use
        return scenario.storeLatency === 0 ? outcome : Effect.delay(outcome, rng.between(1, scenario.storeLatency))
      })
  const toLimits = remote(() => new LimitStore.LimitStoreError(away))
  const toCredits = remote(() => new CreditStore.CreditStoreError(away))
  const toCache = remote(() => new CacheStore.CacheStoreError(away))
  const toJobs = remote(() => new JobStore.JobStoreError(away))

  const context = Context.make(LimitStore.LimitStore, {
    modify: (key, step) => {
      const change = limits.modify(key, (text, now) => {
        const next = step(typeof text === "string" ? JSON.parse(text) : undefined, now)
        const state = JSON.stringify(next.state)
        search("a store", state)
        return { ...next, state }
      })
      return toLimits(change, key)
    }
  }).pipe(
    Context.add(CreditStore.CreditStore, {
      ...credits,
      add: (usage, limit) => toCredits(credits.add(usage, limit), usage.account)
    }),
    Context.add(CacheStore.DurableTier, {
      ...cache,
      get: (keys) => toCache(cache.get(keys)),
      set: (entries) => toCache(cache.set(entries), ...entries.flatMap(({ key, value }) => [key, value])),
      removePrefix: (prefix) => toCache(cache.removePrefix(prefix))
    }),
    Context.add(JobStore.JobStore, {
      open: (name) =>
        Effect.map(toJobs(jobs.open(name), name), (run) => ({
          get: (id) => toJobs(run.get(id)),
          save: (id, result) => toJobs(run.save(id, result), id, result),
          finish: toJobs(run.finish)
        }))
    })
  )
  const clock = yield* Effect.clock
  const aliveUntil = new Map<string, number>()
  const holders = new Map<string, string>()
  const leases: Lease.Store = {
    renew: (owner, duration) =>
      toCache(Effect.sync(() => aliveUntil.set(owner, clock.unsafeCurrentTimeMillis() + duration))),
    acquire: (key, owner) =>
      toCache(
        Effect.sync(() => {
          if ((aliveUntil.get(holders.get(key) ?? "") ?? 0) <= clock.unsafeCurrentTimeMillis()) holders.set(key, owner)
          return holders.get(key) === owner
        }),
        key
      ),
    release: (key, owner) => toCache(Effect.sync(() => holders.get(key) === owner && holders.delete(key)))
  }

  const stores: Stores = {
    context,
    leases,
    stopFaults: () => {
      faultRate = 0
    }
  }
  return stores
})
