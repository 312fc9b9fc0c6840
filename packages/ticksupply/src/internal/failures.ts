import type * as Provider from "@tidegate/http-client/Provider"
import * as Predicate from "effect/Predicate"

const remedies = new Map([
  ["payment_required", "The billing summary shows the account's plan and state."],
  ["permission_denied", "The key is valid. If this is an export, subscribe to its datastream first."],
  [
    "already_exists",
    "Either it exists already, or the idempotency key was used for another request and needs replacing."
  ],
  ["request_timeout", "Ticksupply gives up after 10 seconds. Try again later."]
])

/** Each of Ticksupply's codes has a status of its own, so the status decides the tag. */
export const readFailure = ({ body }: Provider.Answer): Provider.Failure => {
  const error = Predicate.hasProperty(body, "error") ? body.error : undefined
  if (!Predicate.isRecord(error)) return {}
  const code = typeof error.code === "string" ? error.code : undefined
  const { message, details } = error
  const hasDetails = Predicate.isRecord(details) && Object.keys(details).length > 0
  return {
    code,
    message: typeof message === "string" ? message + (hasDetails ? ` ${JSON.stringify(details)}` : "") : code,
    remedy: remedies.get(code ?? "")
  }
}
