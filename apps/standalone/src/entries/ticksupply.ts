export * from "../internal/common.ts"
export * as Json from "../Json.ts"
export * as Nanos from "../Nanos.ts"
export * as Ticksupply from "../Ticksupply.ts"
