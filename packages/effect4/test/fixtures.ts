import { CoinGecko } from "@tidegate/coingecko"
import { Service } from "@tidegate/effect4"
import { PromiseClient, Provider, Route } from "@tidegate/http-client"
import { Cause, Effect, Exit, type Layer } from "effect"
import * as Effect3 from "effect3/Effect"
import * as Either3 from "effect3/Either"
import * as Schema3 from "effect3/Schema"
import { vi } from "vitest"

export const Gecko = Service.make("test/Gecko", CoinGecko)

export class Lease extends Schema3.Class<Lease>("Lease")({ left: Schema3.DurationFromMillis }) {}

const Item = Schema3.Struct({ id: Schema3.String })

const shop = Provider.declare({
  name: "shop",
  routes: {
    ping: Route.get("/ping", { response: Schema3.Unknown }),
    offer: Route.get("/offer", {
      response: Schema3.Struct({
        discounts: Schema3.Array(Schema3.OptionFromNullOr(Schema3.BigDecimal)),
        at: Schema3.DateTimeUtc,
        opens: Schema3.DateTimeZoned,
        lease: Lease
      })
    }),
    items: Route.paged("/items", {
      params: Schema3.Struct({ page: Schema3.optional(Schema3.Int), per_page: Schema3.optional(Schema3.Int) }),
      response: Schema3.Struct({ items: Schema3.Array(Item), total: Schema3.optional(Schema3.Number) }),
      rows: ["items"],
      paging: {
        by: "page",
        param: "page",
        size: { param: "per_page", max: 2 },
        position: (body) => ({ total: body.total }),
        key: (item) => item.id
      }
    })
  },
  settings: ({ account }) => {
    if (account === "buggy") throw new RangeError("a bug in settings")
    return { baseUrl: "https://shop.test/v1", keyHeader: "x-key", limits: { windows: [] } }
  },
  extend: () =>
    Effect3.succeed({
      currency: "eur",
      double: (count: number) => count * 2,
      echo: <A>(value: A) => Effect3.succeed(value),
      half: (count: number) => (count % 2 === 0 ? Either3.right(count / 2) : Either3.left("odd" as const)),
      crash: Effect3.die(new RangeError("a bug"))
    })
})

/** A user's own provider. */
export const Shop = Service.make("test/Shop", {
  makePromise: (options?: PromiseClient.Options) => PromiseClient.make(shop, options)
})

export const serving = (answer: (url: URL, init: RequestInit) => Response | Promise<Response>) =>
  vi.fn(async (input: unknown, init?: RequestInit) => answer(new URL(String(input)), init ?? {}))

export const run = <R, E, A>(
  layer: Layer.Layer<R, E>,
  test: () => Generator<Effect.Effect<unknown, unknown, NoInfer<R>>, A, never>
) => Effect.runPromise(Effect.provide(Effect.gen(test) as Effect.Effect<A, unknown, R>, layer))

/** What `yield* error` fails with. */
export const raised = <E extends Cause.YieldableError>(error: E) => Effect.flip(error) as Effect.Effect<E>

/** The defect of an effect that has no typed failure. */
export const defectOf = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.map(Effect.exit(effect), (exit) =>
    Exit.isFailure(exit) && !Cause.hasFails(exit.cause) ? (Cause.squash(exit.cause) as Error) : undefined
  )

export const until = (isTrue: () => boolean) =>
  Effect.promise(() => vi.waitUntil(isTrue, { interval: 2, timeout: 60_000 }))
