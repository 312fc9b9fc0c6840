/**
 * What a token turns out to be.
 */
import type { Schemas } from "@tidegate/coingecko"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Place } from "./unstable/Chains.ts"

export type { Place }

/** A coin's row of `/coins/markets`. */
export interface MarketRow {
  readonly kind: "row"
  readonly row: Schemas.Market
  /** In milliseconds since 1970. */
  readonly receivedAt: number
}

/** The call for a coin's row failed, or the row is malformed. */
export interface MarketFailure {
  readonly kind: "failed"
  readonly note: string
  readonly error?: ApiError | undefined
  /** Its row of up to a day ago, by which it is still weighed. */
  readonly earlier?: Schemas.Market | undefined
  /** Where a malformed row still shows it. */
  readonly marketCap?: number | undefined
}

/** What CoinGecko answered for one coin. */
export type Market = MarketRow | MarketFailure

/** A coin that a text could mean. */
export interface Candidate {
  readonly id: string
  readonly symbol: string | null
  readonly name: string | null
  readonly rank: number | null
  readonly marketCap: number | null
}

interface Noted {
  /** What a reader might doubt, or why there is no coin. */
  readonly notes: ReadonlyArray<string>
}

/** One of CoinGecko's coins. */
export interface Coin extends Noted {
  readonly kind: "coin"
  readonly id: string
  readonly symbol: string | null
  readonly name: string | null
  /** Undefined where CoinGecko has no row for it, or none was needed. */
  readonly market: Market | undefined
  /** Where it was named by an address: that address, as CoinGecko's list spells it. */
  readonly place?: Place | undefined
  /** Where it was named by a contract such as `1000PEPE`: the coins in one unit. All figures are for one coin. */
  readonly multiple?: number | undefined
  /** A call failed, so its rivals were not weighed. Asking again may give another coin. */
  readonly isDegraded?: boolean | undefined
}

/** An address that CoinGecko does not list. */
export interface Unlisted extends Noted {
  readonly kind: "unlisted"
  readonly address: string
  /** Undefined where it has yet to be found. */
  readonly chain: string | undefined
  readonly symbol?: string | undefined
  readonly name?: string | undefined
  /** The coin list failed or is out of date, so it may be listed after all. */
  readonly isDegraded?: boolean | undefined
  /** Why the coin list failed. */
  readonly error?: ApiError | undefined
}

/** Several coins match, and none stands out. */
export interface Ambiguous extends Noted {
  readonly kind: "ambiguous"
  /** Largest first. Empty for an unlisted address that is on several chains. */
  readonly candidates: ReadonlyArray<Candidate>
  readonly address?: string | undefined
  readonly chain?: string | undefined
}

/** Nothing matches. */
export interface NotFound extends Noted {
  readonly kind: "not_found"
  /** Words that are spelled nearly the same and do match. */
  readonly suggestions: ReadonlyArray<string>
}

/** A provider failed, so it cannot be said. */
export interface Failed extends Noted {
  readonly kind: "error"
  readonly error?: ApiError | undefined
}

/** The answer for one token. */
export type Resolution = Coin | Unlisted | Ambiguous | NotFound | Failed
