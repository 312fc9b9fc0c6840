/**
 * The gateway's own "no". Its body has the cause and the remedy under `error`, where CoinGecko's clients look.
 */
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"

export interface Refusal {
  readonly status: number
  /** One of a fixed few, since it is a metric's label. */
  readonly code: string
  readonly message: string
  readonly headers?: Readonly<Record<string, string>> | undefined
}

/** No other site may embed an answer, and no provider's text may run as a page of ours. */
export const safeHeaders = {
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff"
} as const

export const originHeader = "x-tidegate-origin"

export const retryAfter = (millis: number): Record<string, string> => ({
  "retry-after": String(Math.max(1, Math.ceil(millis / 1000)))
})

export const refuse = ({ status, code, message, headers }: Refusal): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.unsafeJson(
    { error: message, code },
    { status, headers: { ...safeHeaders, ...headers, age: "0", [originHeader]: "gateway" } }
  )
