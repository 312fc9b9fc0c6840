/**
 * A request from its first attempt to its last: redirects, credits, parsing and retries.
 */

import type { CreditStoreError } from "@tidegate/rate-limiter/CreditStore"
import type { BudgetSpent } from "@tidegate/rate-limiter/Credits"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ApiError } from "../../ApiError.ts"
import type { CallOptions } from "../../Client.ts"
import * as Json from "../../Json.ts"
import type { Connection } from "../configuring/connection.ts"
import { isRead } from "../declaring/groups.ts"
import { type Prepared, urlOf } from "../encoding/request.ts"
import { answerError, diagnose, makeError, type Problem, type Received, summarize } from "../failing/errors.ts"
import { checkAddress } from "../failing/remedies.ts"
import { withoutUndefined } from "../objects.ts"
import { type Exchange, exchange } from "../sending/exchange.ts"
import { emit } from "../telemetry.ts"
import { excessOf, excessOfParsed, isSafeToParse } from "../validating/jsonLimits.ts"

export interface Parsed extends Received {
  /** Undefined for an empty body. */
  readonly json: unknown
}

const mostRedirects = 5

export const creditsOf = (connection: Connection, { route, params }: Prepared): number => {
  if (connection.info.credits === undefined) return 0
  return typeof route?.credits === "function" ? route.credits(params) : (route?.credits ?? 1)
}

export const parseJson = (connection: Connection, text: string): Either.Either<unknown, unknown> =>
  Either.try(() => (connection.provider.bigIntegers ? Json.parse(text) : JSON.parse(text)))

const parse = (connection: Connection, request: Prepared, received: Received): Either.Either<Parsed, ApiError> => {
  const refuse = (message: string, remedy: string) =>
    Either.left(makeError(connection, request.name, { tag: "BadResponse", received, message, remedy }))
  if (received.text === "") return Either.right({ ...received, json: undefined })
  const early = isSafeToParse(received.text) ? parseJson(connection, received.text) : undefined
  const excess = early?._tag === "Right" ? excessOfParsed(early.right) : excessOf(received.text)
  if (excess !== undefined) return refuse(`the answer ${excess}`, checkAddress(connection))
  const json = early ?? parseJson(connection, received.text)
  if (Either.isLeft(json)) {
    const encoding = received.headers["content-encoding"]
    if (encoding !== undefined && /\ufffd|[^\P{Cc}\s]/u.test(received.text.slice(0, 1000))) {
      const remedy = "Use a transport that does, such as @tidegate/transport-node for gzip and Brotli."
      return refuse(`the answer is encoded as ${encoding}, which the transport does not decode`, remedy)
    }
    const remedy = `${checkAddress(connection)} A proxy or a login page may be in the way.`
    return refuse(`the answer is not JSON: ${summarize(connection, received.text)}`, remedy)
  }
  if (connection.provider.isFailure?.(json.right)) return Either.left(answerError(connection, request.name, received))
  return Either.right({ json: json.right, ...received })
}

/** Redirects are followed inside the origin only, so the key never leaves it. */
const follow = (connection: Connection, step: Exchange, hops: number): Effect.Effect<Parsed, ApiError> =>
  Effect.flatMap(exchange(connection, step), (received) => {
    const { request, url } = step
    const { status, headers } = received
    if (status === 304 && "if-none-match" in request.headers) return Effect.succeed({ ...received, json: undefined })
    if (status >= 200 && status < 300) return parse(connection, request, received)
    const target =
      headers.location !== undefined && URL.canParse(headers.location, url) ? new URL(headers.location, url) : undefined
    const keepsMethod = (request.route?.method ?? "GET") === "GET" || status === 307 || status === 308
    const { origin, pathname } = new URL(url)
    if (target?.origin === origin && keepsMethod && hops < mostRedirects) {
      return follow(connection, { ...step, url: origin + target.pathname + target.search }, hops + 1)
    }
    const message = `the answer is a redirect${target === undefined ? "" : ` to ${target.origin}`}, which is not followed`
    // The same path at another origin means that the whole API has moved, as from http to https.
    const hasMoved = target?.origin !== origin && target?.pathname === pathname
    const problem = { received, message, remedy: checkAddress(connection), affectsEveryCall: hasMoved || undefined }
    return Effect.fail(makeError(connection, request.name, { ...problem, tag: "BadResponse" }))
  })

const creditProblem = ({ budgetLabel }: Connection, error: BudgetSpent | CreditStoreError): Problem =>
  error._tag === "BudgetSpent"
    ? {
        tag: "QuotaSpent",
        code: "budget",
        message: `the budget of ${error.budget} credits for this month is spent`,
        resetAt: error.resetAt,
        remedy: `To go on sooner, raise ${budgetLabel}.`
      }
    : { tag: "StoreUnavailable", message: `not sent, as the budget could not be checked. ${error.message}` }

const attempt = (connection: Connection, request: Prepared, options: CallOptions): Effect.Effect<Parsed, ApiError> => {
  const { account, credits: allowance } = connection.info
  const url = urlOf(connection.baseUrl, request)
  const credits = creditsOf(connection, request)
  const send = (bill: () => void) => follow(connection, { request, url, options, credits, bill }, 0)
  if (credits === 0) return send(() => {})
  return Effect.mapError(connection.credits.run({ account, credits, ...allowance }, send), (error) =>
    "provider" in error ? error : makeError(connection, request.name, creditProblem(connection, error))
  )
}

/** These tell a caller that nothing happened, and a queue that it may run the call anew, under a new idempotency key. */
const meansNotDone = ({ _tag }: ApiError): boolean =>
  _tag === "CircuitOpen" || _tag === "RateLimited" || _tag === "QuotaSpent" || _tag === "StoreUnavailable"

export const withRetries = (
  connection: Connection,
  request: Prepared,
  options: CallOptions
): Effect.Effect<Parsed, ApiError> => {
  const { provider, baseUrl } = connection.info
  const route = request.name
  const onlyReads = isRead(request.route)
  // The last failure of a write after which the server may have acted.
  let unknownOutcome: ApiError | undefined
  const noteUnknownOutcome = (error: ApiError): ApiError => {
    if (!meansNotDone(error)) unknownOutcome = error
    return error
  }
  let lastFailure: ApiError | undefined
  const once = attempt(connection, request, options)
  return connection.retry
    .run(
      {
        key: `${provider}@${baseUrl}`,
        policy:
          options.retry === undefined
            ? connection.retryPolicy
            : { ...connection.retryPolicy, ...withoutUndefined(options.retry) },
        isRepeatable: onlyReads || connection.provider.idempotencyHeader !== undefined,
        diagnose: (error) => {
          lastFailure = error
          if (onlyReads && !route.startsWith("GET ")) Object.assign(error, { isRead: true })
          return diagnose(error, connection.clock.unsafeCurrentTimeMillis())
        },
        onWait: ({ cause, duration }) => emit({ _tag: "Wait", provider, route, kind: "retry", cause, duration })
      },
      onlyReads ? once : Effect.mapError(once, noteUnknownOutcome)
    )
    .pipe(
      Effect.mapError((error) => {
        if (unknownOutcome !== undefined) return unknownOutcome
        if (error._tag === "WaitTooLong") return error.error
        if (error._tag !== "BreakerOpen") return error
        const message = `not sent${lastFailure ? " again" : ""}, as the provider keeps failing or timing out`
        const open = makeError(connection, route, { tag: "CircuitOpen", message, resetAt: error.resetAt })
        return lastFailure === undefined ? open : Object.defineProperty(open, "cause", { value: lastFailure })
      })
    )
}
