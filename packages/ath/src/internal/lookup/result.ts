/**
 * What a look-up found for one token, before it meets the stored high and becomes a row.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import { placeKey } from "@tidegate/tokens/unstable/Chains"
import type { Request } from "@tidegate/tokens/unstable/Query"
import type * as Effect from "effect/Effect"
import * as Row from "../../Row.ts"
import type { Place } from "../../Source.ts"
import type { High } from "../prices/high.ts"
import { figure, iso, moment, usd } from "../values.ts"

export type Identity = Partial<Pick<Row.Row, "id" | "symbol" | "name" | "chain" | "address">>

/**
 * What goes with a price. Null where the source has none. Undefined where its answer lacks the field: CoinGecko always
 * sends it, so that is a user's mock, whose rows must not gain a note.
 */
export type MarketFigures = Pick<Row.Row, "rank" | "marketCap" | "change24hPercent">

export interface Result {
  readonly status: Row.Status
  readonly identity: Identity
  readonly notes: ReadonlyArray<string>
  /** The name under which the high is stored. */
  readonly recordId?: string | undefined
  /** Where the first release may have stored it, under another spelling of its chain. */
  readonly formerRecordIds?: ReadonlyArray<string> | undefined
  readonly price?: number | undefined
  readonly pricedAt?: number | undefined
  readonly figures?: MarketFigures | undefined
  readonly high?: High | undefined
  /** When the token is first known to have traded. */
  readonly bornAt?: number | undefined
  /** The figures are in USD, whatever was asked for. */
  readonly isInUsd?: boolean | undefined
  /** A source failed, so asking again may give more. */
  readonly isDegraded?: boolean | undefined
  /** Why CoinGecko could not answer. */
  readonly error?: ApiError | undefined
  /** Sources disagree, and nothing decides between them: the high is shown, but not stored. */
  readonly isDoubtful?: boolean | undefined
}

/** What CoinGecko could not answer, for the other sources. */
export interface OnChain {
  readonly address: string
  /** Undefined where it has yet to be found. */
  readonly chain: string | undefined
  /** The answer if no other source has one. */
  readonly fallback: Result
  /** The coin has one chain and no high at CoinGecko, so its pools are all the history that there is. */
  readonly isOnlyMarket?: boolean | undefined
}

export type Answered = readonly [Request, Result]

/** Takes final results. */
export type Emit = (found: ReadonlyArray<Answered>) => Effect.Effect<void>

export const coinRecordId = (id: string): string => `coin/${id}`

export const placeRecordId = (place: Place): string => `token/${placeKey(place)}`

/** Undefined for a coin's record. */
export const placeOfRecordId = (recordId: string): Place | undefined => {
  const [, chain, address] = /^token\/([^:]+):(.+)$/.exec(recordId) ?? []
  return chain === undefined || address === undefined ? undefined : { chain, address }
}

export const currencyOf = (result: Result, asked: string): string => (result.isInUsd ? "usd" : asked)

export const withNotes = <A extends { readonly notes: ReadonlyArray<string> }>(
  noted: A,
  ...notes: ReadonlyArray<string>
): A => (notes.length === 0 ? noted : { ...noted, notes: [...noted.notes, ...notes] })

const coverageNotes = ({ coverage, since }: High): ReadonlyArray<string> => {
  if (coverage === "all_time") return []
  return coverage === "partial"
    ? [`The history seen starts at ${moment(since)}; an earlier high would be missed.`]
    : ["No unbroken history was seen, so the true high may be higher."]
}

const figureNames = [
  ["rank", "rank"],
  ["marketCap", "market cap"],
  ["change24hPercent", "24-hour change"]
] as const

const either = new Intl.ListFormat("en-GB", { type: "disjunction" })

const blankNotes = ({ price, figures }: Result, { date, source }: High): ReadonlyArray<string> => {
  const blanks = figureNames.flatMap(([field, name]) =>
    figures === undefined || figures[field] === null ? [name] : []
  )
  return [
    ...(price === undefined ? ["There is no sound current price, so the distance from the high is unknown."] : []),
    ...(date === null ? [`${source} gives no date for the high.`] : []),
    ...(blanks.length === 0
      ? []
      : [`No ${either.format(blanks)} came with ${price === undefined ? "a sound" : "the"} price.`])
  ]
}

/** A high converted at today's rate is not the high in that currency, so USD figures go into the notes instead. */
const usdOnlyNote = ({ price, high }: Result, currency: string): string => {
  const figures = [
    ...(price === undefined ? [] : [`price ${usd(price)}`]),
    ...(high === undefined ? [] : [`high ${usd(high.price)} (${high.source}, ${high.coverage})`])
  ]
  return `The sources of this token are in USD only, so there is no figure in ${currency.toUpperCase()}: ${figures.join(", ")}.`
}

export const describeHigh = ({ price, date, source }: High, currency: string): string =>
  `${figure(price)} ${currency.toUpperCase()} (${source}${date === null ? "" : `, ${date.slice(0, 10)}`})`

/** The `input` is left empty, since one result may answer several. */
export const toRow = (result: Result, currency: string): Row.Row => {
  const { status, identity, notes, price, high } = result
  const bare = { ...identity, input: "", status, notes }
  if (currencyOf(result, currency) !== currency && (price !== undefined || high !== undefined)) {
    const label: Row.Status = result.isDegraded ? "error" : "no_data"
    return Row.make(withNotes({ ...bare, status: label }, usdOnlyNote(result, currency)))
  }
  if (high === undefined) return Row.make({ ...bare, ...result.figures, price: price ?? null })
  return Row.make({
    ...withNotes(bare, ...coverageNotes(high), ...blankNotes(result, high)),
    ...result.figures,
    price: price ?? null,
    ath: high.price,
    athDate: high.date,
    fromAthPercent: price === undefined ? null : (price / high.price - 1) * 100,
    source: high.source,
    confidence: high.confidence,
    coverage: high.coverage,
    coveredSince: high.coverage === "partial" ? iso(high.since) : null
  })
}
