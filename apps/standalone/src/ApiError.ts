/**
 * Every way in which a call fails. All clients share these classes, and each has its name in `_tag`.
 */
import * as Errors from "@tidegate/http-client/ApiError"
import * as Schema from "effect/Schema"

export {
  affectsEveryCall,
  BadResponse,
  Blocked,
  CircuitOpen,
  Conflict,
  InvalidRequest,
  isTransient,
  NotFound,
  PlanLimit,
  QuotaSpent,
  RateLimited,
  StoreUnavailable,
  Timeout,
  Unauthorized,
  Unavailable
} from "@tidegate/http-client/ApiError"

/** Any of the errors. */
export type ApiError = Errors.ApiError

/** Whether what was caught is one of the errors. Its `_tag` then tells which. */
export const is = (error: unknown): error is ApiError => Schema.is(Errors.ApiError)(error)
