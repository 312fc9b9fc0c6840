import * as HttpClient from "@effect/platform/HttpClient"
import { RequestError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type Engine, unknownUrl } from "./engine.ts"
import { json } from "./reply.ts"
import { connectionReset, SandboxResponse } from "./response.ts"

const bodyText = (request: HttpClientRequest): Effect.Effect<string, RequestError> => {
  const { body } = request
  switch (body._tag) {
    case "Uint8Array":
      return Effect.succeed(new TextDecoder().decode(body.body))
    case "Raw":
      return Effect.succeed(body.body instanceof Uint8Array ? new TextDecoder().decode(body.body) : String(body.body))
    case "Stream":
      return Stream.mkString(Stream.decodeText(body.stream)).pipe(
        Effect.mapError((cause) => new RequestError({ request, reason: "Encode", cause }))
      )
    default:
      return Effect.succeed("")
  }
}

export const makeClient = (engine: Engine): HttpClient.HttpClient =>
  HttpClient.make(
    Effect.fnUntraced(function* (request: HttpClientRequest, url: URL) {
      const routed = engine.route(url)
      if (routed === undefined) return new SandboxResponse(request, json({ error: unknownUrl(url) }, 404), undefined)
      const body = yield* bodyText(request)
      if (routed.outboundMillis > 0) yield* Effect.sleep(routed.outboundMillis)
      const { reply, fault } = routed.arrive(
        request.method,
        { ...request.headers },
        body,
        yield* Clock.currentTimeMillis
      )
      if (fault === "hang") return yield* Effect.never
      if (routed.returnMillis > 0) yield* Effect.sleep(routed.returnMillis)
      if (reply === undefined)
        return yield* new RequestError({ request, reason: "Transport", cause: connectionReset() })
      return new SandboxResponse(request, reply, fault)
    })
  )
