/**
 * Exports the client's spans, metrics and logs over OTLP. A small collector on loopback prints what arrives.
 */
import assert from "node:assert/strict"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import * as Otlp from "@effect/opentelemetry/Otlp"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import { CoinGecko } from "@tidegate/coingecko"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

let received = ""
const collector = createServer(async (request, response) => {
  const body = await text(request)
  received += body
  console.log(`The collector got ${body.length} bytes at ${request.url}`)
  response.end("{}")
})
await once(collector.listen(0, "127.0.0.1"), "listening")

// With a collector of your own, such as http://localhost:4318, this layer is all that it takes.
const telemetry = Otlp.layerJson({
  baseUrl: `http://127.0.0.1:${(collector.address() as AddressInfo).port}`,
  resource: { serviceName: "prices" }
}).pipe(Layer.provide(FetchHttpClient.layer))

// Live: Layer.provide(CoinGecko.layerConfig(), FetchHttpClient.layer)
const layer = Layer.provide(CoinGecko.layer(), Sandbox.layer({ faults: [{ kind: "serverError" }] }))

const program = Effect.flatMap(CoinGecko.CoinGecko, ({ coins }) => coins.markets({ vs_currency: "usd" }))
await Effect.runPromise(program.pipe(Effect.provide(layer), Effect.provide(telemetry)))

collector.close()
for (const expected of ["coingecko GET /coins/markets", "tidegate_requests_total", "after HTTP 503"]) {
  assert.ok(received.includes(expected), `The collector never saw "${expected}".`)
}
