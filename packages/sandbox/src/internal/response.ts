import * as Cookies from "@effect/platform/Cookies"
import * as Headers from "@effect/platform/Headers"
import { ResponseError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpIncomingMessage from "@effect/platform/HttpIncomingMessage"
import * as UrlParams from "@effect/platform/UrlParams"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import type { Fault } from "../SandboxOptions.ts"
import { breaksBody, chunksOf, headersOf } from "./body.ts"
import type { Reply } from "./standIn.ts"

export const connectionReset = (): Error => Object.assign(new Error("socket hang up"), { code: "ECONNRESET" })

/** As the server states it. A client that knows the length need not stream the body, which is much slower. */
const withLength = (reply: Reply): Reply =>
  typeof reply.body === "string" && reply.body !== ""
    ? { ...reply, headers: { "content-length": String(new TextEncoder().encode(reply.body).length), ...reply.headers } }
    : reply

/** A web `Response` is read through promises, which `TestClock` does not wait for. This one has none. */
export class SandboxResponse extends Inspectable.Class implements HttpClientResponse.HttpClientResponse {
  readonly [HttpIncomingMessage.TypeId]: HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  readonly [HttpClientResponse.TypeId]: HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly cookies: Cookies.Cookies = Cookies.empty
  readonly remoteAddress: Option.Option<string> = Option.none()
  readonly request: HttpClientRequest
  readonly status: number
  readonly headers: Headers.Headers
  readonly #reply: Reply
  readonly #fault: Fault["kind"] | undefined

  constructor(request: HttpClientRequest, reply: Reply, fault: Fault["kind"] | undefined) {
    super()
    this.request = request
    this.status = reply.status
    this.headers = Headers.fromInput(headersOf(withLength(reply), fault))
    this.#reply = request.method === "HEAD" ? { ...reply, body: "" } : reply
    this.#fault = fault
  }

  #error(cause: unknown): ResponseError {
    return new ResponseError({ request: this.request, response: this, reason: "Decode", cause })
  }

  toJSON(): unknown {
    return { _id: "@effect/platform/HttpClientResponse", status: this.status, headers: this.headers }
  }

  get stream(): Stream.Stream<Uint8Array, ResponseError> {
    const sent = Stream.suspend(() => Stream.fromIteratorSucceed(chunksOf(this.#reply, this.#fault), 1))
    if (this.#fault === "cutBody") return Stream.concat(sent, Stream.fail(this.#error(connectionReset())))
    return this.#fault === "stalledBody" ? Stream.concat(sent, Stream.never) : sent
  }

  get arrayBuffer(): Effect.Effect<ArrayBuffer, ResponseError> {
    if (this.#fault === "cutBody") return Effect.fail(this.#error(connectionReset()))
    // Gathering an endless body would only exhaust the test's memory.
    if (breaksBody(this.#fault)) return Effect.never
    return Effect.sync(() => {
      const chunks = [...chunksOf(this.#reply, undefined)]
      const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
      let offset = 0
      for (const chunk of chunks) {
        bytes.set(chunk, offset)
        offset += chunk.length
      }
      return bytes.buffer
    })
  }

  get text(): Effect.Effect<string, ResponseError> {
    const { body } = this.#reply
    if (typeof body === "string" && !breaksBody(this.#fault)) return Effect.succeed(body)
    return Effect.map(this.arrayBuffer, (bytes) => new TextDecoder().decode(bytes))
  }

  get json(): Effect.Effect<unknown, ResponseError> {
    return Effect.tryMap(this.text, {
      try: (text): unknown => (text === "" ? null : JSON.parse(text)),
      catch: (cause) => this.#error(cause)
    })
  }

  get urlParamsBody(): Effect.Effect<UrlParams.UrlParams, ResponseError> {
    return Effect.map(this.text, (text) => UrlParams.fromInput(new URLSearchParams(text)))
  }

  get formData(): Effect.Effect<FormData, ResponseError> {
    return Effect.fail(this.#error(new Error("No stand-in answers with form data.")))
  }
}
