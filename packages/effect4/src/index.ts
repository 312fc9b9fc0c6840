export * as Service from "./Service.ts"
