export * as CallQueue from "./CallQueue.ts"
export * as JobStore from "./JobStore.ts"
export * as NamedJob from "./NamedJob.ts"
