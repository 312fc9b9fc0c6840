/**
 * Every way in which a call fails. Each has a tag of its own for `Effect.catchTag`, and a message that names the cause
 * and the remedy. None ever holds an API key.
 */
import * as Schema from "effect/Schema"

const fields = {
  message: Schema.String,
  provider: Schema.String,
  /** As declared: `GET /coins/{id}`. */
  route: Schema.String,
  /** Absent where no answer came. */
  status: Schema.optional(Schema.Number),
  /** The provider's own code for the error. */
  code: Schema.optional(Schema.String),
  requestId: Schema.optional(Schema.String),
  /** The start of the answer's body. */
  excerpt: Schema.optional(Schema.String),
  /** Present for a call that only reads, though it is no GET. */
  isRead: Schema.optional(Schema.Boolean),
  /** Present where the tag alone does not say. Read it with {@link affectsEveryCall}. */
  affectsEveryCall: Schema.optional(Schema.Boolean)
}

/** `resetAt` is when it makes sense to try again, where that is known. */
const timedFields = { ...fields, resetAt: Schema.optional(Schema.Date) }

/** The provider refused the call for its rate, and waiting has not helped or would take too long. */
export class RateLimited extends Schema.TaggedError<RateLimited>()("RateLimited", timedFields) {}

/** The month's credits are gone. The code is `budget` where it is the user's own budget. */
export class QuotaSpent extends Schema.TaggedError<QuotaSpent>()("QuotaSpent", timedFields) {}

/** The key is missing or wrong, or belongs to another plan. */
export class Unauthorized extends Schema.TaggedError<Unauthorized>()("Unauthorized", fields) {}

/** A firewall, a proxy or an untrusted certificate stopped the call, or the account may not do this. */
export class Blocked extends Schema.TaggedError<Blocked>()("Blocked", fields) {}

/** The key is fine, but its plan does not cover the route or the range. */
export class PlanLimit extends Schema.TaggedError<PlanLimit>()("PlanLimit", fields) {}

/** The provider does not know what was asked for. */
export class NotFound extends Schema.TaggedError<NotFound>()("NotFound", fields) {}

/** The parameters are wrong. Without a status, the call was never sent. */
export class InvalidRequest extends Schema.TaggedError<InvalidRequest>()("InvalidRequest", fields) {}

/** The write clashes with what exists. */
export class Conflict extends Schema.TaggedError<Conflict>()("Conflict", fields) {}

/** A server fault or a broken connection. */
export class Unavailable extends Schema.TaggedError<Unavailable>()("Unavailable", timedFields) {}

/** The exchange took too long, by our clock or by the server's. */
export class Timeout extends Schema.TaggedError<Timeout>()("Timeout", timedFields) {}

/** The provider keeps failing, so the call was not sent. If it had been before, `cause` is that failure. */
export class CircuitOpen extends Schema.TaggedError<CircuitOpen>()("CircuitOpen", {
  ...fields,
  resetAt: Schema.Date
}) {}

/** The answer is not what the route declares. `path` leads to the field: `[3].ath`. */
export class BadResponse extends Schema.TaggedError<BadResponse>()("BadResponse", {
  ...fields,
  path: Schema.optional(Schema.String)
}) {}

/** The store of limits or credits cannot be used, so the call was not sent. */
export class StoreUnavailable extends Schema.TaggedError<StoreUnavailable>()("StoreUnavailable", fields) {}

/** Any of the errors, for encoding and for `Schema.is`. */
export const ApiError = Schema.Union(
  RateLimited,
  QuotaSpent,
  Unauthorized,
  Blocked,
  PlanLimit,
  NotFound,
  InvalidRequest,
  Conflict,
  Unavailable,
  Timeout,
  CircuitOpen,
  BadResponse,
  StoreUnavailable
)

/** Any of the errors. */
export type ApiError = typeof ApiError.Type

/** Whether the same call may succeed later, with nothing changed. */
export const isTransient = (error: Pick<ApiError, "_tag">): boolean =>
  ["RateLimited", "Unavailable", "Timeout", "CircuitOpen", "StoreUnavailable"].includes(error._tag)

/** Whether the client's other calls would fail in the same way until someone acts, as with a bad key. A job should stop. */
export const affectsEveryCall = (error: Pick<ApiError, "_tag" | "affectsEveryCall">): boolean =>
  error.affectsEveryCall ?? (error._tag === "Unauthorized" || error._tag === "QuotaSpent")
