/**
 * JSON that keeps every digit of an integer, for answers that hold nanoseconds.
 */
export * from "@tidegate/http-client/Json"
