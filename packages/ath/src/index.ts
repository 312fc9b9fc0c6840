export * as Ath from "./Ath.ts"
export * as Row from "./Row.ts"
export * as Source from "./Source.ts"
export * as Token from "./Token.ts"
