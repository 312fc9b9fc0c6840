import { describe, expect, it } from "@effect/vitest"
import * as Valuation from "@tidegate/history/Valuation"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import { day, dayOf, inHistory, midnight, now } from "../setup.ts"
import { legsOf, valuesOf } from "./support.ts"

const statement = (...rows: Array<string>) => ["date,asset,amount", ...rows].join("\n")

describe("a value", () => {
  it.effect("is the exact product, at a day's close or the nearest hour", () =>
    Effect.gen(function* () {
      const rows = statement("2026-01-15,BTC,0.1", "2026-01-15 12:20,ETH,-1.1", "2026-01-15,PEPE,1e-12")
      expect(yield* valuesOf(rows)).toMatchObject([
        { status: "ok", id: "bitcoin", price: "0.3", value: "0.03", time: new Date("2026-01-16"), notes: [] },
        { value: "-2200", time: new Date("2026-01-15T12:00Z") },
        { price: "0.00000012", value: "0.00000000000000000012" }
      ])
      expect((yield* valuesOf(rows, { interval: "daily" }))[1].time).toEqual(new Date("2026-01-16"))
    })
  )

  it.effect("keeps every digit of any amount", () =>
    Effect.gen(function* () {
      const units = FastCheck.sample(FastCheck.bigInt(10n ** 18n, 10n ** 30n), { seed: 1, numRuns: 200 })
      const text = (wei: bigint) => String(wei).replace(/\d{18}$/, ".$&")
      const legs = yield* valuesOf(statement(...units.map((wei) => `2026-01-15,ETH,${text(wei)}`)))
      expect(legs.map(({ value }) => value)).toEqual(units.map((wei) => text(wei * 2000n).replace(/\.?0+$/, "")))
    })
  )

  it.effect("counts the coins in a contract", () =>
    Effect.gen(function* () {
      const [leg] = yield* valuesOf(statement("2026-01-15,1000PEPEUSDT,5"))
      expect(leg).toMatchObject({ id: "pepe", price: "0.00000012", value: "0.0006" })
      expect(leg.notes.join()).toContain("the amount times 1000 times the price")
    })
  )

  it.effect("is that of the coin which the user says is meant", () =>
    Effect.gen(function* () {
      const legs = yield* valuesOf(statement("2026-01-15,Twin,1", "2026-01-15,OLD,2 OLD"), {
        coins: { TWIN: "twin-b", old: "ETH" }
      })
      expect(legs).toMatchObject([
        { id: "twin-b", value: "1" },
        { id: "ethereum", value: "4000" }
      ])
    })
  )

  it.effect("of money is only in its own currency, and never a coin's", () =>
    Effect.gen(function* () {
      const rows = statement("2026-01-15,ZUSD,-4200.0", "2026-01-15,EUR,10")
      expect(yield* valuesOf(rows)).toMatchObject([
        { status: "ok", id: null, price: "1", value: "-4200" },
        { status: "other_currency", id: null, price: null, value: null }
      ])
      expect((yield* valuesOf(rows, { currency: "EUR" })).map(({ value }) => value)).toEqual([null, "10"])
    })
  )

  it.effect("is absent, and its leg is kept, where none of a side's amounts can be read", () =>
    Effect.gen(function* () {
      const rows = "Date,Sent Amount,Sent Currency,Received Amount,Received Currency\n2026-01-15,#VALUE!,ETH,1,BTC"
      expect(yield* valuesOf(rows)).toMatchObject([{ status: "unreadable", id: "ethereum" }, { value: "0.3" }])
    })
  )

  it.effect("is absent, with its cause, for one row alone", () =>
    Effect.gen(function* () {
      const cases = [
        ["2026-01-15,TWIN,1", "ambiguous", "twin-a"],
        ["2026-01-15,NOSUCH,1", "not_found", "no coin"],
        ["2026-01-20,BTC,1", "no_data", "no close for 2026-01-20"],
        ["2026-02-30,BTC,1", "unreadable", "calendar"],
        [",BTC,1", "unreadable", "no time"],
        ["2026-01-15,,1", "unreadable", "No asset"],
        ["2026-01-15,BTC,", "no_amount", "No amount"],
        ["2026-01-15,BTC,$600.00", "unreadable", "The amount is in $"],
        ["2026-01-15,BTC,2 ETH", "unreadable", "The amount is in ETH"],
        ["2026-01-15,USD,€5", "unreadable", "The amount is in €"]
      ]
      const [last, ...legs] = yield* valuesOf(statement("2026-01-15,Bitcoin,2 BTC", ...cases.map(([row]) => row)))
      expect(legs.map(({ status, value, notes }) => [status, value, notes[0]])).toEqual(
        cases.map(([, status, note]) => [status, null, expect.stringContaining(note)])
      )
      expect(last.value).toBe("0.6")
    })
  )
})

const withTokens = (work) =>
  Effect.flatMap(Tokens.make({ coingecko: { apiKey: Redacted.make("CG-test-key-0123456789") } }), (tokens) =>
    Effect.provideService(work(tokens), Tokens.Tokens, tokens)
  )

describe("over the sandbox", () => {
  it.effect(
    "1,000 dated rows in 10 coins over a year take 10 chart calls, as foretold, and then none",
    inHistory({}, function* ({ history, calls }) {
      const charts = Effect.map(calls, (paths) => paths.filter((path) => path.includes("market_chart")).length)
      yield* withTokens(
        Effect.fnUntraced(function* (tokens) {
          const coins = [...(yield* Stream.runCollect(tokens.top(10)))]
          const rows = Array.from(
            { length: 1000 },
            (_, at) => `${dayOf(midnight - (1 + (at % 363)) * day)},${coins[at % 10].symbol},1`
          )
          const foretold = Effect.flatMap(
            Effect.flatMap(Valuation.read(statement(...rows)), Valuation.workOf),
            history.estimate
          )
          yield* calls
          expect([(yield* foretold).providers[0].calls, yield* calls]).toEqual([10, []])
          const legs = yield* legsOf(statement(...rows))
          expect([legs.filter(({ value }) => value !== null).length, yield* charts]).toEqual([1000, 10])
          const alone = yield* history.prices(rows.map((row, at) => ({ asset: legs[at].id, at: row.slice(0, 10) })))
          expect(legs.map(({ price }) => Number(price))).toEqual(alone.map(({ price }) => price))
          expect([(yield* foretold).providers, yield* legsOf(statement(...rows)), yield* calls]).toEqual([[], legs, []])
        })
      )
    })
  )

  it.effect(
    "a row beyond the plan names the plan that serves, and a recent price says so",
    inHistory({}, function* () {
      const [old, recent] = yield* withTokens(() => legsOf(statement("2021-01-15,BTC,1", "2026-03-09,BTC,1")))
      expect(old).toMatchObject({ status: "no_data", id: "bitcoin", notes: [expect.stringContaining("analyst")] })
      expect(recent).toMatchObject({ status: "ok", notes: [expect.stringContaining("revised")] })
    })
  )

  it.effect(
    "a token that CoinGecko does not list is priced on chain, and says so",
    inHistory({}, function* () {
      const { chain, address } = GroundTruth.token("unlisted", { origin: now })
      const unlisted = `${chain}:${address}`
      const [leg] = yield* withTokens(() => legsOf(statement(`2026-03-01,${unlisted},2`)))
      expect(leg).toMatchObject({ status: "ok", id: unlisted, source: "geckoterminal" })
      expect(leg.notes.join()).toContain("GeckoTerminal")
    })
  )
})
