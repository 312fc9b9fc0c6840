import { Cache } from "@tidegate/cache/Cache"
import * as Effect from "effect/Effect"
import type { Handler } from "../shared/declaration/command.ts"
import { stdout } from "../shared/output/output.ts"
import { table } from "../shared/output/table.ts"
import * as Session from "../shared/session/session.ts"
import { bytes, count } from "../shared/terminal/text.ts"
import type { clearFlags, statsFlags } from "./flags.ts"

// The memory tier ends with each process, so here it is always empty.
const storedTiers = Effect.map(
  Effect.flatMap(Cache, (cache) => cache.stats),
  (tiers) => tiers.filter(({ tier }) => tier !== "memory")
)

export const stats: Handler<typeof statsFlags> = (input) =>
  Effect.gen(function* () {
    const tiers = yield* storedTiers
    if (input.format === "json") return yield* stdout.write(`${JSON.stringify(tiers, null, 2)}\n`)
    const rows = tiers.map((tier) => [tier.tier, count(tier.entries), bytes(tier.bytes)])
    return yield* stdout.write(
      table([{ title: "Tier" }, { title: "Entries", align: "right" }, { title: "Size", align: "right" }], rows)
    )
  }).pipe(Effect.provide(Session.storesLayer(input)))

export const clear: Handler<typeof clearFlags> = (input) =>
  Effect.flatMap(Cache, (cache) => cache.invalidate("")).pipe(
    Effect.zipRight(Effect.logInfo("The cache is empty.")),
    Effect.provide(Session.storesLayer(input))
  )
