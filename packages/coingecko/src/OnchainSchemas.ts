/**
 * The answers of CoinGecko's on-chain routes, which are also those of GeckoTerminal. Amounts are decimal text, and only
 * candles are numbers. Only what identifies a resource is required, and unknown fields are kept.
 */
export * from "./internal/generated/onchainSchemas.ts"
