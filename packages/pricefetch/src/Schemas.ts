/**
 * What PriceFetch answers.
 */
import * as Schema from "effect/Schema"

/** The body of a success. Its fields are not public, so any JSON passes. */
export const Price = Schema.Unknown.pipe(Schema.filter((body) => body !== undefined))
export type Price = typeof Price.Type
