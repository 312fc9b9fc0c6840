/**
 * Finds out a walk that gets nowhere. A server that ignores the position need not send one page twice: its figures and
 * order move, new rows come in at the top, and its cursors can differ each time.
 */
import { type Common, type Fetched, PagingError } from "../Walk.ts"
import { Recent } from "./recent.ts"

// A list that moves fast repeats much of a page now and then, and a loose key is shared by some honest items.
const mostRepeatingPages = 10
const leastNewShare = 1 / 4
const mostUnreadablePages = 100

const stalled = (what: string): PagingError =>
  new PagingError({
    reason: "Repeated",
    message: `The server gave ${what}, so the list cannot be read to its end. Try again later.`
  })

/**
 * Takes each page of one walk in turn, and gives an error once the walk must stop. Only a walk with a loose key is
 * judged: on another API, pages may overlap by design.
 */
export const watchProgress = <A>(walk: Common<A>): ((page: Fetched<A, unknown>) => PagingError | undefined) => {
  const identify = walk.looseKey
  if (identify === undefined) return () => undefined
  const seen = new Recent<string | number>()
  let repeatingPages = 0
  let unreadablePages = 0
  return ({ items, skipped = 0 }) => {
    if (items.length === 0) {
      if (skipped > 0) unreadablePages++
      return unreadablePages < mostUnreadablePages ? undefined : stalled(`${unreadablePages} pages of only bad rows`)
    }
    unreadablePages = 0
    const keys = items.map((item) => identify(item))
    const newKeys = keys.filter((key) => !seen.has(key))
    for (const key of newKeys) seen.add(key)
    repeatingPages = newKeys.length < keys.length * leastNewShare ? repeatingPages + 1 : 0
    return repeatingPages < mostRepeatingPages
      ? undefined
      : stalled(`${repeatingPages} pages in a row that mostly repeat earlier ones`)
  }
}
