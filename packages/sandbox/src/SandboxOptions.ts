/** What a sandbox can be told: limits, credits, latency and faults, for all providers or for one. */
import type * as Duration from "effect/Duration"

/** The providers that have a stand-in. */
export type Provider =
  "coingecko" | "geckoterminal" | "dexscreener" | "birdeye" | "ticksupply" | "coinranking" | "pricefetch"

/** How calls are counted. Fixed windows start at multiples of their length; a bucket starts full. */
export type Algorithm = "fixed" | "sliding" | "bucket"

/** At most `limit` calls in any span of `per`. */
export interface Limit {
  readonly limit: number
  readonly per: Duration.DurationInput
}

/** One length of time, or a range to draw from evenly. */
export type Delay =
  Duration.DurationInput | { readonly min: Duration.DurationInput; readonly max: Duration.DurationInput }

/**
 * The ways in which a call can go wrong. The server has acted in `resetAfter` and in the three body faults. With the
 * layer, only a response's `stream` yields the spaces of `endlessBody`; its `text` never returns.
 */
export type FaultKind =
  | "rateLimit"
  | "serverError"
  | "html"
  | "expiredCursor"
  | "resetBefore"
  | "hang"
  | "resetAfter"
  | "cutBody"
  | "stalledBody"
  | "endlessBody"

/** A scripted fault. Each call that passes the rate limit takes the first waiting fault that matches it. */
export interface Fault {
  /** `reply` answers with exactly `status`, `headers` and `body`; `pass` lets the call through. */
  readonly kind: FaultKind | "reply" | "pass"
  /** How many calls it hits; may be `Infinity`. Default: 1, or all of them while it `lasts`. */
  readonly times?: number | undefined
  /** Ends the fault this long after the first call that it hits. */
  readonly lasts?: Duration.DurationInput | undefined
  /** For `pass`: every list in the answer is empty. A page's cursor leads to the rows that it left out. */
  readonly empty?: boolean | undefined
  /** Default: any provider. */
  readonly provider?: Provider | undefined
  /** Default: any method. */
  readonly method?: string | undefined
  /** Text that the logged path, query included, must contain. Default: any path. */
  readonly path?: string | undefined
  /** For `serverError` (default 503), `html` (default 200) and `reply` (default 200). */
  readonly status?: number | undefined
  /** `Retry-After` in seconds, for `rateLimit`. Default: what the provider sends for a wait of one second. */
  readonly retryAfter?: number | undefined
  /** Added to the answer. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** For `reply`. A string is sent as it is, anything else as JSON. */
  readonly body?: unknown
}

/** Settings that apply to all providers, or to one. */
export interface Behaviour {
  /** Counted on arrival, for each account. Default `"documented"`. */
  readonly limits?: "documented" | "none" | ReadonlyArray<Limit> | undefined
  /** Default: the provider's where it is documented, otherwise `"sliding"`. */
  readonly algorithm?: Algorithm | undefined
  /** Whether a 429 states the true wait in `Retry-After`. Default: as the provider does. */
  readonly retryAfter?: boolean | undefined
  /** Whether the provider's rate headers, if it has any, are sent. Default true. */
  readonly rateHeaders?: boolean | undefined
  /** Whether a refused call uses up allowance too. Default false. */
  readonly countRefused?: boolean | undefined
  /** Credits for each account and UTC month. Default: as documented, or no cap when `limits` is `"none"`. */
  readonly credits?: number | "documented" | "none" | undefined
  /** A longer URL gets a 414. Default: 8,192 characters at CoinGecko, otherwise no limit. */
  readonly longestUrl?: number | undefined
  /** Travel time each way. A call that is interrupted on its way out reaches a server, but not the layer. Default 0. */
  readonly latency?: Delay | undefined
  /** Time between a call's arrival and its answer. Default 0. */
  readonly serverTime?: Delay | undefined
  /** Faults waiting from the start. */
  readonly faults?: ReadonlyArray<Fault> | undefined
  /** The share of calls, 0 to 1, that each kind of fault hits at random. Default: none. */
  readonly faultRates?: { readonly [Kind in FaultKind]?: number | undefined } | undefined
  /** Seeds latency and random faults; at the top level, the made-up numbers too. Default 1. */
  readonly seed?: number | undefined
}

