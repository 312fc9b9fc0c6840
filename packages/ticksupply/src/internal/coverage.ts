/**
 * Finds the parts of an export's range that the account did not record. Ticksupply leaves them out without a word.
 */
import type { Client } from "@tidegate/http-client/Client"
import { min } from "effect/BigInt"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import type { Gap } from "../Exports.ts"
import * as Nanos from "../Nanos.ts"
import type { ExportJob, Span, Subscription } from "../Schemas.ts"
import type { routes } from "./routes.ts"

const mostGapsNamed = 5

/** Spans may come in any order, and may overlap. */
export const gapsIn = (range: Gap, spans: ReadonlyArray<Gap>): ReadonlyArray<Gap> => {
  const gaps: Array<Gap> = []
  let reached = range.from
  for (const { from, to } of spans.toSorted((a, b) => Number(a.from - b.from))) {
    if (to <= from || to <= reached) continue
    gaps.push({ from: reached, to: min(from, range.to) })
    reached = to
  }
  return [...gaps, { from: reached, to: range.to }].filter(({ from, to }) => from < to)
}

const periodOf = ({ started_at, ended_at }: Span, until: bigint): Either.Either<Gap, string> =>
  Either.all({
    from: Nanos.parse(started_at),
    to: ended_at ? Either.map(Nanos.parse(ended_at), (end) => min(end, until)) : Either.right(until)
  })

const describe = (gaps: ReadonlyArray<Gap>): string => {
  const named = gaps.slice(0, mostGapsNamed).map(({ from, to }) => `from ${Nanos.toIso(from)} to ${Nanos.toIso(to)}`)
  return named.join(", ") + (gaps.length > named.length ? `, and in ${gaps.length - named.length} more periods` : "")
}

/** Warns of any gaps. It never fails: an export is worth having even where its coverage is unknown. */
export const checkCoverage = (
  { subscriptions }: Client<typeof routes>,
  { datastream_id, start_time, end_time, created_at }: ExportJob
): Effect.Effect<ReadonlyArray<Gap> | undefined> =>
  Effect.gen(function* () {
    if (!datastream_id || typeof start_time !== "bigint" || typeof end_time !== "bigint" || !created_at) {
      return yield* Effect.fail("The export does not state its range.")
    }
    const isOurs = (item: Subscription) => (item.datastream_id ?? item.datastream?.datastream_id) === datastream_id
    const subscription = yield* Stream.runHead(Stream.filter(subscriptions.list.items(), isOurs))
    if (Option.isNone(subscription)) return yield* Effect.fail("Its subscription is gone, and its spans with it.")
    const spans = yield* subscriptions.spans({ id: subscription.value.id })
    // What was recorded after the export was made cannot be counted on to be in it.
    const until = yield* Nanos.parse(created_at)
    const periods = yield* Either.all(spans.map((span) => periodOf(span, until)))
    const gaps = gapsIn({ from: start_time, to: end_time }, periods)
    if (gaps.length > 0) {
      yield* Effect.logWarning(
        `ticksupply: the export lacks part of its range. Datastream ${datastream_id} was not recorded ${describe(gaps)}.`
      )
    }
    return gaps
  }).pipe(
    Effect.catchAll((error) => {
      const why = typeof error === "string" ? error : error.message
      return Effect.as(Effect.logWarning(`ticksupply: the export could not be checked for gaps. ${why}`), undefined)
    })
  )
