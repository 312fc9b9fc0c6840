/**
 * Reads a body within limits of size and nesting, whatever the transport.
 */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { endOfString } from "./jsonText.ts"

export interface Body {
  readonly text: string
  /** The body goes on past the limit, and `text` is its start. */
  readonly isCut: boolean
}

const deepestNesting = 64
// Each costs tens of bytes once parsed, so a small body could otherwise fill the heap.
const mostValues = 2_000_000

const decoder = new TextDecoder()

const readUpTo = <E>(stream: Stream.Stream<Uint8Array, E>, limit: number): Effect.Effect<Uint8Array, E> =>
  Effect.suspend(() => {
    const chunks: Array<Uint8Array> = []
    let length = 0
    const read = Stream.runForEachWhile(stream, (chunk) => {
      chunks.push(chunk)
      length += chunk.length
      return Effect.succeed(length <= limit)
    })
    return Effect.map(read, () => {
      const bytes = new Uint8Array(Math.min(length, limit + 1))
      let offset = 0
      for (const chunk of chunks) {
        bytes.set(chunk.subarray(0, bytes.length - offset), offset)
        offset += chunk.length
      }
      return bytes
    })
  })

const gunzip = (bytes: Uint8Array): Stream.Stream<Uint8Array, unknown> =>
  Stream.fromReadableStream({
    evaluate: () => new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream("gzip")),
    onError: (cause) => cause
  })

/** Fails with the transport's own error. */
export const readBody = (response: HttpClientResponse, headers: Readonly<Record<string, string>>, limit: number) => {
  // Some transports decompress and keep the headers, so a length is trusted only for a plain body.
  const isKnownToFit = headers["content-encoding"] === undefined && Number(headers["content-length"]) <= limit
  const raw: Effect.Effect<Uint8Array, unknown> = isKnownToFit
    ? Effect.map(response.arrayBuffer, (buffer) => new Uint8Array(buffer))
    : Effect.catchIf(
        readUpTo(response.stream, limit),
        (error) => error.reason === "EmptyBody",
        () => Effect.succeed(new Uint8Array())
      )
  return raw.pipe(
    Effect.flatMap((bytes) =>
      bytes[0] === 0x1f && bytes[1] === 0x8b && bytes.length <= limit
        ? readUpTo(gunzip(bytes), limit)
        : Effect.succeed(bytes)
    ),
    Effect.map((bytes): Body => {
      const isCut = bytes.length > limit
      return { text: decoder.decode(isCut ? bytes.subarray(0, 20_000) : bytes), isCut }
    })
  )
}

/** Why this JSON is too dangerous to parse, if it is. */
export const excessOf = (text: string): string | undefined => {
  let depth = 0
  let values = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === 0x22) index = endOfString(text, index)
    else if (code === 0x2c) values++
    else if (code === 0x5b || code === 0x7b) {
      values++
      if (++depth > deepestNesting) return `is nested more than ${deepestNesting} deep`
    } else if (code === 0x5d || code === 0x7d) depth--
  }
  return values > mostValues ? `holds more than ${mostValues} values` : undefined
}
