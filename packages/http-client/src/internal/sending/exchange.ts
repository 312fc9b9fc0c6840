/**
 * One request and its whole answer, through the rate limiter.
 */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Backoff from "@tidegate/retry/Backoff"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { ApiError } from "../../ApiError.ts"
import type { CallOptions } from "../../Client.ts"
import type { Connection } from "../configuring/connection.ts"
import type { Prepared } from "../encoding/request.ts"
import { answerError, makeError, type Problem, type Received, retryAfterOf } from "../failing/errors.ts"
import { checkAddress, whenUnreachable } from "../failing/remedies.ts"
import { readTransportError } from "../failing/transportErrors.ts"
import { emit } from "../telemetry.ts"
import { authenticate, SigningError, withoutEchoes } from "./authenticate.ts"
import { bodyLimitOf, isSuccess, readBody } from "./body.ts"
import { within } from "./deadline.ts"
import { type Report, withinLimits } from "./limits.ts"
import { transportRuntime } from "./transportRuntime.ts"

export interface Exchange {
  readonly request: Prepared
  readonly url: string
  readonly options: CallOptions
  readonly credits: number
  readonly bill: () => void
}

const problemOf = (connection: Connection, error: unknown): Problem => {
  if (error instanceof SigningError) return error.problem
  const { isPermanent, message, code, remedy } = readTransportError(error)
  return isPermanent
    ? { tag: "Blocked", message, code, remedy: remedy ?? checkAddress(connection), affectsEveryCall: true }
    : {
        tag: "Unavailable",
        message: `the connection failed: ${message}`,
        code,
        remedy: remedy ?? whenUnreachable(connection)
      }
}

const send = (connection: Connection, exchange: Exchange, report: Report) => {
  const { name } = exchange.request
  const fail = (problem: Problem) => Effect.fail(makeError(connection, name, problem))
  const timeout = Duration.decode(exchange.options.timeout ?? connection.timeout)
  let isSent = false
  let head: Received | undefined

  const conclude = (received: Received, isCut: boolean): Effect.Effect<Received, ApiError> => {
    if (received.status >= 400) {
      const error = answerError(connection, name, received)
      const retryAfter = retryAfterOf(error, connection.clock.unsafeCurrentTimeMillis())
      report({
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

  const bodyLimit = bodyLimitOf(connection.maxResponseBytes)

  const receive = (response: HttpClientResponse) => {
    const { status } = response
    const headers = withoutEchoes(connection, response.headers)
    head = { status, headers, text: "" }
    // The caller may be interrupted before the body has come, and a 429 must pause the others all the same.
    const retryAfter =
      status === 429 ? Backoff.retryAfter(headers, connection.clock.unsafeCurrentTimeMillis()) : undefined
    report({ headers, isBilled: isSuccess(status), isRateLimited: status === 429, retryAfter })
    if (isSuccess(status)) exchange.bill()
    const body = readBody(response, bodyLimit(status))
    return Effect.map(body, ({ text, isCut }) => ({ received: { status, headers, text }, isCut }))
  }

  const sendAndReceive = authenticate(connection, exchange.request, exchange.url, (request) => {
    isSent = true
    return Effect.flatMap(connection.http.execute(request), receive)
  })

  return within(timeout, sendAndReceive, (runtime) => transportRuntime(connection, bodyLimit, runtime)).pipe(
    Effect.matchEffect({
      onFailure: (error) => brokeOff(problemOf(connection, error)),
      onSuccess: (answer) =>
        answer === undefined
          ? brokeOff({ tag: "Timeout", message: `no whole answer came within ${Duration.format(timeout)}` })
          : conclude(answer.received, answer.isCut)
    }),
    Effect.onExit(() => {
      if (!isSent) return Effect.void
      const status = head?.status
      const credits = status !== undefined && isSuccess(status) ? exchange.credits : 0
      return emit({ _tag: "Sent", provider: connection.info.provider, route: name, status, credits })
    })
  )
}

/** Succeeds with any answer below 400. */
export const exchange = (connection: Connection, exchange: Exchange): Effect.Effect<Received, ApiError> =>
  withinLimits(connection, exchange.request, exchange.options.priority, (report) => send(connection, exchange, report))
