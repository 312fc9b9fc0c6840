/**
 * A loopback server whose answers are built to exhaust a client's memory. The first segment of the path picks one.
 */
import { once } from "node:events"
import { createServer, type OutgoingHttpHeaders, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { Readable } from "node:stream"
import { pipeline } from "node:stream/promises"
import { gzipSync } from "node:zlib"

interface Answer {
  readonly status?: number
  readonly headers?: OutgoingHttpHeaders
  readonly body: () => Iterable<string | Buffer>
}

const megabyte = 2 ** 20
const gzipped = { "content-encoding": "gzip" }

function* repeat(part: string | Buffer, times = Number.POSITIVE_INFINITY): Iterable<string | Buffer> {
  for (let count = 0; count < times; count++) yield part
}

/** A body that takes long to build is built once. */
const built = (build: () => string | Buffer): Answer["body"] => {
  let body: Buffer | undefined
  return () => {
    body ??= Buffer.from(build())
    return [body]
  }
}

const spaces = Buffer.alloc(megabyte, " ")
const nested = (depth: number): string => "[".repeat(depth) + "]".repeat(depth)
// Members of a gzip file follow one another, so 8 GB of spaces need only one megabyte to be compressed.
const bomb = (): Buffer => Buffer.concat(Array(8192).fill(gzipSync(spaces)))
const exchange = (fields: string): string => `[{"code":"a","display_name":"A",${fields}}]`

const answers = {
  declaredHuge: { headers: { "content-length": 4096 * megabyte }, body: () => repeat(spaces, 4096) },
  endless: { body: () => repeat(spaces) },
  endlessError: { status: 400, body: () => repeat(spaces) },
  bomb: { headers: gzipped, body: built(bomb) },
  unlabelledBomb: { body: built(bomb) },
  doubleBomb: { headers: { "content-encoding": "gzip, gzip" }, body: built(() => gzipSync(bomb())) },
  errorBomb: { status: 400, headers: gzipped, body: built(() => gzipSync(Buffer.alloc(50 * megabyte, " "))) },
  deepArrays: { body: built(() => nested(10_000_000)) },
  deepObjects: { body: built(() => '{"a":'.repeat(5_000_000)) },
  deepError: { status: 400, body: built(() => `{"error":{"message":"No.","details":{"a":${nested(30_000)}}}}`) },
  manyValues: { body: built(() => `[${"{},".repeat(10_000_000)}{}]`) },
  // These are within every limit, so they have to be read.
  manyBadRows: { body: built(() => `[${"{},".repeat(900_000)}{}]`) },
  longText: { body: built(() => exchange(`"time":1704067200000000001,"note":"${"x".repeat(30_000_000)}"`)) },
  fine: { body: () => [exchange('"note":""')] }
} satisfies Readonly<Record<string, Answer>>

export type AnswerName = keyof typeof answers

const send = async ({ status = 200, headers, body }: Answer, response: ServerResponse): Promise<void> => {
  response.writeHead(status, { "content-type": "application/json", ...headers })
  // A client that hangs up half way is doing what it should.
  await pipeline(Readable.from(body(), { objectMode: false }), response).catch(() => {})
}

export interface HostileServer {
  readonly url: string
  /** The bytes that left the server on the connection of an answer, once that answer is over. */
  readonly sent: (name: AnswerName) => Promise<number> | undefined
  readonly close: () => void
}

export const listen = async (): Promise<HostileServer> => {
  const sent = new Map<string, Promise<number>>()
  const server = createServer(({ url = "", socket }, response) => {
    const name = url.split("/")[1] as AnswerName
    const before = socket.bytesWritten
    sent.set(
      name,
      send(answers[name], response).then(() => socket.bytesWritten - before)
    )
  })
  // A client that is busy with one answer must not find its connection closed at the next.
  server.keepAliveTimeout = 0
  await once(server.listen(0, "127.0.0.1"), "listening")
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    sent: (name) => sent.get(name),
    close: () => server.close().closeAllConnections()
  }
}
