/**
 * Node's answer as an `HttpClientResponse`.
 */
import type { IncomingMessage } from "node:http"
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
import { type Coding, codingsOf, decodeChunks } from "./decoding.ts"
import { readWhole, textOf, type WholeBody } from "./wholeBody.ts"

type Read<A> = Effect.Effect<A, ResponseError>

/** Node builds `headers` only when asked, and its rules for joining matter only where a name is repeated. */
const headersOf = (incoming: IncomingMessage): Headers.Headers => {
  const { rawHeaders } = incoming
  const headers: Record<string, string> = Headers.fromInput([])
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const name = (rawHeaders[index] as string).toLowerCase()
    if (name in headers) return Headers.fromInput(incoming.headers)
    headers[name] = rawHeaders[index + 1] as string
  }
  return headers as Headers.Headers
}

export class NodeResponse extends Inspectable.Class implements HttpClientResponse.HttpClientResponse {
  readonly [HttpIncomingMessage.TypeId]: HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  readonly [HttpClientResponse.TypeId]: HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly request: HttpClientRequest
  readonly status: number
  readonly headers: Headers.Headers
  readonly #incoming: IncomingMessage
  readonly #codings: ReadonlyArray<Coding>
  readonly #limit: number
  #waiting: Array<(body: Read<WholeBody>) => void> | undefined
  #whole: Read<WholeBody> | undefined

  constructor(request: HttpClientRequest, incoming: IncomingMessage, limit: number) {
    super()
    this.request = request
    this.status = incoming.statusCode ?? 0
    this.headers = headersOf(incoming)
    this.#incoming = incoming
    this.#codings = request.headers["accept-encoding"] === "identity" ? [] : codingsOf(this.headers["content-encoding"])
    this.#limit = limit
  }

  #failure(cause: unknown): ResponseError {
    return new ResponseError({ request: this.request, response: this, reason: "Decode", cause })
  }

  /** Starts to read the whole body, unless that has begun. */
  collect(): void {
    if (this.#waiting !== undefined) return
    const waiting: Array<(body: Read<WholeBody>) => void> = []
    this.#waiting = waiting
    readWhole(this.#incoming, this.#codings, this.#limit, (result) => {
      const whole = result instanceof Error ? Effect.fail(this.#failure(result)) : Effect.succeed(result)
      this.#whole = whole
      for (const resume of waiting.splice(0)) resume(whole)
    })
  }

  get #body(): Read<WholeBody> {
    return (
      this.#whole ??
      Effect.async((resume) => {
        this.collect()
        if (this.#whole !== undefined) return resume(this.#whole)
        this.#waiting?.push(resume)
        return Effect.sync(() => void this.#incoming.destroy(new Error("the read was interrupted")))
      })
    )
  }

  #read<A>(convert: (bytes: Buffer) => A): Read<A> {
    return Effect.flatMap(this.#body, ({ bytes, isCut }) =>
      isCut
        ? Effect.fail(this.#failure(new Error(`the answer is larger than ${this.#limit} bytes`)))
        : Effect.try({ try: () => convert(bytes), catch: (cause) => this.#failure(cause) })
    )
  }

  /** The body, or its start where it is past the limit. `@tidegate/http-client` looks for this member. */
  get limitedText(): Read<{ readonly text: string; readonly isCut: boolean }> {
    return Effect.map(this.#body, ({ bytes, isCut }) => ({ text: textOf(bytes), isCut }))
  }

  get text(): Read<string> {
    return this.#read(textOf)
  }

  get json(): Read<unknown> {
    return this.#read((bytes) => JSON.parse(textOf(bytes) || "null"))
  }

  get urlParamsBody(): Read<UrlParams.UrlParams> {
    return this.#read((bytes) => UrlParams.fromInput(new URLSearchParams(textOf(bytes))))
  }

  get arrayBuffer(): Read<ArrayBuffer> {
    return this.#read((bytes) => new Uint8Array(bytes).buffer)
  }

  get formData(): Read<FormData> {
    const headers = { "content-type": this.headers["content-type"] ?? "" }
    return Effect.tryMapPromise(this.arrayBuffer, {
      try: (body) => new Response(body, { headers }).formData(),
      catch: (cause) => this.#failure(cause)
    })
  }

  get stream(): Stream.Stream<Uint8Array, ResponseError> {
    return Stream.suspend(() => {
      if (this.#waiting !== undefined) return Stream.fromEffect(this.#read((bytes): Uint8Array => bytes))
      const chunks = decodeChunks(this.#incoming, this.#codings)[Symbol.asyncIterator]()
      const next = Effect.tryPromise({ try: () => chunks.next(), catch: (cause) => Option.some(this.#failure(cause)) })
      // Not `Stream.fromAsyncIterable`, which on interruption waits for a chunk that may never come.
      return Stream.repeatEffectOption(
        Effect.flatMap(next, ({ done, value }) => (done ? Effect.fail(Option.none()) : Effect.succeed(value)))
      ).pipe(Stream.ensuring(Effect.sync(() => this.#incoming.destroy())))
    })
  }

  get cookies(): Cookies.Cookies {
    return Cookies.fromSetCookie(this.#incoming.headers["set-cookie"] ?? [])
  }

  get remoteAddress(): Option.Option<string> {
    return Option.fromNullable(this.#incoming.socket?.remoteAddress)
  }

  toJSON(): unknown {
    return { _id: "@effect/platform/HttpClientResponse", request: this.request.toJSON(), status: this.status }
  }
}
