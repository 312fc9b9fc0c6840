export * from "../internal/common.ts"
export * as Tokens from "../Tokens.ts"
