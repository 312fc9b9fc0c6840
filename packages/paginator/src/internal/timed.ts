import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { ByTime, Page, PagingError } from "../Walk.ts"
import { repeated, unfold } from "./delivery.ts"
import { Recent } from "./recent.ts"

export const byTime = <A, B, E, R>(walk: ByTime<A, B, E, R>): Stream.Stream<Page<A, B>, E | PagingError, R> =>
  Stream.suspend(() => {
    const { timeOf, key = timeOf } = walk
    const sign = walk.direction === "backward" ? -1 : 1
    const seen = new Recent<string | number>()
    return unfold<number | undefined, Page<A, B>, E | PagingError, R>(walk.start, (time) =>
      Effect.flatMap(walk.fetch(time), (page) => {
        const items = page.items.filter((item) => seen.add(key(item)))
        if (items.length === 0) {
          // Only the items at an inclusive bound mean the end. More than that means the bound was ignored, or is stuck.
          const isAtBound = page.items.every((item) => timeOf(item) === time)
          const isFull = page.items.length >= Math.max(2, page.pageSize ?? Number.POSITIVE_INFINITY)
          return isAtBound && !isFull ? Effect.succeed({}) : Effect.fail(repeated("span of time"))
        }
        const furthest = sign * page.items.reduce((most, item) => Math.max(most, sign * timeOf(item)), -Infinity)
        return Effect.succeed({
          page: { ...page, items, overlap: 0 },
          next: page.isLast ? undefined : { state: furthest }
        })
      })
    )
  })
