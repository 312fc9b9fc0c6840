/**
 * What a client tells its `onEvent`.
 */
export type { Event } from "@tidegate/http-client/Events"
