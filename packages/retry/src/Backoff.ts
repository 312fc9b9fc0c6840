/**
 * How long to wait between attempts.
 */
import * as Duration from "effect/Duration"
import * as Schedule from "effect/Schedule"

/** The shape of an exponential backoff. */
export interface Options {
  /** The first delay. Default: 500 milliseconds. */
  readonly base?: Duration.DurationInput | undefined
  /** Delays stop doubling at `base * 2 ** maxExponent`. Default: 8. */
  readonly maxExponent?: number | undefined
  /** No delay is longer. Default: 1 minute. */
  readonly maxDelay?: Duration.DurationInput | undefined
}

/** Delays that double, each drawn from the upper half of its range so that callers drift apart. It never ends. */
export const schedule = (options: Options = {}): Schedule.Schedule<number> => {
  const base = Duration.toMillis(options.base ?? 500)
  const maxDelay = Duration.toMillis(options.maxDelay ?? "1 minute")
  const maxExponent = options.maxExponent ?? 8
  return Schedule.forever.pipe(
    Schedule.addDelay((count) => Math.min(base * 2 ** Math.min(count, maxExponent), maxDelay)),
    Schedule.jitteredWith({ min: 0.5, max: 1 })
  )
}

/** A time without a zone, as in HTTP's asctime form, is UTC; `Date.parse` alone would take it as local. */
const parseDate = (text: string): number => Date.parse(text.trim().replace(/ \d\d:\d\d:\d\d(?: \d{4})?$/, "$& GMT"))

/**
 * The wait that a response's `Retry-After` names, as seconds or as a date. A date is measured against the response's
 * own `Date`, and against `now` only without one. Zero, the past and nonsense are no guide, and give undefined.
 */
export const retryAfter = (
  headers: Readonly<Record<string, string | undefined>>,
  now: number
): Duration.Duration | undefined => {
  const text = headers["retry-after"]?.trim() ?? ""
  // A header that was sent twice arrives joined by a comma.
  const millis = /^[-+\d., ]*$/.test(text)
    ? Math.max(...text.split(",", 8).map(Number)) * 1000
    : parseDate(text) - (parseDate(headers.date ?? "") || now)
  const tenYears = 3650 * 86_400_000
  return millis > 0 ? Duration.millis(Math.min(millis, tenYears)) : undefined
}
