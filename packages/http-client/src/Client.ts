/**
 * The shape of every provider's client: one method for each declared route, and `api` for calls by path.
 */
import type { Result } from "@tidegate/cache/Cache"
import type { Position } from "@tidegate/paginator/Walk"
import type { Policy as Limits } from "@tidegate/rate-limiter/Limits"
import type { Policy as RetryPolicy } from "@tidegate/retry/Retry"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { ApiError } from "./ApiError.ts"
import type * as Route from "./Route.ts"

/** A row of a list that does not fit its schema. */
export interface BadRow {
  readonly index: number
  /** From the top of the body: `[3].ath`. */
  readonly path: string
  readonly message: string
  readonly row: unknown
}

/** What any call takes. */
export interface CallOptions {
  /** How old a cached answer may be; 0 goes past the cache. Default: the route's own lifetime. */
  readonly ttl?: Duration.DurationInput | undefined
  /** When the provider is down or the quota spent, take an expired answer. `reply` marks it. Default: false. */
  readonly staleOnError?: boolean | undefined
  /** Take the good rows of a list, and be told of the bad ones. Without it, one bad row fails the call. */
  readonly onBadRows?: ((rows: ReadonlyArray<BadRow>) => void) | undefined
  /** Higher goes first at the limiter. Default: 0. */
  readonly priority?: number | undefined
  /** For one attempt. Default: the client's. */
  readonly timeout?: Duration.DurationInput | undefined
  /** Overrides the client's policy, field by field. */
  readonly retry?: RetryPolicy<ApiError> | undefined
  /** For a write: a UUID that makes it happen once. Default: a new one for each run of the call. */
  readonly idempotencyKey?: string | undefined
}

/** What a walk over pages takes, besides the options of each call. */
export interface WalkOptions extends CallOptions {
  /** The first page, from 1. A range leaves the page size as it is, so that its numbers keep their meaning. */
  readonly start?: number | undefined
  /** The last page, inclusive. Default: the end of the list. */
  readonly end?: number | undefined
  /** Pages fetched at once, where a total is known. Default: 4. */
  readonly concurrency?: number | undefined
  /** For cursors. Default: forward. */
  readonly direction?: "forward" | "backward" | undefined
}

/** An answer with what is known about it. */
export interface Reply<A> {
  readonly body: A
  readonly status: number
  /** A cached answer keeps only those that describe its content and paging. */
  readonly headers: Route.Headers
  readonly origin: Result<A>["origin"]
  /** When the provider gave or confirmed it. */
  readonly receivedAt: Date
  /** Empty without `onBadRows`. */
  readonly badRows: ReadonlyArray<BadRow>
}

/** One page of a walk. */
export interface Page<A, Item> extends Reply<A>, Position {
  readonly items: ReadonlyArray<Item>
  /** Items left out because they came on an earlier page. If the list moved, as many others may have been missed. */
  readonly overlap: number
}

/** The parameters may be left out where none is required. */
export type Arguments<P, O> = Route.NoParams extends P ? [params?: P, options?: O] : [params: P, options?: O]

/** The method of a route. */
export interface Method<P, A> {
  (...args: Arguments<P, CallOptions>): Effect.Effect<A, ApiError>
  /** The same call, with its status, headers and origin. */
  readonly reply: (...args: Arguments<P, CallOptions>) => Effect.Effect<Reply<A>, ApiError>
  /** Forgets the cached answer to these parameters. */
  readonly invalidate: (...args: Arguments<P, never>) => Effect.Effect<void, ApiError>
}

/** The method of a paged route. Called directly, it gives one page. */
export interface PagedMethod<P, A, Item> extends Method<P, A> {
  /** Every page of the list, each with its rows, status and position. */
  readonly pages: (...args: Arguments<P, WalkOptions>) => Stream.Stream<Page<A, Item>, ApiError>
  /** Every row of the list. Pages are fetched as the rows are read. */
  readonly items: (...args: Arguments<P, WalkOptions>) => Stream.Stream<Item, ApiError>
}

/** The methods of a group of routes. */
export type Methods<Routes> = {
  readonly [Name in keyof Routes]: Routes[Name] extends Route.Route<infer P, infer A, infer Item>
    ? [Item] extends [never]
      ? Method<P, A>
      : PagedMethod<P, A, Item>
    : Methods<Routes[Name]>
}

/** How a client is set up. */
export interface Info {
  readonly provider: string
  readonly baseUrl: string
  readonly hasKey: boolean
  /** The name under which limits and credits are kept. It holds a hash of the key, never the key. */
  readonly account: string
  readonly plan: string | undefined
  readonly limits: Limits
  /** Undefined where the provider counts no credits. */
  readonly credits: { readonly cap: number | undefined; readonly budget: number | undefined } | undefined
}

/** What a call by path would do. */
export interface Preview {
  readonly route: string
  readonly isPaged: boolean
  readonly isCached: boolean
  readonly credits: number
}

/** The answer to a call by path. */
export interface PathReply extends Reply<unknown> {
  /** The body as it came. */
  readonly text: string
  /** It holds a page token or a presigned URL, and should not be stored. */
  readonly isSecret: boolean
  /** It is empty where the route expects data, and should not replace an earlier answer. */
  readonly isEmpty?: boolean | undefined
}

/** What a call by path takes. */
export interface PathOptions extends WalkOptions {
  /** Send any path on any plan, and take any JSON. Default: false. */
  readonly raw?: boolean | undefined
}

/**
 * Reads by path, such as `/coins/markets?vs_currency=usd`, sent as typed. The answer is validated, and then given with
 * the provider's own names and values, as `Json.parse` reads them.
 */
export interface Api {
  readonly info: Info
  readonly get: (path: string, options?: PathOptions) => Effect.Effect<PathReply, ApiError>
  readonly pages: (path: string, options?: PathOptions) => Stream.Stream<Page<unknown, unknown>, ApiError>
  /** Makes every check that `get` makes before sending, and sends nothing. */
  readonly preview: (path: string, options?: PathOptions) => Effect.Effect<Preview, ApiError>
  /** Forgets every cached answer of this provider and key. */
  readonly invalidate: Effect.Effect<void, ApiError>
}

/** The client of a provider with these routes. */
export type Client<Routes> = Methods<Routes> & { readonly api: Api }

/** How a test layer is set up. */
export interface TestOptions {
  /** Check parameters as the real client does, and the test's answers against their schemas. Default: false. */
  readonly check?: boolean | undefined
}

/** Any part of a client, for a test layer. The method of a route is given as a plain function. */
export type Overrides<C> = {
  readonly [Name in keyof C]?: C[Name] extends (...args: infer Args) => infer Out
    ? // As a method, so that a mock with its own parameter types still compiles when a route gains a choice.
        | { mock(...args: Args): Out }["mock"]
        | (C[Name] extends { readonly reply: unknown } ? Partial<Pick<C[Name], keyof C[Name]>> : never)
    : C[Name] extends Effect.Effect<unknown, unknown, unknown>
      ? C[Name]
      : Overrides<C[Name]>
}
