/**
 * What PriceFetch answers.
 */
import * as Schema from "effect/Schema"

/** The body of a success. Its fields are not public, so any JSON passes. */
export const Price = Schema.Unknown.pipe(Schema.filter((body) => body !== undefined))
export type Price = typeof Price.Type

/** The body of a failure. */
export const ErrorBody = Schema.Struct({
  success: Schema.optional(Schema.Boolean),
  error: Schema.Struct({ code: Schema.String, message: Schema.optional(Schema.NullOr(Schema.String)) }),
  request_id: Schema.optional(Schema.NullOr(Schema.String))
})
export type ErrorBody = typeof ErrorBody.Type
