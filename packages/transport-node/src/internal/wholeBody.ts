/**
 * Reads a body into one buffer, within a limit that holds before and after decoding.
 */
import { isAscii } from "node:buffer"
import type { IncomingMessage } from "node:http"
import { Readable } from "node:stream"
import { type Coding, decodeChunks, decodeWhole } from "./decoding.ts"

export interface WholeBody {
  readonly bytes: Buffer
  /** The body goes on past the limit, and `bytes` is its start. */
  readonly isCut: boolean
}

const longestStart = 20_000
// Each chunk is an object on the heap, so those of a body that drips in byte by byte are joined as they come.
const mostLooseChunks = 1024

/** The start of a body that is too long still tells what kind of page it is. */
const startOf = async (raw: Buffer, codings: ReadonlyArray<Coding>): Promise<WholeBody> => {
  const chunks = decodeChunks(Readable.from([raw]), codings)[Symbol.asyncIterator]()
  const first = await chunks.next().catch(() => undefined)
  await chunks.return?.()
  return { bytes: first?.value?.subarray(0, longestStart) ?? Buffer.alloc(0), isCut: true }
}

const decode = (raw: Buffer, codings: ReadonlyArray<Coding>, limit: number): WholeBody | Promise<WholeBody> => {
  let bytes: Buffer | undefined = raw.length > limit ? undefined : raw
  for (const coding of codings) bytes &&= decodeWhole(bytes, coding, limit)
  return bytes === undefined ? startOf(raw, codings) : { bytes, isCut: false }
}

/** Calls `done` once. */
export const readWhole = (
  incoming: IncomingMessage,
  codings: ReadonlyArray<Coding>,
  limit: number,
  done: (result: WholeBody | Error) => void
): void => {
  const chunks: Array<Buffer> = []
  let joined = 0
  let length = 0
  let isOver = false
  const finish = (error?: Error): void => {
    if (isOver) return
    isOver = true
    let result: WholeBody | Promise<WholeBody> | Error
    try {
      result = error ?? decode(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks), codings, limit)
    } catch (cause) {
      result = new Error(`the ${codings.join(", ")} body is damaged (${(cause as Error).message})`)
    }
    chunks.length = 0
    if (result instanceof Promise) void result.then(done)
    else done(result)
  }
  if (incoming.destroyed) finish(incoming.errored ?? new Error("the body has been read or given up"))
  incoming.on("end", finish).on("error", finish)
  incoming.on("data", (chunk: Buffer) => {
    if (chunks.push(chunk) - joined >= mostLooseChunks) joined = chunks.push(Buffer.concat(chunks.splice(joined)))
    length += chunk.length
    if (length <= limit) return
    finish()
    incoming.destroy()
  })
}

/** As `TextDecoder` would give it, which is several times slower. ASCII needs only to be copied. */
export const textOf = (bytes: Buffer): string =>
  isAscii(bytes)
    ? bytes.toString("latin1")
    : bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0)
