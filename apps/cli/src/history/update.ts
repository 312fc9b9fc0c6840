/**
 * `--update`: the file that is merged into, and what it says about the coins, range, step and currency to fetch.
 */
import { statSync } from "node:fs"
import { type Interval, stepOf } from "@tidegate/history/Series"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type CliError, usageError } from "../shared/errors.ts"
import type { Earlier } from "../shared/output/carryOver.ts"
import { earlierRows } from "../shared/output/earlier.ts"
import { isCoinId } from "../shared/output/ledger.ts"
import type { Format, Line } from "../shared/output/seriesFormat.ts"
import { readLines, usualStep } from "./merge.ts"
import { day } from "./range.ts"

export interface Existing {
  readonly rows: Earlier<string, CliError>
  readonly ids: ReadonlyArray<string>
  /** Of the file's first series. */
  readonly usual: { readonly currency: string; readonly interval: Interval } | undefined
  readonly lastTimeOf: (id: string, currency: string) => number | undefined
  /** Where to go on for a coin in a currency: before its last row, or where the file starts. */
  readonly startFor: (id: string, currency: string) => number | undefined
  /** Whether another program has written the file since it was read. */
  readonly hasChanged: () => boolean
}

/** CoinGecko may revise two days. */
const overlap = 3 * day

const intervalOf = (step: number = day): Interval =>
  (["5m", "hourly"] as const).find((name) => step < 2 * stepOf(name)) ?? "daily"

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
    const ids = rows.keys.filter(isCoinId)
    const lastTimes = new Map<string, number>()
    let first = Infinity
    let usual: Existing["usual"]
    for (const id of ids) {
      const lines: ReadonlyArray<Line> = readLines(format, yield* rows.rowsOf(id)).filter(
        ({ time }) => time > -Infinity
      )
      const currency = lines[0]?.currency
      if (currency !== undefined)
        usual ??= { currency, interval: intervalOf(usualStep(lines.filter((line) => line.currency === currency))) }
      for (const { time, currency } of lines) {
        first = Math.min(first, time)
        lastTimes.set(`${currency} ${id}`, Math.max(time, lastTimes.get(`${currency} ${id}`) ?? time))
      }
    }
    const lastTimeOf = (id: string, currency: string) => lastTimes.get(`${currency} ${id}`)
    return {
      lastTimeOf,
      rows,
      ids,
      usual,
      startFor: (id, currency) => {
        const last = lastTimeOf(id, currency)
        return usual && (last === undefined ? first : Math.max(first, last - overlap))
      },
      hasChanged: () => stamp() !== before
    }
  })
