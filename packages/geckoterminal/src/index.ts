export * as ApiError from "@tidegate/http-client/ApiError"
export * as Events from "@tidegate/http-client/Events"
export * as GeckoTerminal from "./GeckoTerminal.ts"
export * as Schemas from "./Schemas.ts"
