/**
 * What the sources have said of one token, and the result that it makes.
 */
import { builtIn, type Chains, isMisshapen } from "@tidegate/tokens/unstable/Chains"
import { plain } from "@tidegate/tokens/unstable/Notes"
import type { Request } from "@tidegate/tokens/unstable/Query"
import type { Place, Quote } from "../../Source.ts"
import { bornAtOf, combine, type Report, weighPrices } from "../prices/combine.ts"
import type { CachedHistory, SourceClient } from "../sources/sourceClient.ts"
import { minute, moment } from "../values.ts"
import { type OnChain, placeRecordId, type Result } from "./result.ts"

export interface SourceRequest extends Place {
  readonly request: Request
  readonly onChain: OnChain
  /** CoinGecko's own high is in the store, so a price is enough. */
  readonly needsOnlyPrice: boolean
}

/** All that is known of one token, by source. */
export interface TokenState {
  readonly place: Place
  /** Those that are still open. */
  requests: ReadonlyArray<SourceRequest>
  readonly sources: ReadonlyArray<SourceClient>
  /** Undefined where the source does not know the token; absent where it was not asked. */
  readonly quotes: Map<SourceClient, Quote | undefined>
  readonly histories: Map<SourceClient, CachedHistory>
  readonly failures: Map<SourceClient, string>
  pricedAt: number
}

/** A token that keeps rising would otherwise spend candle calls on every refresh. */
export const leastRereadAge: number = 15 * minute

export const reportsOf = ({ sources, quotes, histories }: TokenState): ReadonlyArray<Report> =>
  sources.map((source) => {
    const cached = histories.get(source)
    const history = cached?.history && { ...cached.history, readAt: cached.readAt }
    return { source: source.name, confidence: source.confidence, quote: quotes.get(source), history }
  })

export const firstOf = <A>(reports: ReadonlyArray<Report>, read: (report: Report) => A | undefined): A | undefined =>
  reports.map(read).find((value) => value !== undefined && value !== "")

const unknownNotes = (place: Place, chains: Chains): ReadonlyArray<string> => [
  "No source knows this token.",
  ...(chains.isKnown(place.chain) ? [] : [`The chain ${plain(place.chain)} was tried as it is spelled.`]),
  ...(isMisshapen(place)
    ? [`This is not the form of an address on ${place.chain}. Check the chain, and copy it again.`]
    : [])
]

const formerRecordIds = ({ chain, address }: Place, { query }: Request, chains: Chains): ReadonlyArray<string> => {
  const typed = query.kind === "address" ? query.chain : undefined
  const names = builtIn.isKnown(chain) ? [] : [typed, chains.atGeckoTerminal(chain), chains.atDexScreener(chain)]
  return [...new Set(names)].flatMap((name) =>
    name && name !== chain ? [placeRecordId({ chain: name, address })] : []
  )
}

export const conclude = (
  token: TokenState,
  { request, onChain }: SourceRequest,
  chains: Chains,
  now: number
): Result => {
  const { place, pricedAt } = token
  const { fallback } = onChain
  const reports = reportsOf(token)
  const combined = combine(reports, pricedAt)
  const failures = token.sources.flatMap((source) => token.failures.get(source) ?? [])
  const isDegraded =
    fallback.isDegraded === true || failures.length > 0 || reports.some(({ history }) => history?.isDegraded)
  const named = (field: "symbol" | "name") =>
    fallback.identity[field] ?? firstOf(reports, ({ quote, history }) => quote?.[field] || history?.[field]) ?? null
  const id = fallback.identity.id ?? null
  const shared = {
    identity: { id, symbol: named("symbol"), name: named("name"), ...place },
    recordId: fallback.recordId ?? placeRecordId(place),
    formerRecordIds: fallback.recordId === undefined ? formerRecordIds(place, request, chains) : [],
    error: fallback.error,
    notes: [...fallback.notes, ...failures, ...combined.notes],
    isDegraded
  }
  const { high, price } = combined
  if (high === undefined) {
    const isKnown = fallback.status === "no_data" || reports.some(({ quote }) => quote !== undefined)
    const status = isDegraded ? "error" : isKnown ? "no_data" : "not_found"
    const priced = price === undefined || fallback.price !== undefined ? fallback : { price, pricedAt, isInUsd: true }
    const notes = isDegraded ? [] : isKnown ? ["No source has trades of this token."] : unknownNotes(place, chains)
    return { ...priced, ...shared, status, notes: [...shared.notes, ...notes] }
  }

  // A listed coin may have traded on exchanges or other chains before it had a pool here.
  const mayBeOlder = id !== null && !onChain.isOnlyMarket
  // A source that failed might have shown earlier trades.
  const isUnchecked = [...token.failures.keys()].some(({ hasHistory }) => hasHistory)
  const coverage = high.coverage === "all_time" && (mayBeOlder || isUnchecked) ? "partial" : high.coverage
  const isOld = coverage !== "lower_bound" && now - high.until > leastRereadAge
  const { agreeing, outliers } = weighPrices(reports)
  const figureOf = (field: "marketCap" | "change24hPercent") =>
    fallback.figures?.[field] ?? firstOf(price === undefined ? [] : agreeing, ({ quote }) => quote?.[field]) ?? null
  return {
    ...shared,
    figures: {
      rank: fallback.figures?.rank ?? null,
      marketCap: figureOf("marketCap"),
      change24hPercent: figureOf("change24hPercent")
    },
    status: "ok",
    price,
    pricedAt,
    high: { ...high, coverage },
    isInUsd: true,
    bornAt: bornAtOf(reports),
    isDoubtful: outliers.length > 0 && (failures.length > 0 || (high.basis !== "history" && agreeing.length < 2)),
    notes: [...shared.notes, ...(isOld ? [`Candles were last read at ${moment(high.until)}.`] : [])]
  }
}
