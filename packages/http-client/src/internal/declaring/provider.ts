/**
 * The types of a provider's declaration, which `Provider` exports.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as Limits from "@tidegate/rate-limiter/Limits"
import type * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import type { Policy as RetryPolicy } from "@tidegate/retry/Retry"
import type * as Config from "effect/Config"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type { ApiError } from "../../ApiError.ts"
import type { Client } from "../../Client.ts"
import type * as Route from "../../Route.ts"

/** What every provider's client takes. */
export interface Options {
  readonly apiKey?: Redacted.Redacted | undefined
  /** For a provider that signs its requests. */
  readonly apiSecret?: Redacted.Redacted | undefined
  /** With the version path. Default: the provider's own. */
  readonly baseUrl?: string | undefined
  /** Replaces the plan's limits: `40/2s`, `200/1m,10000/1h`, or windows. */
  readonly rateLimit?: string | ReadonlyArray<Limits.Window> | undefined
  /** Most calls in flight. Default: the provider's cap, if it has one. */
  readonly concurrency?: number | undefined
  /** Keys with the same account name share limits and credits. Default: each key has its own. */
  readonly account?: string | undefined
  /**
   * Clients share cached answers only if they have the same scope, key and address. Default: `""`, but a scope of its
   * own for a client whose `transformClient` may say who is asking.
   */
  readonly cacheScope?: string | undefined
  /** Most credits to spend in a calendar month. Default: no budget. */
  readonly monthlyBudget?: number | undefined
  /** For one attempt, to the last byte of the answer. Default: 30 seconds. */
  readonly timeout?: Duration.DurationInput | undefined
  /** Overrides the provider's policy, field by field. */
  readonly retry?: RetryPolicy<ApiError> | undefined
  /** The largest answer, after decompression. Default: 32 MB. */
  readonly maxResponseBytes?: number | undefined
  /** Wraps the HttpClient. Every attempt passes through it. */
  readonly transformClient?: ((client: HttpClient.HttpClient) => HttpClient.HttpClient) | undefined
}

/** A provider's reading of a failure. What it leaves out follows from the HTTP status. */
export interface Failure {
  readonly tag?: Exclude<ApiError["_tag"], "CircuitOpen" | "StoreUnavailable"> | undefined
  readonly code?: string | number | undefined
  /** The cause, in the provider's words or ours. */
  readonly message?: string | undefined
  /** What the user can do about it, as a sentence. */
  readonly remedy?: string | undefined
  readonly requestId?: string | undefined
  /** Every other call would fail so too. Default: true for `Unauthorized` and `QuotaSpent`. */
  readonly affectsEveryCall?: boolean | undefined
}

/** An answer, for a provider to read. `body` is undefined where it is not JSON. */
export interface Answer {
  /** Undefined for a raw call by a path that is not declared. */
  readonly route?: Route.Any | undefined
  readonly status: number
  readonly headers: Route.Headers
  readonly body: unknown
}

/** A request as it is about to leave, with the key in its place. */
export interface Unsigned {
  /** Undefined for a raw call by path. */
  readonly route: Route.Any | undefined
  readonly method: Route.Any["method"]
  readonly url: string
  /** With the path of the base URL. */
  readonly path: string
  /** Encoded, without the question mark. */
  readonly query: string
  readonly headers: Route.Headers
  readonly body: string | undefined
}

/** What a request is signed with. Reading a key or a secret that is not set fails the call as `Unauthorized`. */
export interface Credentials {
  readonly key: string
  readonly secret: string
  /** The time of this attempt, in Unix milliseconds. */
  readonly now: number
}

/** What signing changes. `query` and `body` are sent exactly so, in place of the request's; `headers` are added. */
export interface Signed {
  readonly query?: string | undefined
  readonly headers?: Readonly<Record<string, string>> | undefined
  readonly body?: string | undefined
}

