export * as Birdeye from "../Birdeye.ts"
export * from "../internal/common.ts"
