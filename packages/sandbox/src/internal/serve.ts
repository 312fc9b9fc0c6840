/** Carries calls between node:http and the engine. */
import type { IncomingMessage, ServerResponse } from "node:http"
import { Readable } from "node:stream"
import { brotliCompressSync, constants, gzipSync } from "node:zlib"
import type { Fault } from "../SandboxOptions.ts"
import { breaksBody, chunksOf, headersOf } from "./body.ts"
import { type Engine, unknownUrl } from "./engine.ts"
import { json } from "./reply.ts"
import type { HeaderMap, Reply } from "./standIn.ts"

export interface ServerContext {
  readonly engine: Engine
  readonly gzip: boolean
  readonly brotli: boolean
  readonly now: () => number
  readonly downloadOrigin: () => string
  readonly control: (method: string, url: URL, body: string) => Reply
}

const largestBody = 4 * 1024 * 1024
const smallestGzip = 1024
const cors = { "access-control-allow-origin": "*", "access-control-expose-headers": "*" }

const after = (millis: number, run: () => void): void => {
  if (millis > 0) setTimeout(run, millis).unref()
  else run()
}

const compressors = {
  gzip: (body: string) => gzipSync(body, { level: 1 }),
  br: (body: string) => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } })
}

const codingOf = (context: ServerContext, request: IncomingMessage, body: string): "gzip" | "br" | undefined => {
  if (context.brotli && !request.url?.startsWith("/_sandbox/")) return "br"
  const acceptsGzip = /\bgzip\b/.test(request.headers["accept-encoding"] ?? "")
  return context.gzip && acceptsGzip && body.length >= smallestGzip ? "gzip" : undefined
}

const send = (context: ServerContext, response: ServerResponse, reply: Reply, fault?: Fault["kind"]): void => {
  if (response.destroyed) return
  const headers = { ...cors, ...headersOf(reply, fault) }
  const { body, status } = reply
  if (status === 204 || status === 304) return void response.writeHead(status, headers).end()
  if (typeof body === "string" && !breaksBody(fault)) {
    const coding = codingOf(context, response.req, body)
    const bytes = coding === undefined ? body : compressors[coding](body)
    const encoding = coding && { "content-encoding": coding, vary: "accept-encoding" }
    response.writeHead(status, { "content-length": Buffer.byteLength(bytes), ...headers, ...encoding }).end(bytes)
    return
  }
  response.writeHead(status, headers)
  if (response.req.method === "HEAD") return void response.end()
  response.flushHeaders()
  const source = Readable.from(chunksOf(reply, fault), { objectMode: false })
  response.once("close", () => source.destroy())
  source.once("error", () => response.destroy())
  // Closing the socket, not destroying it, lets the first half arrive.
  if (fault === "cutBody") source.once("end", () => response.socket?.end())
  source.pipe(response, { end: !breaksBody(fault) })
}

/** One bad call or scripted header must not end the process. */
const guarded = (context: ServerContext, response: ServerResponse, run: () => void) => (): void => {
  try {
    run()
  } catch (cause) {
    if (response.headersSent) response.destroy()
    else send(context, response, json({ error: `The sandbox could not answer: ${String(cause)}` }, 500))
  }
}

const answer = (context: ServerContext, request: IncomingMessage, response: ServerResponse, body: string): void => {
  const { method = "GET", headers } = request
  if (method === "OPTIONS") {
    const allowed = {
      "access-control-allow-methods": "GET, HEAD, POST, PUT, PATCH, DELETE",
      "access-control-allow-headers": headers["access-control-request-headers"] ?? "*",
      "access-control-max-age": "600"
    }
    send(context, response, { status: 204, headers: allowed, body: "" })
    return
  }
  const url = new URL(`http://127.0.0.1:${request.socket.localPort}${request.url}`)
  if (url.pathname.startsWith("/_sandbox/")) {
    send(context, response, context.control(method, url, body))
    return
  }
  const routed = context.engine.route(url, context.downloadOrigin())
  if (routed === undefined) {
    send(context, response, json({ error: unknownUrl(url) }, 404))
    return
  }
  const arrive = (): void => {
    const { reply, fault } = routed.arrive(method, headers as HeaderMap, body, context.now())
    if (fault === "hang") return
    const leave = (): void => {
      if (reply !== undefined) send(context, response, reply, fault)
      else if (!request.socket.destroyed) request.socket.resetAndDestroy()
    }
    after(routed.returnMillis, guarded(context, response, leave))
  }
  after(routed.outboundMillis, guarded(context, response, arrive))
}

export const listener =
  (context: ServerContext) =>
  (request: IncomingMessage, response: ServerResponse): void => {
    const chunks: Array<Buffer> = []
    let size = 0
    request.on("data", (chunk: Buffer) => {
      size += chunk.length
      if (size <= largestBody) chunks.push(chunk)
    })
    request.on(
      "end",
      guarded(context, response, () =>
        size > largestBody
          ? send(context, response, json({ error: "The sandbox takes request bodies of up to 4 MiB." }, 413))
          : answer(context, request, response, Buffer.concat(chunks).toString())
      )
    )
  }
