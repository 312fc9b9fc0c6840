/**
 * The one place where errors are made. All text from outside is cleaned here.
 */
import * as Backoff from "@tidegate/retry/Backoff"
import type { Diagnosis } from "@tidegate/retry/Retry"
import * as Duration from "effect/Duration"
import { ApiError, BadResponse } from "../../ApiError.ts"
import type * as Route from "../../Route.ts"
import type { Answer } from "../../unstable/Relay.ts"
import type { Connection } from "../configuring/connection.ts"
import { flattenRoutes } from "../declaring/groups.ts"
import type { Failure } from "../declaring/provider.ts"
import { withoutUndefined } from "../objects.ts"
import { excessOf } from "../validating/jsonLimits.ts"
import { clean, withoutKey, withoutUrls } from "./redaction.ts"
import { defaultRemedy } from "./remedies.ts"

export interface Received {
  readonly status: number
  readonly headers: Route.Headers
  readonly text: string
}

export interface Problem extends Omit<Failure, "tag"> {
  readonly tag: ApiError["_tag"]
  readonly received?: Received | undefined
  readonly resetAt?: Date | undefined
  readonly path?: string | undefined
}

const longestExcerpt = 1000

const asSentence = (text: string): string => (/[.!?…]$/.test(text) ? text : `${text}.`)

const isSecretRoute = ({ provider }: Connection, route: string): boolean =>
  flattenRoutes(provider.routes).some((known) => known.isSecret && known.name === route)

export const makeError = (connection: Connection, route: string, problem: Problem): ApiError => {
  const { tag, received, resetAt } = problem
  const { provider } = connection.info
  const isSecret = isSecretRoute(connection, route)
  const tidy = (text: string | number | undefined, longest?: number) =>
    text === undefined || text === ""
      ? undefined
      : clean(connection, isSecret ? withoutUrls(String(text)) : String(text), longest)
  const code = tidy(problem.code, 80)
  const marks = [received && `HTTP ${received.status}`, code && code !== String(received?.status) && `code ${code}`]
  const mark = marks.filter(Boolean).join(", ")
  const name = clean(connection, route)
  const fields = {
    provider,
    route: name,
    status: received?.status,
    code,
    requestId: tidy(problem.requestId ?? received?.headers["x-request-id"] ?? received?.headers["cf-ray"], 120),
    excerpt: isSecret ? undefined : tidy(received?.text, longestExcerpt),
    resetAt,
    affectsEveryCall: problem.affectsEveryCall,
    path: tidy(problem.path),
    message: [
      asSentence(`${provider} ${name}: ${tidy(problem.message) ?? "the call failed"}${mark && ` (${mark})`}`),
      resetAt && `The wait ends at ${resetAt.toISOString()}.`,
      withoutKey(connection, problem.remedy ?? defaultRemedy(connection, tag) ?? "")
    ]
      .filter(Boolean)
      .join(" ")
  }
  const ErrorClass = ApiError.members.find(({ _tag }) => _tag === tag) ?? BadResponse
  return new ErrorClass(withoutUndefined(fields) as never, { disableValidation: true })
}

const tagsByStatus: Readonly<Record<number, Problem["tag"]>> = {
  401: "Unauthorized",
  402: "PlanLimit",
  403: "Blocked",
  404: "NotFound",
  408: "Timeout",
  409: "Conflict",
  410: "NotFound",
  429: "RateLimited"
}

const tagOf = (status: number): Problem["tag"] =>
  tagsByStatus[status] ?? (status >= 500 ? "Unavailable" : status >= 400 ? "InvalidRequest" : "BadResponse")

/** What a body that is not the provider's JSON has to say: a page's title, or its first words. */
export const summarize = (connection: Connection, text: string): string =>
  clean(connection, /<title[^>]{0,100}>([^<]{1,300})/i.exec(text.slice(0, 20_000))?.[1] ?? text, 160)

const parseOrUndefined = (text: string): unknown => {
  try {
    return excessOf(text) === undefined ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

const proxyLoginRefused: Failure = {
  tag: "Blocked",
  message: "the proxy refused the login",
  remedy: "Check the user and password in HTTPS_PROXY or HTTP_PROXY.",
  affectsEveryCall: true
}

/** The error for an answer that is not a success. */
export const answerError = (connection: Connection, route: string, received: Received): ApiError => {
  const { status, headers, text } = received
  const declared = flattenRoutes(connection.provider.routes).find(({ name }) => name === route)
  const failure =
    status === 407
      ? proxyLoginRefused
      : (connection.provider.readFailure?.({ route: declared, status, headers, body: parseOrUndefined(text) }) ?? {})
  const tag = failure.tag ?? tagOf(status)
  const now = connection.clock.unsafeCurrentTimeMillis()
  const wait = Backoff.retryAfter(headers, now)
  const isTimed = tag === "RateLimited" || tag === "QuotaSpent" || tag === "Unavailable" || tag === "Timeout"
  const error = makeError(connection, route, {
    ...failure,
    tag,
    received,
    message: failure.message || summarize(connection, text) || "the answer was empty",
    resetAt: wait !== undefined && isTimed ? new Date(now + Math.ceil(Duration.toMillis(wait))) : undefined
  })
  if (status === 407 || isSecretRoute(connection, route)) return error
  const answer: Answer = {
    status,
    headers: { "content-type": headers["content-type"] },
    text: withoutKey(connection, text),
    receivedAt: now
  }
  // For `Relay.answerOf`. It is not enumerable, so a whole body is neither logged nor stored with the error.
  return Object.defineProperty(error, "answer", { value: answer })
}

export const retryAfterOf = (error: ApiError, now: number): number | undefined =>
  "resetAt" in error && error.resetAt !== undefined ? Math.max(1, error.resetAt.getTime() - now) : undefined

export const diagnose = (error: ApiError, now: number): Diagnosis => {
  const answered = error.status !== undefined && error.status >= 300
  const cause = answered ? `HTTP ${error.status}` : error._tag === "Timeout" ? "a timeout" : "a broken connection"
  const retryAfter = retryAfterOf(error, now)
  // A server that answers "try again" with a 4xx is well: the trouble belongs to this one request.
  const isRefusal = answered && error.status >= 400 && error.status < 500
  if (error._tag === "Unavailable" && isRefusal) return { kind: "isolated", cause, retryAfter }
  if (error._tag === "Unavailable" || error._tag === "Timeout") return { kind: "fault", cause, retryAfter }
  if (error.status === undefined) return { kind: "local", cause }
  if (error._tag !== "RateLimited") return { kind: "final", cause }
  return { kind: "rateLimited", cause: answered ? cause : "a refusal for its rate", retryAfter }
}
