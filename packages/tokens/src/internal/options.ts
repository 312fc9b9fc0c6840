/** What any look-up takes. */
export interface LookupOptions {
  /** Of market rows and market caps: one of CoinGecko's `vs_currencies`. Default: `usd`. */
  readonly currency?: string | undefined
  /** Every coin comes with a fresh market row. Default: only coins that share a word get one, up to a day old. */
  readonly withMarket?: boolean | undefined
  /** Market rows hold the week's prices. Default: false. */
  readonly sparkline?: boolean | undefined
  /**
   * Asks the on-chain providers about an address that CoinGecko does not list: its chain, symbol and name, and whether
   * it is one of CoinGecko's coins after all. One that they do not know is `not_found`. Default: false.
   */
  readonly onChain?: boolean | undefined
}
