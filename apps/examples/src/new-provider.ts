/**
 * A new provider is one declaration. It gets limits, retries, paging, caching and validation from the core.
 */
import assert from "node:assert/strict"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { Provider, Route } from "@tidegate/http-client"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"

const Exchange = Schema.Struct({ id: Schema.String, name: Schema.String })

// Two routes of CoinGecko stand in for an API that Tidegate does not know.
const venues = Provider.declare({
  name: "venues",
  routes: {
    ping: Route.get("/ping", { response: Schema.Struct({ gecko_says: Schema.String }) }),
    exchanges: Route.paged("/exchanges", {
      params: Schema.Struct({ page: Schema.optional(Schema.Int), per_page: Schema.optional(Schema.Int) }),
      response: Schema.Array(Exchange),
      rows: [],
      ttl: "1 hour",
      paging: { by: "page", param: "page", size: { param: "per_page", max: 250 }, key: ({ id }) => id }
    })
  },
  settings: () => ({
    baseUrl: "https://api.coingecko.com/api/v3",
    limits: { windows: [{ limit: 5, per: "1 minute" }] }
  })
})

const program = Effect.gen(function* () {
  const client = yield* Provider.make(venues)
  const names = yield* client.exchanges.items().pipe(
    Stream.map(({ name }) => name),
    Stream.take(5),
    Stream.runCollect
  )
  console.log([...names].join(", "))
  assert.equal(names.length, 5)
})

// Live: FetchHttpClient.layer
const transport = Sandbox.layer()

NodeRuntime.runMain(Effect.provide(Effect.scoped(program), transport))