/** How the key travels. The ways can be combined. */
export interface Auth {
  readonly header?: string | undefined
  /** Goes before the key in that header: `"Bearer "`. */
  readonly prefix?: string | undefined
  /** The query parameter that carries the key. */
  readonly query?: string | undefined
  /** Runs for each attempt, after any wait for the limiter. */
  readonly sign?:
    | ((request: Unsigned, credentials: Credentials) => Signed | PromiseLike<Signed> | Effect.Effect<Signed, unknown>)
    | undefined
}

/** The limits of a group of routes. */
export interface LimitGroup extends Limits.Policy {
  /** A call counts as 1 here, and with its weight under the main limits. Default: false, for only its weight here. */
  readonly isAdditional?: boolean | undefined
}

/** What an answer says of one window. */
export interface Usage extends RateLimiter.Usage {
  /** The limit group that it describes. Default: the limits under which the call's weight counts. */
  readonly group?: string | undefined
}

/** What follows from the user's options, such as the plan. */
export interface Settings {
  readonly baseUrl: string
  /** How the key travels. */
  readonly auth?: Auth | undefined
  /** Short for `auth: { header }`. */
  readonly keyHeader?: string | undefined
  /** Calls without a key fail before they are sent. Default: false. */
  readonly needsKey?: boolean | undefined
  readonly headers?: Readonly<Record<string, string>> | undefined
  readonly plan?: string | undefined
  readonly limits: Limits.Policy
  /** Further limits, for the routes that name one as their `limitGroup`. */
  readonly limitGroups?: Readonly<Record<string, LimitGroup>> | undefined
  readonly retry?: RetryPolicy<ApiError> | undefined
  /** Present where calls cost credits. `cap` is the plan's credits a month. */
  readonly credits?: { readonly cap?: number | undefined } | undefined
  /** Stops a call before it is sent. The default tag is `PlanLimit`. */
  readonly refuse?: ((route: Route.Any, params: Route.WireParams) => Failure | undefined) | undefined
  /** Replaces a paged route's largest page size and last page, where they depend on the plan. */
  readonly pageLimits?:
    | ((route: Route.Any) => { readonly size?: number | undefined; readonly maxPage?: number | undefined })
    | undefined
}

/** The declaration of a provider with `Routes`, its own options `Own`, and hand-written methods `Extras`. */
export interface Provider<Routes, Own = unknown, Extras = unknown> {
  /** In lower case. In upper case it is the prefix of the settings: `COINGECKO_API_KEY`. */
  readonly name: string
  readonly routes: Routes
  readonly settings: (options: Options & Own) => Settings
  /** Reads the provider's own options, for `layerConfig`. */
  readonly config?: Config.Config<Own> | undefined
  /** The names that the option `plan` may have. With them, `layerConfig` reads it from `<PROVIDER>_PLAN`. */
  readonly plans?: ReadonlyArray<string> | undefined
  /** Reads an answer that is not a success. */
  readonly readFailure?: ((answer: Answer) => Failure) | undefined
  /** Reads limit headers that the limiter does not know, from every answer. */
  readonly readUsage?: ((headers: Route.Headers) => ReadonlyArray<Usage>) | undefined
  /** Recognises a failure that arrives with a 2xx status. */
  readonly isFailure?: ((body: unknown) => boolean) | undefined
  /** `ids=a,b` or `ids[]=a&ids[]=b`; a route may have a style of its own. Default: `comma`. */
  readonly listStyle?: "comma" | "brackets" | undefined
  /** Schemas see bare integers beyond 2^53 as `bigint`. Default: false. */
  readonly bigIntegers?: boolean | undefined
  /** The header by which the provider makes a repeated write happen once. */
  readonly idempotencyHeader?: string | undefined
  /** Query parameters that would carry a key. A path that has one is refused. */
  readonly keyParams?: ReadonlyArray<string> | undefined
  /**
   * Builds further methods on top of the routes; groups with the same name are merged. `transport` sends no key and
   * passes no limiter: it is for addresses that the provider hands out, such as downloads.
   */
  readonly extend?:
    | ((
        client: Client<Routes>,
        tools: { readonly transport: HttpClient.HttpClient }
      ) => Effect.Effect<Extras, never, Scope.Scope>)
    | undefined
}
