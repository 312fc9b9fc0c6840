export * as PostgresStore from "./PostgresStore.ts"
export * as SqliteStore from "./SqliteStore.ts"
export * as SqlStore from "./SqlStore.ts"
