/**
 * Which rows are shown, and in what order.
 */
import type { Row } from "@tidegate/ath/Row"
import { wordsOf } from "./figures.ts"
import type { SortKey } from "./flags.ts"

export interface View {
  readonly sort: SortKey
  readonly reverse: boolean
  readonly unique: boolean
  /** Percent below the high, as positive numbers. */
  readonly minDrop: number | undefined
  readonly maxDrop: number | undefined
}

const negated = (value: number | null): number | null => (value === null ? null : -value)

/** Ascending keys, so that the nearest, the dearest and the newest come first. */
const keys: Readonly<Record<SortKey, (row: Row, index: number) => number | string | null>> = {
  input: (_, index) => index,
  distance: (row) => negated(row.fromAthPercent),
  name: (row) => wordsOf(row).name,
  price: (row) => negated(row.price),
  ath: (row) => negated(row.ath),
  date: (row) => (row.athDate === null ? null : -Date.parse(row.athDate)),
  source: (row) => row.source,
  rank: (row) => row.rank ?? null,
  change: (row) => negated(row.change24hPercent ?? null)
}

const passes = ({ fromAthPercent }: Row, { minDrop, maxDrop }: View): boolean => {
  if (minDrop === undefined && maxDrop === undefined) return true
  return fromAthPercent !== null && -fromAthPercent >= (minDrop ?? 0) && -fromAthPercent <= (maxDrop ?? 100)
}

const firstOfEach = (rows: ReadonlyArray<Row>): ReadonlyArray<Row> => {
  const seen = new Set<string>()
  return rows.filter(({ id, chain, address, input }) => {
    const key = JSON.stringify(id ?? (address === null ? [input] : [chain, address]))
    return !seen.has(key) && seen.add(key)
  })
}

/** Rows without the sorted value come last in either direction, and ties keep their input order. */
export const arrange = (rows: ReadonlyArray<Row>, view: View): ReadonlyArray<Row> => {
  const { compare } = new Intl.Collator("en", { numeric: true })
  const direction = view.reverse ? -1 : 1
  return (view.unique ? firstOfEach(rows) : rows)
    .filter((row) => passes(row, view))
    .map((row, index) => ({ row, key: keys[view.sort](row, index) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null)
      return direction * (typeof a === "number" && typeof b === "number" ? a - b : compare(String(a), String(b)))
    })
    .map(({ row }) => row)
}
