/**
 * The fewest calls that cover what is missing.
 */
import type { Feed } from "./feeds/feed.ts"
import { floorTo, type Span } from "./time.ts"

/**
 * Each window starts at the oldest time that is still missing and runs as far as a call can. One that meets the present
 * is widened into the past, since that costs nothing more, unless `isNarrow`.
 */
export const planWindows = (feed: Feed, missing: ReadonlyArray<Span>, now: number, isNarrow: boolean): Array<Span> => {
  const latest = floorTo(now, feed.grid) + feed.grid
  const windows: Array<Span> = []
  let reached = -Infinity
  for (const span of missing) {
    while (reached < Math.min(span.end, latest)) {
      const first = Math.max(span.start, reached)
      const end = Math.min(first + feed.longest, latest)
      const widened = Math.max(feed.oldest(now), end - (isNarrow ? feed.shortest : feed.longest))
      windows.push({ start: Math.min(first, widened), end })
      reached = end
    }
  }
  return windows
}
