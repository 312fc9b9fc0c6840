/**
 * The types of the service, apart from `Ath.ts` so that its parts can name them without importing it.
 */
import type * as Birdeye from "@tidegate/birdeye/Birdeye"
import type { CacheStoreError } from "@tidegate/cache/CacheStore"
import type { RecordStoreError } from "@tidegate/cache/RecordStore"
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import type * as DexScreener from "@tidegate/dexscreener/DexScreener"
import type * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type * as Row from "../Row.ts"
import type * as Token from "../Token.ts"

/** A token has passed the high that was stored for it. */
export interface NewHigh {
  /** The first row of the token; its `ath` is the new high. */
  readonly row: Row.Row
  readonly currency: string
  readonly previousAth: number
  readonly previousAthDate: string | null
}

/** What any look-up takes. */
export interface LookupOptions {
  /** One of CoinGecko's `vs_currencies`. Default: `usd`. */
  readonly currency?: string | undefined
  /**
   * How old a price may be. Give 0 to refresh every price, as a watch does: that goes through the batch routes, and
   * keeps the highs from candles. Default: a minute, counted from the end of the look-up that got the price.
   */
  readonly maxPriceAge?: Duration.DurationInput | undefined
  /**
   * For a watch: where a price or a high cannot be had, give the last row that had them under this option, with its
   * age and the cause in `notes`. Such rows are kept in memory for as long as the service lives. Default: false.
   */
  readonly staleOnError?: boolean | undefined
  /** Told once for each token that has passed its stored high, before its row is given. */
  readonly onNewHigh?: ((event: NewHigh) => void) | undefined
}

/** A row, as soon as it is known. */
export interface Answer {
  /** The token's place in the list that was given, or in the ranking, from 0. */
  readonly index: number
  readonly row: Row.Row
  /** No call was needed for it. */
  readonly isCached: boolean
  /** Set where `staleOnError` gave an earlier row: the time of its figures, in Unix milliseconds. */
  readonly staleSince?: number | undefined
  /** CoinGecko's error, where it could not answer for this token. It tells whether asking again can help. */
  readonly error?: ApiError | undefined
}

/** A figure that depends on what the providers will answer. */
export interface Range<A> {
  readonly least: A
  readonly most: A
}

/** What a look-up would cost if every token exists and no call fails. */
export interface Estimate {
  /** Distinct tokens. */
  readonly tokens: number
  /** Those of them that the cache answers. */
  readonly cached: number
  /** Only the providers that may be called. */
  readonly providers: ReadonlyArray<{
    readonly provider: string
    readonly calls: Range<number>
    readonly credits: Range<number>
  }>
  /** Under the providers' rate limits, starting with all of them free. */
  readonly time: Range<Duration.Duration>
}

/** What the service does. A token that cannot be answered gets a row that says why, so lists never fail. */
export interface Service {
  /** One row for each token, in their order. A token that is named twice costs once. */
  readonly rows: (tokens: Iterable<Token.Token>, options?: LookupOptions) => Effect.Effect<ReadonlyArray<Row.Row>>
  /** The same rows, each as soon as it is known. Every index comes exactly once. */
  readonly stream: (tokens: Iterable<Token.Token>, options?: LookupOptions) => Stream.Stream<Answer>
  /** The largest coins by market cap, in order. A row's `input` is its id. Only CoinGecko ranks, so this can fail. */
  readonly top: (count: number, options?: LookupOptions) => Stream.Stream<Answer, ApiError>
  /** What `rows` would cost for these tokens, plus `top` for that many. Sends nothing. */
  readonly estimate: (
    request: { readonly tokens?: Iterable<Token.Token> | undefined; readonly top?: number | undefined },
    options?: LookupOptions
  ) => Effect.Effect<Estimate>
  /** Forgets the stored highs of these tokens in every currency, and says how many there were. Sends nothing. */
  readonly forget: (tokens: Iterable<Token.Token>) => Effect.Effect<number, RecordStoreError | CacheStoreError>
  /** Forgets every stored high, and says how many there were. */
  readonly forgetAll: Effect.Effect<number, RecordStoreError | CacheStoreError>
}

/** The options of each provider's client. */
export interface Options {
  readonly coingecko?: CoinGecko.Options | undefined
  readonly geckoterminal?: GeckoTerminal.Options | undefined
  readonly dexscreener?: DexScreener.Options | undefined
  /** Birdeye is used only with a key. */
  readonly birdeye?: Birdeye.Options | undefined
  /**
   * Keeps stored highs and cached rows apart from those under any other name. Other base URLs are kept apart anyway;
   * this is for a stand-in transport that answers at the real ones. Default: none.
   */
  readonly namespace?: string | undefined
}
