/**
 * A server in the manner of Binance: signed and timed requests, weights, and a count of orders besides.
 */
import { createHmac } from "node:crypto"
import { type Answer, type Server, serve, slidingSecond } from "./loopback.ts"

// Shorter than a wait for the limiter, so that only a request signed after its wait gets through.
const longestDelay = 900

export const startExchange = (key: string, secret: string): Promise<Server> => {
  const countWeight = slidingSecond()
  const countOrders = slidingSecond()
  let orderId = 0

  const order = ({ search, searchParams }: URL, sentKey: unknown, body: string): Answer => {
    const [signed, signature] = search.slice(1).split("&signature=")
    if (sentKey !== key) return [401, { code: -2015, msg: "Unknown key" }]
    if (signature !== createHmac("sha256", secret).update(`${signed}${body}`).digest("hex")) {
      return [400, { code: -1022, msg: "Wrong signature" }]
    }
    if (Date.now() - Number(searchParams.get("timestamp")) > longestDelay)
      return [400, { code: -1021, msg: "Too late" }]
    const count = countOrders(1)
    if (count > 3) return [429, { code: -1015, msg: "Too many orders" }]
    const quantity = new URLSearchParams(body).get("quantity")
    return [200, { orderId: ++orderId, quantity }, { "x-mbx-order-count-1s": count }]
  }

  const depth = (levels: number): Answer => [
    200,
    { bids: Array.from({ length: levels }, (_, at) => [`${9000 - at}`, "1"]) }
  ]

  return serve((url, { headers }, text) => {
    const levels = Number(url.searchParams.get("limit") ?? 0)
    const used = countWeight(levels > 100 ? 25 : levels > 0 ? 5 : 1)
    const answer = (): Answer => (url.pathname === "/depth" ? depth(levels) : order(url, headers["x-mbx-apikey"], text))
    const [status, body, own] = used > 60 ? [429, { code: -1003, msg: "Too much weight" }] : answer()
    return [status, body, { "x-mbx-used-weight-1s": used, ...own }]
  })
}
