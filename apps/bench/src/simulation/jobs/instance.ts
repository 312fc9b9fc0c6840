/**
 * One run of a command, wired as the CLI wires it: a client and a cache of its own, the shared stores, and an output
 * file that is replaced only when the run commits.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Cache from "@tidegate/cache/Cache"
import { DurableTier } from "@tidegate/cache/CacheStore"
import * as Lease from "@tidegate/cache/Lease"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as NamedJob from "@tidegate/queue/NamedJob"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import type { Stores } from "../stores.ts"
import type { Command, Invocation } from "./command.ts"
import type { JobScenario } from "./scenario.ts"

export interface OutputFile {
  lines: ReadonlyArray<string>
}

/** Puts a fault into the product through its public extension points, to show that it is caught. */
export interface JobMutation {
  readonly invocation?: (real: Invocation) => Invocation
  readonly stores?: (real: Stores["context"]) => Stores["context"]
  readonly hasNoLocks?: boolean
}

export interface Environment {
  readonly command: Command
  readonly scenario: JobScenario
  readonly stores: Stores
  readonly http: HttpClient.HttpClient
  readonly mutation: JobMutation
}

export const runCommand = (
  { command, scenario, stores, http, mutation }: Environment,
  coins: ReadonlyArray<string>,
  key: string,
  file: OutputFile
): Effect.Effect<number, unknown> => {
  const lock = mutation.hasNoLocks ? undefined : Lease.make(stores.leases)
  const shared = mutation.stores?.(stores.context) ?? stores.context
  const context = shared.pipe(
    Context.add(DurableTier, { ...Context.get(shared, DurableTier), lock }),
    Context.add(HttpClient.HttpClient, http)
  )
  return Effect.gen(function* () {
    const withCache = Effect.provideService(Cache.Cache, yield* Cache.make({ enabled: scenario.hasCache }))
    const rateLimit = [{ limit: scenario.callsPerSecond, per: 1000 }]
    const client = yield* withCache(CoinGecko.make({ apiKey: Redacted.make(key), rateLimit }))
    let draft = ""
    const commit = Effect.sync(() => {
      file.lines = draft.split("\n").slice(0, -1)
    })
    const invocation: Invocation = {
      coins,
      openJob: (name) => NamedJob.open(name, { concurrency: scenario.concurrency, lock, logLevel: LogLevel.None }),
      write: (lines) =>
        Effect.sync(() => {
          draft += lines
        }),
      rowsFor: (key) => Effect.sync(() => file.lines.filter((line) => command.keyOfLine(line) === key)),
      commit
    }
    return yield* command
      .run(mutation.invocation?.(invocation) ?? invocation)
      .pipe(withCache, Effect.provideService(CoinGecko.CoinGecko, client))
  }).pipe(Effect.scoped, Effect.provide(context))
}
