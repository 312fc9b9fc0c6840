import type * as Provider from "@tidegate/http-client/Provider"
import * as Schema from "effect/Schema"

const hasMessage = Schema.is(Schema.Struct({ message: Schema.String }))

export const isFailure: (body: unknown) => boolean = Schema.is(Schema.Struct({ success: Schema.Literal(false) }))

/** Birdeye has no error codes, and two of its statuses mean two things each, so the message decides. */
export const readFailure = ({ status, body }: Provider.Answer): Provider.Failure => {
  const message = hasMessage(body) ? body.message : undefined
  const says = (words: RegExp): boolean => words.test(message ?? "")
  if (says(/compute units.*exceeded/i)) {
    const remedy = "Wait for the next billing month, which starts on the subscription's day, or move to a larger plan."
    return { tag: "QuotaSpent", message, remedy }
  }
  if (says(/sufficient permissions/i)) {
    return {
      tag: "PlanLimit",
      message,
      remedy: "Use a plan that has this route, and check that BIRDEYE_PLAN names yours."
    }
  }
  if (status === 403) {
    return { message, affectsEveryCall: true, remedy: "Check that the key's allow list holds this network's address." }
  }
  if (status >= 300) return { message }
  if (says(/too many requests/i)) return { tag: "RateLimited", message }
  if (says(/unauthorized/i)) return { tag: "Unauthorized", message }
  return says(/not found/i) ? { tag: "NotFound", message } : { tag: "InvalidRequest", message }
}
