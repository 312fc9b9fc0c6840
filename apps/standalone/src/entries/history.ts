export * as History from "../History.ts"
export * from "../internal/common.ts"
