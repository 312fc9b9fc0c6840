/**
 * A program with no limiter and no retries. It writes HTTP by hand, so as to cost less than the server that it measures.
 */
import { connect } from "node:net"
import { serve } from "../harness/serve.ts"

interface Load {
  readonly url: string
  /** Taken in turn. `#` stands for the number of the request. */
  readonly paths: ReadonlyArray<string>
  readonly requests: number
  readonly connections: number
  readonly first?: number
}

const functions = {
  /** Gives the number of answers with each status; 0 stands for a broken connection. */
  load: async ({ url, paths, requests, connections, first = 0 }: Load) => {
    const { host, hostname, port } = new URL(url)
    const statuses: Record<number, number> = {}
    const count = (status: number): void => {
      statuses[status] = (statuses[status] ?? 0) + 1
    }
    let sent = 0
    const run = (done: () => void): void => {
      const socket = connect({ host: hostname, port: Number(port), noDelay: true })
      let [head, status, missing] = ["", 0, 0]
      const next = (): void => {
        if (sent === requests) return void socket.off("close", broke).end(done)
        const path = paths[sent % paths.length]?.replace("#", String(first + sent))
        sent++
        socket.write(`GET ${path} HTTP/1.1\r\nHost: ${host}\r\nUser-Agent: caller-${process.pid}\r\n\r\n`)
      }
      const broke = (): void => {
        count(0)
        done()
      }
      socket.on("data", (chunk: Buffer) => {
        if (missing === 0) {
          const before = head.length
          head += chunk.toString("latin1", 0, 2000)
          const end = head.indexOf("\r\n\r\n")
          if (end < 0) return
          status = Number(head.slice(9, 12))
          missing = end + 4 - before + Number(/content-length: (\d+)/i.exec(head)?.[1])
          head = ""
        }
        missing -= chunk.length
        if (missing > 0) return
        count(status)
        next()
      })
      socket.on("error", () => {}).on("close", broke)
      next()
    }
    const startedAt = performance.now()
    await Promise.all(Array.from({ length: connections }, () => new Promise<void>(run)))
    return { statuses, seconds: (performance.now() - startedAt) / 1000 }
  }
}

export type Api = typeof functions

serve(functions)
