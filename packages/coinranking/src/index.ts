export * as ApiError from "@tidegate/http-client/ApiError"
export * as Events from "@tidegate/http-client/Events"
export * as Coinranking from "./Coinranking.ts"
export * as Schemas from "./Schemas.ts"
