/**
 * Declares one route of a provider: its parameters, its answer, and how it is cached and paged.
 */
import type { Position } from "@tidegate/paginator/Walk"
import type * as Duration from "effect/Duration"
import type * as Schema from "effect/Schema"
import type { ApiError } from "./ApiError.ts"
import { readLinkHeader } from "./internal/paging/linkHeader.ts"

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
  /** Tells most items apart, by what does not move. It drops none, and finds out a server that ignores the position. */
  readonly looseKey?: ((item: Item) => string | number) | undefined
  /** Errors by which the provider says that a walk may go no further. It ends there, with a warning. */
  readonly endsOn?: ((error: ApiError) => boolean) | undefined
} & (
  | {
      readonly by: "page"
      /** How many pages the provider serves. */
      readonly maxPage?: number | undefined
      /** The provider's number for the first page. A walk's `start` and `end` count from 1 either way. Default: 1. */
      readonly firstPage?: 0 | 1 | undefined
      /** The total counts just these rows, so a walk warns if it ends short of it. It never ends at a full page. */
      readonly isTotalExact?: boolean | undefined
    }
  | { readonly by: "offset" }
  | {
      readonly by: "cursor"
      /** A call that gives this parameter is walked by offset instead. */
      readonly offsetParam?: string | undefined
      /** Recognises a rejected or expired cursor, after which the walk starts again, once. Default: the walk fails. */
      readonly isRejected?: ((error: ApiError) => boolean) | undefined
      /**
       * Cursors are never stored. No page that has one, or was reached by one, is cached; a finished walk over `items`
       * is, as rows alone. The response must then require nothing but its rows. Default: false.
       */
      readonly isSecret?: boolean | undefined
      /** The last page has a `next` of null. A walk warns where it must end at a full page that has none at all. */
      readonly endsWithNull?: boolean | undefined
      /** The cursors are addresses, and `param` is unused. {@link LinkPaging} is declared so. */
      readonly isUrl?: boolean | undefined
    }
  | { readonly by: "time"; readonly direction: "forward" | "backward"; readonly timeOf: (item: Item) => number }
)

/**
 * Pages that name the next one by its address, which must lie inside the origin. `next` and `previous` are read
 * from the `Link` header, unless `position` gives them.
 */
export type LinkPaging<A, Item> = { readonly by: "link" } & Pick<
  Paging<A, Item>,
  "size" | "position" | "key" | "endsOn"
>

/** `a=1,2`, `a[]=1&a[]=2`, `a=1&a=2` or `a=[1,2]`. Only `brackets` and `json` can carry objects. */
export type ListStyle = "comma" | "brackets" | "repeat" | "json"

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
  readonly ttl?:
    | Duration.DurationInput
    | ((params: WireParams, now: number, plan?: string) => Duration.DurationInput)
    | undefined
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
  /** The name of its limits among the provider's `limitGroups`. Default: the main limits. */
  readonly limitGroup?: string | undefined
  /** It is sent without the key and unsigned, and so needs no key. Default: false. */
  readonly isPublic?: boolean | undefined
  /** It only reads, though it is no GET, and so is retried and cached as one. Default: false. */
  readonly isRead?: boolean | undefined
  /** What a successful call costs, where the provider counts credits. Default: 1. */
  readonly credits?: number | ((params: WireParams) => number) | undefined
  /** Parameters that travel as headers, each with its header's name. */
  readonly headerParams?: Readonly<Record<string, string>> | undefined
  /** Parameters that go in the query, though the method has a body. */
  readonly queryParams?: ReadonlyArray<string> | "all" | undefined
  /** How a list is written in a query or a form. Default: as the provider says. */
  readonly listStyle?: ListStyle | undefined
  /** Default: `json`. */
  readonly bodyFormat?: "json" | "form" | undefined
  /** Labels for the provider's own use, such as the plan that the route needs. */
  readonly tags?: ReadonlyArray<string> | undefined
}

/** The declaration of a route. */
export interface Options<P, PI, A, AI, Rows> extends Omit<Traits, "weight"> {
  /** How much of the rate limit a call uses. Default: 1. */
  readonly weight?: number | ((params: WireParams) => number) | undefined
  /** Makes the body from the encoded parameters, as for GraphQL. Default: those that have no other place. */
  readonly body?: ((params: NoInfer<PI>) => unknown) | undefined
  /** One object: those named in the path go there, and the rest are a GET's query, or else the body. A list is the body. */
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
  readonly body?: ((params: unknown) => unknown) | undefined
  /** In place of `weight`, where that depends on the parameters. */
  readonly weightOf?: ((params: WireParams) => number) | undefined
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

const declare = (
  method: Any["method"],
  given: string,
  options: Pick<Options<never, never, never, never, never>, "weight"> = {}
): never => {
  const path = given.replace(/^(?=[\w{])(?!\w+:\/\/)/, "/")
  const weights = typeof options.weight === "function" && { weight: undefined, weightOf: options.weight }
  return { ...options, ...weights, _tag: "Route", method, path, name: `${method} ${path}` } as never
}

const asCursors = <A, Item>({ position, ...paging }: LinkPaging<A, Item>): Paging<A, Item> => ({
  ...paging,
  by: "cursor",
  param: "",
  isUrl: true,
  position: (body, headers) => ({ ...readLinkHeader(headers.link), ...position?.(body, headers) })
})

/** A read. */
export const get: Declare = (path, options) => declare("GET", path, options)

/** A read of a list that comes in pages. Its method gains `pages` and `items` streams. */
export const paged = <A, AI, const Rows extends ReadonlyArray<string>, P = NoParams, PI = P>(
  path: string,
  options: Options<P, PI, A, AI, Rows> & {
    readonly rows: Rows
    readonly paging: Paging<NoInfer<A>, NoInfer<RowOf<A, Rows>>> | LinkPaging<NoInfer<A>, NoInfer<RowOf<A, Rows>>>
    /** Default: `GET`. */
    readonly method?: "GET" | "POST" | undefined
  }
): Route<P, A, RowOf<A, Rows>> => {
  const { method = "GET", paging } = options
  const route = { ...options, isRead: true, paging: paging.by === "link" ? asCursors(paging) : paging }
  return declare(method, path, route)
}

/** A write, unless it `isRead`. Writes are tried again only where the provider takes an idempotency key. */
export const post: Declare = (path, options) => declare("POST", path, options)

/** A write that replaces. */
export const put: Declare = (path, options) => declare("PUT", path, options)

/** A write that changes a part. */
export const patch: Declare = (path, options) => declare("PATCH", path, options)

/** A write that deletes. */
export const del: Declare = (path, options) => declare("DELETE", path, options)
