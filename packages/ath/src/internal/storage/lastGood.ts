/**
 * The last row with figures of each token, which a watch shows through an outage. It is apart from the cache, which
 * may be turned off.
 */
import type { Row } from "../../Row.ts"
import { withNotes } from "../lookup/result.ts"
import { moment } from "../values.ts"

export interface PricedRow {
  readonly row: Row
  readonly pricedAt: number
}

export interface LastGood {
  /** Gives the earlier row where the latest has lost a figure, and otherwise keeps the latest and gives nothing. */
  readonly standIn: (key: string, latest: PricedRow) => PricedRow | undefined
  /** The ids of each ranking, by its key. */
  readonly rankings: Map<string, ReadonlyArray<string>>
  readonly clear: () => void
}

const hasLost = (earlier: Row, latest: Row): boolean =>
  latest.status !== "ambiguous" &&
  ((earlier.price !== null && latest.price === null) || (earlier.ath !== null && latest.ath === null))

const ageNote = (pricedAt: number, now: number): string => {
  const seconds = Math.max(1, Math.round((now - pricedAt) / 1000))
  const age = seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} minutes`
  return `These are the last good figures, ${age} old, from ${moment(pricedAt)}.`
}

export const makeLastGood = (now: () => number): LastGood => {
  const rows = new Map<string, PricedRow>()
  return {
    standIn: (key, latest) => {
      const earlier = rows.get(key)
      if (earlier === undefined || !hasLost(earlier.row, latest.row)) {
        rows.set(key, latest)
        return undefined
      }
      const causes = latest.row.notes.filter((note) => !earlier.row.notes.includes(note))
      return { ...earlier, row: withNotes(earlier.row, ageNote(earlier.pricedAt, now()), ...causes) }
    },
    rankings: new Map(),
    clear: () => rows.clear()
  }
}
