/**
 * Every kind of request body, as bytes or as a stream of them.
 */
import { Readable } from "node:stream"
import type { HttpBody } from "@effect/platform/HttpBody"
import type * as Runtime from "effect/Runtime"
import * as Stream from "effect/Stream"

export interface Payload {
  readonly content: Uint8Array | string | AsyncIterable<Uint8Array> | undefined
  /** Where the body itself decides it, as a form's boundary does. */
  readonly contentType?: string | undefined
}

const nothing: Payload = { content: undefined }

/** Forms, blobs and the like are written as `fetch` would, and whole, since many servers want their length. */
const serialize = async (body: unknown): Promise<Payload> => {
  const response = new Response(body as BodyInit)
  const contentType = response.headers.get("content-type") ?? undefined
  return { content: new Uint8Array(await response.arrayBuffer()), contentType }
}

export const payloadOf = (body: HttpBody, runtime: () => Runtime.Runtime<never>): Payload | Promise<Payload> => {
  switch (body._tag) {
    case "Empty":
      return nothing
    case "Uint8Array":
      return { content: body.body }
    case "FormData":
      return serialize(body.formData)
    case "Stream":
      return { content: Stream.toAsyncIterableRuntime(body.stream, runtime()) }
    case "Raw": {
      const raw = body.body
      if (typeof raw === "string" || raw instanceof Uint8Array || raw instanceof Readable) return { content: raw }
      return raw instanceof ReadableStream ? { content: raw as unknown as AsyncIterable<Uint8Array> } : serialize(raw)
    }
  }
}
