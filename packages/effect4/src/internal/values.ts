/**
 * Values on their way between the two majors. `types.ts` says the same of their types. Effect 3's are known by the
 * registered symbols that they carry; Effect 4 uses strings.
 */
import * as BigDecimal from "effect/BigDecimal"
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Result from "effect/Result"
import { isPlain, replacing } from "./children.ts"
import type * as V3 from "./effect3.ts"
import { toYieldable } from "./errors.ts"

const kind = <A>(name: string) => {
  const key = Symbol.for(`effect/${name}`)
  return (value: object): value is A & object => key in value
}

const isOption = kind<V3.Some<unknown> | V3.None>("Option")
const isEither = kind<V3.Right<unknown> | V3.Left<unknown>>("Either")
const isDuration = kind<V3.Duration>("Duration")
const isDateTime = kind<V3.Utc | V3.Zoned>("DateTime")
const isBigDecimal = kind<V3.BigDecimal>("BigDecimal")
const isYieldable = kind<V3.TaggedError>("Effect")

const durationOf = ({ value }: V3.Duration): Duration.Duration =>
  value._tag === "Millis"
    ? Duration.millis(value.millis)
    : value._tag === "Nanos"
      ? Duration.nanos(value.nanos)
      : Duration.infinity

const dateTimeOf = (time: V3.Utc | V3.Zoned): DateTime.DateTime =>
  time._tag === "Utc"
    ? DateTime.makeUnsafe(time.epochMillis)
    : DateTime.makeZonedUnsafe(time.epochMillis, { timeZone: "id" in time.zone ? time.zone.id : time.zone.offset })

/** What a client gave, with Effect 4's values in place of Effect 3's. */
export const toEffect4: (value: unknown) => unknown = replacing((value, _name, inner) => {
  if (isPlain(value) || Array.isArray(value)) return undefined
  if (isOption(value)) return value._tag === "Some" ? Option.some(inner(value.value)) : Option.none()
  if (isEither(value))
    return value._tag === "Right" ? Result.succeed(inner(value.right)) : Result.fail(inner(value.left))
  if (isDuration(value)) return durationOf(value)
  if (isDateTime(value)) return dateTimeOf(value)
  if (isBigDecimal(value)) return BigDecimal.make(value.value, value.scale)
  return value instanceof Error && isYieldable(value) && !Effect.isEffect(value) ? toYieldable(value, inner) : undefined
})

/** As {@link toEffect4}, but anything with a tag becomes an error: a mock may fail with the fields alone. */
export const toFailure = (failure: unknown): unknown =>
  Predicate.hasProperty(failure, "_tag") && !Effect.isEffect(failure)
    ? toYieldable(failure, toEffect4)
    : toEffect4(failure)

/** Arguments or options in the plain forms that every Promise client takes. */
export const toPlain: (value: unknown) => unknown = replacing((value, name) => {
  if (Duration.isDuration(value)) return Duration.toMillis(value)
  // A secret anywhere else stays hidden, or it could end up in a URL.
  if (Redacted.isRedacted(value) && (name === "apiKey" || name === "apiSecret")) return Redacted.value(value)
  if (!Predicate.isFunction(value) || !/^on[A-Z]/.test(name)) return undefined
  return (...args: ReadonlyArray<unknown>) => value(...args.map(toEffect4))
})
