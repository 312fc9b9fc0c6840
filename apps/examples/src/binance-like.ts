/**
 * An API in the manner of Binance, with promises: signed requests, weights, a count of orders, and its own headers.
 */
import assert from "node:assert/strict"
import { createHmac } from "node:crypto"
import { PromiseClient, Provider, Route } from "@tidegate/http-client"
import * as S from "effect/Schema"
import { startExchange } from "../servers/exchange.ts"

const sign: Provider.Auth["sign"] = ({ query, body = "" }, { secret, now }) => {
  const timed = `${query}&timestamp=${now}`
  return { query: `${timed}&signature=${createHmac("sha256", secret).update(`${timed}${body}`).digest("hex")}` }
}
const isError = S.is(S.Struct({ code: S.Int, msg: S.String }))

const exchange = Provider.declare({
  name: "exchange",
  routes: {
    depth: Route.get("/depth", {
      params: S.Struct({ symbol: S.String, limit: S.Int }),
      response: S.Struct({ bids: S.Array(S.Tuple(S.String, S.String)) }),
      weight: ({ limit }) => (Number(limit) > 100 ? 25 : 5),
      isPublic: true
    }),
    order: Route.post("/order", {
      params: S.Struct({ symbol: S.String, side: S.Literal("BUY", "SELL"), quantity: S.String }),
      response: S.Struct({ orderId: S.Int, quantity: S.String }),
      queryParams: ["symbol"],
      bodyFormat: "form",
      limitGroup: "orders"
    })
  },
  settings: () => ({
    baseUrl: "https://api.exchange.example/api/v3",
    auth: { header: "x-mbx-apikey", sign },
    needsKey: true,
    limits: { windows: [{ limit: 60, per: "1 second" }] },
    limitGroups: { orders: { windows: [{ limit: 3, per: "1 second" }], isAdditional: true } }
  }),
  readUsage: (headers) => [
    { per: "1 second", used: Number(headers["x-mbx-used-weight-1s"]) },
    { per: "1 second", used: Number(headers["x-mbx-order-count-1s"]), group: "orders" }
  ],
  readFailure: ({ body }) =>
    isError(body) ? { code: body.code, message: body.msg, tag: body.code === -1022 ? "Unauthorized" : undefined } : {}
})

const { baseUrl, statuses } = await startExchange("example-key", "example-secret")
await using client = await PromiseClient.make(exchange, { baseUrl, apiKey: "example-key", apiSecret: "example-secret" })
await using forger = await PromiseClient.make(exchange, { baseUrl, apiKey: "example-key", apiSecret: "a-guess" })
const buy = { symbol: "BTCUSDT", side: "BUY", quantity: "0.001" } as const
await assert.rejects(forger.order(buy), { _tag: "Unauthorized", code: "-1022" })

// Another program uses weight too. Only the header of the next answer tells of that.
await fetch(`${baseUrl}/depth?limit=500`)
await client.depth({ symbol: "BTCUSDT", limit: 5 })
const books = [200, 300, 400, 500].map((limit) => client.depth({ symbol: "BTCUSDT", limit }))
const orders = Array.from({ length: 7 }, () => client.order(buy, { signal: AbortSignal.timeout(30_000) }))
const answers = await Promise.all([...books, ...orders])
console.log(`${books.length} heavy reads and ${orders.length} signed orders at once, and none was refused.`)
assert.deepEqual([answers.length, statuses], [11, [400, ...Array(13).fill(200)]])
