/**
 * A bare `node:http` server that sends the bytes which the URL in its argument once gave.
 */
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"

const model = await fetch(process.argv[2] ?? "")
const body = Buffer.from(await model.arrayBuffer())
const headers = Object.fromEntries([...model.headers].filter(([name]) => !/^(date|connection|keep-alive)$/.test(name)))

const server = createServer((_, response) => response.writeHead(200, headers).end(body))
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`))
