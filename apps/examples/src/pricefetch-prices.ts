/**
 * Reads the prices of several product pages. One has no price and one loads only at the third try, yet every URL gets
 * its own result.
 */
import assert from "node:assert/strict"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { PriceFetch } from "@tidegate/pricefetch"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"

// The sandbox's own fields. PriceFetch does not publish its body: look at one without a schema, then write yours.
const schema = Schema.Struct({ sandbox: Schema.Struct({ price: Schema.Number, currency: Schema.String }) })

const urls = ["kettle", "slow-cooker", "discontinued-radio", "lamp?colour=red&size=2"].map(
  (product) => `https://shop.example/${product}`
)

const program = Effect.gen(function* () {
  const { price } = yield* PriceFetch.PriceFetch
  const outcomes = yield* price.readMany({ urls, schema })

  for (const { url, result } of outcomes) {
    const text = Either.match(result, {
      onLeft: (error) => error.message,
      onRight: ({ sandbox }) => `${sandbox.price} ${sandbox.currency}`
    })
    console.log(`${url}: ${text}`)
  }
  const codes = outcomes.map(({ result }) => (Either.isLeft(result) ? result.left.code : "ok"))
  assert.deepEqual(codes, ["ok", "ok", "PRICE_NOT_FOUND", "ok"])
})

// Live, with your own URLs and schema: Layer.provide(PriceFetch.layerConfig(), FetchHttpClient.layer)
const layer = Layer.provide(PriceFetch.layer({ apiKey: Redacted.make("sandbox-key") }), Sandbox.layer())

NodeRuntime.runMain(Effect.provide(program, layer))
