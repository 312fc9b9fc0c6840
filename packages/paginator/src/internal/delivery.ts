import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { type Common, type Fetched, type Page, PagingError } from "../Walk.ts"
import { watchProgress } from "./progress.ts"
import { Recent } from "./recent.ts"

export const sizeOf = (page: Fetched<unknown, unknown>): number => page.items.length + (page.skipped ?? 0)

export const repeated = (what: string): PagingError =>
  new PagingError({
    reason: "Repeated",
    message: `The server gave the same ${what} again, so the list cannot be read to its end. Try again later.`
  })

/** Fetches one page per pull. A step that gives no `next` is the last; one that gives no `page` is passed over. */
export const unfold = <S, A, E, R>(
  start: S,
  step: (state: S) => Effect.Effect<{ readonly page?: A; readonly next?: { readonly state: S } | undefined }, E, R>
): Stream.Stream<A, E, R> =>
  Stream.paginateEffect(start, (state) =>
    Effect.map(step(state), ({ page, next }) => [page, Option.map(Option.fromNullable(next), (n) => n.state)] as const)
  ).pipe(Stream.filter((page): page is A => page !== undefined))

const print = (item: unknown): string | undefined =>
  JSON.stringify(item, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value))

export const reportOverlap = (overlap: number): Effect.Effect<void> =>
  overlap === 0
    ? Effect.void
    : Effect.logWarning(`The list moved while it was read: ${overlap} came twice, and as many may have been missed.`)

/** The same items, in any order where they have loose keys. One key for all proves nothing: honest items may share it. */
const isSamePage = <A>(before: ReadonlyArray<A>, items: ReadonlyArray<A>, walk: Common<A>): boolean => {
  if (before.length === 0 || before.length !== items.length) return false
  const { key, looseKey } = walk
  const identify = key ?? print
  if (items.every((item, index) => identify(item) === identify(before[index] as A))) return true
  if (looseKey === undefined) return false
  const keys = new Set(before.map((item) => looseKey(item)))
  return (
    keys.size > 1 &&
    items.every((item) => keys.has(looseKey(item))) &&
    new Set(items.map((item) => looseKey(item))).size === keys.size
  )
}

/** For numbered and offset pages: refuses a server that ignores the position, and drops repeated items. */
export const dropRepeats = <A, B, E, R>(
  pages: Stream.Stream<Fetched<A, B>, E, R>,
  walk: Common<A>
): Stream.Stream<Page<A, B>, E | PagingError, R> =>
  Stream.suspend(() => {
    const { key } = walk
    const seen = new Recent<string | number>()
    const checkProgress = watchProgress(walk)
    let before: ReadonlyArray<A> = []
    return Stream.mapEffect(pages, (page): Effect.Effect<Page<A, B>, PagingError> => {
      const error = isSamePage(before, page.items, walk) ? repeated("page") : checkProgress(page)
      if (error !== undefined) return Effect.fail(error)
      before = page.items
      const items = key === undefined ? page.items : page.items.filter((item) => seen.add(key(item)))
      const overlap = page.items.length - items.length
      return Effect.as(reportOverlap(overlap), { ...page, items, overlap })
    })
  })
