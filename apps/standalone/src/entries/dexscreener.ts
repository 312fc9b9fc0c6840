export * as DexScreener from "../DexScreener.ts"
export * from "../internal/common.ts"
