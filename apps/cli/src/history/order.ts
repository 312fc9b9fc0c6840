/**
 * What a job is to fetch. It is fixed when the job starts and saved with it, as days pass and ranks move.
 */
import { CoinGecko } from "@tidegate/coingecko/CoinGecko"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { JobStoreError, Run } from "@tidegate/queue/JobStore"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { count } from "../shared/terminal/text.ts"
import type { Interval, Window } from "./range.ts"

const Order = Schema.Struct({
  startedAt: Schema.Number,
  span: Schema.Struct({ start: Schema.Number, end: Schema.Number }),
  coins: Schema.Array(Schema.String)
})

export type Order = typeof Order.Type

/** Everything that the calls of a job follow from. */
export interface Task {
  readonly coins: ReadonlyArray<string>
  readonly windows: ReadonlyArray<Window>
  readonly interval: Interval
  readonly currency: string
}

// No call has this id, since each of theirs holds a space.
const savedAs = "order"

export const callId = (coin: string, window: Window): string => `${window.start} ${coin}`

export const savedOrder = (run: Run): Effect.Effect<Order | undefined, JobStoreError> =>
  Effect.map(run.get(savedAs), (text) =>
    Option.getOrUndefined(Schema.decodeUnknownOption(Schema.parseJson(Order))(text))
  )

export const saveOrder = (run: Run, order: Order): Effect.Effect<void, JobStoreError> =>
  run.save(savedAs, JSON.stringify(order))

export const coinsPerPage = 250

/** The ids of the largest coins, in order. */
export const topCoins = (top: number, currency: string): Effect.Effect<ReadonlyArray<string>, ApiError, CoinGecko> =>
  Effect.gen(function* () {
    const client = yield* CoinGecko
    const params = { vs_currency: currency, order: "market_cap_desc", per_page: Math.min(top, coinsPerPage) } as const
    // One page at a time, so that none is paid for beyond the last.
    const ids = yield* client.coins.markets.items(params, { concurrency: 1 }).pipe(
      Stream.take(top),
      Stream.map(({ id }) => id),
      Stream.runCollect
    )
    if (ids.length < top) yield* Effect.logWarning(`CoinGecko ranks only ${count(ids.length)} coins.`)
    return Chunk.toReadonlyArray(ids)
  })
