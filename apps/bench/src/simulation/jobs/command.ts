/**
 * What the simulation needs of a command that is a job, and the parts that such commands share.
 */

import type { HttpClient } from "@effect/platform/HttpClient"
import type { Cache } from "@tidegate/cache/Cache"
import type { CoinGecko } from "@tidegate/coingecko/CoinGecko"
import type { JobStore } from "@tidegate/queue/JobStore"
import type { NamedJob } from "@tidegate/queue/NamedJob"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"

export interface Invocation {
  readonly coins: ReadonlyArray<string>
  readonly openJob: (name: string) => Effect.Effect<NamedJob, unknown, JobStore | Scope.Scope>
  /** Takes whole lines. */
  readonly write: (lines: string) => Effect.Effect<void>
  /** The earlier file's lines, by `keyOfLine`. */
  readonly rowsFor: (key: string) => Effect.Effect<ReadonlyArray<string>>
  readonly commit: Effect.Effect<void>
}

export interface Command {
  readonly name: string
  /** Gives the number of coins that failed. */
  readonly run: (
    invocation: Invocation
  ) => Effect.Effect<number, unknown, CoinGecko | Cache | HttpClient | JobStore | Scope.Scope>
  /** Null for a line without data. */
  readonly keyOfLine: (line: string) => string | null | undefined
  /** The right lines of a coin, without their line ends. */
  readonly linesOf: (coin: string) => ReadonlyArray<string>
  /** A line without any mark that it was carried over. */
  readonly unmarked: (line: string) => string
}
