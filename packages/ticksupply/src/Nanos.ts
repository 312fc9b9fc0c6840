/**
 * Times in nanoseconds since 1970. They are past what a `number` or a `Date` can hold, so they are `bigint`.
 */
import * as Either from "effect/Either"

/** Nanoseconds as a `bigint` or in digits, an ISO 8601 date or time with up to nine decimals, or a `Date`. */
export type Input = bigint | string | Date

const perMilli = 1_000_000n
const perSecond = 1_000_000_000n
const latest = 2n ** 63n - 1n

const iso = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:\.(\d{1,9}))?)?(Z|[+-]\d\d:\d\d)?)?$/i

const fromText = (text: string): Either.Either<bigint, string> => {
  if (/^\d{1,30}$/.test(text)) return Either.right(BigInt(text))
  const shown = JSON.stringify(text.slice(0, 60))
  const [, day, minute, second = ":00", fraction = "", zone] = iso.exec(text) ?? []
  if (day === undefined) {
    return Either.left(
      `${shown} is not a time. Write 2024-01-01, 2024-01-01T12:00:00.123456789Z or nanoseconds since 1970.`
    )
  }
  if (minute !== undefined && zone === undefined) {
    return Either.left(`${shown} has no time zone. End it with Z for UTC, or with an offset such as +02:00.`)
  }
  const wallTime = `${day}T${minute ?? "00:00"}${second}`
  const millis = Date.parse(wallTime + (zone ?? "Z").toUpperCase())
  // Date.parse takes 30 February for 1 March.
  if (Number.isNaN(millis) || !new Date(`${wallTime}Z`).toISOString().startsWith(wallTime)) {
    return Either.left(`${shown} is not in the calendar. Check the month, the day and the hour.`)
  }
  return Either.right(BigInt(millis) * perMilli + BigInt(fraction.padEnd(9, "0")))
}

const read = (input: unknown): Either.Either<bigint, string> => {
  if (typeof input === "bigint") return Either.right(input)
  if (typeof input === "string") return fromText(input)
  if (input instanceof Date && !Number.isNaN(input.getTime())) return Either.right(BigInt(input.getTime()) * perMilli)
  // A number has either lost its last digits already, or is in another unit.
  const what = typeof input === "number" ? "A number cannot hold nanoseconds exactly" : "This is not a time"
  return Either.left(`${what}. Give a bigint, a string or a valid Date.`)
}

/** Reads a time without loss. A date alone is midnight in UTC. The left side explains a mistake. */
export const parse = (input: Input): Either.Either<bigint, string> =>
  Either.filterOrLeft(
    read(input),
    (nanos) => nanos >= 0n && nanos <= latest,
    () => "The time is out of range. Give one from 1970 to April 2262."
  )

/** Writes a time in UTC without loss: `2024-01-01T00:00:00.123456789Z`, with no decimals for a whole second. */
export const toIso = (nanos: bigint): string => {
  const fraction = ((nanos % perSecond) + perSecond) % perSecond
  const seconds = new Date(Number((nanos - fraction) / perMilli)).toISOString().replace(".000Z", "")
  return fraction === 0n ? `${seconds}Z` : `${seconds}.${String(fraction).padStart(9, "0")}Z`
}
