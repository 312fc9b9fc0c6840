export * as Resolution from "./Resolution.ts"
export * as Token from "./Token.ts"
export * as Tokens from "./Tokens.ts"
export * as Watchlist from "./Watchlist.ts"
