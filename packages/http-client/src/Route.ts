/**
 * Declares one route of a provider: its parameters, its answer, and how it is cached and paged.
 */
import type { Position } from "@tidegate/paginator/Walk"
import type * as Duration from "effect/Duration"
import type * as Schema from "effect/Schema"
import type { ApiError } from "./ApiError.ts"

/** Parameters as they are sent: every value is text, and lists are joined by commas. */
export type WireParams = Readonly<Record<string, string | undefined>>

/** Response headers, with lower-case names. */
export type Headers = Readonly<Record<string, string | undefined>>

/** How the pages of a route are found. `param` is the parameter that carries the position. */
export type Paging<A, Item> = {
  readonly param: string
  /** Whole walks ask for `max` items a page through `param`, unless the caller chose a size. */
  readonly size?: { readonly param: string; readonly max: number } | undefined
  /** Reads totals and cursors from an answer. */
  readonly position?: ((body: A, headers: Headers) => Position) | undefined
  /** Identifies an item, so that none is given twice. */
  readonly key?: ((item: Item) => string | number) | undefined
  /** Errors by which the provider says that a walk may go no further. It ends there, with a warning. */
  readonly endsOn?: ((error: ApiError) => boolean) | undefined
} & (
  | { readonly by: "page"; readonly maxPage?: number | undefined }
  | { readonly by: "offset" }
  | {
      readonly by: "cursor"
      /** A call that gives this parameter is walked by offset instead. */
      readonly offsetParam?: string | undefined
      readonly isRejected?: ((error: ApiError) => boolean) | undefined
      /**
       * Cursors are never stored. No page that has one, or was reached by one, is cached; a finished walk over `items`
       * is, as rows alone. The response must then require nothing but its rows. Default: false.
       */
      readonly isSecret?: boolean | undefined
    }
  | { readonly by: "time"; readonly direction: "forward" | "backward"; readonly timeOf: (item: Item) => number }
)

/** The type of the items in the list that `Path` leads to. */
export type RowOf<A, Path> = Path extends readonly [infer Head, ...infer Rest]
  ? Head extends keyof NonNullable<A>
    ? RowOf<NonNullable<A>[Head], Rest>
    : never
  : NonNullable<A> extends ReadonlyArray<infer Item>
    ? Item
    : never

/** What any route may say about itself. */
export interface Traits {
  /** How long an answer stays fresh. `now` is in milliseconds. Default: it is not stored. */
  readonly ttl?: Duration.DurationInput | ((params: WireParams, now: number) => Duration.DurationInput) | undefined
  /** Recognises a success that says "not found", which may change at any moment and so is not stored. */
  readonly isMiss?: ((body: unknown) => boolean) | undefined
  /** Recognises a success that is empty where data is expected. It is passed on, but never stored or served again. */
  readonly isEmpty?: ((body: unknown, params: WireParams) => boolean) | undefined
  /** The answer can be changed by this client's writes, each of which invalidates it. Default: false. */
  readonly isAccountData?: boolean | undefined
  /** The answer holds credentials, such as presigned URLs. It is never cached, or quoted in an error. Default: false. */
  readonly isSecret?: boolean | undefined
  /** How much of the rate limit a call uses. Default: 1. */
  readonly weight?: number | undefined
  /** What a successful call costs, where the provider counts credits. Default: 1. */
  readonly credits?: number | ((params: WireParams) => number) | undefined
  /** Parameters that travel as headers, each with its header's name. */
  readonly headerParams?: Readonly<Record<string, string>> | undefined
  /** Labels for the provider's own use, such as the plan that the route needs. */
  readonly tags?: ReadonlyArray<string> | undefined
}

/** The declaration of a route. */
export interface Options<P, PI, A, AI, Rows> extends Traits {
  /** All parameters in one object. Those named in the path go there; the rest are the query, or a write's JSON body. */
  readonly params?: Schema.Schema<P, PI> | undefined
  /** Unknown fields are kept. For an answer without a body, `Schema.Void`. */
  readonly response: Schema.Schema<A, AI>
  /** The path to the answer's list, `[]` where it is the answer itself. Needed for paging and for `onBadRows`. */
  readonly rows?: Rows | undefined
}

/** A route, with its types forgotten. */
export interface Any extends Traits {
  readonly _tag: "Route"
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE"
  /** Relative to the base URL, with parameters in braces. */
  readonly path: string
  /** Method and path: `GET /coins/{id}`. */
  readonly name: string
  readonly params?: Schema.Schema<unknown> | undefined
  readonly response: Schema.Schema<unknown>
  readonly rows?: ReadonlyArray<string> | undefined
  readonly paging?: Paging<unknown, unknown> | undefined
}

/** A route that takes `P` and answers `A`. `Item` is `never` unless it is paged. */
export interface Route<P, A, Item = never> extends Any {
  /** Carries the types only. */
  readonly types?: { readonly params: P; readonly body: A; readonly item: Item }
}

/** Routes by name, in groups to any depth. The client has the same shape. */
export interface Group {
  readonly [name: string]: Any | Group
}

/** The parameters of a route that has none. */
export type NoParams = Readonly<Record<never, never>>

/** Declares a route without paging. */
export type Declare = <A, AI, P = NoParams, PI = P>(
  path: string,
  options: Options<P, PI, A, AI, ReadonlyArray<string>>
) => Route<P, A>

const declare = (method: Any["method"], path: string, options: object): never =>
  ({ ...options, _tag: "Route", method, path, name: `${method} ${path}` }) as never

/** A read. */
export const get: Declare = (path, options) => declare("GET", path, options)

/** A read of a list that comes in pages. Its method gains `pages` and `items` streams. */
export const paged = <A, AI, const Rows extends ReadonlyArray<string>, P = NoParams, PI = P>(
  path: string,
  options: Options<P, PI, A, AI, Rows> & {
    readonly rows: Rows
    readonly paging: Paging<NoInfer<A>, NoInfer<RowOf<A, Rows>>>
  }
): Route<P, A, RowOf<A, Rows>> => declare("GET", path, options)

/** A write. Like the others, it is tried again only where the provider takes an idempotency key. */
export const post: Declare = (path, options) => declare("POST", path, options)

/** A write that replaces. */
export const put: Declare = (path, options) => declare("PUT", path, options)

/** A write that changes a part. */
export const patch: Declare = (path, options) => declare("PATCH", path, options)

/** A write that deletes. */
export const del: Declare = (path, options) => declare("DELETE", path, options)
