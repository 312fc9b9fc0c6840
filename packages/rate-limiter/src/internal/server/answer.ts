/**
 * What a caller reports of the server's answer, and how that is read.
 */
import * as Duration from "effect/Duration"
import type { Completion } from "../granting/completion.ts"
import type { Rules } from "../rules.ts"
import type { Grant } from "../state/state.ts"
import { readHeaders } from "./headers.ts"
import type { Reading } from "./reading.ts"
import { resetDelay } from "./resetTime.ts"

/** What a server says of one of its windows. Give `remaining` or `used`; a number that is not finite is left out. */
export interface Usage {
  /** The window's length. Default: the policy's shortest. */
  readonly per?: Duration.DurationInput | "month" | undefined
  /** Default: the policy's, for that window. */
  readonly limit?: number | undefined
  readonly remaining?: number | undefined
  readonly used?: number | undefined
  /** Default: a whole window. */
  readonly resetIn?: Duration.DurationInput | undefined
}

/** What the server answered. */
export interface Answer {
  /** With lower-case names. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined
  /** The call was refused for its rate. Default: false. */
  readonly isRateLimited?: boolean | undefined
  /** For a server whose headers the limiter does not know: what they say. */
  readonly usage?: ReadonlyArray<Usage> | undefined
  /** The wait that the refusal named. Default: the `Retry-After` among the headers. */
  readonly retryAfter?: Duration.DurationInput | undefined
  /** The call counts against the month. Default: true, unless it was refused. */
  readonly isBilled?: boolean | undefined
}

const optionalMillis = (duration: Duration.DurationInput | undefined): number | undefined =>
  duration === undefined ? undefined : Duration.toMillis(duration)

const toReading = ({ per, limit, remaining, used, resetIn }: Usage, { windows }: Rules): Reading => {
  const span = per === "month" ? per : optionalMillis(per)
  const finite = (value: number | undefined) => (Number.isFinite(value) ? Math.max(0, value ?? 0) : undefined)
  const known = finite(limit) || (span === undefined ? windows[0] : windows.find((own) => own.span === span))?.limit
  return {
    name: `usage ${span ?? ""}`,
    span,
    limit: known,
    remaining: finite(remaining ?? (known ?? Number.NaN) - (used ?? Number.NaN)),
    resetIn: Number.isNaN(resetIn) ? undefined : finite(optionalMillis(resetIn))
  }
}

export const toCompletion = (grant: Grant, answer: Answer | undefined, localTime: number): Completion => {
  const { headers = {}, usage = [], isRateLimited = false, isBilled = !isRateLimited, retryAfter } = answer ?? {}
  const longestSpan = grant.rules.windows.at(-1)?.span ?? grant.rules.maxWait
  const named = isRateLimited
    ? resetDelay(headers["retry-after"], headers, localTime, Number.POSITIVE_INFINITY)
    : undefined
  return {
    grant,
    outcome: answer === undefined ? "unanswered" : isRateLimited ? "refused" : "accepted",
    isBilled,
    readings: [...readHeaders(headers, localTime, longestSpan), ...usage.map((one) => toReading(one, grant.rules))],
    retryAfter: optionalMillis(retryAfter) ?? named
  }
}
