/**
 * The types that the client's methods take and give. They are re-exported by name, so that the compiler can write them
 * into the declarations of a program that depends on this package alone.
 */
export type * from "@tidegate/http-client/Client"
export type { Options as PromiseOptions, PromiseClient, Promised } from "@tidegate/http-client/PromiseClient"
export type { Route } from "@tidegate/http-client/Route"
export type { ApiError } from "./ApiError.ts"
