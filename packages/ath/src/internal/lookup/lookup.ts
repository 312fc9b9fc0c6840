/**
 * The course of a look-up: CoinGecko in as few calls as will do, and the other sources for what is left.
 */
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Catalogues } from "../identity/catalogue.ts"
import type { Request } from "../identity/query.ts"
import { decide, idsFor, type Lead, type List, mayMeanSymbol, startsWithList } from "../identity/resolve.ts"
import { batchSize, type Market, type Markets } from "../sources/coingecko.ts"
import type { Member } from "../sources/sourceClient.ts"
import type { Ledger } from "../storage/highStore.ts"
import type { Answers } from "../storage/rowCache.ts"
import { failureNote } from "../values.ts"
import { askSources, type Errand } from "./fallback.ts"
import type { Locator } from "./locate.ts"
import type { Found, Settle } from "./result.ts"

/** The parts of the service. */
export interface Parts {
  readonly markets: Markets
  readonly catalogues: Catalogues
  readonly panel: ReadonlyArray<Member>
  readonly locator: Locator
  readonly ledger: Ledger
  readonly answers: Answers
  readonly now: () => number
}

type Followed = readonly [Request, Lead]

const batchesInFlight = 8
const locationsInFlight = 4

const follow = Effect.fnUntraced(function* (parts: Parts, leads: ReadonlyArray<Followed>, settle: Settle) {
  if (leads.length === 0) return
  const { locator, ledger } = parts
  const located = yield* locator.known(leads.flatMap(([, { chain, address }]) => (chain ? [] : [address])))
  // Without the coin list, an address that was answered before is still known to be that coin.
  const unsure = leads.flatMap(([{ key }, { fallback }]) => (fallback.isDegraded && !fallback.subject ? [key] : []))
  const meanings = yield* Effect.orElseSucceed(ledger.subjectsOf(unsure), () => new Map<string, string>())
  const subjectOf = ([{ key }, { fallback }]: Followed) => fallback.subject ?? meanings.get(key)
  const stored = yield* ledger.recentlyListed(
    leads.flatMap((one) => (one[1].fallback.isDegraded && subjectOf(one)) || [])
  )

  const errands: Array<Errand> = []
  const place = Effect.fnUntraced(function* (followed: Followed) {
    const [request, given] = followed
    const chain = given.chain ?? located.get(given.address)
    const found = chain === undefined ? yield* locator.locate(given) : { ...given, chain }
    if (!("fallback" in found)) return yield* settle([[request, found]])
    const subject = subjectOf(followed)
    const lead = { ...found, fallback: { ...found.fallback, subject } }
    const needsOnlyPrice = subject !== undefined && stored.has(subject)
    errands.push({ request, lead, chain: found.chain ?? "", address: found.address, needsOnlyPrice })
  })
  yield* Effect.forEach(leads, place, { concurrency: locationsInFlight, discard: true })
  yield* askSources(errands, parts.panel, settle, parts.now)
})

/** Settles every request exactly once. `known` holds market rows that are already at hand. */
export const lookUp = Effect.fnUntraced(function* (
  parts: Parts,
  requests: ReadonlyArray<Request>,
  currency: string,
  settle: Settle,
  known: ReadonlyMap<string, Market> = new Map()
) {
  const rows = new Map(known)
  const marketOf = (id: string) => rows.get(id)
  const leads: Array<Followed> = []
  let following: Fiber.Fiber<void> | undefined
  const loadList = Effect.catchAll(parts.catalogues.load, (error) => Effect.succeed(failureNote("coingecko", error)))

  const conclude = (ready: ReadonlyArray<Request>, list: List, later: Array<Request>) => {
    const found: Array<Found> = []
    for (const request of ready) {
      const decision = decide(request.query, { list, marketOf, currency })
      if (decision === "needsList") later.push(request)
      else if ("fallback" in decision) leads.push([request, decision])
      else found.push([request, decision])
    }
    return settle(found)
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
    // Unlisted tokens need not wait for CoinGecko. Later leads are gathered, to fill the sources' batches.
    const early = batches.length > 0 ? leads.splice(0) : []
    if (early.length > 0) following = yield* Effect.fork(follow(parts, early, settle))
    yield* Effect.forEach(batches, batch, { concurrency: batches.length > 1 ? batchesInFlight : 1, discard: true })
    // The list would say more about these ids, but is not worth a call of its own.
    if (later.length === 0) yield* conclude(doubtful, list, later)
    else for (const request of doubtful) later.push(request)
    return later
  })

  const left = yield* round(requests, requests.some(({ query }) => startsWithList(query)) ? yield* loadList : undefined)
  if (left.length > 0) yield* round(left, yield* loadList)
  yield* follow(parts, leads, settle)
  if (following !== undefined) yield* Fiber.join(following)
})
