/**
 * Describes a walk over the pages of a list: how to fetch one page, and how to find the next.
 */
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"

/** The walk cannot go on without repeating or losing items. */
export class PagingError extends Data.TaggedError("PagingError")<{
  readonly reason: "BadRange" | "Repeated" | "PlaceLost"
  readonly message: string
}> {}

/** What a response says about the list that it is part of. */
export interface Position {
  /** Items on all pages. */
  readonly total?: number | undefined
  /** Items on a full page. */
  readonly pageSize?: number | undefined
  readonly next?: string | null | undefined
  readonly previous?: string | null | undefined
  readonly isLast?: boolean | undefined
}

/** One fetched page. `body` is whatever the caller wants to keep beside the items. */
export interface Fetched<A, B> extends Position {
  readonly items: ReadonlyArray<A>
  readonly body: B
  /** Items that the server sent and the caller set aside. They count towards offsets, and the page is not empty. */
  readonly skipped?: number | undefined
}

/** A page as it is delivered. */
export interface Page<A, B> extends Fetched<A, B> {
  /** Items left out because they came on an earlier page. If the list moved, as many others may have been missed. */
  readonly overlap: number
}

/** What every strategy takes. */
export interface Common<A> {
  /** Turns on de-duplication, against the last 20,000 items or more. */
  readonly key?: ((item: A) => string | number) | undefined
  /**
   * Tells most items apart, by what does not move. It drops none, and finds out a server that ignores the position: a
   * walk fails after 10 pages in a row of which less than a quarter is new. Default: none, and no such bound.
   */
  readonly looseKey?: ((item: A) => string | number) | undefined
}

/** Pages by number. Once a total is known, the rest are fetched concurrently and delivered in order. */
export interface ByPage<A, B, E, R> extends Common<A> {
  readonly by: "page"
  readonly fetch: (page: number) => Effect.Effect<Fetched<A, B>, E, R>
  /** Default: 1. */
  readonly start?: number | undefined
  /** Inclusive. Default: the end of the list. */
  readonly end?: number | undefined
  /** Default: 4. */
  readonly concurrency?: number | undefined
  /**
   * The total counts just these items, so a walk from page 1 goes on past short and empty pages while some are missing,
   * and warns if they never come. Once it has more than the total, it reads on to an empty page. No walk ends at a
   * full page, whatever the total says, which costs one more fetch where the list does end there. Default: false.
   */
  readonly isTotalExact?: boolean | undefined
}

/** Pages by the number of items to skip. */
export interface ByOffset<A, B, E, R> extends Common<A> {
  readonly by: "offset"
  readonly fetch: (offset: number) => Effect.Effect<Fetched<A, B>, E, R>
  /** Default: 0. */
  readonly start?: number | undefined
}

/** Pages by an opaque cursor. A cursor outranks a total, which goes stale when the list changes. */
export interface ByCursor<A, B, E, R> extends Common<A> {
  readonly by: "cursor"
  readonly fetch: (cursor: string | undefined) => Effect.Effect<Fetched<A, B>, E, R>
  readonly start?: string | undefined
  /** Follow `next` or `previous`. Items keep their order inside a page. Default: forward. */
  readonly direction?: "forward" | "backward" | undefined
  /** Recognises a rejected or expired cursor, after which the walk starts again, once, and skips what it has given. */
  readonly isRejected?: ((error: E) => boolean) | undefined
}

/** Pages by the time of the furthest item seen. The server's bound may be inclusive. */
export interface ByTime<A, B, E, R> extends Common<A> {
  readonly by: "time"
  readonly fetch: (time: number | undefined) => Effect.Effect<Fetched<A, B>, E, R>
  /** Without a `key`, items with the same time are the same item. */
  readonly timeOf: (item: A) => number
  readonly start?: number | undefined
  /** Default: forward, to later times. */
  readonly direction?: "forward" | "backward" | undefined
}

/** A walk over items `A`, on pages with a body `B`. */
export type Walk<A, B = unknown, E = never, R = never> =
  ByPage<A, B, E, R> | ByOffset<A, B, E, R> | ByCursor<A, B, E, R> | ByTime<A, B, E, R>
