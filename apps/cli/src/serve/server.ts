/**
 * Node's HTTP server, with bounds on what a connection may hold.
 */
import { createServer, type Server, STATUS_CODES } from "node:http"
import type { Socket } from "node:net"
import type * as HttpServer from "@effect/platform/HttpServer"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import type { Gateway } from "@tidegate/gateway/Gateway"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type CliError, failure, messageOf, usageError } from "../shared/errors.ts"
import { quoted } from "../shared/terminal/text.ts"

export interface Bounds {
  readonly connections: number
  /** For a request to arrive whole. */
  readonly requestMillis: number
}

/** Longer than any wait for an answer, so only a caller that has stopped reading meets it. */
const silenceMillis = 75_000
const lastWritesMillis = 2000

/** For a socket whose request never reached the gateway. */
const rawRefusal = (status: number, code: string, error: string, ...more: ReadonlyArray<string>): string => {
  const body = JSON.stringify({ error, code })
  const headers = ["content-type: application/json", `content-length: ${body.length}`, ...more, "connection: close"]
  return [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...headers, "", body].join("\r\n")
}

const tooMany = (most: number): string =>
  rawRefusal(503, "full", `${most} connections are open already. Use fewer, or raise --max-waiting.`, "retry-after: 1")

/** Node's own answers to these have no body. */
const unreadable = ({ code }: NodeJS.ErrnoException): string =>
  code === "ERR_HTTP_REQUEST_TIMEOUT"
    ? rawRefusal(408, "request", "The request took too long to arrive. Send it whole.")
    : code === "HPE_HEADER_OVERFLOW"
      ? rawRefusal(431, "request", "The URL and headers are over 64 KiB. Ask for fewer ids at once.")
      : rawRefusal(400, "request", "The request cannot be read. Use plain HTTP, and percent-encode the URL.")

const boundedServer = ({ connections, requestMillis }: Bounds): Server => {
  const server = createServer({
    headersTimeout: requestMillis,
    requestTimeout: requestMillis,
    connectionsCheckingInterval: requestMillis / 10,
    keepAliveTimeout: 65_000,
    // Room for a URL that is too long, so that the gateway can say so.
    maxHeaderSize: 64 * 1024
  })
  server.timeout = silenceMillis
  server.on("clientError", (error, socket) => {
    if (socket.writable) socket.write(unreadable(error))
    socket.destroy()
  })
  // Node drops a connection past `maxConnections` without a word, so those just past our bound are told first.
  server.maxConnections = connections + 1000
  const accept = server.listeners("connection")
  let open = 0
  server.removeAllListeners("connection").on("connection", (socket: Socket) => {
    if (open >= connections) {
      socket
        .on("error", () => {})
        .resume()
        .end(tooMany(connections))
      return void setTimeout(() => socket.destroy(), 1000).unref()
    }
    open++
    socket.on("close", () => open--)
    for (const listener of accept) listener.call(server, socket)
  })
  return server
}

const answerFromMemory = (server: Server, fromMemory: Gateway["fromMemory"]): void => {
  const [handle] = server.listeners("request")
  server.removeAllListeners("request").on("request", (request, response) => {
    const reply = fromMemory(request as unknown as HttpServerRequest)
    if (reply === undefined) handle?.call(server, request, response)
    else response.writeHead(reply.status, reply.headers).end(reply.body)
  })
  // Some clients offer an upgrade to HTTP/2. Without a listener for that, Node serves them as usual.
  server.removeAllListeners("upgrade")
}

export interface Listening {
  readonly server: HttpServer.HttpServer
  /** Once the gateway is served, lets its cached answers go straight out. */
  readonly attach: (gateway: Gateway) => void
}

const listenError = (host: string, port: number, cause: unknown): CliError => {
  const { code } = cause as NodeJS.ErrnoException
  if (code === "EADDRINUSE")
    return failure(`Port ${port} is in use, perhaps by another gateway. Choose another with --port.`)
  if (code === "EACCES")
    return failure(`This user may not listen on port ${port}. Choose one from 1024 up with --port.`)
  return usageError(`Cannot listen on ${quoted(host)} (${messageOf(cause)}). Give --host an address of this machine.`)
}

export const listen = (host: string, port: number, bounds: Bounds): Effect.Effect<Listening, CliError, Scope.Scope> =>
  Effect.gen(function* () {
    const server = boundedServer(bounds)
    const listening = yield* Effect.mapError(
      NodeHttpServer.make(() => server, { host, port, backlog: 4096 }),
      ({ cause }) => listenError(host, port, cause)
    )
    // Closing waits for every connection, even one that never sends a request.
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => setTimeout(() => server.closeAllConnections(), lastWritesMillis).unref())
    )
    return { server: listening, attach: ({ fromMemory }) => answerFromMemory(server, fromMemory) }
  })
