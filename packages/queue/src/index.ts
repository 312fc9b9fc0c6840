export * as CallQueue from "./CallQueue.ts"
export * as JobStore from "./JobStore.ts"
