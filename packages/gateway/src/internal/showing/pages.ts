/**
 * What the gateway serves about itself, by path.
 */
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import { safeHeaders } from "../serving/refusal.ts"
import { metricsText } from "./metrics.ts"
import { pageHtml, script } from "./page.ts"
import type { Status } from "./status.ts"

const headers = {
  ...safeHeaders,
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"
}

const as = (type: string) => (text: string) =>
  HttpServerResponse.text(text, { headers, contentType: `${type}; charset=utf-8` })

export const pagesOf = (
  status: Effect.Effect<Status>
): ReadonlyMap<string, Effect.Effect<HttpServerResponse.HttpServerResponse>> =>
  new Map([
    ["/", status.pipe(Effect.map(pageHtml), Effect.map(as("text/html")))],
    ["/live.js", Effect.succeed(as("text/javascript")(script))],
    ["/metrics", status.pipe(Effect.map(metricsText), Effect.map(as("text/plain; version=0.0.4")))],
    ["/healthz", Effect.succeed(as("text/plain")("ok\n"))]
  ])
