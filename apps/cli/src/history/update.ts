/**
 * `--update`: the file that is merged into, and what it says about the coins, range, step and currency to fetch.
 */
import { statSync } from "node:fs"
import type { Interval } from "@tidegate/history/Series"
import { stepOf } from "@tidegate/history/unstable/Reach"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type CliError, usageError } from "../shared/errors.ts"
import type { Earlier } from "../shared/output/carryOver.ts"
import { earlierRows } from "../shared/output/earlier.ts"
import { isCoinId } from "../shared/output/ledger.ts"
import type { Format, Line } from "../shared/output/seriesFormat.ts"
import { readLines, usualStep } from "./merge.ts"
import { day } from "./range.ts"

/** The rows of one coin in one currency and candle size. */
export interface Stored {
  readonly currency: string
  readonly interval: Interval
  readonly size: string | undefined
  readonly first: number
  readonly last: number
}

export interface Existing {
  readonly rows: Earlier<string, CliError>
  readonly ids: ReadonlyArray<string>
  readonly seriesOf: (id: string) => ReadonlyArray<Stored>
  /** The file's first series, from the file's first time: what a coin that is new to it gets. */
  readonly usual: Stored | undefined
  /** Whether another program has written the file since it was read. */
  readonly hasChanged: () => boolean
}

const intervalOf = (step: number = day): Interval =>
  (["5m", "hourly"] as const).find((name) => step < 2 * stepOf(name)) ?? "daily"

const seriesIn = (lines: ReadonlyArray<Line>): ReadonlyArray<Stored> => {
  const groups = new Map<string, Array<Line>>()
  for (const line of lines.filter(({ time }) => time > -Infinity)) {
    const key = `${line.currency} ${line.size}`
    if (groups.get(key)?.push(line) === undefined) groups.set(key, [line])
  }
  return [...groups.values()].map((group) => {
    const times = group.map(({ time }) => time).sort((a, b) => a - b)
    const { currency, size } = group[0] as Line
    return { currency, size, interval: intervalOf(usualStep(group)), first: times[0] ?? 0, last: times.at(-1) ?? 0 }
  })
}

export const readExisting = (path: string, format: Format): Effect.Effect<Existing, CliError, Scope.Scope> =>
  Effect.gen(function* () {
    const stamp = () => {
      try {
        const stats = statSync(path)
        return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : undefined
      } catch {
        return undefined
      }
    }
    const before = stamp()
    const rows = yield* earlierRows(before && path, format)
    if (!rows.isUnderstood) {
      return yield* usageError(
        `--update cannot merge into ${path}, which holds something other than rows as this command writes them. ` +
          "Give the --format and --ohlc that it was made with, or choose another file."
      )
    }
    // A token that `price` found on chain has no series at CoinGecko.
    const ids = rows.keys.filter((key) => isCoinId(key) && !key.includes(":"))
    const stored = new Map<string, ReadonlyArray<Stored>>()
    for (const id of ids) stored.set(id, seriesIn(readLines(format, yield* rows.rowsOf(id))))
    const all = [...stored.values()].flat()
    const first = all.reduce((least, one) => Math.min(least, one.first), Infinity)
    return {
      rows,
      ids,
      seriesOf: (id) => stored.get(id) ?? [],
      usual: all[0] && { ...all[0], first },
      hasChanged: () => stamp() !== before
    }
  })
