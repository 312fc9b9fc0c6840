/**
 * The calls that quotes would take, from the job and the cache alone.
 */
import type { JobStoreError } from "@tidegate/queue/JobStore"
import type { Calls } from "@tidegate/tokens/Tokens"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import * as Query from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import type * as Price from "../../Price.ts"
import type { Asset } from "../../Series.ts"
import type { Bounds, JobOptions, Service } from "../contract.ts"
import { estimateOf } from "../feeds/providers.ts"
import { cachedQuotes, marketOptions, rankingKey, type Sources } from "./live.ts"
import { savedRanking } from "./past.ts"

import type { Asked } from "./rows.ts"

const coinsPerPage = 250
const addressesPerCall = 30

interface Needs {
  readonly coingecko: Calls
  /** Addresses that are not listed, or may not be. */
  readonly addresses: Calls
  readonly held: number
}

const plus = ({ least, most }: Calls, calls: number): Calls => ({ least: least + calls, most: most + calls })

/** Only the coin list tells whether an address is listed. */
const unlistedAmong = Effect.fnUntraced(function* ({ tokens }: Sources, requests: ReadonlyArray<Query.Request>) {
  const list = yield* tokens[lookups].cachedList
  const open = requests.filter(
    ({ query }) => (query.kind === "address" || query.kind === "pool") && !list?.idsFor(query).length
  )
  return { least: list === undefined ? 0 : open.length, most: open.length }
})

const liveNeeds = Effect.fnUntraced(function* (sources: Sources, asked: Asked) {
  const all = Query.requestsOf(asked.tokens)
  const cached = yield* cachedQuotes(sources, asked, [...all.map(({ key }) => key), rankingKey(asked.top)])
  const requests = all.filter(({ key }) => !cached.has(key))
  const pages = cached.has(rankingKey(asked.top)) ? 0 : Math.ceil(asked.top / coinsPerPage)
  const { least, most } = plus(yield* sources.tokens[lookups].estimate(requests, marketOptions(asked)), pages)
  const addresses = yield* unlistedAmong(sources, requests)
  const forRate = addresses.most > 0 && asked.currency !== "usd" ? 2 : 0
  return { coingecko: { least, most: most + forRate }, addresses, held: cached.size } satisfies Needs
})

type Estimating = Sources & Pick<Service, "estimate">

/** A coin that has yet to be looked up counts as not cached. */
const pastNeeds = Effect.fnUntraced(function* (
  sources: Estimating,
  { tokens, top, currency }: Asked,
  at: Price.Query["at"],
  { job }: JobOptions
) {
  const requests = Query.requestsOf(tokens)
  const finding = yield* sources.tokens[lookups].estimate(requests)
  const isKnown = finding.most === 0 && requests.every(({ query }) => query.kind !== "pool")
  const standIns = (names: ReadonlyArray<string>): ReadonlyArray<Asset> => names.map((name) => ` ${name}`)
  const named = isKnown
    ? (yield* sources.tokens.resolve(tokens)).flatMap((one) => (one.kind === "coin" ? one.id : []))
    : standIns(requests.map(({ key }) => key))
  const saved = yield* savedRanking(top, { job })
  const ranked = saved?.map(({ id }) => id) ?? standIns(Array.from({ length: top }, (_, rank) => `#${rank}`))
  const prices = [...named, ...ranked].map((asset) => ({ asset, at }))
  const { providers, held } = yield* sources.estimate({ prices }, { currency, job })
  const addresses = yield* unlistedAmong(sources, requests)
  const pages = saved === undefined ? Math.ceil(top / coinsPerPage) : 0
  const { least, most } = plus(finding, pages + (providers[0]?.calls ?? 0))
  const forRate = addresses.most > 0 && currency !== "usd" ? 2 : 0
  return {
    coingecko: { least: Math.max(finding.least, least - (isKnown ? 0 : addresses.most)), most: most + forRate },
    // Its candles may be in the cache.
    addresses: { ...addresses, least: 0 },
    held
  } satisfies Needs
})

export const estimateQuotes = (
  sources: Estimating,
  asked: Asked,
  options: JobOptions
): Effect.Effect<Bounds, JobStoreError> =>
  Effect.gen(function* () {
    const { coingecko, addresses, held } = yield* asked.at === undefined
      ? liveNeeds(sources, asked)
      : pastNeeds(sources, asked, asked.at, options)
    // The token, its pools, and the candles of up to three of them.
    const geckoterminal = {
      least: Math.min(addresses.least, 1),
      most: Math.ceil(addresses.most / addressesPerCall) + addresses.most * 5
    }
    const bound = (side: keyof Calls) => {
      const shares = (["coingecko", "geckoterminal"] as const)
        .map((provider) => ({ provider, calls: { coingecko, geckoterminal }[provider] }))
        .filter(({ calls }) => calls.most > 0)
        .map(({ provider, calls }) => ({ provider, calls: calls[side] }))
      return estimateOf(sources.providers, shares, held)
    }
    return { least: bound("least"), most: bound("most") }
  })
