/**
 * What a look-up would cost, from the cache alone.
 */
import type { Info } from "@tidegate/http-client/Client"
import * as Limits from "@tidegate/rate-limiter/Limits"
import { builtIn, chainByForm } from "@tidegate/tokens/unstable/Chains"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import type { Request } from "@tidegate/tokens/unstable/Query"
import * as Arr from "effect/Array"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { SourceClient } from "../sources/sourceClient.ts"
import type { Run } from "../storage/rowCache.ts"
import type { Estimate, Range } from "../types.ts"
import type { Parts } from "./parts.ts"
import type { OnChain } from "./result.ts"
import { cachedTop } from "./top.ts"

type Cost = readonly [least: number, most: number]

/** For a built-in source: the calls of one history, and the credits of a price and of a history. */
const costs: Readonly<Record<string, { readonly history: Cost; readonly quoteUnits: number; readonly units: Cost }>> = {
  geckoterminal: { history: [2, 5], quoteUnits: 0, units: [0, 0] },
  birdeye: { history: [2, 7], quoteUnits: 3, units: [24, 260] }
}

const coinsInPage = 250
/** GeckoTerminal's list of chains. */
const networkPages = 3

/** Without the coin list, any address may turn out to be listed, and cost the sources nothing. */
const sourceCost = Effect.fnUntraced(function* (
  source: SourceClient,
  unlisted: ReadonlyArray<Pick<OnChain, "chain" | "address">>,
  isSure: boolean,
  spareCalls: number
) {
  const placed = unlisted.flatMap(({ chain, address }) =>
    chain !== undefined && source.hasChain(chain) ? [{ chain, address }] : []
  )
  const bare = unlisted.filter(({ chain }) => chain === undefined).length
  const due = source.hasHistory ? placed.length - (yield* source.cachedHistories(placed)).size + bare : 0
  const batches = Object.values(Arr.groupBy(placed, ({ chain }) => chain)).map(({ length }) => Math.ceil(length / 30))
  const isSingle = source.batchSize === 1
  const quotes = isSingle ? due : batches.reduce((sum, count) => sum + count, Math.ceil(bare / 30))
  const mostQuotes = isSingle ? placed.length + bare : quotes + Math.min(bare, 10)
  const located = source.locate === undefined ? 0 : bare
  const { history = [0, 0], quoteUnits = 0, units = [0, 0] } = costs[source.name] ?? {}
  // GeckoTerminal is asked for a chain only where DexScreener finds none.
  const leastCalls = quotes + due * history[0] + (source.name === "dexscreener" ? located : 0)
  return {
    calls: [isSure ? leastCalls : 0, mostQuotes + due * history[1] + located + spareCalls] as Cost,
    credits: [
      isSure ? quotes * quoteUnits + due * units[0] : 0,
      (placed.length + bare) * quoteUnits + due * units[1]
    ] as Cost
  }
})

const range = <A>([least, most]: readonly [A, A]): Range<A> => ({ least, most })

export const estimate = Effect.fnUntraced(function* (
  parts: Parts,
  clients: ReadonlyArray<Info>,
  requests: ReadonlyArray<Request>,
  top: number,
  run: Run
): Effect.fn.Return<Estimate> {
  const cached = yield* parts.rowCache.get(
    requests.map(({ key }) => key),
    run
  )
  const isTopCached = top > 0 && (yield* cachedTop(parts.rowCache, top, run)) !== undefined
  const open = requests.filter(({ key }) => !cached.has(key))
  const list = open.length === 0 ? undefined : yield* parts.tokens[lookups].cachedList
  const addresses = open.flatMap(({ query }) =>
    (query.kind === "address" || query.kind === "pool") && !list?.idsFor(query).length ? [query] : []
  )
  const located = yield* parts.locator.known(addresses.flatMap(({ chain, address }) => (chain ? [] : [address])))
  const unlisted = addresses.map(({ chain, address }) => ({
    address,
    chain: chain ?? chainByForm(address) ?? located.get(address)
  }))
  // A link to a pool costs a call for its token, and may name a listed coin.
  const pools = addresses.filter(({ kind }) => kind === "pool").length
  const hasNewChain = unlisted.some(({ chain }) => chain === undefined || !builtIn.isKnown(chain))
  const mayNameCoins = Object.values(Arr.groupBy(unlisted, ({ chain = "" }) => chain)).reduce(
    (sum, { length }) => sum + Math.ceil(length / 30),
    0
  )
  const spare: Readonly<Record<string, number>> = {
    coingecko: mayNameCoins + Number(hasNewChain),
    geckoterminal: pools + (hasNewChain ? networkPages : 0),
    // The start of each of two histories may be checked against its pairs.
    dexscreener: pools + 2 * unlisted.length
  }

  const pages = isTopCached ? 0 : Math.ceil(top / coinsInPage)
  const { least, most } = yield* parts.tokens[lookups].estimate(open, { currency: run.currency, withMarket: true })
  const own: Cost = [least + pages, most + pages + (spare.coingecko ?? 0)]
  const rows = yield* Effect.forEach(clients, (info) => {
    const source = parts.sources.find(({ name }) => name === info.provider)
    const cost = source
      ? sourceCost(source, unlisted, list !== undefined && pools === 0, spare[source.name] ?? 0)
      : Effect.succeed({ calls: own, credits: own })
    return Effect.map(cost, ({ calls, credits }) => ({
      info,
      calls,
      credits: info.credits ? credits : ([0, 0] as Cost)
    }))
  })
  const used = rows.filter(({ calls }) => calls[1] > 0)
  // Providers work side by side, so the slowest sets the time.
  const timeOf = (end: 0 | 1) =>
    used
      .map(({ info, calls }) => Limits.leastTime(info.limits, calls[end]))
      .reduce((a, b) => Duration.max(a, b), Duration.zero)
  return {
    tokens: requests.length + top,
    cached: cached.size + (isTopCached ? top : 0),
    providers: used.map(({ info, calls, credits }) => ({
      provider: info.provider,
      calls: range(calls),
      credits: range(credits)
    })),
    time: range([timeOf(0), timeOf(1)])
  }
})
