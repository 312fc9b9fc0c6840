/**
 * The stored highs: one record for each token, with a high for each currency.
 */
import type * as RecordStore from "@tidegate/cache/RecordStore"
import { failureNote } from "@tidegate/tokens/unstable/Notes"
import { keyOf, type Request } from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { type Answered, coinRecordId, currencyOf, type Result, withNotes } from "../lookup/result.ts"
import { High } from "../prices/high.ts"
import { day } from "../values.ts"
import { type Merged, mergeOne } from "./merge.ts"

const Stored = Schema.Struct({ format: Schema.Literal(1), highs: Schema.Record({ key: Schema.String, value: High }) })
type Stored = typeof Stored.Type

const decode = Schema.decodeUnknownOption(Schema.parseJson(Stored))

export interface HighStore {
  /** Joins each result with its stored high, and stores the result. */
  readonly merge: (found: ReadonlyArray<Answered>, currency: string) => Effect.Effect<ReadonlyArray<Merged>>
  /** The records whose stored high in USD came from CoinGecko within the last day. */
  readonly recentlyListed: (recordIds: ReadonlyArray<string>) => Effect.Effect<ReadonlySet<string>>
  /** What each request meant when it was last answered. */
  readonly recordIdsOf: (
    requests: ReadonlyArray<Request>
  ) => Effect.Effect<ReadonlyMap<Request, string>, RecordStore.RecordStoreError>
  readonly remove: (recordIds: ReadonlyArray<string>) => Effect.Effect<number, RecordStore.RecordStoreError>
  readonly removeAll: Effect.Effect<number, RecordStore.RecordStoreError>
}

// The fields are put in one order, so that an unchanged high is the same text and is not written again.
const encode = (highs: Stored["highs"], currency: string, high: High): string => {
  const { price, date, source, confidence, basis, coverage, since, until } = high
  const ordered: High = { price, date, source, confidence, basis, coverage, since, until }
  return JSON.stringify({ format: 1, highs: { ...highs, [currency]: ordered } })
}

const mostSwapRounds = 8
const unreadableNote = "The stored high is damaged or in a newer format, so it was left alone. Forgetting it clears it."

export const makeHighStore = (store: RecordStore.Service, prefix: string, now: () => number): HighStore => {
  const highKey = (recordId: string) => `${prefix}high/${recordId}`
  const aliases = `${prefix}alias/`
  const aliasKey = ({ query }: Request) => aliases + keyOf(query)

  const moveFormerRecords = Effect.fnUntraced(function* ({ recordId = "", formerRecordIds = [] }: Result) {
    const [former] = yield* store.get(formerRecordIds.map(highKey))
    if (former === undefined) return
    const lost = yield* store.compareAndSet([{ key: highKey(recordId), value: former[1], expected: undefined }])
    if (lost.length === 0) yield* store.remove([former[0]])
  })

  const attempt = Effect.fnUntraced(function* (results: ReadonlyMap<number, Result>, asked: string) {
    const before = yield* store.get([...new Set([...results.values()].map(({ recordId = "" }) => highKey(recordId)))])
    const after = new Map(before)
    const outcomes = new Map<number, Merged>()
    for (const [index, result] of results) {
      const key = highKey(result.recordId ?? "")
      const text = after.get(key)
      const highs = text === undefined ? {} : Option.getOrUndefined(decode(text))?.highs
      if (highs === undefined) {
        outcomes.set(index, { result: withNotes(result, unreadableNote) })
        continue
      }
      const currency = currencyOf(result, asked)
      const merged = mergeOne(result, Object.hasOwn(highs, currency) ? highs[currency] : undefined, currency, now())
      if (merged.keep !== undefined) after.set(key, encode(highs, currency, merged.keep))
      outcomes.set(index, merged)
    }
    const swaps = [...after].flatMap(([key, value]) =>
      value === before.get(key) ? [] : [{ key, value, expected: before.get(key) }]
    )
    const lost = new Set(swaps.length === 0 ? [] : yield* store.compareAndSet(swaps))
    return { outcomes, again: new Map([...results].filter(([, { recordId = "" }]) => lost.has(highKey(recordId)))) }
  })

  const storeAliases = (found: ReadonlyArray<Answered>) => {
    const entries = found.flatMap(([request, { recordId, high, isDegraded }]) => {
      const { query } = request
      const isPlain = query.kind === "name" && query.isIdFirst && recordId === coinRecordId(query.id ?? "")
      const isSure = !isDegraded || query.kind === "name"
      return recordId === undefined || high === undefined || isPlain || !isSure
        ? []
        : [[aliasKey(request), recordId] as const]
    })
    return entries.length === 0 ? Effect.void : store.set(entries)
  }

  const merge = Effect.fnUntraced(function* (found: ReadonlyArray<Answered>, currency: string) {
    const merged: Array<Merged> = found.map(([, result]) => ({ result }))
    for (const [, result] of found) if (result.formerRecordIds?.length) yield* moveFormerRecords(result)
    let open = new Map(found.flatMap(([, result], index) => (result.recordId ? [[index, result] as const] : [])))
    for (let round = 0; round < mostSwapRounds && open.size > 0; round++) {
      const { outcomes, again } = yield* attempt(open, currency)
      for (const [index, outcome] of outcomes) merged[index] = outcome
      open = again
    }
    yield* storeAliases(found)
    return merged
  })

  return {
    merge: (found, currency) =>
      Effect.catchAll(merge(found, currency), (error) =>
        Effect.succeed(
          found.map(([, result]) => ({
            result: result.recordId
              ? { ...withNotes(result, failureNote("The store of highs", error)), isDegraded: true }
              : result
          }))
        )
      ),
    recentlyListed: (recordIds) =>
      Effect.map(
        Effect.orElseSucceed(store.get(recordIds.map(highKey)), () => new Map<string, string>()),
        (records) =>
          new Set(
            recordIds.filter((recordId) => {
              const high = Option.getOrUndefined(decode(records.get(highKey(recordId))))?.highs.usd
              return high?.basis === "listed" && now() - high.until < day
            })
          )
      ),
    recordIdsOf: (requests) =>
      Effect.map(
        store.get(requests.map(aliasKey)),
        (records) =>
          new Map(
            requests.flatMap((request) => {
              const recordId = records.get(aliasKey(request))
              return recordId === undefined ? [] : [[request, recordId]]
            })
          )
      ),
    remove: (recordIds) => store.remove([...new Set(recordIds)].map(highKey)),
    removeAll: Effect.zipLeft(store.removePrefix(highKey("")), store.removePrefix(aliases))
  }
}
