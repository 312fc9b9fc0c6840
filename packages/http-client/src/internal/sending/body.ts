/**
 * Reads a body within a limit of size, whatever the transport.
 */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"

export interface Body {
  readonly text: string
  /** The body goes on past the limit, and `text` is its start. */
  readonly isCut: boolean
}

const decoder = new TextDecoder()

// Each chunk is an object on the heap, so those of a body that drips in byte by byte are joined as they come.
const mostLooseChunks = 1024

const join = (chunks: ReadonlyArray<Uint8Array>, most = Number.POSITIVE_INFINITY): Uint8Array => {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  const bytes = new Uint8Array(Math.min(length, most))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk.subarray(0, bytes.length - offset), offset)
    offset += chunk.length
  }
  return bytes
}

/** Collects chunks, up to one byte past the limit. */
const collector = (limit: number) => {
  const joined: Array<Uint8Array> = []
  const loose: Array<Uint8Array> = []
  let length = 0
  return {
    /** False once the limit is passed. */
    add: (chunk: Uint8Array): boolean => {
      if (loose.push(chunk) >= mostLooseChunks) joined.push(join(loose.splice(0)))
      length += chunk.length
      return length <= limit
    },
    take: (): Uint8Array => join([...joined.splice(0), ...loose.splice(0)], limit + 1)
  }
}

const readUpTo = <E>(stream: Stream.Stream<Uint8Array, E>, limit: number): Effect.Effect<Uint8Array, E> =>
  Effect.suspend(() => {
    const { add, take } = collector(limit)
    const read = Stream.runForEachWhile(stream, (chunk) => Effect.succeed(add(chunk)))
    return Effect.map(read, take)
  })

// Some engines inflate all of a piece at once, to as much as a thousand times its size.
const compressedPiece = 65_536

const feed = async (writer: WritableStreamDefaultWriter<BufferSource>, bytes: Uint8Array): Promise<void> => {
  for (let start = 0; start < bytes.length; start += compressedPiece) {
    await writer.write(bytes.subarray(start, start + compressedPiece) as BufferSource)
  }
  await writer.close()
}

const ignore = (): void => {}

const gunzip = (compressed: Uint8Array, limit: number): Effect.Effect<Uint8Array, unknown> =>
  Effect.async((resume) => {
    const { readable, writable } = new DecompressionStream("gzip")
    const reader = readable.getReader()
    const cancel = (): void => void reader.cancel().catch(ignore)
    const read = async (): Promise<Uint8Array> => {
      const { add, take } = collector(limit)
      let next = await reader.read()
      while (!next.done && add(next.value)) next = await reader.read()
      if (!next.done) cancel()
      return take()
    }
    // The reader is told of any failure too.
    feed(writable.getWriter(), compressed).catch(ignore)
    read().then(
      (bytes) => resume(Effect.succeed(bytes)),
      (cause) => resume(Effect.fail(cause))
    )
    return Effect.sync(cancel)
  })

// A stream costs more to set up, but one transport copies all that it has at every chunk, unless it streams.
const longestReadAtOnce = 1_000_000

const readBytes = (response: HttpClientResponse, limit: number): Effect.Effect<Uint8Array, unknown> => {
  const { headers } = response
  // Some transports decompress and keep the headers, so a length is trusted only for a plain body.
  const isShort =
    headers["content-encoding"] === undefined && Number(headers["content-length"]) <= Math.min(limit, longestReadAtOnce)
  return isShort
    ? Effect.map(response.arrayBuffer, (buffer) => new Uint8Array(buffer))
    : Effect.catchIf(
        readUpTo(response.stream, limit),
        (error) => error.reason === "EmptyBody",
        () => Effect.succeed(new Uint8Array())
      )
}

const readAnyBody = (response: HttpClientResponse, limit: number): Effect.Effect<Body, unknown> =>
  readBytes(response, limit).pipe(
    Effect.flatMap((bytes) =>
      bytes[0] === 0x1f && bytes[1] === 0x8b && bytes.length <= limit ? gunzip(bytes, limit) : Effect.succeed(bytes)
    ),
    Effect.map((bytes): Body => {
      const isCut = bytes.length > limit
      return { text: decoder.decode(isCut ? bytes.subarray(0, 20_000) : bytes), isCut }
    })
  )

const longestErrorBody = 64_000

export const isSuccess = (status: number): boolean => status >= 200 && status < 300

/** Made apart from the call: an ended fiber lingers with its context, and a closure would keep the whole call with it. */
export const bodyLimitOf =
  (maxResponseBytes: number) =>
  (status: number): number =>
    isSuccess(status) ? maxResponseBytes : longestErrorBody

/** The most bytes that will be read of an answer with this status. `transport-node` then offers `limitedText`. */
export const BodyLimit: Context.Tag<unknown, (status: number) => number> = Context.GenericTag(
  "@tidegate/http-client/BodyLimit"
)

/** Fails with the transport's own error. */
export const readBody = (
  response: HttpClientResponse & { readonly limitedText?: Effect.Effect<Body, unknown> },
  limit: number
): Effect.Effect<Body, unknown> => {
  const { limitedText } = response
  if (limitedText === undefined) return readAnyBody(response, limit)
  // That transport goes by the headers, and so passes on gzip that they do not announce.
  return Effect.flatMap(limitedText, (body) =>
    body.text.charCodeAt(0) === 0x1f && !body.isCut ? readAnyBody(response, limit) : Effect.succeed(body)
  )
}
