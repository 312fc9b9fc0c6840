/** What a provider's stand-in declares. Limits, credits, latency, faults and the log are the engine's job. */
import type { Algorithm, Limit, Provider, ProviderOptions } from "../SandboxOptions.ts"
import type { Decision } from "./limiter.ts"
import type { World } from "./world/world.ts"

export type HeaderMap = Readonly<Record<string, string>>

export interface Call {
  readonly method: string
  /** The real host that was addressed; undefined when the call came by the provider's path prefix. */
  readonly host: string | undefined
  /** Below the base path, still percent-encoded, without the query. */
  readonly path: string
  readonly query: URLSearchParams
  /** Names are in lower case. */
  readonly headers: HeaderMap
  readonly body: string
  /** The whole URL as the caller wrote it. */
  readonly url: string
  /** The API's base URL as this caller reaches it, for links. */
  readonly baseUrl: string
  /** The base URL of `downloadHost` as this caller reaches it. */
  readonly downloadUrl: string
  /** Whether the call went to `downloadHost`, where no limit or credit applies. */
  readonly isDownload: boolean
  /** Arrival, in Unix milliseconds. */
  readonly now: number
  /** Whether a fault will empty the answer, so that a page must not move its cursor on. */
  readonly isEmptied?: boolean
}

export interface Reply {
  readonly status: number
  /** Names are in lower case. A streamed body should state its `content-length`. */
  readonly headers: HeaderMap
  /** An iterable is pulled only as fast as the caller reads. */
  readonly body: string | Iterable<Uint8Array>
  /** Credits that this answer costs. Default: 1 for a 2xx, otherwise 0. */
  readonly cost?: number
}

export interface Caller {
  readonly key: string | undefined
  /** False without a key, and for a key that the options do not accept. */
  readonly isValid: boolean
  /** What limits and credits are counted under. */
  readonly account: string
  /** From the options; undefined means the stand-in's default. */
  readonly plan: string | undefined
}

/** Where an account stands as a call arrives, before that call's own cost. */
export interface Usage extends Decision {
  readonly creditsUsed: number
  /** Undefined when there is no cap. */
  readonly creditLimit: number | undefined
  /** The provider's options as they are now. */
  readonly options: ProviderOptions
}

export type Handler = (call: Call, caller: Caller, usage: Usage) => Reply

export interface StandIn {
  readonly name: Provider
  readonly hosts: ReadonlyArray<string>
  /** Such as `/api/v3`, or empty. */
  readonly basePath: string
  readonly downloadHost?: string
  /** Default `"sliding"`. */
  readonly algorithm?: Algorithm
  /** A longer URL gets a 414. Default: no limit. */
  readonly longestUrl?: number
  /** The plans that the options may name. Default: any. */
  readonly plans?: ReadonlyArray<string>
  /** The API key that a call carries. */
  readonly key?: (call: Call) => string | undefined
  /** The documented limits. */
  readonly limits: (call: Call, caller: Caller) => ReadonlyArray<Limit>
  /** The documented monthly credits. */
  readonly credits?: (call: Call, caller: Caller) => number | undefined
  /** The provider's 429, with `retry-after` if it sends one. */
  readonly rateLimited: (waitSeconds: number, call: Call) => Reply
  /** The 429 when the options turn `Retry-After` off, where the provider has another form for that. */
  readonly bareRateLimited?: Reply
  /** The answer once the month's credits are spent. Default: the 429. */
  readonly creditsSpent?: (call: Call) => Reply
  readonly serverError: (status: number, call: Call) => Reply
  /** Added to every API answer. */
  readonly rateHeaders?: (usage: Usage, call: Call) => HeaderMap
  /** The answer of the `expiredCursor` fault, or undefined for a call that has nothing to expire. */
  readonly expiredCursor?: (call: Call) => Reply | undefined
  /** Runs at the first call and after each reset. State lives in the closure. */
  readonly start: (context: {
    readonly seed: number
    readonly options: ProviderOptions
    readonly world: World
  }) => Handler
}
