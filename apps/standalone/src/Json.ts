/**
 * JSON that keeps every digit of an integer, for Ticksupply's answers, which hold nanoseconds as `bigint`.
 */
export { parse, stringify } from "@tidegate/http-client/Json"
