export * as Setting from "./Setting.ts"
