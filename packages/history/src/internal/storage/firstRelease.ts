/**
 * Reads the unfinished jobs of the first release's `history` command: an `order` that fixed the range, and a result
 * for each coin and window. Such a job had one currency and interval, which its name holds.
 */
import type { JobStoreError, Run } from "@tidegate/queue/JobStore"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { withoutLivePrice } from "../feeds/chart.ts"
import type { Feed } from "../feeds/feed.ts"
import { ceilTo, day, hour } from "../time.ts"
import { Piece, pieceOf, reader } from "./piece.ts"

const readOrder = reader(
  Schema.Struct({ startedAt: Schema.Number, span: Schema.Struct({ start: Schema.Number, end: Schema.Number }) })
)

const readResult = reader(Schema.Struct({ points: Piece.fields.rows, isCut: Schema.optional(Schema.Boolean) }))

export type FirstReleasePieces = (id: string, feed: Feed) => Effect.Effect<Array<Piece>, JobStoreError>

export const firstReleasePieces = (run: Run): Effect.Effect<FirstReleasePieces, JobStoreError> =>
  Effect.map(Effect.map(run.get("order"), readOrder), (order) =>
    Effect.fnUntraced(function* (id, feed) {
      if (order === undefined) return []
      const { span, startedAt } = order
      const length = feed.step === hour ? 90 * day : Infinity
      const pieces: Array<Piece> = []
      for (let start = span.start; start < span.end; start += length) {
        const { points = [], isCut } = readResult(yield* run.get(`${start} ${id}`)) ?? {}
        // It took a live price for a point, and an empty answer for a result.
        const rows = withoutLivePrice(points, feed.step, startedAt)
        if (rows[0] === undefined) continue
        const window = { start, end: ceilTo(Math.min(span.end, start + length), feed.grid) }
        pieces.push(pieceOf(feed, window, { rows, start: isCut ? rows[0][0] : start }, startedAt))
      }
      return pieces
    })
  )
