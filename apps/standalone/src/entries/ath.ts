export * as Ath from "../Ath.ts"
export * from "../internal/common.ts"
