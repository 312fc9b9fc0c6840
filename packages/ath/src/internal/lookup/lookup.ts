/**
 * The course of a look-up: CoinGecko in as few calls as will do, and the other sources for what is left.
 */
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Catalogues } from "../identity/catalogue.ts"
import type { Request } from "../identity/query.ts"
import { decide, idsFor, type List, mayMeanSymbol, type OnChain, startsWithList } from "../identity/resolve.ts"
import { batchSize, type Market, type Markets } from "../sources/coingecko.ts"
import type { SourceClient } from "../sources/sourceClient.ts"
import type { HighStore } from "../storage/highStore.ts"
import type { LastGood } from "../storage/lastGood.ts"
import type { RowCache } from "../storage/rowCache.ts"
import { failureNote } from "../values.ts"
import { askSources, type SourceRequest } from "./fallback.ts"
import type { Locator } from "./locate.ts"
import type { Answered, Emit } from "./result.ts"

/** The parts of the service. */
export interface Parts {
  readonly markets: Markets
  readonly catalogues: Catalogues
  readonly sources: ReadonlyArray<SourceClient>
  readonly locator: Locator
  readonly highStore: HighStore
  readonly rowCache: RowCache
  readonly lastGood: LastGood
  readonly now: () => number
}

type Pending = readonly [Request, OnChain]

const batchesInFlight = 8
const locationsInFlight = 4

const askOnChain = Effect.fnUntraced(function* (parts: Parts, unanswered: ReadonlyArray<Pending>, emit: Emit) {
  if (unanswered.length === 0) return
  const { locator, highStore } = parts
  const located = yield* locator.known(unanswered.flatMap(([, { chain, address }]) => (chain ? [] : [address])))
  // Without the coin list, an address that was answered before is still known to be that coin.
  const unsure = unanswered.flatMap(([{ key }, { fallback }]) =>
    fallback.isDegraded && !fallback.recordId ? [key] : []
  )
  const meanings = yield* Effect.orElseSucceed(highStore.recordIdsOf(unsure), () => new Map<string, string>())
  const recordIdOf = ([{ key }, { fallback }]: Pending) => fallback.recordId ?? meanings.get(key)
  const stored = yield* highStore.recentlyListed(
    unanswered.flatMap((one) => (one[1].fallback.isDegraded && recordIdOf(one)) || [])
  )

  const requests: Array<SourceRequest> = []
  const place = Effect.fnUntraced(function* (pending: Pending) {
    const [request, given] = pending
    const chain = given.chain ?? located.get(given.address)
    const found = chain === undefined ? yield* locator.locate(given) : { ...given, chain }
    if (!("fallback" in found)) return yield* emit([[request, found]])
    const recordId = recordIdOf(pending)
    const onChain = { ...found, fallback: { ...found.fallback, recordId } }
    const needsOnlyPrice = recordId !== undefined && stored.has(recordId)
    requests.push({ request, onChain, chain: found.chain ?? "", address: found.address, needsOnlyPrice })
  })
  yield* Effect.forEach(unanswered, place, { concurrency: locationsInFlight, discard: true })
  yield* askSources(requests, parts.sources, emit, parts.now)
})

/** Emits every request exactly once. `known` holds market rows that are already at hand. */
export const lookUp = Effect.fnUntraced(function* (
  parts: Parts,
  requests: ReadonlyArray<Request>,
  currency: string,
  emit: Emit,
  known: ReadonlyMap<string, Market> = new Map()
) {
  const rows = new Map(known)
  const marketOf = (id: string) => rows.get(id)
  const unanswered: Array<Pending> = []
  let earlyFiber: Fiber.Fiber<void> | undefined
  const loadList = Effect.catchAll(parts.catalogues.load, (error) => Effect.succeed(failureNote("coingecko", error)))

  const conclude = (ready: ReadonlyArray<Request>, list: List, later: Array<Request>) => {
    const found: Array<Answered> = []
    for (const request of ready) {
      const decision = decide(request.query, { list, marketOf, currency })
      if (decision === "needsList") later.push(request)
      else if ("fallback" in decision) unanswered.push([request, decision])
      else found.push([request, decision])
    }
    return emit(found)
  }

  /** Decides each request as soon as its last market row is in, and gives those that need the list. */
  const round = Effect.fnUntraced(function* (open: ReadonlyArray<Request>, list: List) {
    const later: Array<Request> = []
    const doubtful: Array<Request> = []
    const waiting = new Map<string, Array<{ readonly request: Request; missing: number }>>()
    const ready = open.filter((request) => {
      const ids = idsFor(request.query, list).filter((id) => !rows.has(id))
      const waiter = { request, missing: ids.length }
      for (const id of ids) waiting.set(id, [...(waiting.get(id) ?? []), waiter])
      return ids.length === 0
    })
    yield* conclude(ready, list, later)

    // Where the list is at hand a fallback is too; where it failed, CoinGecko has had its chance.
    const fetch = parts.markets(currency, list !== undefined)
    const batch = Effect.fnUntraced(function* (ids: ReadonlyArray<string>) {
      const answers = yield* fetch(ids)
      const done: Array<Request> = []
      for (const id of ids) {
        rows.set(id, answers.get(id))
        for (const waiter of waiting.get(id) ?? []) {
          if (--waiter.missing > 0) continue
          const isInDoubt = list === undefined && mayMeanSymbol(waiter.request.query, marketOf(id))
          ;(isInDoubt ? doubtful : done).push(waiter.request)
        }
      }
      yield* conclude(done, list, later)
    })
    const batches = Lookup.split(waiting.keys(), { maxCount: batchSize })
    // Unlisted tokens need not wait for CoinGecko. Later ones are gathered, to fill the sources' batches.
    const early = batches.length > 0 ? unanswered.splice(0) : []
    if (early.length > 0) earlyFiber = yield* Effect.fork(askOnChain(parts, early, emit))
    yield* Effect.forEach(batches, batch, { concurrency: batches.length > 1 ? batchesInFlight : 1, discard: true })
    // The list would say more about these ids, but is not worth a call of its own.
    if (later.length === 0) yield* conclude(doubtful, list, later)
    else for (const request of doubtful) later.push(request)
    return later
  })

  const left = yield* round(requests, requests.some(({ query }) => startsWithList(query)) ? yield* loadList : undefined)
  if (left.length > 0) yield* round(left, yield* loadList)
  yield* askOnChain(parts, unanswered, emit)
  if (earlyFiber !== undefined) yield* Fiber.join(earlyFiber)
})
