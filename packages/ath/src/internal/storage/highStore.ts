/**
 * The stored highs: one record for each token, with a high for each currency.
 */
import type * as RecordStore from "@tidegate/cache/RecordStore"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { type Answered, coinRecordId, currencyOf, describeHigh, type Result, withNotes } from "../lookup/result.ts"
import { wickFactor } from "../prices/candles.ts"
import { High } from "../prices/high.ts"
import { day, failureNote, timeOf } from "../values.ts"

const Stored = Schema.Struct({ format: Schema.Literal(1), highs: Schema.Record({ key: Schema.String, value: High }) })
type Stored = typeof Stored.Type

const decode = Schema.decodeUnknownOption(Schema.parseJson(Stored))

export interface Merged {
  readonly result: Result
  /** What is to be stored, where that changes. */
  readonly keep?: High | undefined
  /** The stored high that has been passed. */
  readonly passed?: High | undefined
}

export interface HighStore {
  /** Joins each result with its stored high, and stores the result. */
  readonly merge: (found: ReadonlyArray<Answered>, currency: string) => Effect.Effect<ReadonlyArray<Merged>>
  /** The records whose stored high in USD came from CoinGecko within the last day. */
  readonly recentlyListed: (recordIds: ReadonlyArray<string>) => Effect.Effect<ReadonlySet<string>>
  /** What each query meant when it was last answered. */
  readonly recordIdsOf: (
    keys: ReadonlyArray<string>
  ) => Effect.Effect<ReadonlyMap<string, string>, RecordStore.RecordStoreError>
  readonly remove: (recordIds: ReadonlyArray<string>) => Effect.Effect<number, RecordStore.RecordStoreError>
  readonly removeAll: Effect.Effect<number, RecordStore.RecordStoreError>
}

/** Whether better evidence has looked at the time of a stored high, and not found it. */
const isRefuted = (stored: High, fresh: High, now: number): boolean => {
  const at = timeOf(stored.date) ?? stored.until
  const isFar = stored.price > fresh.price * wickFactor
  if (fresh.source === "coingecko") {
    // CoinGecko's high has no window to fall out of. It only lags behind CoinGecko's own price.
    return stored.source !== "coingecko" || stored.basis !== "price" || (isFar && now - at > day)
  }
  const isCovered = fresh.coverage !== "lower_bound" && fresh.since <= at && at <= fresh.until
  const isWeaker = stored.basis === "history" ? stored.confidence < fresh.confidence : stored.source !== "coingecko"
  return isCovered && isWeaker && (isFar || stored.basis === "recent")
}

type Span = Pick<High, "coverage" | "since" | "until">

/** Two spans of history make one if no more than a day lies between them. */
const joined = (stored: Span, { coverage, since, until }: Span): Span => {
  if (stored.coverage === "lower_bound" || coverage === "all_time" || stored.until + day < since) {
    return { coverage, since, until }
  }
  // Prices alone do not lengthen a history, and a fresh one that reaches further back knows better.
  if (coverage === "lower_bound") return { coverage: stored.coverage, since: stored.since, until: stored.until }
  return since < stored.since ? { coverage, since, until } : { coverage: stored.coverage, since: stored.since, until }
}

export const mergeOne = (result: Result, stored: High | undefined, currency: string, now: number): Merged => {
  const fresh = result.high
  if (stored === undefined) return { result, keep: result.isDoubtful ? undefined : fresh }
  const described = describeHigh(stored, currency)
  const keptNote = `The high of ${described} is from an earlier look-up; no source shows it now.`
  if (fresh === undefined) {
    if (result.status === "error") return { result: withNotes(result, `The stored high is ${described}.`) }
    const high = { ...stored, ...joined(stored, { coverage: "lower_bound", since: now, until: now }) }
    const price = (result.price ?? 0) <= high.price ? result.price : undefined
    return { result: { ...withNotes(result, keptNote), status: "ok", high, price } }
  }

  const merge = (high: High, notes: ReadonlyArray<string> = [], passed?: High): Merged => {
    const merged = { ...withNotes(result, ...notes), high }
    if (result.isDoubtful) return { result: merged }
    // A gap in the history shortens what the row claims, but what was seen before it stays on record.
    const span = high.coverage === "lower_bound" ? joined(stored, { ...high, since: stored.until }) : high
    return { result: merged, keep: { ...high, coverage: span.coverage, since: span.since, until: span.until }, passed }
  }
  if (fresh.price < stored.price) {
    return isRefuted(stored, fresh, now)
      ? merge(fresh, [`The stored high of ${described} was dropped, since ${fresh.source} does not bear it out.`])
      : merge({ ...stored, ...joined(stored, fresh) }, [keptNote])
  }
  const isSameSighting = fresh.price === stored.price && (fresh.basis === "price" || fresh.basis === "recent")
  // A peak that is merely found late, in a longer history, is no news.
  const seenUntil = Math.max(timeOf(stored.date) ?? 0, fresh.basis === "history" ? stored.until - day : 0)
  const isNews = fresh.price > stored.price && fresh.basis !== "recent" && (timeOf(fresh.date) ?? now) >= seenUntil
  return merge({ ...(isSameSighting ? stored : fresh), ...joined(stored, fresh) }, [], isNews ? stored : undefined)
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
  const aliasKey = (key: string) => `${prefix}alias/${key}`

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
    const aliases = found.flatMap(([{ key, query }, { recordId, high, isDegraded }]) => {
      const isPlain = query.kind === "name" && query.isIdFirst && recordId === coinRecordId(query.id ?? "")
      const isSure = !isDegraded || query.kind === "name"
      return recordId === undefined || high === undefined || isPlain || !isSure
        ? []
        : [[aliasKey(key), recordId] as const]
    })
    return aliases.length === 0 ? Effect.void : store.set(aliases)
  }

  const merge = Effect.fnUntraced(function* (found: ReadonlyArray<Answered>, currency: string) {
    const merged: Array<Merged> = found.map(([, result]) => ({ result }))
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
              return high?.source === "coingecko" && now() - high.until < day
            })
          )
      ),
    recordIdsOf: (keys) =>
      Effect.map(
        store.get(keys.map(aliasKey)),
        (records) => new Map([...records].map(([key, recordId]) => [key.slice(aliasKey("").length), recordId]))
      ),
    remove: (recordIds) => store.remove([...new Set(recordIds)].map(highKey)),
    removeAll: Effect.zipLeft(store.removePrefix(highKey("")), store.removePrefix(aliasKey("")))
  }
}
