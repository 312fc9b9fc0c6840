/**
 * Stand-ins for every provider behind an `HttpClient`. Nothing leaves the process, no Node API is used, and all time
 * comes from `Clock`, so it runs in a browser and under `TestClock`.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Counters, LogEntry, Outage } from "./internal/callLog.ts"
import { makeClient } from "./internal/client.ts"
import { makeControls } from "./internal/controls.ts"
import { makeEngine } from "./internal/engine.ts"
import type { Fault, Options, Provider, ProviderOptions } from "./SandboxOptions.ts"

export type { Counters, Fault, LogEntry, Options, Outage, Provider }

/** Watches and steers the stand-ins. */
export interface Service {
  /** The latest calls, in order of arrival. */
  readonly log: Effect.Effect<ReadonlyArray<LogEntry>>
  /** Totals since the start or the last reset, for one provider or for all. */
  readonly stats: (provider?: Provider) => Effect.Effect<Counters>
  /** Queues faults behind those already waiting. */
  readonly script: (...faults: ReadonlyArray<Fault>) => Effect.Effect<void>
  /** Fails every call to a provider until `up`. Default outage: `serverError`. */
  readonly down: (provider: Provider, outage?: Outage) => Effect.Effect<void>
  readonly up: (provider: Provider) => Effect.Effect<void>
  /** Changes some of a provider's settings. New limits start with nothing counted, and a `seed` starts afresh. */
  readonly configure: (provider: Provider, options: ProviderOptions) => Effect.Effect<void>
  /**
   * Sets the USD price of a CoinGecko id or `chain:address` at every provider. A price above the high is a new high,
   * unless it is a `glitch`, which shows only as the current price, until the next one is set. On-chain candles follow;
   * CoinGecko's past points do not.
   */
  readonly setPrice: (
    token: string,
    usd: number,
    options?: { readonly glitch?: boolean | undefined }
  ) => Effect.Effect<void>
  /** The moment that token ages and current prices refer to, in Unix milliseconds. */
  readonly origin: Effect.Effect<number>
  /** Empties the log and the counters, and nothing else. */
  readonly clearLog: Effect.Effect<void>
  /** Returns everything to how it started. */
  readonly reset: Effect.Effect<void>
}

/** The running sandbox. */
export class Sandbox extends Context.Tag("@tidegate/sandbox/Sandbox")<Sandbox, Service>() {}

/** An `HttpClient` that the stand-ins answer, and the `Sandbox` that controls them. */
export const layer = (options: Options = {}): Layer.Layer<Sandbox | HttpClient.HttpClient> =>
  Layer.effectContext(
    Effect.sync(() => {
      const engine = makeEngine(options)
      return Context.make(Sandbox, makeControls(engine)).pipe(Context.add(HttpClient.HttpClient, makeClient(engine)))
    })
  )
