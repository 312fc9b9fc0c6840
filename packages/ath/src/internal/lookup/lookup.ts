/**
 * The course of a look-up: CoinGecko's row where it has a high, and the other sources for what is left.
 */
import { type ApiError, isTransient } from "@tidegate/http-client/ApiError"
import type { Coin, Unlisted } from "@tidegate/tokens/Resolution"
import { builtIn } from "@tidegate/tokens/unstable/Chains"
import { type CoinList, lookups } from "@tidegate/tokens/unstable/Lookups"
import { failureNote } from "@tidegate/tokens/unstable/Notes"
import type { Request } from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Fiber from "effect/Fiber"
import * as Stream from "effect/Stream"
import { resultOf } from "../sources/coingecko.ts"
import { askSources } from "./fallback.ts"
import type { Parts } from "./parts.ts"
import { type Answered, type Emit, type OnChain, withNotes } from "./result.ts"
import type { SourceRequest } from "./tokenState.ts"

type Pending = readonly [Request, OnChain]
export type ResolvedCoin = readonly [Request, Coin]

const locationsInFlight = 4

const askOnChain = Effect.fnUntraced(function* (
  parts: Parts,
  pending: ReadonlyArray<Pending>,
  currency: string,
  emit: Emit
) {
  if (pending.length === 0) return
  const { locator, highStore, spellings } = parts
  const located = yield* locator.known(pending.flatMap(([, { chain, address }]) => (chain ? [] : [address])))
  // Without the coin list, an address that was answered before is still known to be that coin.
  const unsure = pending.flatMap(([request, { fallback }]) =>
    fallback.isDegraded && !fallback.recordId ? [request] : []
  )
  const aliases = yield* Effect.orElseSucceed(highStore.recordIdsOf(unsure), () => new Map<Request, string>())
  const recordIdOf = ([request, { fallback }]: Pending) => fallback.recordId ?? aliases.get(request)
  const stored = yield* highStore.recentlyListed(
    pending.flatMap((one) => (one[1].fallback.isDegraded && recordIdOf(one)) || [])
  )

  const requests: Array<SourceRequest> = []
  const place = Effect.fnUntraced(function* (one: Pending) {
    const [request, given] = one
    const chain = given.chain ?? located.get(given.address)
    const found = chain === undefined ? yield* locator.locate(given) : { ...given, chain }
    if (!("fallback" in found)) return yield* emit([[request, found]])
    const recordId = recordIdOf(one)
    const onChain = { ...found, fallback: { ...found.fallback, recordId } }
    const needsOnlyPrice = recordId !== undefined && stored.has(recordId)
    requests.push({ request, onChain, chain: found.chain ?? "", address: found.address, needsOnlyPrice })
  })
  yield* Effect.forEach(pending, place, { concurrency: locationsInFlight, discard: true })
  yield* spellings.learn(requests.map(({ chain }) => chain))
  const respelled = requests.map((request) => ({ ...request, chain: spellings.of(request.chain) }))
  yield* askSources(parts, respelled, currency, emit)
})

/** Emits the coins that have a high at CoinGecko, and gives the others. */
export const emitListed = (
  coins: ReadonlyArray<ResolvedCoin>,
  emit: Emit
): Effect.Effect<ReadonlyArray<ResolvedCoin>> => {
  const results = coins.map(([request, coin]): Answered => [request, resultOf(coin)])
  const left = coins.filter((_, at) => results[at]?.[1].high === undefined)
  return Effect.as(emit(results.filter(([, { high }]) => high !== undefined)), left)
}

/** Asks the other sources about coins without a high at CoinGecko, by their addresses. */
export const emitWithoutHigh = Effect.fnUntraced(function* (
  parts: Parts,
  coins: ReadonlyArray<ResolvedCoin>,
  currency: string,
  emit: Emit
) {
  const answered: Array<Answered> = []
  const pending: Array<Pending> = []
  let list: Either.Either<CoinList, ApiError> | undefined
  for (const [request, coin] of coins) {
    const fallback = resultOf(coin)
    const hasFailed = fallback.status === "error"
    if (hasFailed && currency !== "usd") {
      const isPassing = fallback.error === undefined || isTransient(fallback.error)
      answered.push([request, isPassing ? withNotes(fallback, "The other sources are in USD only.") : fallback])
      continue
    }
    list ??= yield* Effect.either(parts.tokens[lookups].list)
    if (Either.isLeft(list)) {
      const noted = withNotes(fallback, failureNote("coingecko", list.left))
      answered.push([request, hasFailed ? fallback : { ...noted, status: "error", isDegraded: true, error: list.left }])
      continue
    }
    const places = list.right.placesOf(coin.id)
    const place = coin.place ?? places.find(({ chain }) => builtIn.isKnown(chain)) ?? places[0]
    const isOnlyMarket = coin.market?.kind === "row" && places.length === 1
    if (place === undefined) answered.push([request, fallback])
    else pending.push([request, { ...place, fallback, isOnlyMarket }])
  }
  yield* emit(answered)
  yield* askOnChain(parts, pending, currency, emit)
})

const onChainOf = (unlisted: Unlisted): OnChain => ({
  address: unlisted.address,
  chain: unlisted.chain,
  fallback: resultOf(unlisted)
})

/** Emits every request exactly once. */
export const lookUp = Effect.fnUntraced(function* (
  parts: Parts,
  requests: ReadonlyArray<Request>,
  currency: string,
  emit: Emit
) {
  const started: Array<Fiber.Fiber<void>> = []
  const withoutHigh: Array<ResolvedCoin> = []
  yield* Stream.runForEachChunk(
    parts.tokens[lookups].stream(requests, { currency, withMarket: true }),
    Effect.fnUntraced(function* (chunk) {
      const coins: Array<ResolvedCoin> = []
      const unlisted: Array<Pending> = []
      const others: Array<Answered> = []
      for (const [request, resolution] of chunk) {
        if (resolution.kind === "coin") coins.push([request, resolution])
        else if (resolution.kind === "unlisted") unlisted.push([request, onChainOf(resolution)])
        else others.push([request, resultOf(resolution)])
      }
      // Unlisted tokens need not wait for CoinGecko. Coins without a high are gathered, to fill the sources' batches.
      if (unlisted.length > 0) started.push(yield* Effect.forkScoped(askOnChain(parts, unlisted, currency, emit)))
      yield* emit(others)
      for (const coin of yield* emitListed(coins, emit)) withoutHigh.push(coin)
    })
  )
  yield* emitWithoutHigh(parts, withoutHigh, currency, emit)
  yield* Fiber.joinAll(started)
}, Effect.scoped)
