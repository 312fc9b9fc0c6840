/** Every provider, as it is named on the command line. */
export const providerNames = [
  "coingecko",
  "ticksupply",
  "coinranking",
  "pricefetch",
  "geckoterminal",
  "dexscreener",
  "birdeye"
] as const

export type ProviderName = (typeof providerNames)[number]

export const isProviderName = (name: string): name is ProviderName => providerNames.some((known) => known === name)
