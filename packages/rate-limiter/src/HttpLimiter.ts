/**
 * The rate limiter around any `HttpClient`. Only this module needs `@effect/platform`, so the index leaves it out.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import { type Answer, RateLimiter, type RateLimiterError, type Request } from "./RateLimiter.ts"

/** The key and policy of every request, with a weight that may depend on the request. */
export interface Options extends Omit<Request, "weight"> {
  readonly weight?: number | ((request: HttpClientRequest) => number) | undefined
}

const answerOf = ({ status, headers }: HttpClientResponse): Answer => ({
  headers,
  isRateLimited: status === 429,
  isBilled: status < 400
})

/** Each request waits for room. The status and headers of its response inform the limiter, and it is given as it is. */
export const limit: {
  (
    options: Options
  ): <E, R>(
    client: HttpClient.HttpClient.With<E, R>
  ) => HttpClient.HttpClient.With<E | RateLimiterError, R | RateLimiter>
  <E, R>(
    client: HttpClient.HttpClient.With<E, R>,
    options: Options
  ): HttpClient.HttpClient.With<E | RateLimiterError, R | RateLimiter>
} = dual(2, <E, R>(client: HttpClient.HttpClient.With<E, R>, { weight, ...options }: Options) =>
  HttpClient.transform(client, (send, request) =>
    Effect.flatMap(RateLimiter, (limiter) =>
      limiter.run({ ...options, weight: typeof weight === "function" ? weight(request) : weight }, ({ report }) =>
        Effect.tapBoth(send, {
          onSuccess: (response) => Effect.sync(() => report(answerOf(response))),
          // Under `filterStatusOk`, a 429 arrives as an error.
          onFailure: (error) =>
            Effect.sync(() => {
              if (HttpClientError.isHttpClientError(error) && "response" in error) report(answerOf(error.response))
            })
        })
      )
    )
  )
)
