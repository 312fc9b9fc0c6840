/**
 * A source answers for tokens whose high CoinGecko cannot give. GeckoTerminal, Birdeye and DexScreener are sources, and
 * so is any that you add: it is asked beside them, and judged by the same rule. Amounts are in USD, and times are Unix
 * milliseconds.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

/** Why a source could not answer. Any error with a message will do; the message goes into the row's notes. */
export interface Failure {
  readonly message: string
}

/** A token on one chain. */
export interface Place {
  /** As CoinGecko spells it, or as it was typed where the chain is unknown to this package. */
  readonly chain: string
  /** In lower case if it is an EVM address. */
  readonly address: string
}

/** A price that was seen, and when. */
export interface Peak {
  readonly price: number
  readonly at: number
}

/** What a source knows of a token now. An empty quote says only that the token exists. */
export interface Quote {
  /** CoinGecko's id. */
  readonly id?: string | undefined
  readonly symbol?: string | undefined
  readonly name?: string | undefined
  readonly price?: number | undefined
  readonly marketCap?: number | undefined
  /** The price's change over the last 24 hours. */
  readonly change24hPercent?: number | undefined
  /** What stands behind the price. Under 1,000 USD, the price is never taken as a high. */
  readonly liquidity?: number | undefined
  /** The highest recent price that is known without a history. It serves as a lower bound. */
  readonly recentPeak?: Peak | undefined
  /** The earliest moment at which the token is known to have traded. */
  readonly bornAt?: number | undefined
  readonly notes?: ReadonlyArray<string> | undefined
}

/** The high in a source's history of a token. */
export interface History {
  readonly peak: Peak
  /** The start of the history that was read. */
  readonly since: number
  /** The token did not trade before `since`. */
  readonly isWholeLife: boolean
  /** When the token is first known to have traded, such as by its oldest pool. It checks every source's history. */
  readonly bornAt?: number | undefined
  /** Default: the source's own. */
  readonly confidence?: number | undefined
  /** A part could not be read. The history is then used once, and not kept. Default: false. */
  readonly isDegraded?: boolean | undefined
  /** For a token that no quote names. */
  readonly symbol?: string | undefined
  readonly name?: string | undefined
  readonly notes?: ReadonlyArray<string> | undefined
}

/** What a source implements. It brings its own rate limit, timeout and retries, as every Tidegate client does. */
export interface Service<Q extends Quote = Quote> {
  /** The `source` of its rows. */
  readonly name: string
  /** From 0 to 1. The built-in sources have 0.9, 0.8 and 0.6. */
  readonly confidence: number
  /**
   * Most addresses for one call of `quotes`. A source with 1 is asked for a price only when its history is due, or
   * when the others have no price or disagree.
   */
  readonly batchSize: number
  /** Default: every chain. */
  readonly hasChain?: ((chain: string) => boolean) | undefined
  /** Quotes by address, or a failure for a single one. An address that is left out is unknown to the source. */
  readonly quotes: (
    chain: string,
    addresses: ReadonlyArray<string>
  ) => Effect.Effect<Iterable<readonly [string, Q | Failure]>, Failure>
  /**
   * Undefined where there is none. It gets the source's own quote, and what all sources know together. The answer is
   * kept for up to 24 hours.
   */
  history?(place: Place, quote: Q, known: Pick<Quote, "name" | "bornAt">): Effect.Effect<History | undefined, Failure>
  /** The chains that have a token at this address, in any provider's spelling. */
  readonly locate?: ((address: string) => Effect.Effect<ReadonlyArray<string>, Failure>) | undefined
}

/** The sources that are asked besides the built-in ones. */
export class Sources extends Context.Tag("@tidegate/ath/Sources")<Sources, ReadonlyArray<Service>>() {}

/** Adds sources. Provide it to the layer of `Ath`. */
export const layer = <E, R>(...sources: ReadonlyArray<Effect.Effect<Service, E, R>>): Layer.Layer<Sources, E, R> =>
  Layer.effect(Sources, Effect.all(sources))
