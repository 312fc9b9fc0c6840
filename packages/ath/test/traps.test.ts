import { assert, it } from "@effect/vitest"
import { GroundTruth } from "@tidegate/sandbox"
import * as Effect from "effect/Effect"
import { realMarket } from "../../../test-support/market.ts"
import { describeWithReference } from "../../../test-support/recordings.ts"
import { inSandbox, origin, row, rows, sure, unlimited, withBirdeye } from "./support.ts"

it.effect.each(["dormant", "revived", "chainSpelling", "symbolIsAnId", "repeatedName", "bridgedCopy"] as const)(
  "the sandbox's %s token gets its true high",
  (name) => {
    const { input, id, ath } = GroundTruth.trap(name, { origin })
    return Effect.map(row(input), (found) =>
      assert.include(found, { status: "ok", id, ath, coverage: "all_time" })
    ).pipe(inSandbox(withBirdeye, { limits: "none", traps: true }))
  }
)

describeWithReference("the real market", () => {
  it.effect("has no price that is taken for a glitch, and no blank without a note", () => {
    const market = realMarket()
    const coins = market.filter(
      ({ ath, current_price }, at) => ath && (at % 50 === 0 || !current_price || current_price > ath)
    )
    return Effect.map(rows(coins.map(({ id }) => ({ id }))), (found) => {
      for (const [at, one] of found.entries()) {
        const { ath, current_price } = sure(coins[at])
        assert.include(one, {
          status: "ok",
          price: current_price || null,
          ath: Math.max(sure(ath), current_price ?? 0)
        })
        const figures = [one.price, one.athDate, one.rank, one.marketCap, one.change24hPercent]
        if (figures.includes(null)) assert.isNotEmpty(one.notes, one.input)
      }
    }).pipe(inSandbox(unlimited, { limits: "none", market }))
  })
})
