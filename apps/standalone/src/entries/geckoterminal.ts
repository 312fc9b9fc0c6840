export * as GeckoTerminal from "../GeckoTerminal.ts"
export * from "../internal/common.ts"
