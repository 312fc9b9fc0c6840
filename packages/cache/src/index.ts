export * as Cache from "./Cache.ts"
export * as CacheStore from "./CacheStore.ts"
export * as Lease from "./Lease.ts"
export * as RecordStore from "./RecordStore.ts"
