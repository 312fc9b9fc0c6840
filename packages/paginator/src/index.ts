export * as Paginator from "./Paginator.ts"
export * as Walk from "./Walk.ts"
