/**
 * One request and its whole answer, through the rate limiter.
 */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Headers from "@effect/platform/Headers"
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import * as Backoff from "@tidegate/retry/Backoff"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FiberId from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Runtime from "effect/Runtime"
import type { ApiError } from "../../ApiError.ts"
import type { CallOptions } from "../../Client.ts"
import { settingName } from "../configuring/config.ts"
import type { Connection } from "../configuring/connection.ts"
import type { Prepared } from "../encoding/request.ts"
import { answerError, makeError, type Problem, type Received, retryAfterOf } from "../failing/errors.ts"
import { checkAddress, whenUnreachable } from "../failing/remedies.ts"
import { permanentFailure, rootCause } from "../failing/transportErrors.ts"
import { emit } from "../telemetry.ts"
import { readBody } from "./body.ts"
import { within } from "./deadline.ts"

export interface Exchange {
  readonly request: Prepared
  readonly url: string
  readonly options: CallOptions
  readonly credits: number
  readonly bill: () => void
}

const longestErrorBody = 64_000

const waitCauses = {
  window: "room under the rate limit",
  server: "the pause that the provider asked for",
  store: "the store of limits to come back"
} as const

const execute = (connection: Connection, { request, url }: Exchange) => {
  const { apiKey, settings } = connection
  const { keyHeader } = settings
  const headers: Record<string, string> = { ...connection.headers, ...request.headers }
  if (apiKey !== undefined && keyHeader !== undefined) headers[keyHeader] = Redacted.value(apiKey)
  const body = request.body === undefined ? undefined : HttpBody.text(request.body, "application/json")
  return connection.http.execute(HttpClientRequest.make(request.route?.method ?? "GET")(url, { headers, body }))
}

const always = (): boolean => true
const owner = FiberId.runtime(0, 0)

/**
 * The caller's runtime, made safe for a request with a key. The platform would follow redirects with it and open a span
 * that holds the headers, and Effect would log the errors of a transport's fibers, which hold them too.
 */
const withKeyProtection = (
  { settings: { keyHeader } }: Connection,
  runtime: Runtime.Runtime<never>
): Runtime.Runtime<never> => {
  const { context, fiberRefs, runtimeFlags } = runtime
  const init = { ...Context.getOrElse(context, FetchHttpClient.RequestInit, () => ({})), redirect: "manual" } as const
  const redacted = FiberRefs.getOrDefault(fiberRefs, Headers.currentRedactedNames)
  const setTo = <A>(ref: FiberRef.FiberRef<A>, value: A) => [ref, [[owner, value]]] as const
  return Runtime.make({
    runtimeFlags,
    context: Context.add(context, FetchHttpClient.RequestInit, init),
    fiberRefs: FiberRefs.updateManyAs(fiberRefs, {
      entries: [
        setTo(HttpClient.currentTracerDisabledWhen, always),
        setTo(
          Headers.currentRedactedNames,
          keyHeader === undefined ? redacted : [...redacted, keyHeader.toLowerCase()]
        ),
        setTo(FiberRef.unhandledErrorLogLevel, Option.none())
      ]
    })
  })
}

const limiterProblem = (connection: Connection, error: RateLimiter.RateLimiterError): Problem => {
  switch (error._tag) {
    case "PauseTooLong":
      return { tag: "RateLimited", message: "the provider asked for a long pause", resetAt: error.resetAt }
    case "MonthSpent":
      return {
        tag: "QuotaSpent",
        message: "the month's calls are spent",
        resetAt: error.resetAt,
        remedy: `Until then, only a larger plan or ${settingName(connection.info.provider, "RATE_LIMIT")} helps.`
      }
    case "LimitStoreError":
      return { tag: "StoreUnavailable", message: `not sent, as it could not be metered. ${error.message}` }
  }
}

