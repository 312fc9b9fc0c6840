export * as Batch from "./Batch.ts"
export * as Calls from "./Calls.ts"
