import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"

/** An HttpClient that gives these answers in turn, then 200s, and notes when it was called. An Error breaks the connection. */
export const scriptedClient = (...answers: Array<ResponseInit | Error>) => {
  const sends: Array<number> = []
  const client = HttpClient.make((request) =>
    Effect.flatMap(Clock.currentTimeMillis, (now) => {
      const answer = answers[sends.push(now) - 1]
      return answer instanceof Error
        ? Effect.fail(new HttpClientError.RequestError({ request, reason: "Transport", cause: answer }))
        : Effect.succeed(HttpClientResponse.fromWeb(request, new Response(`answer ${sends.length}`, answer)))
    })
  )
  return { client, sends }
}