const transportProblem = (connection: Connection, error: unknown): Problem => {
  const permanent = permanentFailure(error)
  return permanent === undefined
    ? { tag: "Unavailable", message: `the connection failed: ${rootCause(error)}`, remedy: whenUnreachable(connection) }
    : { ...permanent, tag: "Blocked", remedy: permanent.remedy ?? checkAddress(connection), affectsEveryCall: true }
}

const send = (connection: Connection, exchange: Exchange, permit: RateLimiter.Permit) => {
  const { name } = exchange.request
  const fail = (problem: Problem) => Effect.fail(makeError(connection, name, problem))
  const timeout = Duration.decode(exchange.options.timeout ?? connection.timeout)
  let head: Received | undefined

  const conclude = (received: Received, isCut: boolean): Effect.Effect<Received, ApiError> => {
    if (received.status >= 400) {
      const error = answerError(connection, name, received)
      const retryAfter = retryAfterOf(error, connection.clock.unsafeCurrentTimeMillis())
      permit.report({
        headers: received.headers,
        isRateLimited: error._tag === "RateLimited",
        retryAfter,
        isBilled: false
      })
      return Effect.fail(error)
    }
    if (!isCut || received.status >= 300) return Effect.succeed(received)
    const message = `the answer is larger than ${connection.maxResponseBytes} bytes`
    return fail({ tag: "BadResponse", received, message, remedy: "Ask for less, or raise maxResponseBytes." })
  }

  // An error's status says enough, even where its body breaks off.
  const brokeOff = (problem: Problem) =>
    head !== undefined && head.status >= 400 ? conclude(head, false) : fail({ ...problem, received: head })

  const receive = Effect.flatMap(execute(connection, exchange), (response) => {
    const { status, headers } = response
    const isSuccess = status >= 200 && status < 300
    head = { status, headers, text: "" }
    // The caller may be interrupted before the body has come, and a 429 must pause the others all the same.
    const retryAfter =
      status === 429 ? Backoff.retryAfter(headers, connection.clock.unsafeCurrentTimeMillis()) : undefined
    permit.report({ headers, isBilled: isSuccess, isRateLimited: status === 429, retryAfter })
    if (isSuccess) exchange.bill()
    const body = readBody(response, isSuccess ? connection.maxResponseBytes : longestErrorBody)
    return Effect.map(body, ({ text, isCut }) => ({ received: { status, headers, text }, isCut }))
  })

  return within(timeout, receive, (runtime) => withKeyProtection(connection, runtime)).pipe(
    Effect.matchEffect({
      onFailure: (error) => brokeOff(transportProblem(connection, error)),
      onSuccess: (answer) =>
        answer === undefined
          ? brokeOff({ tag: "Timeout", message: `no whole answer came within ${Duration.format(timeout)}` })
          : conclude(answer.received, answer.isCut)
    }),
    Effect.onExit(() => {
      const status = head?.status
      const credits = status !== undefined && status >= 200 && status < 300 ? exchange.credits : 0
      return emit({ _tag: "Sent", provider: connection.info.provider, route: name, status, credits })
    })
  )
}

/** Succeeds with any answer below 400. */
export const exchange = (connection: Connection, exchange: Exchange): Effect.Effect<Received, ApiError> => {
  const { account, limits, provider } = connection.info
  const { name, route } = exchange.request
  const onWait = ({ cause, duration }: RateLimiter.Wait) =>
    emit({ _tag: "Wait", provider, route: name, kind: cause, cause: waitCauses[cause], duration })
  // A user's limit may be smaller than one heavy call, which then takes the whole window.
  const weight = route?.weight && Math.min(route.weight, ...limits.windows.map(({ limit }) => limit))
  return connection.limiter
    .run({ key: account, policy: limits, weight, priority: exchange.options.priority, onWait }, (permit) =>
      send(connection, exchange, permit)
    )
    .pipe(
      Effect.mapError((error) =>
        "provider" in error ? error : makeError(connection, name, limiterProblem(connection, error))
      )
    )
}
