/**
 * Puts the parts of the service together.
 */

import * as Effect from "effect/Effect"
import type { Row } from "../Row.ts"
import type * as Source from "../Source.ts"
import { label, type Token } from "../Token.ts"
import { type Clients, storeScopeOf } from "./clients.ts"
import { makeCatalogues, placesOf } from "./identity/catalogue.ts"
import { chainByForm } from "./identity/chains.ts"
import { requestsOf } from "./identity/query.ts"
import { idsFor } from "./identity/resolve.ts"
import { estimate } from "./lookup/estimate.ts"
import { makeLocator } from "./lookup/locate.ts"
import { lookUp, type Parts } from "./lookup/lookup.ts"
import { coinRecordId, placeOfRecordId, placeRecordId } from "./lookup/result.ts"
import { type Give, runOf, toStream, withRun } from "./lookup/run.ts"
import { top, wholeCount } from "./lookup/top.ts"
import { birdeye } from "./sources/birdeye.ts"
import { fewRetries } from "./sources/calls.ts"
import { makeMarkets } from "./sources/coingecko.ts"
import { checkingBirth, dexScreener } from "./sources/dexscreener.ts"
import { geckoTerminal } from "./sources/geckoterminal.ts"
import { historyPrefix, makeSourceClient } from "./sources/sourceClient.ts"
import { makeHighStore } from "./storage/highStore.ts"
import { makeLastGood } from "./storage/lastGood.ts"
import { makeRowCache } from "./storage/rowCache.ts"
import type { LookupOptions, Options, Service } from "./types.ts"

/** Beyond this many tokens, one sweep of all histories is cheaper than one for each. */
const mostSweeps = 100

export const makeService = (
  clients: Clients,
  extra: ReadonlyArray<Source.Service>,
  options: Options,
  now: () => number
): Service => {
  const { coingecko, cache } = clients
  const infos = [coingecko, clients.geckoterminal, clients.birdeye, clients.dexscreener].flatMap((client) =>
    client === undefined ? [] : [client.api.info]
  )
  const scope = storeScopeOf(
    infos.map(({ baseUrl }) => baseUrl),
    options.namespace
  )
  // The number is the format of what is cached; the records carry theirs inside.
  const cached = `ath/1/${scope}/`
  const histories = `${cached}history/`
  const checked = checkingBirth(clients.dexscreener, fewRetries(options.dexscreener))
  const sources: ReadonlyArray<Source.Service> = [
    checked(geckoTerminal(clients.geckoterminal, fewRetries(options.geckoterminal), now)),
    ...(clients.birdeye ? [checked(birdeye(clients.birdeye, fewRetries(options.birdeye), now))] : []),
    dexScreener(clients.dexscreener, fewRetries(options.dexscreener), now),
    ...extra
  ]
  const sourceClients = sources.map((source) => makeSourceClient(source, cache, histories, now))
  const parts: Parts = {
    sources: sourceClients,
    markets: makeMarkets(coingecko, fewRetries(options.coingecko)),
    catalogues: makeCatalogues(coingecko, fewRetries(options.coingecko), now),
    locator: makeLocator(sourceClients, cache, `${cached}chain/`),
    highStore: makeHighStore(clients.records, `ath/${scope}/`, now),
    rowCache: makeRowCache(cache, `${cached}row/${sources.map(({ name }) => encodeURIComponent(name)).join()}/`, now),
    lastGood: makeLastGood(now),
    now
  }

  const answer = (tokens: ReadonlyArray<Token>, lookup: LookupOptions, give: Give) =>
    withRun(
      parts,
      lookup,
      (index) => label(tokens[index] ?? ""),
      give,
      ({ run, emit, answerFromCache }) =>
        Effect.flatMap(answerFromCache(requestsOf(tokens)), (open) =>
          open.length === 0 ? Effect.void : lookUp(parts, open, run.currency, emit)
        )
    )

  const forget = Effect.fnUntraced(function* (tokens: ReadonlyArray<Token>) {
    const requests = requestsOf(tokens)
    const meant = yield* parts.highStore.recordIdsOf(requests.map(({ key }) => key))
    const list = yield* parts.catalogues.cached
    const located = yield* parts.locator.known(
      requests.flatMap(({ query }) => (query.kind === "address" ? [query.address] : []))
    )
    const recordIds = requests.flatMap(({ key, query }) => {
      const ids = idsFor(query, list)
      const coin = meant.get(key) ?? (ids.length === 1 ? ids.map(coinRecordId)[0] : undefined)
      if (query.kind !== "address") return coin ?? []
      const chain = query.chain ?? chainByForm(query.address) ?? located.get(query.address)
      return [...(coin ? [coin] : []), ...(chain ? [placeRecordId({ chain, address: query.address })] : [])]
    })
    const count = yield* parts.highStore.remove(recordIds)
    // A wrong high would come straight back from the cached candles that it came from.
    const coinPlaces = (recordId: string) => {
      const listing = list?.byId(recordId.slice(coinRecordId("").length))
      return listing && placesOf(listing)
    }
    const places = recordIds.map((recordId) => placeOfRecordId(recordId) ?? coinPlaces(recordId))
    const prefixes = places.flatMap((found) => found ?? []).map((place) => historyPrefix(histories, place))
    const isSweep = prefixes.length > mostSweeps || (count > 0 && places.includes(undefined))
    yield* Effect.forEach([`${cached}row/`, ...(isSweep ? [histories] : prefixes)], cache.invalidate, { discard: true })
    return count
  })

  return {
    rows: (given, lookup = {}) => {
      const tokens = [...given]
      return Effect.suspend(() => {
        const rows = new Array<Row>(tokens.length)
        const collect: Give = (answers) => {
          for (const { index, row } of answers) rows[index] = row
        }
        return Effect.as(answer(tokens, lookup, collect), rows)
      })
    },
    stream: (given, lookup = {}) => {
      const tokens = [...given]
      return toStream((give) => answer(tokens, lookup, give))
    },
    top: (count, lookup = {}) => top(parts, coingecko, wholeCount(count), lookup),
    estimate: ({ tokens = [], top: count = 0 }, lookup = {}) => {
      const requests = requestsOf([...tokens])
      return Effect.suspend(() => estimate(parts, infos, requests, wholeCount(count), runOf(lookup)))
    },
    forget: (tokens) => forget([...tokens]),
    forgetAll: Effect.zipLeft(parts.highStore.removeAll, cache.invalidate(cached))
  }
}
