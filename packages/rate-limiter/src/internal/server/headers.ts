/**
 * Reads every family of rate-limit headers that a response may have.
 */
import { readIetfHeaders, spanOfLimit } from "./ietfHeaders.ts"
import { count, type Headers, type Reading } from "./reading.ts"
import { resetDelay } from "./resetTime.ts"

const namedSpans = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000, month: "month" } as const

/** `longestSpan` bounds a reset whose window is not named. */
export const readHeaders = (headers: Headers, localTime: number, longestSpan: number): ReadonlyArray<Reading> => {
  if (!Object.keys(headers).some((name) => name.includes("ratelimit"))) return []
  const read = (name: string, prefix: string, suffix: string, span: Reading["span"]): Array<Reading> => {
    const limit = count(headers[`${prefix}limit${suffix}`]) || undefined
    const remaining = count(headers[`${prefix}remaining${suffix}`])
    if (limit === undefined && remaining === undefined) return []
    const longest = span === "month" ? Number.POSITIVE_INFINITY : (span ?? longestSpan)
    return [
      {
        name,
        span,
        limit,
        remaining,
        resetIn: resetDelay(headers[`${prefix}reset${suffix}`], headers, localTime, longest)
      }
    ]
  }
  const plain = ["x-ratelimit-", "ratelimit-"].flatMap((prefix) => {
    const limit = headers[`${prefix}limit`]
    const policies = `${limit},${headers[`${prefix}policy`]}`
    return read(prefix, prefix, "", policies.includes("w=") ? spanOfLimit(policies, count(limit)) : undefined)
  })
  const named = [
    ...Object.entries(namedSpans).flatMap(([name, span]) => read(name, "x-ratelimit-", `-${name}`, span)),
    ...readIetfHeaders(headers)
  ]
  // Plain headers beside named ones repeat one of them, and often hold its only reset.
  const repeats = (a: Reading, b: Reading) => a.limit === b.limit && a.remaining === b.remaining
  return [
    ...named.map((reading) => ({
      ...reading,
      resetIn: reading.resetIn ?? plain.find((other) => repeats(reading, other))?.resetIn
    })),
    ...plain.filter((reading) => !named.some((other) => repeats(reading, other)))
  ]
}
