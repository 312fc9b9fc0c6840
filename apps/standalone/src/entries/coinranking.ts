export * as Coinranking from "../Coinranking.ts"
export * from "../internal/common.ts"
