/**
 * Everything in one import. To keep that quick, a client's code loads in its `makePromise`. CoinGecko's cannot wait,
 * since `SdkFetch.make` is synchronous.
 */
export * from "./ath.ts"
export * from "./birdeye.ts"
export * from "./coingecko.ts"
export * from "./coinranking.ts"
export * from "./dexscreener.ts"
export * from "./geckoterminal.ts"
export * from "./history.ts"
export * from "./pricefetch.ts"
export * from "./store-sql.ts"
export * from "./stores.ts"
export * from "./ticksupply.ts"
export * from "./tokens.ts"
