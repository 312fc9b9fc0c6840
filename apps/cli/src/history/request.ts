/**
 * What the flags ask for, checked before anything is sent.
 */
import type { Interval, Range } from "@tidegate/history/Series"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type * as Scope from "effect/Scope"
import type { Input } from "../shared/declaration/command.ts"
import { type CliError, usageError } from "../shared/errors.ts"
import { currencyOf } from "../shared/input/currency.ts"
import { inputsOf, readTokens } from "../shared/input/tokens.ts"
import { checkDestination } from "../shared/output/destination.ts"
import { isLedger, ledger } from "../shared/output/ledger.ts"
import { isStdout } from "../shared/output/output.ts"
import type { Format, Settings } from "../shared/output/seriesFormat.ts"
import type { Wanted } from "./coins.ts"
import { type flags, formats } from "./flags.ts"
import { page } from "./formats/page.ts"
import { csv, jsonLines } from "./formats/records.ts"
import { rangeOf } from "./range.ts"
import { type Existing, readExisting } from "./update.ts"

type Flags = Input<typeof flags>
type FormatName = (typeof formats)[number]

export interface Request extends Wanted {
  /** Undefined where each coin goes on from its last row in the file. */
  readonly range: Range | undefined
  readonly interval: Interval
  /** Without a range, these outrank what the file has. */
  readonly typedInterval: Interval | undefined
  readonly typedCurrency: string | undefined
  readonly ohlc: boolean
  /** Days name their closes, as in a ledger. */
  readonly isByClose: boolean
  readonly formatName: FormatName
  readonly format: Format
  /** Under `--update`. */
  readonly existing: Existing | undefined
}

const formatOf = (name: FormatName, settings: Settings): Format =>
  isLedger(name) ? ledger(name, settings) : { csv, json: jsonLines, jsonl: jsonLines, html: page }[name](settings)

const conflictOf = ({ update, out, ohlc, interval = "daily" }: Flags, format: FormatName): string | undefined => {
  if (update && isStdout(out)) return "--update needs --out FILE, the file to merge into."
  if (update && format === "html") return "--update cannot merge into a page. Leave it out to write the page anew."
  if (ohlc && isLedger(format)) return `The ${format} format has no candles. Leave out --ohlc.`
  if (interval !== "daily" && format === "beancount") return "Beancount has one price a day. Leave out --interval."
  return undefined
}

export const requestOf = (input: Flags, now: number): Effect.Effect<Request, CliError, Scope.Scope> =>
  Effect.gen(function* () {
    const { top, out, sandbox: isSimulated } = input
    // A cron job's standard input is no watchlist.
    const isFileOnly = input.update && input.args.length + input.file.length === 0
    const formatName = yield* checkDestination({
      out,
      format: input.format,
      formats,
      inputs: isFileOnly ? [] : inputsOf(input)
    })
    const conflict = conflictOf(input, formatName)
    if (conflict !== undefined) return yield* usageError(conflict)
    const typedCurrency = input.currency === undefined ? undefined : yield* currencyOf(input.currency)

    const open = Effect.fnUntraced(function* (ohlc: boolean) {
      const format = formatOf(formatName, { ohlc, isSimulated })
      return {
        ohlc,
        format,
        existing: input.update && out !== undefined ? yield* readExisting(out, format) : undefined
      }
    })
    const hasRange = (input.days ?? input.from ?? input.to) !== undefined
    // Without a range, a file of candles says so itself.
    const { ohlc, format, existing } = yield* hasRange || input.ohlc
      ? open(input.ohlc)
      : Effect.orElse(open(false), () => open(true))
    const continued = hasRange ? undefined : existing?.usual
    const interval = input.interval ?? continued?.interval ?? "daily"
    const currency = typedCurrency ?? continued?.currency ?? "usd"
    const isByClose = isLedger(formatName) && interval === "daily"

    const inFile = top === undefined ? (existing?.ids ?? []).map((id) => ({ id })) : []
    const tokens = isFileOnly ? inFile : yield* readTokens(input)
    if (tokens.length === 0 && top === undefined) {
      return yield* usageError("Name the coins by their ids, symbols or addresses, or give --file FILE or --top N.")
    }
    const range = continued
      ? undefined
      : yield* Either.mapLeft(rangeOf({ ...input, interval, isByClose }, now), (problem) => usageError(problem))
    const typed = new Set(input.args.flatMap((arg) => arg.split(",")))
    return {
      tokens,
      typed,
      top,
      range,
      interval,
      currency,
      typedInterval: input.interval,
      typedCurrency,
      ohlc,
      isByClose,
      formatName,
      format,
      existing
    }
  })
