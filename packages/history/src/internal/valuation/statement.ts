/**
 * From a file to its legs and times. Nothing here makes a call.
 */
import * as Table from "@tidegate/tokens/unstable/Table"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { When } from "../../unstable/When.ts"
import { type Entry, makeEntryReader } from "./entries.ts"
import { findLegs, type LegColumns } from "./legs.ts"
import { makeMeaningFinder } from "./meanings.ts"
import { refuse, survey } from "./survey.ts"
import * as Times from "./times.ts"
import { quoted, titlesOf } from "./titles.ts"
import { linesKey, type ReadOptions, type Statement } from "./types.ts"

/** A row below the header, and what it says. A problem is a sentence. */
export interface Line {
  readonly row: Table.Row
  readonly when: Either.Either<When, string>
  /** One for each leg. Undefined where the row lacks it. */
  readonly entries: ReadonlyArray<Entry | undefined>
}

type Lines = Stream.Stream<Line, Table.FileError>

/** Each run reads them anew, and keeps none. */
export const linesOf = (statement: Statement): Lines => statement[linesKey] as Lines

const describeLeg = ({ name, asset, amount }: LegColumns, token: string | undefined): string => {
  const source = asset ? `asset ${titlesOf(asset.columns, " or ")}, ` : token ? `token ${quoted(token)}, ` : ""
  return `${source}amount ${quoted(amount.title)}${name === "" ? "" : ` for ${name}_value`}`
}

const describeTimes = ({ date, clock, zone, others }: Times.TimeColumns): string => {
  const taken = [date, clock, zone].filter((column) => column !== undefined)
  return `time ${titlesOf(taken, " with ")}${others.length === 0 ? "" : `, not ${titlesOf(others, " or ")}`}`
}

const zoneNotice = (stated: string | undefined, given: string | undefined): string => {
  if (stated === undefined)
    return given
      ? `times without a zone are read in ${given}.`
      : "times without a zone are read as UTC. --timezone names another."
  return `times are read in ${stated}, as the file says${given && given !== stated ? `, and not in ${given}` : ""}.`
}

const notData = Either.left("This row is not an entry.")

export const read = Effect.fnUntraced(function* (
  content: Uint8Array | string,
  options: ReadOptions = {}
): Effect.fn.Return<Statement, Table.FileError> {
  const { token } = options
  // With a token, any column will do to keep the table from looking for one.
  const found = yield* Table.read(content, token === undefined ? options : { ...options, columns: ["1"] })
  const table = token === undefined ? found : { ...found, assets: [], main: [] }
  const { header, preamble } = table
  const orRefuse = <A>(result: Either.Either<A, string>) =>
    Either.mapLeft(result, (cause) => refuse(header.place, cause))
  const chosen = (flag: string, typed: ReadonlyArray<string> = []) =>
    Either.map(Either.all(typed.map((one) => table.find(one, flag))), (all) => all.flat())
  // Its coin_id would be taken for the asset, which loses the 1000 of 1000PEPE.
  if (!options.columns?.length && header.values.some((title) => title.endsWith("price_note")))
    return yield* refuse(
      header.place,
      "it has been valued already. Give the original, or name its assets with --column."
    )

  const [assets, amounts] = [yield* chosen("--column", options.columns), yield* chosen("--amount", options.amounts)]
  const legs = yield* orRefuse(findLegs(table, { assets, amounts, hasToken: token !== undefined }))
  const times =
    options.at === undefined
      ? yield* orRefuse(Times.findTimes(table, yield* chosen("--time", options.times)))
      : undefined
  const at = options.at ?? Times.dateAbove(table)
  if (times === undefined && at === undefined && table.columns.some(({ values }) => values.length > 0)) {
    const remedy = `Give one day for all rows with --at, or choose a column with --time: ${titlesOf(table.columns)}.`
    return yield* refuse(header.place, `no column seems to hold times. ${remedy}`)
  }
  const { width, narrowest, comments, order, marks, hasWallTimes } = yield* survey(
    table,
    legs.map(({ amount }) => amount),
    times,
    options
  )

  const stated = times && hasWallTimes ? yield* orRefuse(Times.statedZone(table, times, options.timeZone)) : undefined
  const readTime = yield* orRefuse(
    Times.makeTimeReader(yield* Clock.currentTimeMillis, stated ?? options.timeZone, order)
  )
  const fixed = readTime(at ?? "")
  if (times === undefined && at !== undefined) yield* orRefuse(fixed)
  const meaningOf = makeMeaningFinder(options.coins)
  const readers = legs.map((leg) =>
    makeEntryReader(table, leg, {
      marks: { given: options.decimal, inferred: marks.get(leg.amount) },
      token,
      meaningOf,
      narrowest
    })
  )
  const lineOf = (row: Table.Row): Line => {
    if (row.kind !== "data") return { row, when: notData, entries: legs.map(() => undefined) }
    const when = times ? readTime(Times.textOf(row, times), row.values[times.zone?.index ?? -1]) : fixed
    return { row, when, entries: readers.map((readEntry) => readEntry(row)) }
  }

  const time = times ? [describeTimes(times)] : at === undefined ? [] : [`${quoted(at)} as the time of every row`]
  const notices = [
    `using ${[...legs.map((leg) => describeLeg(leg, token)), ...time].join("; ")}. --column, --amount and --time choose others.`,
    ...table.otherSheets.map(
      (name) => `the sheet ${quoted(name)} is left out. To value it, save it as a file of its own.`
    ),
    ...(hasWallTimes ? [zoneNotice(stated, options.timeZone)] : []),
    ...(order === undefined ? [] : [`dates are read ${order.replace("-", " ")}.`]),
    ...[...marks].map(
      ([{ title }, mark]) => `${quoted(title)} is read with a decimal ${mark}. --decimal names the other.`
    ),
    ...(comments === 0 ? [] : ["lines that start with # or // are comments, and are not valued."])
  ]
  const lines: Lines = Stream.map(table.rows, lineOf)
  return { preamble, header, width, notices, legs: legs.map(({ name }) => name), [linesKey]: lines }
})
