/**
 * The price and value of each row of a statement, such as an exchange's export. What could be read in two ways is
 * refused, and a leg that cannot be valued says why and fails no other.
 */
import { providedOr } from "@tidegate/http-client/unstable/Services"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Tokens from "@tidegate/tokens/Tokens"
import type { FileError, Row } from "@tidegate/tokens/unstable/Table"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import * as Stream from "effect/Stream"
import * as History from "./History.ts"
import { resolveInQueue } from "./internal/assets.ts"
import { certainAssetOf, guess, identitiesOf, keyOf, type Wanted, wantedIn } from "./internal/valuation/assets.ts"
import { lookupsFor } from "./internal/valuation/identity.ts"
import { whenOf } from "./internal/valuation/stamps.ts"
import * as Reading from "./internal/valuation/statement.ts"
import type { ReadOptions, Statement } from "./internal/valuation/types.ts"
import { type Priced, type Value, valueOfEntry } from "./internal/valuation/values.ts"
import type * as Price from "./Price.ts"
import type { Asset } from "./Series.ts"

export type { FileError, ReadOptions, Row, Statement, Value }

/** A row below the header. */
export interface ValuedRow {
  readonly row: Row
  /** One for each of the statement's `legs`. Undefined where the row lacks it. */
  readonly legs: ReadonlyArray<Value | undefined>
}

/** What a valuation would ask for. Give it to `History`'s `estimate`. */
export interface Work {
  readonly prices: Iterable<Price.Query>
  /** The calls to CoinGecko that find the coins first. */
  readonly lookups: Tokens.Calls
}

/** Reads a file's bytes or its text, as `Watchlist` does, and finds its legs and times. Sends nothing. */
export const read: (content: Uint8Array | string, options?: ReadOptions) => Effect.Effect<Statement, FileError> =
  Reading.read

function* queriesOf(wanted: ReadonlyArray<Wanted>, assets: ReadonlyArray<Asset | undefined>): Generator<Price.Query> {
  for (const [index, { stamps }] of wanted.entries()) {
    const asset = assets[index]
    if (asset !== undefined) for (const stamp of stamps) yield { asset, at: whenOf(stamp) }
  }
}

/** Fetches every price, and gives the rows in their order. The stream makes no call, and keeps no row in memory. */
export const value: (
  statement: Statement,
  options?: Price.Options & History.JobOptions
) => Effect.Effect<
  Stream.Stream<ValuedRow, FileError>,
  FileError | CallQueue.JobStopped,
  History.History | Tokens.Tokens
> = Effect.fnUntraced(function* (statement, options = {}) {
  const wanted = yield* wantedIn(statement)
  const queue = yield* providedOr(CallQueue.CallQueue, CallQueue.make({ logLevel: LogLevel.None }))
  const finder = { tokens: yield* Tokens.Tokens, queue }
  const identities = identitiesOf(wanted, yield* resolveInQueue(finder, wanted.flatMap(lookupsFor), options))
  const assets = identities.map(certainAssetOf)
  const found = yield* (yield* History.History).prices(queriesOf(wanted, assets), options)

  const priced = new Map<string, Priced>()
  let start = 0
  for (const [index, { stamps, ...named }] of wanted.entries()) {
    const prices = assets[index] === undefined ? [] : found.slice(start, start + stamps.length)
    start += prices.length
    priced.set(keyOf(named), { identity: identities[index] as Priced["identity"], stamps, prices })
  }
  const currency = (options.currency ?? "usd").toLowerCase()
  return Stream.map(Reading.linesOf(statement), ({ row, when, entries }) => ({
    row,
    legs: entries.map((entry) => entry && valueOfEntry(entry, when, priced, currency))
  }))
})

/** Sends nothing. A coin that has yet to be looked up counts as not cached. */
export const workOf = (statement: Statement): Effect.Effect<Work, FileError, Tokens.Tokens> =>
  Effect.gen(function* () {
    const wanted = yield* wantedIn(statement)
    const { assets, lookups } = yield* guess(yield* Tokens.Tokens, wanted)
    return { prices: { [Symbol.iterator]: () => queriesOf(wanted, assets) }, lookups }
  })
