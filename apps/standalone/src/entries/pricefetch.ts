export * from "../internal/common.ts"
export * as PriceFetch from "../PriceFetch.ts"
