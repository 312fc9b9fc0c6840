/**
 * A provider is a declaration: routes, address, limits and the form of its errors. This module turns one into a client,
 * and into the layers that every provider package offers.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type * as Limits from "@tidegate/rate-limiter/Limits"
import type { Policy as RetryPolicy } from "@tidegate/retry/Retry"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import type * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import * as ApiClient from "./ApiClient.ts"
import type { ApiError } from "./ApiError.ts"
import type { Client, Overrides } from "./Client.ts"
import { makeMock } from "./internal/calling/mock.ts"
import { readConfig } from "./internal/configuring/config.ts"
import { mergeGroups } from "./internal/declaring/groups.ts"
import { withoutUndefined } from "./internal/objects.ts"
import type * as Route from "./Route.ts"

/** What every provider's client takes. */
export interface Options {
  readonly apiKey?: Redacted.Redacted | undefined
  /** With the version path. Default: the provider's own. */
  readonly baseUrl?: string | undefined
  /** Replaces the plan's limits: `40/2s`, `200/1m,10000/1h`, or windows. */
  readonly rateLimit?: string | ReadonlyArray<Limits.Window> | undefined
  /** Most calls in flight. Default: the provider's cap, if it has one. */
  readonly concurrency?: number | undefined
  /** Keys with the same account name share limits and credits. Default: each key has its own. */
  readonly account?: string | undefined
  /** Most credits to spend in a calendar month. Default: no budget. */
  readonly monthlyBudget?: number | undefined
  /** For one attempt, to the last byte of the answer. Default: 30 seconds. */
  readonly timeout?: Duration.DurationInput | undefined
  /** Overrides the provider's policy, field by field. */
  readonly retry?: RetryPolicy | undefined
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
}

/** An answer, for a provider to read. `body` is undefined where it is not JSON. */
export interface Answer {
  readonly status: number
  readonly headers: Route.Headers
  readonly body: unknown
}

/** What follows from the user's options, such as the plan. */
export interface Settings {
  readonly baseUrl: string
  /** The header that carries the key. */
  readonly keyHeader?: string | undefined
  /** Calls without a key fail before they are sent. Default: false. */
  readonly needsKey?: boolean | undefined
  readonly headers?: Readonly<Record<string, string>> | undefined
  readonly plan?: string | undefined
  readonly limits: Limits.Policy
  readonly retry?: RetryPolicy | undefined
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
  /** Recognises a failure that arrives with a 2xx status. */
  readonly isFailure?: ((body: unknown) => boolean) | undefined
  /** `ids=a,b` or `ids[]=a&ids[]=b`. Default: `comma`. */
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

/** Declares a provider. */
export const declare = <Routes extends Route.Group, Own = unknown, Extras = unknown>(
  provider: Provider<Routes, Own, Extras>
): Provider<Routes, Own, Extras> => provider

/** A client. It uses the `ApiClient` in the context, or else the core services there, with memory for the rest. */
export const make = <Routes, Own, Extras>(
  provider: Provider<Routes, Own, Extras>,
  options?: Options & Own
): Effect.Effect<Client<Routes> & Extras, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Effect.gen(function* () {
    const provided = yield* Effect.serviceOption(ApiClient.ApiClient)
    const apiClient = Option.isSome(provided) ? provided.value : yield* ApiClient.make
    const client = yield* apiClient.connect(provider, options ?? ({} as Options & Own))
    const extras = yield* provider.extend?.(client, { transport: yield* HttpClient.HttpClient }) ?? Effect.void
    return mergeGroups(client, extras) as Client<Routes> & Extras
  })

/** {@link make} as a layer. */
export const layer = <Id, Routes, Own, Extras>(
  tag: Context.Tag<Id, NoInfer<Client<Routes> & Extras>>,
  provider: Provider<Routes, Own, Extras>,
  options?: NoInfer<Options & Own>
): Layer.Layer<Id, ConfigError, HttpClient.HttpClient> => Layer.scoped(tag, make(provider, options))

/**
 * Reads a provider's options from `<PROVIDER>_API_KEY`, `_BASE_URL`, `_RATE_LIMIT`, `_ACCOUNT` and `_MONTHLY_BUDGET`,
 * from `TIDEGATE_TIMEOUT`, and from the provider's own settings. An empty setting counts as unset, and the options in
 * `overrides` win.
 */
export const config = <Routes, Own, Extras>(
  provider: Provider<Routes, Own, Extras>,
  overrides?: NoInfer<Partial<Options & Own>>
): Config.Config<Options & Own> =>
  Config.map(readConfig(provider.name, provider.config, provider.plans !== undefined), (options) => ({
    ...options,
    ...withoutUndefined(overrides)
  }))

/** A layer with options from {@link config}. */
export const layerConfig = <Id, Routes, Own, Extras>(
  tag: Context.Tag<Id, NoInfer<Client<Routes> & Extras>>,
  provider: Provider<Routes, Own, Extras>,
  overrides?: NoInfer<Partial<Options & Own>>
): Layer.Layer<Id, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(
    tag,
    Effect.flatMap(config(provider, overrides), (options) => make(provider, options))
  )

/**
 * A layer for tests, with only the methods that the test needs; any other dies with its name. A route that is given as
 * a function also answers `reply`, `pages` and `items`, as a list of one page, and the hand-written methods run on it.
 */
export const layerTest = <Id, Routes, Own, Extras>(
  tag: Context.Tag<Id, NoInfer<Client<Routes> & Extras>>,
  provider: Provider<Routes, Own, Extras>,
  overrides?: NoInfer<Overrides<Client<Routes> & Extras>>
): Layer.Layer<Id> => Layer.scoped(tag, makeMock(provider, overrides) as Effect.Effect<never, never, Scope.Scope>)
