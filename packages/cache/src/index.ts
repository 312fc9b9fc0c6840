export * as Cache from "./Cache.ts"
export * as CacheStore from "./CacheStore.ts"
