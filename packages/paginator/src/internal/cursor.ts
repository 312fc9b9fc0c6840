import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type ByCursor, type Fetched, type Page, PagingError } from "../Walk.ts"
import { repeated, reportOverlap, sizeOf, unfold } from "./delivery.ts"
import { watchProgress } from "./progress.ts"
import { Recent } from "./recent.ts"

const placeLost = (): PagingError =>
  new PagingError({
    reason: "PlaceLost",
    message: "The cursor expired, and the items last read have left the list. Start the walk again."
  })

// A list that is filtered after it is paged has empty pages in the middle. A server that never stops giving them is broken.
const mostEmptyPages = 100

const endlessEmptyPages = (): PagingError =>
  new PagingError({
    reason: "Repeated",
    message: `The server gave ${mostEmptyPages} empty pages in a row, each with a cursor to another. Try again later.`
  })

type Step<A, B> = { page?: Page<A, B>; next?: { state: string | undefined | PagingError } | undefined }

export const byCursor = <A, B, E, R>(walk: ByCursor<A, B, E, R>): Stream.Stream<Page<A, B>, E | PagingError, R> =>
  Stream.suspend(() => {
    const { key } = walk
    const seen = new Recent<string | number>()
    let cursors = new Recent<string>()
    let checkProgress = watchProgress(walk)
    let delivered = 0
    let emptyPages = 0
    let hasRestarted = false
    // After a restart: by key, whether the remembered items are still ahead; without one, how many items to skip.
    let isSeeking = false
    let toSkip = 0

    const unseen = (items: ReadonlyArray<A>): ReadonlyArray<A> => {
      if (key === undefined) {
        const rest = items.slice(toSkip)
        toSkip -= items.length - rest.length
        return rest
      }
      return items.filter((item) => {
        isSeeking &&= !seen.has(key(item))
        return !isSeeking && seen.add(key(item))
      })
    }

    const stateAfter = (
      cursor: string | undefined,
      fetchedAt: string | undefined
    ): string | undefined | PagingError => {
      if (cursor !== undefined && cursors.add(cursor)) return emptyPages < mostEmptyPages ? cursor : endlessEmptyPages()
      // A feed that has nothing new hands back the cursor that it was given.
      if (cursor !== undefined && (emptyPages === 0 || cursor !== fetchedAt)) return repeated("cursor")
      return isSeeking ? placeLost() : undefined
    }

    const deliver = (page: Fetched<A, B>, fetchedAt: string | undefined): Effect.Effect<Step<A, B>> => {
      const items = unseen(page.items)
      const overlap = hasRestarted ? 0 : page.items.length - items.length
      delivered += items.length
      const cursor = (walk.direction === "backward" ? page.previous : page.isLast ? null : page.next) || undefined
      emptyPages = sizeOf(page) === 0 ? emptyPages + 1 : 0
      // The page is delivered before the error, so nothing that was fetched is lost.
      const state = stateAfter(cursor, fetchedAt)
      const next = state === undefined ? undefined : { state: checkProgress(page) ?? state }
      const hasNewItems = hasRestarted ? items.length > 0 : sizeOf(page) > 0
      return Effect.as(reportOverlap(overlap), hasNewItems ? { page: { ...page, items, overlap }, next } : { next })
    }

    const restart = (cursor: string | undefined, error: E): Effect.Effect<Step<A, B>, E> => {
      if (hasRestarted || cursor === walk.start || walk.isRejected?.(error) !== true) return Effect.fail(error)
      hasRestarted = true
      isSeeking = seen.hasForgotten
      toSkip = delivered
      cursors = new Recent()
      checkProgress = watchProgress(walk)
      const warning = Effect.logWarning("A cursor was rejected. Starting again, and skipping what was already read.")
      return Effect.as(warning, { next: { state: walk.start } })
    }

    if (walk.start !== undefined) cursors.add(walk.start)
    return unfold<string | undefined | PagingError, Page<A, B>, E | PagingError, R>(walk.start, (cursor) =>
      cursor instanceof PagingError
        ? Effect.fail(cursor)
        : Effect.matchEffect(walk.fetch(cursor), {
            onSuccess: (page) => deliver(page, cursor),
            onFailure: (error) => restart(cursor, error)
          })
    )
  })
