/**
 * Retries around any `HttpClient`. Only this module needs `@effect/platform`, so the index leaves it out.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Predicate from "effect/Predicate"
import * as Stream from "effect/Stream"
import * as Backoff from "./Backoff.ts"
import { type BreakerOpen, type Diagnosis, type Policy, Retry, type Wait } from "./Retry.ts"

/** How requests are tried again. */
export interface Options {
  /** Requests with the same key share a budget and a circuit. */
  readonly key: string
  readonly policy?: Policy | undefined
  /** Default: any but a POST or a PATCH, and those too with an `Idempotency-Key` header. */
  readonly isRepeatable?: ((request: HttpClientRequest) => boolean) | undefined
  /** Told of every wait. Default: a log line at the Info level. */
  readonly onWait?: ((wait: Wait) => Effect.Effect<void>) | undefined
}

/** A try that did not go well, with what the caller gets if it is the last. */
interface FailedTry<E> {
  readonly outcome: Effect.Effect<HttpClientResponse, E>
  readonly diagnosis: Diagnosis
}

const isIdempotent = ({ method, headers }: HttpClientRequest): boolean =>
  (method !== "POST" && method !== "PATCH") || "idempotency-key" in headers

const diagnoseResponse = ({ status, headers }: HttpClientResponse, now: number): Diagnosis => ({
  kind: status === 429 ? "rateLimited" : status === 408 || status >= 500 ? "fault" : "final",
  cause: `HTTP ${status}`,
  retryAfter: Backoff.retryAfter(headers, now)
})

const diagnoseError = (error: unknown): Diagnosis => {
  if (Cause.isTimeoutException(error)) return { kind: "fault", cause: "a timeout" }
  const isBroken = HttpClientError.isHttpClientError(error) && error.reason === "Transport"
  const isPermanent = isBroken && Predicate.hasProperty(error.cause, "isPermanent") && error.cause.isPermanent === true
  return isBroken && !isPermanent
    ? { kind: "fault", cause: "a broken connection" }
    : { kind: "local", cause: "an error" }
}

const responseIn = (error: unknown): HttpClientResponse | undefined =>
  HttpClientError.isHttpClientError(error) && "response" in error ? error.response : undefined

/** A body that nobody will read would hold its connection until it is collected. */
const discard = (response: HttpClientResponse): Effect.Effect<void> =>
  Stream.runHead(response.stream).pipe(Effect.timeout("1 second"), Effect.ignore, Effect.forkDaemon, Effect.asVoid)

const withRetries = <E, R>(
  send: Effect.Effect<HttpClientResponse, E, R>,
  request: HttpClientRequest,
  options: Options
) =>
  Effect.gen(function* () {
    const service = yield* Retry
    const clock = yield* Effect.clock
    let last: HttpClientResponse | undefined
    const attempt = Effect.gen(function* () {
      if (last !== undefined) yield* discard(last)
      const outcome = yield* Effect.either(send)
      last = outcome._tag === "Right" ? outcome.right : responseIn(outcome.left)
      if (outcome._tag === "Right" && outcome.right.status < 400) return outcome.right
      const diagnosis =
        last === undefined
          ? diagnoseError(outcome._tag === "Left" && outcome.left)
          : diagnoseResponse(last, clock.unsafeCurrentTimeMillis())
      return yield* Effect.fail<FailedTry<E>>({ outcome, diagnosis })
    })
    const isRepeatable = (options.isRepeatable ?? isIdempotent)(request)
    return yield* Effect.catchAll(
      service.run({ ...options, isRepeatable, diagnose: ({ diagnosis }: FailedTry<E>) => diagnosis }, attempt),
      (error): Effect.Effect<HttpClientResponse, E | BreakerOpen> =>
        "outcome" in error ? error.outcome : error._tag === "WaitTooLong" ? error.error.outcome : Effect.fail(error)
    )
  })

/**
 * Tries a request again after a 429, a 408, a 5xx, a timeout or a broken connection, no sooner than `Retry-After` says.
 * The last response or error is given as it is. Apply it after the limiter, so that every try passes that.
 */
export const retry: {
  (
    options: Options
  ): <E, R>(client: HttpClient.HttpClient.With<E, R>) => HttpClient.HttpClient.With<E | BreakerOpen, R | Retry>
  <E, R>(
    client: HttpClient.HttpClient.With<E, R>,
    options: Options
  ): HttpClient.HttpClient.With<E | BreakerOpen, R | Retry>
} = dual(2, <E, R>(client: HttpClient.HttpClient.With<E, R>, options: Options) =>
  HttpClient.transform(client, (send, request) => withRetries(send, request, options))
)
