export * as KeyCheck from "./KeyCheck.ts"
