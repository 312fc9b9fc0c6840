export * as CoinGecko from "../CoinGecko.ts"
export * from "../internal/common.ts"
export * as SdkFetch from "../SdkFetch.ts"
