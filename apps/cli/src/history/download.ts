/**
 * Writes each coin's rows as they come, and says what is missing.
 */
import type { Candle, Gap, Outcome, Point, Series } from "@tidegate/history/Series"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { makeCarryOver } from "../shared/output/carryOver.ts"
import { earlierRows } from "../shared/output/earlier.ts"
import type { Draft, OutputError } from "../shared/output/output.ts"
import type { Line } from "../shared/output/seriesFormat.ts"
import { count, quoted } from "../shared/terminal/text.ts"
import type { Coin, Selection } from "./coins.ts"
import { spanText } from "./formats/chart.ts"
import { merge, readLines } from "./merge.ts"
import type { Request } from "./request.ts"

export interface Counts {
  rows: number
  coins: number
  failed: number
  /** Coins that were written, but may lack rows that exist. */
  incomplete: number
  /** Whether asking again may give more. */
  isRetryable: boolean
  resumed: number
}

export interface Download<E> {
  readonly request: Pick<Request, "format" | "existing">
  /** In the order of the outcomes. Under `--update`, those of the file come first, in its order. */
  readonly coins: ReadonlyArray<Coin>
  /** Those of one coin are next to each other. */
  readonly requests: ReadonlyArray<Outcome["request"]>
  readonly outcomes: Stream.Stream<Outcome<Point | Candle>, E>
  readonly output: Draft
  readonly selection: Pick<Selection, "leftOut" | "isUnsure">
}

const mostSpansNamed = 50

const spansText = (gaps: ReadonlyArray<Gap>, step: number): string =>
  gaps
    .slice(0, mostSpansNamed)
    .map((gap) => spanText(gap, step))
    .join(", ") + (gaps.length > mostSpansNamed ? ` and ${count(gaps.length - mostSpansNamed)} more spans` : "")

const warningsOf = ({
  items,
  step,
  holes,
  spikes,
  doubts,
  outOfReach
}: Series<Point | Candle>): ReadonlyArray<string> => [
  ...(holes.length === 0
    ? []
    : [`has no points ${items.length === 0 ? "in this range," : "for"} ${spansText(holes, step)}.`]),
  ...(spikes.length === 0
    ? []
    : [
        `has a price in doubt, far from those beside it, at ${spansText(
          spikes.map((time) => ({ from: time, to: time })),
          step
        )}.`
      ]),
  ...(doubts.length === 0
    ? []
    : [`has no points for ${spansText(doubts, step)}: CoinGecko's answer was empty. The next run asks again.`]),
  ...(outOfReach === undefined ? [] : [`starts late. ${outOfReach}`])
]

