/**
 * Walks a list of coins forward by cursor, then back from its last page, and checks that both walks give the same coins.
 */
import assert from "node:assert/strict"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { Coinranking } from "@tidegate/coinranking"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"

const program = Effect.gen(function* () {
  const { coins } = yield* Coinranking.Coinranking
  // A cursor belongs to its ordering, so both walks take the same parameters. Dates do not move as prices do.
  const params = { orderBy: "listedAt", orderDirection: "asc", limit: 25 } as const

  const forward = [...(yield* Stream.runCollect(coins.list.pages(params, { end: 4 })))]
  const cursor = forward.at(-1)?.previous
  assert.ok(cursor)
  const backward = [...(yield* Stream.runCollect(coins.list.pages({ ...params, cursor }, { direction: "backward" })))]

  const idsOf = (pages: typeof forward) => pages.flatMap((page) => page.items.map((coin) => coin.uuid))
  assert.deepEqual(idsOf(backward.toReversed()), idsOf(forward.slice(0, -1)))

  for (const { symbol, price } of forward[0]?.items.slice(0, 5) ?? []) console.log(`${symbol}: ${price} USD`)
  console.log(`${forward.length} pages forward and ${backward.length} back hold the same coins.`)
})

// Live: Layer.provide(Coinranking.layerConfig(), FetchHttpClient.layer)
const layer = Layer.provide(Coinranking.layer(), Sandbox.layer())

NodeRuntime.runMain(Effect.provide(program, layer))
