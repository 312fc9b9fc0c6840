/**
 * Content codings: in one step for a whole body, which is the cheapest way, and as a stream.
 */
import { pipeline, type Transform } from "node:stream"
import * as Zlib from "node:zlib"

export type Coding = "gzip" | "br" | "deflate"

export const acceptEncoding = "gzip, br"

const codings: ReadonlyMap<string, Coding> = new Map([
  ["gzip", "gzip"],
  ["x-gzip", "gzip"],
  ["br", "br"],
  ["deflate", "deflate"]
])

const mostCodings = 3

/** In the order in which they are undone. Names such as `identity` or `utf-8` stand for no coding. */
export const codingsOf = (header: string | undefined): ReadonlyArray<Coding> =>
  header === undefined
    ? []
    : header
        .split(",")
        .flatMap((name) => codings.get(name.trim().toLowerCase()) ?? [])
        .reverse()
        .slice(0, mostCodings)

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b

// Servers send "deflate" both with zlib's header and without.
const hasZlibHeader = (bytes: Uint8Array): boolean => ((bytes[0] ?? 0) & 0x0f) === 8

const highestGzipRatio = 1032

/** Gzip ends with the size of its content, so one buffer of the right size can take it all. */
const sizeHint = (bytes: Buffer, limit: number): number => {
  const stated = bytes.length < 4 ? 0 : bytes.readUInt32LE(bytes.length - 4)
  return Math.max(1024, Math.min(stated, limit, bytes.length * highestGzipRatio) + 1)
}

/** Gives undefined past the limit, and throws where the bytes are damaged. */
export const decodeWhole = (bytes: Buffer, coding: Coding, limit: number): Buffer | undefined => {
  if (bytes.length === 0) return bytes
  const maxOutputLength = Math.max(1, Math.min(limit, 2 ** 31))
  try {
    if (coding === "br") return Zlib.brotliDecompressSync(bytes, { maxOutputLength })
    if (coding === "deflate") {
      return (hasZlibHeader(bytes) ? Zlib.inflateSync : Zlib.inflateRawSync)(bytes, { maxOutputLength })
    }
    // Some proxies decode a body and keep its header.
    return isGzip(bytes) ? Zlib.gunzipSync(bytes, { maxOutputLength, chunkSize: sizeHint(bytes, limit) }) : bytes
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") return undefined
    throw error
  }
}

const decoderFor = (coding: Coding, start: Uint8Array): Transform | undefined => {
  if (coding === "br") return Zlib.createBrotliDecompress()
  if (coding === "deflate") return hasZlibHeader(start) ? Zlib.createInflate() : Zlib.createInflateRaw()
  return start[0] === 0x1f ? Zlib.createGunzip() : undefined
}

type Chunks = AsyncIterable<Buffer>

async function* decodeOne(source: Chunks, coding: Coding): Chunks {
  const iterator = source[Symbol.asyncIterator]()
  const first = await iterator.next()
  if (first.done) return
  async function* all(): Chunks {
    yield first.value
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  const decoder = decoderFor(coding, first.value)
  // A failure of the source destroys the decoder, whose reader is told.
  yield* decoder === undefined ? all() : pipeline(all(), decoder, () => {})
}

export const decodeChunks = (source: Chunks, order: ReadonlyArray<Coding>): Chunks => order.reduce(decodeOne, source)
