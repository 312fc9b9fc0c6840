import { assert, describe, it } from "@effect/vitest"
import { Limits } from "@tidegate/rate-limiter"
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"

describe("Limits", () => {
  it("reads and writes every unit", () => {
    const windows = Either.getOrThrow(Limits.parse("40/2s, 200/m,10000/1H,5/3d,9/1mo"))
    assert.deepStrictEqual(
      windows.map(({ per }) => per),
      [2000, 60_000, 3_600_000, 259_200_000, "month"]
    )
    assert.strictEqual(Limits.format(windows), "40/2s,200/1m,10000/1h,5/3d,9/1mo")
  })

  it.each(["", "40", "0/1s", "5/0s", "5/2mo", "5/1w", "-1/1s", "5/1s,"])("explains why %j is no limit", (text) => {
    assert.include(Either.getOrThrow(Either.flip(Limits.parse(text))), "as in 40/2s")
  })

  it("gives the least time that the windows allow", () => {
    const least = (text: string, calls: number, evenSpacing = false) =>
      Duration.toSeconds(Limits.leastTime({ windows: Either.getOrThrow(Limits.parse(text)), evenSpacing }, calls))
    assert.strictEqual(least("40/2s", 240), 10)
    assert.strictEqual(least("200/1m,10000/1h", 25_000), 2 * 3600 + 24 * 60)
    assert.strictEqual(least("5/1s", 11, true), 2)
  })
})
