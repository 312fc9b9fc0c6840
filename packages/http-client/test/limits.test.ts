import { assert, it } from "@effect/vitest"
import { Route } from "@tidegate/http-client"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { fastForward } from "../../../test-support/time.ts"
import { connect, declare } from "./fixtures.ts"

const loose = { params: Schema.Unknown, response: Schema.Unknown }
const routes = {
  depth: Route.get("/depth", { ...loose, weight: ({ size }) => Number(size) }),
  search: Route.get("/search", { ...loose, limitGroup: "search" }),
  order: Route.post("/order", { ...loose, limitGroup: "orders", weight: 2 })
}
const settings = {
  limits: { windows: [{ limit: 10, per: "1 minute" }] },
  limitGroups: {
    search: { windows: [{ limit: 1, per: "10 seconds" }] },
    orders: { windows: [{ limit: 2, per: "10 seconds" }], isAdditional: true }
  }
}
const readUsage = (headers) => [
  { per: "1 minute", used: Number(headers["used-weight"]) },
  { group: "orders", per: "10 seconds", used: Number(headers["order-count"]) }
]

/** The tens of seconds at which the calls leave. */
const sendTimes = (calls, headers = {}) =>
  Effect.gen(function* () {
    const provider = declare(routes, settings, { readUsage })
    const { client, sent } = yield* connect(
      (_, count) => Response.json({}, count === 1 ? { headers } : {}),
      {},
      provider
    )
    const start = yield* Clock.currentTimeMillis
    yield* fastForward(calls(client))
    return sent.map(({ at }) => Math.floor((at - start) / 10_000) * 10)
  })

const expectTimes = (times, calls, headers?) =>
  Effect.map(sendTimes(calls, headers), (sent) => assert.deepStrictEqual(sent, times))

it.scoped("a weight follows from the parameters", () =>
  expectTimes([0, 0, 60], ({ depth }) => Effect.forEach([7, 3, 1], (size) => depth({ size })))
)

it.scoped("a group has limits of its own, and leaves the main ones alone", () =>
  expectTimes([0, 0, 10], ({ depth, search }) => Effect.all([depth({ size: 10 }), search(), search()]))
)

it.scoped("an additional group counts as well as the main limits", () =>
  expectTimes([0, 0, 10, 10, 20, 60], ({ order }) => Effect.replicateEffect(order(), 6))
)

it.scoped("calls that waited for the main limits do not burst past their group's", () =>
  expectTimes([0, 60, 60, 70, 70, 80], ({ depth, order }) =>
    Effect.zipRight(depth({ size: 10 }), Effect.replicateEffect(order(), 5, { concurrency: 5 }))
  )
)

it.scoped("a provider's own headers are followed, each under its limits", () =>
  Effect.all([
    expectTimes([0, 0, 60], ({ depth }) => Effect.replicateEffect(depth({ size: 1 }), 3), { "used-weight": "9" }),
    expectTimes([0, 0, 10], ({ depth, order }) => Effect.all([order(), depth({ size: 1 }), order()]), {
      "order-count": "2"
    })
  ])
)
