/**
 * Reads on behalf of another program, as a gateway makes them. They pass the client's cache,
 * retries, budget and limiter, and every answer, a failure's too, is given as the provider wrote it.
 */
import type { Result } from "@tidegate/cache/Cache"
import type { Policy as RetryPolicy } from "@tidegate/retry/Retry"
import type * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import type { ApiError } from "../ApiError.ts"
import type * as Route from "../Route.ts"

/** A provider's answer, with the client's key blotted out. A success keeps the headers of its content and paging. */
export interface Answer {
  readonly status: number
  readonly headers: Route.Headers
  readonly text: string
  /** In Unix milliseconds. */
  readonly receivedAt: number
}

/** What {@link Read.send} takes. */
export interface SendOptions {
  /** How old a cached answer may be; with 0, none is read or stored. Default: the route's own lifetime. */
  readonly ttl?: number | undefined
  readonly priority?: number | undefined
  readonly retry?: RetryPolicy<ApiError> | undefined
  /** Told as each attempt leaves, after any wait. */
  readonly onSend?: (() => void) | undefined
}

/** One checked GET, which can be used any number of times. Ages are in milliseconds. */
export interface Read {
  /** The same for identical reads. */
  readonly key: string
  /** Undefined for a path that no route declares. */
  readonly route: Route.Any | undefined
  readonly params: Route.WireParams
  readonly credits: number
  /** How long its answer stays fresh, as of now. */
  readonly ttl: () => number
  /** The answer in the cache's memory. It is the same object for as long as it is there. */
  readonly peek: (maxAge: number) => Answer | undefined
  /** The answer in any tier of the cache, expired or not. */
  readonly stored: (maxAge: number) => Effect.Effect<Answer | undefined>
  /** Stores an answer that was cut from a larger one, unless it is empty. */
  readonly store: (answer: Answer) => Effect.Effect<void>
  /** Sends it on any plan, and takes any JSON. */
  readonly send: (options?: SendOptions) => Effect.Effect<Answer & Pick<Result<unknown>, "origin">, ApiError>
}

/** A client, as a gateway sees it. */
export interface Relay {
  readonly routes: ReadonlyArray<Route.Any>
  /** The path of the provider's own base URL, such as `/api/v3`. It may be empty. */
  readonly versionPath: string
  /** The headers and query parameters in which the provider takes a key, in lower case. */
  readonly keyNames: ReadonlyArray<string>
  /** The request headers that are parameters of some route. No other is ever sent on. */
  readonly headerNames: ReadonlyArray<string>
  /** This month's credits, by all who share the store. Undefined while it cannot be read. */
  readonly spent: Effect.Effect<number | undefined>
  /** `path` is relative to the base URL, with its query. */
  readonly prepare: (path: string, headers?: Route.Headers) => Either.Either<Read, ApiError>
}

/** A client keeps its relay under this key of its `api`, out of sight of its users. */
export const relayKey: unique symbol = Symbol.for("@tidegate/http-client/relay")

/** A test layer has none. */
export const relayOf = (api: object): Effect.Effect<Relay> | undefined => Reflect.get(api, relayKey)

/** The provider's own answer behind an error, where one came that says that the call failed. */
export const answerOf = (error: ApiError): Answer | undefined => Reflect.get(error, "answer")

const statusWhenUnsent: Partial<Record<ApiError["_tag"], number>> = {
  RateLimited: 429,
  QuotaSpent: 429,
  Unauthorized: 401,
  InvalidRequest: 400,
  Blocked: 502,
  CircuitOpen: 503,
  StoreUnavailable: 503
}

/** The HTTP status that stands for an error: the provider's, or the nearest one for a call that was not sent. */
export const statusOf = (error: ApiError): number | undefined => error.status ?? statusWhenUnsent[error._tag]
