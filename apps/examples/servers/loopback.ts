/**
 * What the examples' own servers share: a loopback port, and limits that are enforced.
 */
import { once } from "node:events"
import { createServer, type IncomingMessage } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"

export type Answer = readonly [status: number, body: unknown, headers?: Readonly<Record<string, string | number>>]

export interface Server {
  readonly baseUrl: string
  /** The status of each answer so far. */
  readonly statuses: ReadonlyArray<number>
}

/** The server does not keep the process alive. */
export const serve = async (answer: (url: URL, request: IncomingMessage, body: string) => Answer): Promise<Server> => {
  const statuses: Array<number> = []
  const server = createServer(async (request, response) => {
    const [status, body, headers] = answer(new URL(request.url ?? "", baseUrl), request, await text(request))
    statuses.push(status)
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body))
  })
  server.on("connection", (socket) => socket.unref())
  await once(server.listen(0, "127.0.0.1").unref(), "listening")
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { baseUrl, statuses }
}

/** A function that counts a weight, and gives all that the last second holds. */
export const slidingSecond = (): ((weight: number) => number) => {
  let entries: ReadonlyArray<{ readonly at: number; readonly weight: number }> = []
  return (weight) => {
    const now = performance.now()
    entries = [...entries.filter(({ at }) => now - at < 1000), { at: now, weight }]
    return entries.reduce((sum, entry) => sum + entry.weight, 0)
  }
}
