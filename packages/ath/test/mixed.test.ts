import { assert, describe, it } from "@effect/vitest"
import { Ath, Row } from "@tidegate/ath"
import { GroundTruth, Sandbox } from "@tidegate/sandbox"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import {
  collect,
  faultOf,
  inSandbox,
  notesOf,
  origin,
  rows,
  sure,
  takeCalls,
  unlimited,
  withBirdeye
} from "./support.ts"

const faultsIn = (found: ReadonlyArray<Row.Row>, list: ReadonlyArray<GroundTruth.Truth>, hasBirdeye: boolean) => {
  const faults = list.flatMap((wanted, index) => {
    const fault = faultOf(sure(found[index]), wanted, hasBirdeye)
    return fault === undefined ? [] : [[`${wanted.kind}: ${fault}`, `${JSON.stringify(found[index])} ${wanted.ath}`]]
  })
  return Object.fromEntries(faults)
}

const inputsOf = (list: ReadonlyArray<GroundTruth.Truth>) => list.map(({ input }) => input)

describe("a mixed list", () => {
  it.effect(
    "of 2,000 is right or rightly labelled under the real limits, and then comes from the cache",
    () =>
      Effect.gen(function* () {
        const list = GroundTruth.mixedList(2000, { origin })
        const found = yield* rows(inputsOf(list))
        assert.deepStrictEqual(faultsIn(found, list, false), {})
        assert.isTrue(found.every(Schema.is(Row.Row)))
        assert.isAbove((yield* Clock.currentTimeMillis) - origin, 30 * 60_000)
        const sandbox = yield* Sandbox.Sandbox
        assert.isEmpty((yield* sandbox.log).filter(({ status }) => status === 429))
        yield* takeCalls()

        const again = yield* collect((yield* Ath.Ath).stream(inputsOf(list)))
        assert.deepStrictEqual(yield* takeCalls(), [])
        assert.strictEqual(new Set(again.map(({ index }) => index)).size, 2000)
        for (const { index, row, isCached } of again) {
          assert.isTrue(isCached)
          assert.deepStrictEqual({ ...row, notes: [] }, { ...sure(found[index]), notes: [] })
        }
        assert.match(notesOf(sure(again.find(({ row }) => row.id === "bitcoin")).row), /The price is \d+ minutes old/)
      }).pipe(inSandbox({}, {})),
    300_000
  )

  it.effect("gains old peaks and further tokens with Birdeye", () =>
    Effect.gen(function* () {
      const list = GroundTruth.mixedList(280, { origin })
      const found = yield* rows(inputsOf(list))
      assert.deepStrictEqual(faultsIn(found, list, true), {})
      assert.includeMembers(
        [...new Set(found.map(({ source }) => source))],
        ["coingecko", "geckoterminal", "birdeye", "dexscreener"]
      )
    }).pipe(inSandbox(withBirdeye))
  )

  it.effect("never gets a wrong number or a false miss when calls fail at random", () =>
    Effect.gen(function* () {
      const list = GroundTruth.mixedList(140, { origin })
      const found = yield* rows(inputsOf(list))
      const degraded = list.filter((wanted, index) => faultOf(sure(found[index]), wanted, false) !== undefined)
      assert.isNotEmpty(degraded)
      for (const wanted of degraded) {
        const one = sure(found[list.indexOf(wanted)])
        assert.match(notesOf(one), / failed: /)
        assert.oneOf(one.status, ["ok", "error", "ambiguous"])
        if (one.coverage === "all_time") assert.closeTo(sure(one.ath) / sure(wanted.ath), 1, 1e-6)
      }
    }).pipe(
      inSandbox(unlimited, {
        limits: "none",
        providers: { geckoterminal: { faultRates: { html: 0.15, serverError: 0.2 } } }
      })
    )
  )
})
