import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type ByOffset, type ByPage, type Fetched, type Page, PagingError } from "../Walk.ts"
import { dropRepeats, sizeOf, unfold } from "./delivery.ts"

const badRange = (message: string) => Stream.fail(new PagingError({ reason: "BadRange", message }))

/** A server may send less than the page size that it echoes, so pages are measured. A lone short page cannot be. */
const lastPage = (page: Fetched<unknown, unknown>, number: number, largestSeen: number, isFirst: boolean) => {
  const { total, pageSize = largestSeen } = page
  if (total === undefined || largestSeen === 0) return undefined
  return isFirst && (number - 1) * pageSize + sizeOf(page) === total ? number : Math.ceil(total / largestSeen)
}

// A server that serves less than it was asked for stops at a round number.
const roundSize = 50

/** Measured against the pages before it. Where there are none and no size is stated, any page may be full. */
const mayBeFull = (page: Fetched<unknown, unknown>, largestBefore: number): boolean => {
  const size = sizeOf(page)
  if (largestBefore > 0) return size >= largestBefore
  return size > 0 && (size >= (page.pageSize ?? 1) || size % roundSize === 0)
}

// Past this many, it is the total that is wrong.
const mostEmptyPages = 3

export const byPage = <A, B, E, R>(walk: ByPage<A, B, E, R>): Stream.Stream<Page<A, B>, E | PagingError, R> => {
  const { start = 1, end = Number.POSITIVE_INFINITY, concurrency = 4 } = walk
  if (!Number.isInteger(start) || start < 1 || !(end >= start)) {
    return badRange(`Pages ${start}..${walk.end ?? ""} are not a range. Start at 1 or later, and end no earlier.`)
  }
  const pages = Stream.suspend(() => {
    let next = start
    let knownLast: number | undefined
    let isOver = false
    let largest = 0
    let count = 0
    let total: number | undefined
    let emptyPages = 0
    // Below zero, the total is too low. A range that starts later cannot count what it skipped.
    const missing = (): number => (walk.isTotalExact && start === 1 ? (total ?? count) - count : 0)
    const note = (page: Fetched<A, B>): void => {
      const size = sizeOf(page)
      // A total that is too low looks right where it falls on a page's end. Only the next page can tell.
      const isEndInDoubt = walk.isTotalExact === true && mayBeFull(page, largest)
      largest = Math.max(largest, size)
      count += size
      emptyPages = size === 0 ? emptyPages + 1 : 0
      // An empty page may count nothing, whatever the list holds.
      total = size === 0 ? (total ?? page.total) : (page.total ?? total)
      knownLast = lastPage(page, next, largest, next === start)
      const seemsOver = size === 0 || next >= (knownLast ?? end)
      const hasMore = missing() > 0 ? emptyPages < mostEmptyPages : missing() < 0 && size > 0
      isOver = page.isLast === true || next >= end || (seemsOver && !hasMore && !isEndInDoubt)
      next++
    }
    const reportMissing = Effect.suspend(() =>
      missing() > 0 && next <= end
        ? Effect.logWarning(`The list counts ${total} items, but its pages ended ${missing()} short of that.`)
        : Effect.void
    )
    // A failure waits for its turn, so the pages before it are still delivered.
    const fetch = (number: number) => Effect.exit(walk.fetch(number))
    // Each range runs to the last page known; its last answer says whether the list has grown since.
    const range = Stream.suspend(() =>
      knownLast === undefined || next > knownLast
        ? Stream.fromEffect(fetch(next))
        : Stream.mapEffect(Stream.range(next, Math.min(end, knownLast), 64), fetch, { concurrency })
    )
    return Stream.forever(range).pipe(
      Stream.mapEffect((exit) => exit),
      Stream.takeUntil((page) => {
        note(page)
        return isOver
      }),
      Stream.filter((page) => sizeOf(page) > 0),
      Stream.concat(Stream.execute(reportMissing))
    )
  })
  return dropRepeats(pages, walk)
}

export const byOffset = <A, B, E, R>(walk: ByOffset<A, B, E, R>): Stream.Stream<Page<A, B>, E | PagingError, R> => {
  const { start = 0 } = walk
  if (!Number.isInteger(start) || start < 0) return badRange(`An offset is a whole number from 0, not ${start}.`)
  const pages = unfold(start, (offset) =>
    Effect.map(walk.fetch(offset), (page) => {
      const state = offset + sizeOf(page)
      if (state === offset) return {}
      return { page, next: page.isLast || state >= (page.total ?? Number.POSITIVE_INFINITY) ? undefined : { state } }
    })
  )
  return dropRepeats(pages, walk)
}
