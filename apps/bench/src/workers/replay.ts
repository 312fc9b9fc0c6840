/**
 * A server that gives one answer to every request, compressed beforehand, so that the clients hardly wait for it.
 */
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { gzipSync } from "node:zlib"
import { serve } from "../harness/serve.ts"

// As servers do, since a shorter body would hardly shrink.
const shortestCompressed = 1024

let answer = { headers: {}, bytes: Buffer.alloc(0) }
let requests = 0

const server = createServer({ keepAliveTimeout: 0 }, (_, response) => {
  requests++
  response.writeHead(200, answer.headers).end(answer.bytes)
})

const functions = {
  listen: async () => {
    await once(server.listen(0, "127.0.0.1"), "listening")
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/api/v3`
  },
  answerWith: async ({ headers, text }: { headers: Readonly<Record<string, string>>; text: string }) => {
    const isCompressed = text.length >= shortestCompressed
    const bytes = isCompressed ? gzipSync(text) : Buffer.from(text)
    const coding = isCompressed && { "content-encoding": "gzip" }
    answer = { headers: { ...headers, ...coding, "content-length": bytes.length }, bytes }
    requests = 0
  },
  /** Since the answer was set. */
  requests: async () => requests
}

export type Api = typeof functions

serve(functions)
