import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import { Provider, Route } from "@tidegate/http-client"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"

const Item = Schema.Struct({ id: Schema.String, price: Schema.optional(Schema.NullOr(Schema.Number)) })

export const shop = Provider.declare({
  name: "shop",
  routes: {
    ping: Route.get("/ping", { response: Schema.Struct({ ok: Schema.Boolean }) }),
    items: {
      get: Route.get("/items/{id}", {
        params: Schema.Struct({ id: Schema.String }),
        response: Item,
        ttl: "30 seconds"
      }),
      list: Route.paged("/items", {
        params: Schema.Struct({
          ids: Schema.optional(Schema.Array(Schema.String)),
          page: Schema.optional(Schema.Int),
          per_page: Schema.optional(Schema.Int)
        }),
        response: Schema.Struct({ items: Schema.Array(Item), total: Schema.optional(Schema.Number) }),
        rows: ["items"],
        paging: {
          by: "page",
          param: "page",
          size: { param: "per_page", max: 2 },
          position: (body) => ({ total: body.total }),
          key: (item) => item.id
        }
      }),
      create: Route.post("/items", { params: Item, response: Item })
    }
  },
  settings: () => ({
    baseUrl: "https://shop.test/v1",
    keyHeader: "x-access-token",
    limits: { windows: [{ limit: 5, per: "1 second" }] },
    credits: { cap: 100 }
  }),
  idempotencyHeader: "idempotency-key"
})

/** A client over a fake transport that records what was sent, and when. */
export const connect = (
  answer: (url: URL, count: number) => Response | Effect.Effect<Response>,
  options: Provider.Options = {},
  provider = shop
) =>
  Effect.gen(function* () {
    const sent: Array<{ url: URL; at: number; request: HttpClientRequest.HttpClientRequest }> = []
    const http = HttpClient.make((request, url) =>
      Effect.gen(function* () {
        sent.push({ url, request, at: yield* Clock.currentTimeMillis })
        const response = answer(url, sent.length)
        return HttpClientResponse.fromWeb(request, response instanceof Response ? response : yield* response)
      })
    )
    const client = yield* Effect.provideService(Provider.make(provider, options), HttpClient.HttpClient, http)
    return { client, sent }
  })

/** A provider with these routes, and the shop's settings under the given ones. */
export const declare = (routes: Route.Group, settings: Partial<Provider.Settings> = {}, rest: object = {}) =>
  Provider.declare({
    name: "shop",
    routes,
    settings: () => ({ baseUrl: "https://shop.test/v1", limits: { windows: [] }, ...settings }),
    ...rest
  })

export const bodyOf = ({ body }: HttpClientRequest.HttpClientRequest) =>
  body._tag === "Uint8Array" ? new TextDecoder().decode(body.body) : undefined
