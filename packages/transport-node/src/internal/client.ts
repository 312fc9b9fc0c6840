/**
 * Sends a request, and gives the answer once its headers have come.
 */
import type { OutgoingHttpHeaders } from "node:http"
import { unescape as percentDecode } from "node:querystring"
import { pipeline, Readable } from "node:stream"
import * as HttpClient from "@effect/platform/HttpClient"
import { type HttpClientError, RequestError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as UrlParams from "@effect/platform/UrlParams"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import * as Runtime from "effect/Runtime"
import type { Connector, Opened } from "./connector.ts"
import { acceptEncoding } from "./decoding.ts"
import { permanent } from "./failures.ts"
import { type Payload, payloadOf } from "./requestBody.ts"
import { NodeResponse } from "./response.ts"

/**
 * The key of a service, `(status: number) => number`, by which a caller says that it will read the whole body, up to
 * that many bytes, and needs no span. Its requests skip the platform's wrapper, which costs as much as a small call.
 */
const bodyLimitKey = "@tidegate/http-client/BodyLimit"

type BodyLimit = (status: number) => number
type Answer = Effect.Effect<HttpClientResponse, HttpClientError>
type Caller = Fiber.RuntimeFiber<unknown, unknown>

const ignore = (): void => {}

const runtimeOf = (fiber: Caller): Runtime.Runtime<never> =>
  Runtime.make({ ...Runtime.defaultRuntime, context: fiber.currentContext, fiberRefs: fiber.getFiberRefs() })

const headersOf = (request: HttpClientRequest, url: URL, { content, contentType }: Payload): OutgoingHttpHeaders => {
  const headers: OutgoingHttpHeaders = {}
  for (const name of Object.keys(request.headers)) headers[name] = request.headers[name]
  // A part of a compressed body could not be decoded.
  if (headers.range === undefined) headers["accept-encoding"] ??= acceptEncoding
  if (contentType !== undefined) headers["content-type"] ??= contentType
  if (typeof content === "string" || content instanceof Uint8Array) {
    headers["content-length"] = Buffer.byteLength(content)
  } else if (content !== undefined && headers["content-length"] === undefined) headers["transfer-encoding"] = "chunked"
  if (url.username !== "" || url.password !== "") {
    headers.authorization ??= `Basic ${Buffer.from(percentDecode(`${url.username}:${url.password}`)).toString("base64")}`
  }
  return headers
}

const unsendable = (cause: Error): Error =>
  /^ERR_INVALID_(CHAR|HTTP_TOKEN|PROTOCOL)$/.test((cause as NodeJS.ErrnoException).code ?? "")
    ? permanent("ERR_INVALID_REQUEST", cause.message, "Correct the request's address or headers.")
    : cause

/** Calls `next` at once unless `value` is a promise, so that a plain request waits for no turn of the event loop. */
const andThen = <A>(value: A | Promise<A>, next: (value: A) => void | Promise<void>): void | Promise<void> =>
  value instanceof Promise ? value.then(next) : next(value)

export const makeClient = (connector: Connector, maxResponseBytes: number): HttpClient.HttpClient => {
  const send = (request: HttpClientRequest, url: URL, fiber: Caller, reader: AbortSignal | BodyLimit): Answer =>
    Effect.async((resume) => {
      let opened: Opened | undefined
      let isAborted = false
      const abort = (): void => {
        isAborted = true
        opened?.abort()
      }
      const fail = (cause: unknown, reason: RequestError["reason"] = "Transport"): void => {
        resume(Effect.fail(new RequestError({ request, reason, cause })))
        abort()
      }

      const write = (connection: Opened, { content }: Payload): void => {
        opened = connection
        const { outgoing } = connection
        outgoing.on("error", (error) => isAborted || fail(connection.explain(error)))
        if (isAborted) {
          abort()
          return
        }
        outgoing.on("response", (incoming) => {
          incoming.on("error", ignore)
          const status = incoming.statusCode ?? 0
          const refusal = connection.refusal?.(status)
          if (refusal !== undefined) return fail(refusal)
          const isWhole = typeof reader === "function"
          const response = new NodeResponse(request, incoming, isWhole ? reader(status) : maxResponseBytes)
          if (isWhole) {
            response.collect()
            // The caller may be interrupted between the headers and its read of the body.
            const onExit = (exit: Exit.Exit<unknown, unknown>) => exit._tag === "Failure" && abort()
            fiber.addObserver(onExit)
            incoming.on("close", () => fiber.removeObserver(onExit))
          }
          resume(Effect.succeed(response))
        })
        if (content === undefined || typeof content === "string" || content instanceof Uint8Array) outgoing.end(content)
        else {
          const source = Readable.from(content)
          source.on("error", (error) => outgoing.destroyed || fail(error, "Encode"))
          pipeline(source, outgoing, ignore)
        }
      }

      if (typeof reader !== "function") reader.addEventListener("abort", abort, { once: true })
      const refuse = (cause: unknown): void => fail(unsendable(cause as Error))
      try {
        andThen(
          payloadOf(request.body, () => runtimeOf(fiber)),
          (payload) =>
            andThen(connector.open(url, request.method, headersOf(request, url, payload)), (connection) =>
              write(connection, payload)
            )
        )?.catch(refuse)
      } catch (cause) {
        refuse(cause)
      }
      return Effect.sync(abort)
    })

  const standard = HttpClient.make((request, url, signal, fiber) => send(request, url, fiber, signal))

  const execute = (request: HttpClientRequest): Answer =>
    Effect.withFiberRuntime((fiber) => {
      const limit: BodyLimit | undefined = fiber.currentContext.unsafeMap.get(bodyLimitKey)
      const url = limit && UrlParams.makeUrl(request.url, request.urlParams, request.hash)
      return limit && url?._tag === "Right" ? send(request, url.right, fiber, limit) : standard.execute(request)
    })

  return HttpClient.makeWith<never, never, HttpClientError, never>(
    (request) => Effect.flatMap(request, execute),
    Effect.succeed
  )
}