/** Settings that only Ticksupply's stand-in reads. */
export interface TicksupplyOptions {
  /** Whether an account starts with a subscription since January 2024 and a finished export. Default true. */
  readonly history?: boolean | undefined
  /** The size of each file of a new export, from 256. Default 200,000. */
  readonly artifactBytes?: number | undefined
  /** How long a new export takes. Default 1 second. */
  readonly exportTime?: Duration.DurationInput | undefined
  /** Makes new exports fail with this reason. Default: only those whose range was never recorded fail. */
  readonly exportFailure?: string | undefined
  /** How long a page token lasts. Default 1 hour. */
  readonly tokenLifetime?: Duration.DurationInput | undefined
  /** How long a download URL lasts. Default 1 hour. */
  readonly urlLifetime?: Duration.DurationInput | undefined
  /** `unix`: a Unix time, sent only when nothing is left. `delay`: seconds, always sent. Default `"unix"`. */
  readonly resetHeaders?: "unix" | "delay" | undefined
  /** Any but the first two refuses to subscribe, resume and export, with a 402. Default `"ACTIVE"`. */
  readonly accessStatus?: "ACTIVE" | "TRIALING" | "GRACE" | "SUSPENDED" | "NONE" | undefined
}

/** A span, in Unix milliseconds, in which CoinGecko has no prices. */
interface Hole {
  /** Default: every coin. */
  readonly id?: string | undefined
  readonly from: number
  /** Exclusive. Default: the series ends at `from`. */
  readonly to?: number | undefined
}

/** Settings for one provider. They replace the overall ones, field by field. */
export interface ProviderOptions extends Behaviour, TicksupplyOptions {
  /** Left out of CoinGecko's charts, candles and history. */
  readonly holes?: ReadonlyArray<Hole> | undefined
  /** The plan that keys are on. Default: `analyst` for CoinGecko's paid keys, otherwise the free plan. */
  readonly plan?: string | undefined
  /**
   * The only valid keys. Keys with the same `account` share limits and credits. Default: every key is valid and is
   * an account of its own, except one that contains `invalid`.
   */
  readonly keys?: Readonly<Record<string, { readonly account?: string; readonly plan?: string }>> | undefined
}

/** A coin of a supplied market, under CoinGecko's field names. Figures are in USD; one that is left out is null. */
export interface MarketCoin {
  readonly id: string
  readonly symbol: string
  readonly name: string
  /** Addresses by CoinGecko's platform id. */
  readonly platforms?: Readonly<Record<string, string | null>> | undefined
  readonly current_price?: number | null | undefined
  readonly market_cap?: number | null | undefined
  readonly total_volume?: number | null | undefined
  readonly ath?: number | null | undefined
  /** An ISO time. */
  readonly ath_date?: string | null | undefined
}

/** Settings for a whole sandbox. */
export interface Options extends Behaviour {
  /** Up to 50,000 coins, listed in place of the made-up ones and ranked by market cap. */
  readonly market?: ReadonlyArray<MarketCoin> | undefined
  /**
   * Adds the tokens of `GroundTruth.trap`, and makes CoinGecko's series as untidy as the real ones. Default false.
   *
   * - Hourly points begin on 2018-01-30, and 5-minute points and `ohlc/range` on 2018-02-09.
   * - Points lie up to four minutes after their step, and one daily point in fifty lies at 00:05:28.
   * - A chart that reaches the present ends with the live price. The last candle is unfinished, and stamped in the
   *   future.
   * - A day's point appears at 00:10, in `/range` at 00:35, and in `/history` at 00:50. Points are 0.2% off for two
   *   days.
   */
  readonly traps?: boolean | undefined
  readonly providers?: { readonly [Name in Provider]?: ProviderOptions | undefined } | undefined
  /** How many of the latest calls the log keeps. The totals forget nothing. Default 10,000. */
  readonly logSize?: number | undefined
  /**
   * The moment, in Unix milliseconds, that token ages and current prices refer to. Default: the first call. One before
   * 2026 moves all history back with it, so under a fresh `TestClock` past times are negative.
   */
  readonly origin?: number | undefined
}
