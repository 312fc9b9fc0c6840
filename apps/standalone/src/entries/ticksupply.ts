export * from "../internal/common.ts"
export * as Ticksupply from "../Ticksupply.ts"
