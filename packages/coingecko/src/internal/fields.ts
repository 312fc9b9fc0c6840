/**
 * The parts of the generated schemas. The common fields are built once and shared.
 */
import * as Schema from "effect/Schema"

/** A field that may be absent or null. */
export const maybe = <S extends Schema.Schema.All>(schema: S) => Schema.optional(Schema.NullOr(schema))

export const mapOf = <S extends Schema.Schema.All>(value: S) => Schema.Record({ key: Schema.String, value })

/** Built on first use, since a program needs few of the schemas. */
export const named = <A>(identifier: string, build: () => Schema.Schema<NoInfer<A>>): Schema.Schema<A> =>
  Schema.suspend(() => build().annotations({ identifier }))

export const text = maybe(Schema.String)
export const number = maybe(Schema.Number)
export const flag = maybe(Schema.Boolean)
export const numeric = maybe(Schema.Union(Schema.Number, Schema.String))
export const texts = maybe(Schema.Array(Schema.NullOr(Schema.String)))
export const numberMap = maybe(mapOf(Schema.NullOr(Schema.Number)))
export const textMap = maybe(mapOf(Schema.NullOr(Schema.String)))
