/**
 * Answers and failures as HTTP responses.
 */
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Relay from "@tidegate/http-client/unstable/Relay"
import type { Overdue } from "../calling/calls.ts"
import type { Served } from "../calling/upstream.ts"
import { originHeader, type Refusal, refuse, retryAfter, safeHeaders } from "./refusal.ts"

type Response = HttpServerResponse.HttpServerResponse

/** A response as plain data, ready to be written. */
export interface Reply {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: Uint8Array
}

const encoder = new TextEncoder()

/** For as long as the client's cache holds the answer. */
const encoded = new WeakMap<Relay.Answer, Reply>()

const encode = ({ status, headers, text }: Relay.Answer): Reply => {
  const { "content-type": type = "application/json", link: _, ...rest } = headers
  const body = encoder.encode(text)
  const isJson = /^application\/([\w.]+\+)?json\b/i.test(type)
  const own = { "content-type": type, "content-length": String(body.length), age: "0", [originHeader]: "loaded" }
  const inert = !isJson && { "content-security-policy": "sandbox; default-src 'none'" }
  return { status, body, headers: { ...rest, ...own, ...safeHeaders, ...inert } }
}

export const replyOf = ({ answer, origin }: Served, link: string | undefined, now: number): Reply => {
  const known = encoded.get(answer)
  const reply = known ?? encode(answer)
  if (known === undefined) encoded.set(answer, reply)
  const headers = { ...reply.headers }
  headers.age = String(Math.max(0, Math.floor((now - answer.receivedAt) / 1000)))
  headers[originHeader] = origin
  if (link) headers.link = link
  return { status: reply.status, headers, body: reply.body }
}

export const toResponse = ({ status, headers, body }: Reply): Response =>
  HttpServerResponse.uint8Array(body, { status, headers, contentType: headers["content-type"] })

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
  return HttpServerResponse.setHeaders(toResponse(encode(answer)), headers)
}
