/**
 * Loopback web servers and proxies, with or without TLS.
 */
import { once } from "node:events"
import * as Http from "node:http"
import * as Https from "node:https"
import { type AddressInfo, connect, type Socket } from "node:net"
import type { Certificate } from "./certificates.ts"

export interface Listening {
  readonly url: string
  readonly port: number
  readonly server: Http.Server
  /** Every connection that it has had. */
  readonly sockets: ReadonlyArray<Socket>
  readonly close: () => Promise<void>
}

export const listen = async (handler: Http.RequestListener, tls?: Certificate): Promise<Listening> => {
  const server = tls ? Https.createServer({ key: tls.key, cert: tls.cert }, handler) : Http.createServer(handler)
  const sockets: Array<Socket> = []
  server.on("connection", (socket: Socket) => sockets.push(socket))
  await once(server.listen(0, "127.0.0.1"), "listening")
  const { port } = server.address() as AddressInfo
  const close = async (): Promise<void> => {
    for (const socket of sockets) socket.destroy()
    await once(server.close(), "close")
  }
  return { url: `${tls ? "https" : "http"}://127.0.0.1:${port}`, port, server, sockets, close }
}

export interface ProxyOptions {
  /** `user:password`, which it then demands. */
  readonly login?: string
  /** Answers every CONNECT with this status, or never. */
  readonly refuse?: number | "hang"
  readonly tls?: Certificate
}

/** It resolves no name: whatever host is asked for, it connects to that port of 127.0.0.1. */
export const startProxy = async (options: ProxyOptions = {}): Promise<Listening & { seen: ReadonlyArray<string> }> => {
  const seen: Array<string> = []
  const admits = ({ method, url, headers }: Http.IncomingMessage): boolean => {
    seen.push(`${method} ${url}`)
    const { login } = options
    return login === undefined || headers["proxy-authorization"] === `Basic ${Buffer.from(login).toString("base64")}`
  }
  const proxy = await listen((request, response) => {
    if (!admits(request)) return void response.writeHead(407).end()
    const { port, pathname, search } = new URL(request.url ?? "")
    const { "proxy-authorization": _, ...headers } = request.headers
    const onward = Http.request({ host: "127.0.0.1", port, path: pathname + search, method: request.method, headers })
    onward.on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)))
    request.pipe(onward.on("error", () => response.destroy()))
  }, options.tls)
  proxy.server.on("connect", (request: Http.IncomingMessage, client: Socket) => {
    client.on("error", () => {})
    const refusal = admits(request) ? options.refuse : 407
    if (refusal === "hang") return void client.on("end", () => client.destroy()).resume()
    if (refusal !== undefined) return void client.end(`HTTP/1.1 ${refusal} No\r\n\r\n`)
    const onward = connect(Number(request.url?.split(":").at(-1)), "127.0.0.1", () => {
      client.write("HTTP/1.1 200 OK\r\n\r\n")
      client.pipe(onward).pipe(client)
    })
    onward.on("error", () => client.destroy())
    client.on("close", () => onward.destroy())
  })
  return { ...proxy, seen }
}
