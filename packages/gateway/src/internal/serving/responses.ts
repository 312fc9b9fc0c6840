/**
 * Answers and failures as HTTP responses.
 */
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Relay from "@tidegate/http-client/Relay"
import type { Overdue } from "../calling/calls.ts"
import type { Served } from "../calling/upstream.ts"
import { originHeader, type Refusal, refuse, retryAfter, safeHeaders } from "./refusal.ts"

type Response = HttpServerResponse.HttpServerResponse

const encoder = new TextEncoder()

/** The last response made from each answer, for as long as the client's cache holds the answer. */
const made = new WeakMap<Relay.Answer, { bytes: Uint8Array; variant: string; response: Response }>()

const build = (status: number, bytes: Uint8Array, { "content-type": type, ...rest }: Relay.Answer["headers"]) => {
  const isJson = type === undefined || /^application\/([\w.]+\+)?json\b/i.test(type)
  const headers = {
    ...rest,
    ...safeHeaders,
    ...(!isJson && { "content-security-policy": "sandbox; default-src 'none'" })
  }
  return HttpServerResponse.uint8Array(bytes, { status, headers, contentType: type ?? "application/json" })
}

export const answerResponse = ({ answer, origin }: Served, link: string | undefined, now: number): Response => {
  const age = Math.max(0, Math.floor((now - answer.receivedAt) / 1000))
  const variant = `${age} ${origin} ${link}`
  const last = made.get(answer)
  if (last?.variant === variant) return last.response
  const bytes = last?.bytes ?? encoder.encode(answer.text)
  const headers = { ...answer.headers, link: link || undefined, age: String(age), [originHeader]: origin }
  const response = build(answer.status, bytes, headers)
  if (origin === "cached" || origin === "paced" || origin === "stale") made.set(answer, { bytes, variant, response })
  return response
}

const overdue = (provider: string, { during, retryAfter: millis }: Overdue): Refusal =>
  during === "rate"
    ? {
        status: 429,
        code: "wait",
        message: `The rate limit of ${provider} had no room in the time allowed. Try again after Retry-After seconds.`,
        headers: retryAfter(millis)
      }
    : {
        status: during === "faults" ? 503 : 504,
        code: "unavailable",
        message: `${provider} ${during === "faults" ? "keeps failing" : "has not answered"}, and no earlier answer is stored. Try again later.`
      }

/** The provider's own failure where there is one, and else ours. */
export const failureResponse = (
  provider: string,
  error: ApiError | Overdue,
  untilRoom: number,
  now: number
): Response => {
  if (error._tag === "Overdue") return refuse(overdue(provider, error))
  const wait = "resetAt" in error && error.resetAt ? error.resetAt.getTime() - now : undefined
  const headers = {
    ...(error._tag === "RateLimited"
      ? retryAfter(Math.max(wait ?? 0, untilRoom))
      : wait !== undefined && retryAfter(wait)),
    // Generated SDKs obey this; they would otherwise repeat retries that have just failed, or wait for a spent month.
    ...(error._tag !== "RateLimited" && { "x-should-retry": "false" })
  }
  const answer = Relay.answerOf(error)
  if (answer === undefined) {
    const status = error._tag === "Timeout" ? 504 : (error.status === undefined && Relay.statusOf(error)) || 502
    return refuse({ status, code: error._tag, message: error.message, headers })
  }
  const own = { ...answer.headers, ...headers, age: "0", [originHeader]: "loaded" }
  return build(answer.status, encoder.encode(answer.text), own)
}
