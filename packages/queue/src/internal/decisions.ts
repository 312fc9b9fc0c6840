import * as Predicate from "effect/Predicate"

/** What an error means for the job. */
export type Decision =
  /** This call fails, and the others go on. If `isTransient`, a run soon after repeats this call and not the others. */
  | { readonly _tag: "Fail"; readonly isTransient?: boolean | undefined }
  /** No further call starts. Those in flight finish and are kept. */
  | { readonly _tag: "Stop" }
  /**
   * The call is run again, from `until` on. Holds with the same `key`, such as a server's name, are one outage. A call
   * that `isSent` may itself be at fault, and fails if the server answers others. Any other never fails.
   */
  | {
      readonly _tag: "Hold"
      readonly until: Date
      readonly key?: string | undefined
      readonly isSent?: boolean | undefined
    }

const longestPause = 5 * 60_000
// No circuit spaces these tries, and each is counted as a credit.
const maintenanceHold = 5000

const field = (value: unknown, name: string): unknown => (Predicate.hasProperty(value, name) ? value[name] : undefined)

/** For a call that was sent before its circuit opened, the error that it met. Any other error as it is. */
export const lastAttemptOf = <E>(error: E): E =>
  field(error, "_tag") === "CircuitOpen" ? ((field(error, "cause") as E | undefined) ?? error) : error

/** No connection was made, so nothing in the call can be at fault. */
export const isUnreachable = (error: unknown): boolean =>
  field(error, "status") === undefined &&
  /\b(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH)\b/.test(String(field(error, "message")))

/** A gateway or a firewall answered in the API's place. */
const isWebPage = (error: unknown): boolean => String(field(error, "excerpt")).startsWith("<")

const affectsEveryCall = (error: unknown): boolean =>
  (field(error, "affectsEveryCall") ??
    ["Unauthorized", "QuotaSpent", "StoreUnavailable"].includes(String(field(error, "_tag")))) === true

/**
 * Goes by the `_tag` of the error, or of its `reason`. An error that `affectsEveryCall` stops, as do `Unauthorized`,
 * `QuotaSpent`, `StoreUnavailable`, and `RateLimited` with a `resetAt` over five minutes away. `CircuitOpen` holds
 * until its `resetAt`; so do a client's `RateLimited`, and in a read `Unavailable`, `Timeout` and a web page that
 * comes as a success. Anything else fails its call.
 */
export const classify = (error: unknown, now: number): Decision => {
  for (const candidate of [error, field(error, "reason")]) {
    if (affectsEveryCall(candidate)) return { _tag: "Stop" }
    const [tag, route, resetAt] = ["_tag", "route", "resetAt"].map((name) => field(candidate, name))
    const until = Predicate.isDate(resetAt) ? resetAt : new Date(now)
    const key = [candidate, error].map((each) => field(each, "provider")).find(Predicate.isString)
    const hold = (isSent: boolean, from = until): Decision => ({ _tag: "Hold", until: from, key, isSent })
    if (tag === "RateLimited" && until.getTime() - now > longestPause) return { _tag: "Stop" }
    if (tag === "CircuitOpen" && Predicate.isDate(resetAt)) return hold(lastAttemptOf(candidate) !== candidate)
    if (!Predicate.isString(route)) continue
    if (tag === "RateLimited") return hold(field(candidate, "status") !== undefined)
    // The server may have acted on a write, so that is never run again.
    const isRead = route.startsWith("GET ") || field(candidate, "isRead") === true
    if (tag === "Unavailable" || tag === "Timeout") return isRead ? hold(true) : { _tag: "Fail", isTransient: true }
    if (isWebPage(candidate)) {
      const isMaintenance = isRead && field(candidate, "status") === 200
      return isMaintenance ? hold(true, new Date(now + maintenanceHold)) : { _tag: "Fail", isTransient: true }
    }
    // Without a path it is no JSON at all, but a body that was cut.
    if (tag === "BadResponse") return { _tag: "Fail", isTransient: field(candidate, "path") === undefined }
  }
  return { _tag: "Fail" }
}
