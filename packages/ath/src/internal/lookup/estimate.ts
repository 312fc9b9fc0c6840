/**
 * What a look-up would cost, from the cache alone.
 */
import type { Info } from "@tidegate/http-client/Client"
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Limits from "@tidegate/rate-limiter/Limits"
import * as Arr from "effect/Array"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Catalogue } from "../identity/catalogue.ts"
import { chainByForm } from "../identity/chains.ts"
import type { ByAddress, Query, Request } from "../identity/query.ts"
import { idsFor, startsWithList } from "../identity/resolve.ts"
import { batchSize } from "../sources/coingecko.ts"
import type { SourceClient } from "../sources/sourceClient.ts"
import type { Run } from "../storage/rowCache.ts"
import type { Estimate, Range } from "../types.ts"
import type { Parts } from "./lookup.ts"
import { cachedTop } from "./top.ts"

type Cost = readonly [least: number, most: number]

/** For a built-in source: the calls of one history, and the credits of a price and of a history. */
const costs: Readonly<Record<string, { readonly history: Cost; readonly quoteUnits: number; readonly units: Cost }>> = {
  geckoterminal: { history: [2, 5], quoteUnits: 0, units: [0, 0] },
  birdeye: { history: [2, 7], quoteUnits: 3, units: [24, 260] }
}

/** Coins that share a symbol are all priced. Most symbols have far fewer. */
const manyNamesakes = 10

const batchesOf = (ids: Iterable<string>): number => Lookup.split(new Set(ids), { maxCount: batchSize }).length

const coinGeckoCalls = (queries: ReadonlyArray<Query>, list: Catalogue | undefined): Cost => {
  if (list !== undefined) {
    const all = batchesOf(queries.flatMap((query) => idsFor(query, list)))
    const hasLeftovers = queries.some((query) => query.kind === "name" && !list.byId(query.id ?? ""))
    return [all, all + Number(hasLeftovers && !queries.some(startsWithList))]
  }
  const ids = queries.flatMap((query) => idsFor(query, undefined))
  const symbols = queries.filter((query) => query.kind === "name" && !query.isIdFirst).length
  const addresses = queries.filter((query) => query.kind === "address").length
  if (symbols + addresses === 0) return ids.length === 0 ? [0, 0] : [batchesOf(ids), batchesOf(ids) + 2]
  const more = (count: number) => 1 + Math.max(batchesOf(ids), Math.ceil((ids.length + count) / batchSize))
  return [more(symbols), more(symbols * manyNamesakes + addresses)]
}

/** Without the coin list, any address may turn out to be listed, and cost the sources nothing. */
const sourceCost = Effect.fnUntraced(function* (
  source: SourceClient,
  unlisted: ReadonlyArray<ByAddress>,
  isSure: boolean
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
  // Each of the two histories may have its start checked at DexScreener.
  const checks = source.name === "dexscreener" ? 2 * unlisted.length : 0
  // GeckoTerminal is asked for a chain only where DexScreener finds none.
  const leastCalls = quotes + due * history[0] + (source.name === "dexscreener" ? located : 0)
  return {
    calls: [isSure ? leastCalls : 0, mostQuotes + due * history[1] + located + checks] as Cost,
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
  const queries = requests.flatMap(({ key, query }) => (cached.has(key) ? [] : [query]))
  const list = queries.length === 0 ? undefined : yield* parts.catalogues.cached
  const addresses = queries.flatMap((query) =>
    query.kind === "address" && (list === undefined || idsFor(query, list).length === 0) ? [query] : []
  )
  const located = yield* parts.locator.known(addresses.flatMap(({ chain, address }) => (chain ? [] : [address])))
  const unlisted = addresses.map((one) => ({
    ...one,
    chain: one.chain ?? chainByForm(one.address) ?? located.get(one.address)
  }))

  const pages = isTopCached ? 0 : Math.ceil(top / batchSize)
  const [least, most] = coinGeckoCalls(queries, list)
  const own: Cost = [least + pages, most + pages]
  const rows = yield* Effect.forEach(clients, (info) => {
    const source = parts.sources.find(({ name }) => name === info.provider)
    const cost = source
      ? sourceCost(source, unlisted, list !== undefined)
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