/** Commits the output unless every coin failed. */
export const download = <E>({
  request,
  coins,
  requests,
  outcomes,
  output,
  selection
}: Download<E>): Effect.Effect<Counts, E | OutputError, Scope.Scope> =>
  Effect.gen(function* () {
    const { format, existing } = request
    const counts: Counts = {
      rows: 0,
      coins: 0,
      failed: selection.leftOut.length,
      incomplete: 0,
      isRetryable: false,
      resumed: 0
    }
    const replaced = yield* Effect.cached(earlierRows(output.earlier, format))
    const carry = yield* makeCarryOver(replaced, "coin")
    // Held back, so that a run which gets nothing prints nothing.
    const begin = yield* Effect.once(output.write(format.header))
    const write = (texts: ReadonlyArray<string>) =>
      texts.length === 0 ? Effect.void : Effect.zipRight(begin, output.write(`${texts.join("\n")}\n`))

    const unwritten = new Set(existing?.rows.keys)
    const take = (key: string) => (existing && unwritten.delete(key) ? existing.rows.rowsOf(key) : Effect.succeed([]))
    const aliases = new Map(coins.map((coin) => [coin.id, existing && format.aliasOf?.(coin)]))
    const ownKeys = new Set([...aliases].flat())
    /** The file's other coins keep their places. */
    const copyOthersBefore = Effect.fnUntraced(function* (id: string | undefined) {
      for (const key of unwritten) {
        if (key === id) break
        if (!ownKeys.has(key)) yield* Effect.flatMap(take(key), write)
      }
    })
    const earlierOf = Effect.fnUntraced(function* (id: string, isLacking: boolean) {
      if (existing === undefined) return isLacking ? yield* carry.rowsFor(id) : []
      yield* copyOthersBefore(id)
      return [...(yield* take(id)), ...(yield* take(aliases.get(id) ?? id))]
    })

    /** The range is one hole, although the earlier file has rows in it. */
    const hasVanished = Effect.fnUntraced(function* ({ id }: Coin, { items, holes }: Series<Point | Candle>) {
      if (items.length > 0 || existing !== undefined) return false
      const lines = readLines(format, yield* (yield* replaced).rowsOf(id))
      return lines.some(({ time }) => holes.some(({ from, to }) => time >= from.getTime() && time <= to.getTime()))
    })

    const coinsById = new Map(coins.map((coin) => [coin.id, coin]))
    /** Under `--update` a coin may have several series, which are merged one after another. */
    let open: { lines: ReadonlyArray<Line>; hasResult: boolean } | undefined

    const addSeries = Effect.fnUntraced(function* (coin: Coin, currency: string, series: Series<Point | Candle>) {
      const isLacking =
        series.doubts.length > 0 || series.outOfReach !== undefined || (yield* hasVanished(coin, series))
      counts.coins += Number(!open?.hasResult)
      counts.rows += series.items.length
      counts.incomplete += Number(isLacking)
      counts.resumed += series.answers.resumed
      for (const warning of warningsOf(series)) yield* Effect.logWarning(`${quoted(coin.id)} ${warning}`)
      const earlier = open?.lines ?? readLines(format, yield* earlierOf(coin.id, isLacking))
      open = { lines: merge(earlier, format.lines(coin, currency, series), series.step), hasResult: true }
    })

    const writeCoin = Effect.fnUntraced(function* ([{ request, series, error, isRetryable }, index]: readonly [
      Outcome<Point | Candle>,
      number
    ]) {
      const coin = coinsById.get(request.id) as Coin
      counts.isRetryable ||= isRetryable
      if (error !== undefined) {
        counts.failed++
        const reason = (error._tag === "NotFound" && coin.doubt) || error.message
        yield* Effect.logWarning(`${quoted(coin.id)} is left out. ${reason}`)
        open ??= { lines: readLines(format, yield* earlierOf(coin.id, true)), hasResult: false }
      } else yield* addSeries(coin, request.currency ?? "usd", series)
      if (requests[index + 1]?.id === coin.id) return
      const { lines = [] } = open ?? {}
      open = undefined
      yield* write(lines.map(({ text }) => text))
    })

    for (const sentence of selection.leftOut) yield* Effect.logWarning(sentence)
    // A job that is stopping passes over the coins that it did not get to.
    const isInTurn = ([{ request }, index]: readonly [Outcome<Point | Candle>, number]) => request === requests[index]
    yield* Stream.runForEach(Stream.filter(Stream.zipWithIndex(outcomes), isInTurn), writeCoin)
    if (counts.coins === 0) return counts
    yield* begin
    yield* copyOthersBefore(undefined)
    if (existing === undefined && selection.isUnsure && counts.failed > 0) {
      // Any other coin of the earlier file may be the one that a failed token meant.
      const { keys, isUnderstood } = yield* replaced
      for (const key of isUnderstood ? keys : [""])
        if (!ownKeys.has(key)) yield* Effect.flatMap(carry.rowsFor(key), write)
    }
    yield* output.write(format.footer ?? "")
    if (existing?.hasChanged()) {
      counts.incomplete++
      yield* output.commitBeside("another program has written to it meanwhile")
    } else yield* carry.commit(output)
    return counts
  })
