/**
 * A gzipped CSV file of an exact size, any part of which can be made without the rest: it is a row of gzip members of
 * one length, each stored uncompressed and padded by its comment.
 */
import { mix, range } from "../random.ts"
import type { Period } from "./account.ts"

export interface Content extends Period {
  readonly bytes: number
  readonly seed: number
}

export const leastArtifactBytes = 256

const memberLength = 65_000
// The header, the comment's closing zero, the head of the stored block, and the trailer.
const framing = 10 + 1 + 5 + 8
const rowLength = 64

const encoder = new TextEncoder()

const crcTable = Int32Array.from(range(256), (byte) =>
  range(8).reduce((crc) => (crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1), byte)
)

const crc32 = (bytes: Uint8Array): number => {
  let crc = -1
  for (let i = 0; i < bytes.length; i++) crc = (crcTable[(crc ^ (bytes[i] as number)) & 255] as number) ^ (crc >>> 8)
  return ~crc
}

const gzipMember = (data: Uint8Array, length: number): Uint8Array => {
  const member = new Uint8Array(length)
  const view = new DataView(member.buffer)
  const block = length - 8 - data.length - 5
  member.set([0x1f, 0x8b, 8, 0x10, 0, 0, 0, 0, 0, 255])
  member.fill(32, 10, block - 1)
  member[block] = 1
  view.setUint16(block + 1, data.length, true)
  view.setUint16(block + 3, ~data.length, true)
  member.set(data, block + 5)
  view.setInt32(length - 8, crc32(data), true)
  view.setUint32(length - 4, data.length, true)
  return member
}

const memberAt = ({ bytes, seed, from, to }: Content, index: number, count: number): Uint8Array => {
  const length = index === count - 1 ? bytes - index * memberLength : memberLength
  const firstRow = Math.ceil((index * memberLength) / rowLength)
  const step = (to - from) / BigInt(Math.ceil(bytes / rowLength))
  let csv = index === 0 ? "collection_timestamp_ns,message\n" : ""
  for (let row = firstRow; csv.length + rowLength + framing <= length; row++) {
    const draw = mix(seed, row)
    const time = String(from + step * BigInt(row)).padStart(19, "0")
    csv += `${time},"{""p"":""${42_000 + (draw % 900)}.${10 + (draw % 90)}"",""q"":""0.${10_000_000 + (draw >>> 6)}""}"\n`
  }
  return gzipMember(encoder.encode(csv), length)
}

/** The bytes from `start` up to `end`. */
export function* contentFrom(content: Content, start: number, end: number): Generator<Uint8Array> {
  // A rest that is too short for a member of its own goes to the one before it.
  const count = Math.max(1, Math.ceil((content.bytes - leastArtifactBytes) / memberLength))
  const first = Math.min(Math.floor(start / memberLength), count - 1)
  for (let index = first; index < count && index * memberLength < end; index++) {
    const offset = index * memberLength
    yield memberAt(content, index, count).subarray(Math.max(0, start - offset), end - offset)
  }
}
