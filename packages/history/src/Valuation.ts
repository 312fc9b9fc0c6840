/**
 * The price and value of each row of a statement, such as an exchange's export. What could be read in two ways is
 * refused, and a leg that cannot be valued says why and fails no other.
 */
import * as CallQueue from "@tidegate/queue/CallQueue"
import type { FileError, Row } from "@tidegate/tokens/Table"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Effect from "effect/Effect"
import * as LogLevel from "effect/LogLevel"
import * as Stream from "effect/Stream"
import * as History from "./History.ts"
import { assetOf, guess, identify, type Wanted, wantedIn, whenOf } from "./internal/valuation/assets.ts"
import * as Reading from "./internal/valuation/statement.ts"
import { type Priced, type Value, valueOfEntry } from "./internal/valuation/values.ts"
import type * as Price from "./Price.ts"
import type { Asset } from "./Series.ts"

export type { ReadOptions, Statement } from "./internal/valuation/statement.ts"
export type { Value }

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

/** Reads a file's bytes or its text, as `Table` does, and finds its legs and times. Sends nothing. */
export const read: (
  content: Uint8Array | string,
  options?: Reading.ReadOptions
) => Effect.Effect<Reading.Statement, FileError> = Reading.read

function* queriesOf(wanted: Iterable<Wanted>, assets: ReadonlyArray<Asset | undefined>): Generator<Price.Query> {
  for (const [index, { stamps }] of [...wanted].entries()) {
    const asset = assets[index]
    if (asset !== undefined) for (const stamp of stamps) yield { asset, at: whenOf(stamp) }
  }
}

const tokensOf = (wanted: ReadonlyMap<string, Wanted>) => Array.from(wanted.values(), ({ token }) => token)

/** Fetches every price, and gives the rows in their order. The stream makes no call, and keeps no row in memory. */
export const value: (
  statement: Reading.Statement,
  options?: Price.Options & History.JobOptions
) => Effect.Effect<
  Stream.Stream<ValuedRow, FileError>,
  FileError | CallQueue.JobStopped,
  History.History | Tokens.Tokens
> = Effect.fnUntraced(function* (statement, options = {}) {
  const wanted = yield* wantedIn(statement)
  const queue = options.job?.queue ?? (yield* CallQueue.make({ logLevel: LogLevel.None, maxHold: options.maxHold }))
  const resolutions = yield* identify(yield* Tokens.Tokens, tokensOf(wanted), queue)
  const assets = resolutions.map(assetOf)
  const found = (yield* (yield* History.History).prices(queriesOf(wanted.values(), assets), options)).values()

  const priced = new Map<string, Priced>()
  for (const [index, [key, { stamps }]] of [...wanted].entries()) {
    const prices = new Map<number, Price.Price>()
    for (const stamp of assets[index] === undefined ? [] : stamps) prices.set(stamp, found.next().value as Price.Price)
    priced.set(key, { resolution: resolutions[index] as Priced["resolution"], prices })
  }
  const currency = (options.currency ?? "usd").toLowerCase()
  return Stream.map(statement.lines, ({ row, when, entries }) => ({
    row,
    legs: entries.map((entry) => entry && valueOfEntry(entry, when, priced, currency))
  }))
})

/** Sends nothing. A coin that has yet to be looked up counts as not cached. */
export const workOf = (statement: Reading.Statement): Effect.Effect<Work, FileError, Tokens.Tokens> =>
  Effect.gen(function* () {
    const wanted = yield* wantedIn(statement)
    const { assets, lookups } = yield* guess(yield* Tokens.Tokens, tokensOf(wanted))
    return { prices: { [Symbol.iterator]: () => queriesOf(wanted.values(), assets) }, lookups }
  })
