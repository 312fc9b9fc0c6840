/**
 * The building blocks of the schemas.
 */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as Nanos from "../Nanos.ts"

export const maybe = <A, I>(schema: Schema.Schema<A, I>): Schema.optional<Schema.NullOr<Schema.Schema<A, I>>> =>
  Schema.optional(Schema.NullOr(schema))

/** Any text. The known values are there for editors to suggest. */
export const oneOf = <Known extends string>(): Schema.Schema<Known | (string & Record<never, never>)> =>
  Schema.String as never

export const AnyObject: Schema.Schema<Readonly<Record<string, unknown>>> = Schema.Record({
  key: Schema.String,
  value: Schema.Unknown
})

/** Ticksupply's sources disagree on whether these are strings. A number past 2^53 has lost digits, and is refused. */
export const ReceivedNanos: Schema.Schema<bigint, bigint | number | string> = Schema.transform(
  Schema.Union(Schema.BigIntFromSelf, Schema.Int, Schema.String.pipe(Schema.pattern(/^-?\d{1,20}$/))),
  Schema.BigIntFromSelf,
  { decode: (value) => BigInt(value), encode: (nanos) => String(nanos) }
)

export const SentNanos: Schema.Schema<Nanos.Input, string> = Schema.transformOrFail(
  Schema.String,
  Schema.Unknown as Schema.Schema<unknown> as Schema.Schema<Nanos.Input>,
  {
    decode: ParseResult.succeed,
    encode: (input, _, ast) =>
      Either.mapBoth(Nanos.parse(input), {
        onLeft: (message) => new ParseResult.Type(ast, input, message),
        onRight: String
      })
  }
)
