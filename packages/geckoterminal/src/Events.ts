/**
 * What clients do, as it happens. One listener hears all providers.
 */
export * from "@tidegate/http-client/Events"
