/**
 * Sends the price look-ups of different callers in shared calls.
 */
import { type ApiError, affectsEveryCall, isTransient } from "@tidegate/http-client/ApiError"
import * as Gather from "@tidegate/http-client/unstable/Gather"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type PriceQuery, pack, pathOf, splitter, unionOf } from "./priceQuery.ts"
import type { Order, Served, Upstream } from "./upstream.ts"

type PriceOrder = Order & { readonly query: PriceQuery }
type Caller = Gather.Caller<PriceOrder, Served, ApiError>

// A lone caller loses little time, and a crowd is given longer to arrive.
const quiet = { perCaller: 25, most: 100, inAll: 500 }

const untilQuiet = Effect.fnUntraced(function* (count: () => number) {
  for (let seen = 0, waited = 0; count() > seen && waited < quiet.inAll; ) {
    seen = count()
    const millis = Math.min(quiet.most, quiet.perCaller * seen)
    yield* Effect.sleep(millis)
    waited += millis
  }
})

const allLeft = (callers: ReadonlyArray<Caller>): Effect.Effect<void> =>
  Effect.forEach(callers, ({ result }) => Effect.exit(Deferred.await(result)), { discard: true })

export const makeMergedPrices = (upstream: Upstream): ((order: PriceOrder) => Effect.Effect<Served, ApiError>) => {
  const gather = Gather.makeGatherer<PriceOrder, Served, ApiError>()
  /** By group, while its calls wait for the limiter. The next look-ups gather meanwhile, at no loss of time. */
  const unsent = new Map<string, Effect.Latch>()

  const sendPack = (callers: ReadonlyArray<Caller>, onSend: () => void): Effect.Effect<void> => {
    const orders = callers.map(({ item }) => ({
      ...item,
      onSend: () => {
        onSend()
        item.onSend()
      }
    }))
    const [first] = orders
    if (first === undefined) return Effect.void
    const eachCaller = (run: (caller: Caller) => Effect.Effect<unknown>) =>
      Effect.forEach(callers, run, { concurrency: "unbounded", discard: true })
    const alone = eachCaller(({ result }) => Effect.intoDeferred(upstream.send(first.read, orders), result))
    // One caller's mistake must not fail the others, and each should get the provider's own words for its own.
    const apart = eachCaller((caller) => sendPack([caller], onSend))

    const merged = Effect.gen(function* () {
      const queries = orders.map(({ query }) => query)
      const union = unionOf(first.query, queries)
      const outcome = yield* Effect.either(
        Effect.flatMap(upstream.relay.prepare(pathOf(union)), (read) => upstream.send(read, orders))
      )
      if (Either.isLeft(outcome)) {
        const error = outcome.left
        const isShared = isTransient(error) || affectsEveryCall(error)
        return yield* isShared ? eachCaller(({ result }) => Deferred.fail(result, error)) : apart
      }
      const { status, headers, text, receivedAt } = outcome.right.answer
      const partOf = splitter(union, text)
      if (partOf === undefined) return yield* apart
      yield* eachCaller(({ item, result }) => {
        const answer = {
          status,
          headers: { "content-type": headers["content-type"] },
          text: partOf(item.query),
          receivedAt
        }
        return Effect.zipRight(item.read.store(answer), Deferred.succeed(result, { answer, origin: "merged" }))
      })
    })
    return Effect.raceFirst(callers.length === 1 ? alone : merged, allLeft(callers))
  }

  const send = (group: string, callers: ReadonlyArray<Caller>): Effect.Effect<void> => {
    const latch = Effect.unsafeMakeLatch()
    const release = (): void => {
      if (unsent.get(group) === latch) unsent.delete(group)
      latch.unsafeOpen()
    }
    unsent.set(group, latch)
    const packs = pack(callers, ({ item }) => item.query)
    return Effect.ensuring(
      Effect.forEach(packs, (part) => sendPack(part, release), { concurrency: "unbounded", discard: true }),
      Effect.sync(release)
    )
  }

  return (order) => {
    const { group } = order.query
    return gather(group, order, {
      wait: (count) => Effect.flatMap(untilQuiet(count), () => unsent.get(group)?.await ?? Effect.void),
      send: (callers) => send(group, callers)
    })
  }
}
