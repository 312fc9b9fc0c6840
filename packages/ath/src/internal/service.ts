/**
 * Puts the parts of the service together.
 */
import { withFewAttempts } from "@tidegate/tokens/unstable/Calls"
import { chainByForm } from "@tidegate/tokens/unstable/Chains"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import { listOf, requestsOf } from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import type { Row } from "../Row.ts"
import type * as Source from "../Source.ts"
import { label, type Token } from "../Token.ts"
import { type Clients, storeScopeOf } from "./clients.ts"
import { estimate } from "./lookup/estimate.ts"
import { makeLocator } from "./lookup/locate.ts"
import { lookUp } from "./lookup/lookup.ts"
import type { Parts } from "./lookup/parts.ts"
import { coinRecordId, placeOfRecordId, placeRecordId } from "./lookup/result.ts"
import { type Give, runOf, toStream, withRun } from "./lookup/run.ts"
import { top, wholeCount } from "./lookup/top.ts"
import { birdeye } from "./sources/birdeye.ts"
import { checkingBirth, dexScreener } from "./sources/dexscreener.ts"
import { geckoTerminal } from "./sources/geckoterminal.ts"
import { historyPrefix, makeSourceClient } from "./sources/sourceClient.ts"
import { makeSpellings } from "./sources/spellings.ts"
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
  const spellings = makeSpellings(clients.tokens)
  const checked = checkingBirth(clients.dexscreener, withFewAttempts(options.dexscreener), spellings)
  const sources: ReadonlyArray<Source.Service> = [
    checked(geckoTerminal(clients.geckoterminal, withFewAttempts(options.geckoterminal), spellings, now)),
    ...(clients.birdeye ? [checked(birdeye(clients.birdeye, withFewAttempts(options.birdeye), spellings, now))] : []),
    dexScreener(clients.dexscreener, withFewAttempts(options.dexscreener), spellings, now),
    ...extra
  ]
  const sourceClients = sources.map((source) => makeSourceClient(source, cache, histories, now))
  const parts: Parts = {
    sources: sourceClients,
    tokens: clients.tokens,
    spellings,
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
    const meant = yield* parts.highStore.recordIdsOf(requests)
    const list = yield* parts.tokens[lookups].cachedList
    const located = yield* parts.locator.known(
      requests.flatMap(({ query }) => (query.kind === "address" ? [query.address] : []))
    )
    const recordIds = requests.flatMap((request) => {
      const { query } = request
      const ids = list?.idsFor(query) ?? []
      const id = ids.length === 1 ? ids[0] : query.kind === "name" && query.isIdFirst ? query.id : undefined
      const coin = meant.get(request) ?? (id && coinRecordId(id))
      if (query.kind !== "address") return coin ?? []
      const chain = query.chain ?? chainByForm(query.address) ?? located.get(query.address)
      return [...(coin ? [coin] : []), ...(chain ? [placeRecordId({ chain, address: query.address })] : [])]
    })
    const count = yield* parts.highStore.remove(recordIds)
    // A wrong high would come straight back from the cached candles that it came from.
    const coinPlaces = (recordId: string) => {
      const id = recordId.slice(coinRecordId("").length)
      return list?.byId(id) && list.placesOf(id)
    }
    const places = recordIds.map((recordId) => placeOfRecordId(recordId) ?? coinPlaces(recordId))
    const prefixes = places.flatMap((found) => found ?? []).map((place) => historyPrefix(histories, place))
    const isSweep = prefixes.length > mostSweeps || (count > 0 && places.includes(undefined))
    yield* Effect.forEach([`${cached}row/`, ...(isSweep ? [histories] : prefixes)], cache.invalidate, { discard: true })
    parts.lastGood.clear()
    return count
  })

  return {
    rows: (given, lookup = {}) => {
      const tokens = listOf(given)
      return Effect.suspend(() => {
        const rows = new Array<Row>(tokens.length)
        const collect: Give = (answers) => {
          for (const { index, row } of answers) rows[index] = row
        }
        return Effect.as(answer(tokens, lookup, collect), rows)
      })
    },
    stream: (given, lookup = {}) => {
      const tokens = listOf(given)
      return toStream((give) => answer(tokens, lookup, give))
    },
    top: (count, lookup = {}) => top(parts, wholeCount(count), lookup),
    estimate: ({ tokens = [], top: count = 0 }, lookup = {}) => {
      const requests = requestsOf(listOf(tokens))
      return Effect.suspend(() => estimate(parts, infos, requests, wholeCount(count), runOf(lookup)))
    },
    forget: (tokens) => forget(listOf(tokens)),
    forgetAll: parts.highStore.removeAll.pipe(
      Effect.zipLeft(cache.invalidate(cached)),
      Effect.tap(parts.lastGood.clear)
    )
  }
}
