export * as ApiError from "../ApiError.ts"
export type * as Client from "../Client.ts"
export * as Duration from "../Duration.ts"
export type * as Events from "../Events.ts"
